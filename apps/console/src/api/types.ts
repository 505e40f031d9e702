import type { Edition, Vessel } from '@riverworthy/dossier';
import type { Problem } from '@riverworthy/input';
import type { Outcome, Service, Verdict } from '@riverworthy/rulebook';

type State = 'queued' | 'running' | 'done' | 'failed' | 'cancelled';
export type Role = 'engineer' | 'surveyor' | 'registrar';

export interface Me {
  name: string;
  organisation: { id: string; name: string };
  roles: string[];
  actsAs: string[];
}

/** An assessment or a calculation, without its result. */
export interface Summary {
  id: string;
  state: State;
  createdAt: string;
  createdBy: { name: string };
  vessel: Pick<Vessel, 'name' | 'type' | 'eni'>;
  edition: Edition;
  date: string;
  revision: number;
  follows?: string;
  only?: Service;
  outcome?: Outcome | null;
  counts?: Record<Verdict, number>;
  progress: { service: Service; state: State; done?: number; total?: number; reason?: string }[];
  problems?: Problem[];
  calculation?: { name: string; parameters: Record<string, unknown> };
}

export interface Paged<T> {
  items: T[];
  next?: string;
}

export const isOpen = ({ state }: Summary): boolean => state === 'queued' || state === 'running';

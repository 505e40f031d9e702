import type { AssessmentSummary, CalculationSummary, Caller } from './answers';

export type Role = Caller['actsAs'][number];

/** An assessment or a calculation, without its result. */
export type JobSummary = AssessmentSummary | CalculationSummary;

export interface Paged<T> {
  items: T[];
  next?: string;
}

export const isOpen = ({ state }: JobSummary): boolean => state === 'queued' || state === 'running';

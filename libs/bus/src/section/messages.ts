import type { Answer, SectionResult, Service, Submission } from '@riverworthy/rulebook';
import type { JsonBytes } from '@riverworthy/sweeps';
import type { SentError } from '../errors';
import type { Packed } from '../objects';
import type { Queue } from '../subjects';
import type { Share } from './shares';

export const QUEUES = {
  assessment: 'assessments',
  calculation: 'calculations',
  chunk: 'chunks',
  result: 'results',
} as const;

export const RESULTS: Queue = { service: 'orchestrator', name: QUEUES.result };

export const NOTICES = { progress: 'progress', cancel: 'cancel' } as const;

/** One service's part of an assessment, or a calculation. */
export interface JobMessage {
  job: string;
  organisation: string;
  submission: Submission;
  /** The hash of each file in the object store, by the name that the dossier gives it. */
  files: Record<string, string>;
  calculation?: { name: string; parameters: unknown };
}

export type ResultMessage = { job: string; service: Service } & (
  { value: SectionResult | Answer } | { error: SentError }
);

/** Sent when a service starts on a job, as its sweeps advance, and as a sign of life. */
export interface ProgressNotice {
  job: string;
  service: Service;
  done: number;
  total: number;
}

export interface CancelNotice {
  job: string;
}

export interface ChunkMessage {
  /** `<job>.<sweep>`: where the results go. */
  key: string;
  /** The place of its first item in the sweep. */
  from: number;
  task: string;
  job: Packed<unknown>;
  jobKey: string;
  files: Record<string, string>;
  items: unknown[];
}

/** The field `results` is attached to it. */
export type ChunkResult = (Share & { ms: number; replica: string; threads: number }) | { error: SentError };

/** The results of a run of items. Parts may overlap, where a job has changed hands. */
export interface SweptPart {
  from: number;
  results: JsonBytes;
}

/** A sweep as a section's thread asks for it. */
export interface SweepOrder {
  task: string;
  chunkSize: number;
  job: unknown;
  items: unknown[];
}

import type { Edition, Vessel } from '@riverworthy/dossier';
import type { Problem } from '@riverworthy/input';
import type { Outcome, Service, Verdict } from '@riverworthy/rulebook';
import type { CollectionSpec } from '@riverworthy/storage';
import type { Actor } from '../access/principal';

export const STATES = ['queued', 'running', 'done', 'failed', 'cancelled'] as const;
export type State = (typeof STATES)[number];
export const KINDS = ['assessment', 'calculation'] as const;
export type Kind = (typeof KINDS)[number];

/** One service's share of a job. It has ended once it has a `value` or a `failure`. */
export interface Part {
  service: Service;
  /** The blob of the service's result, which is kept until the job ends. */
  value?: string;
  failure?: string;
  /** Set when the failure is the user's error. */
  problems?: readonly Problem[];
  /** Since when no replica of the service has been up. */
  unattendedSince?: string;
}

export interface Revision {
  /** The id of the vessel's first assessment. */
  series: string;
  revision: number;
  follows?: string;
  /** The surveyor who last changed the attestations, derogations or decisions. */
  recordsBy?: Actor;
}

/** An assessment or a calculation. What was sent for it lies in blobs, named here by hash. */
export interface Job extends Partial<Revision> {
  id: string;
  kind: Kind;
  organisation: string;
  createdAt: string;
  createdBy: Actor;
  state: State;
  vessel: Pick<Vessel, 'name' | 'type' | 'eni'>;
  edition: Edition;
  date: string;
  dossierBlob: string;
  dossierHash: string;
  files: Record<string, string>;
  /** Set when the outcome speaks for one service's rules alone. */
  only?: Service;
  calculation?: { name: string; parameters: unknown };
  idempotency?: { key: string; fingerprint: string };
  /** What the audit trail says of the submission, beyond the above. */
  auditDetails?: object;
  parts: Part[];
  /** When the sweeper should next look at it, in milliseconds. */
  dueAt: number;
  finishedAt?: string;
  /** Its result is being stored, so it can no longer be cancelled. */
  concluding?: true;
  /** A calculation's answer. */
  resultBlob?: string;
  /** Set once an assessment has a result. */
  outcome?: Outcome;
  counts?: Record<Verdict, number>;
  /** Its vessel is archived. */
  archived?: true;
  /** Its content still lies where format 1 kept it. */
  unmoved?: true;
}

export const isOpen = ({ state }: Pick<Job, 'state'>): boolean => state === 'queued' || state === 'running';
export const hasEnded = ({ value, failure }: Part): boolean => (value ?? failure) !== undefined;

export const folded = (text: string): string =>
  text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().trim().replace(/\s+/g, ' ');

/** The ENI, and the name from each of its words on, so that a search may start at any word. */
function searchTerms({ name, eni }: Job['vessel']): string[] {
  const words = folded(name).slice(0, 200).split(' ');
  return [...words.slice(0, 10).map((_, i) => words.slice(i).join(' ')), ...(eni ? [folded(eni)] : [])];
}

export const JOBS: CollectionSpec<Job> = {
  name: 'orchestrator_jobs',
  format: 2,
  upgrade: (job) => ({ ...(job as Job), unmoved: true }),
  schema: {
    kind: { type: String, required: true, enum: KINDS },
    organisation: { type: String, required: true },
    createdAt: { type: Date, required: true },
    createdBy: { id: String, name: String },
    finishedAt: Date,
    state: { type: String, required: true, enum: STATES },
    vessel: { name: String, type: { type: String }, eni: String },
    edition: String,
    date: String,
    series: String,
    revision: Number,
    only: String,
    outcome: String,
    counts: Object,
    archived: Boolean,
    dossierHash: String,
    files: Object,
    parts: [{ _id: false, service: String, value: String, failure: String }],
  },
  indexes: {
    recent: { fields: ['organisation', 'kind', 'id'] },
    state: { fields: ['organisation', 'kind', 'state', 'id'] },
    outcome: { fields: ['organisation', 'kind', 'outcome', 'id'] },
    vessel: { keys: (job) => searchTerms(job.vessel).map((term) => [job.organisation, job.kind, term]) },
    // Unique, so that of two revisions that follow the same one, the second is refused.
    revision: { unique: true, key: ({ series, revision = 1 }) => series && [series, revision] },
    idempotency: { unique: true, key: (job) => job.idempotency && [job.organisation, job.idempotency.key] },
    due: { key: (job) => (isOpen(job) ? job.dueAt : undefined) },
    unmoved: { key: ({ id, unmoved }) => unmoved && id },
  },
};

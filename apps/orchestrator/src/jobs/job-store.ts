import { Injectable } from '@nestjs/common';
import { InjectCollection, Refusal } from '@riverworthy/bus';
import type { Dossier } from '@riverworthy/dossier';
import type { LoadedDossier } from '@riverworthy/intake';
import type { Assessment, Outcome, Submission } from '@riverworthy/rulebook';
import { Blobs, Collection, type Page, type Query } from '@riverworthy/storage';
import type { Principal } from '../access/principal';
import type { Paging } from '../http/paging';
import { AssessmentStore } from './assessment-store';
import { JOBS, type Job, type Kind, type State, folded } from './job';

export interface JobFilter extends Paging {
  state?: State;
  outcome?: Outcome;
  vessel?: string;
}

/** Dossiers as they were sent, their files, annexes and the answers of calculations. */
export const FILES = { name: 'orchestrator_files', format: 2 };

function narrowest(scope: string[], { state, outcome, vessel }: JobFilter): Query {
  if (vessel) return { index: 'vessel', equals: scope, prefix: folded(vessel) };
  // Nearly every job is done, so any other state is rarer than an outcome.
  if (outcome && (state ?? 'done') === 'done') return { index: 'outcome' };
  return { index: state ? 'state' : 'recent' };
}

/** Reads jobs and what they hold. Every way in for a caller is limited to the caller's organisation. */
@Injectable()
export class JobStore {
  constructor(
    @InjectCollection(JOBS) readonly jobs: Collection<Job>,
    readonly assessments: AssessmentStore,
    private readonly blobs: Blobs,
  ) {}

  /** Another organisation's job is answered exactly as one that does not exist. */
  async own({ organisation }: Principal, kind: Kind, id: string): Promise<Job> {
    const job = await this.jobs.get(id);
    if (job?.organisation !== organisation || job.kind !== kind)
      throw new Refusal(404, `There is no ${kind} ${id}`);
    return job;
  }

  /** Leaves out archived vessels. */
  list({ organisation }: Principal, kind: Kind, filter: JobFilter): Promise<Page<Job>> {
    const { state, outcome, limit, cursor } = filter;
    // One service's failure is the vessel's, but its pass is not.
    const only = outcome === 'compliant' ? { present: false } : undefined;
    const where = { organisation, kind, state, outcome, only, archived: { present: false } };
    return this.jobs.find({
      ...narrowest([organisation, kind], filter),
      where,
      descending: true,
      limit,
      cursor,
    });
  }

  revisions({ series }: Job, page: Partial<Paging>): Promise<Page<Job>> {
    return this.jobs.find({ index: 'revision', equals: series ?? '', descending: true, ...page });
  }

  blobsOf({ organisation }: { organisation: string }): Blobs {
    return this.blobs.of(organisation);
  }

  dossierOf(job: Job): Promise<Dossier> {
    return this.blobsOf(job).getJson(job.dossierBlob);
  }

  async submissionOf(job: Job): Promise<Submission> {
    return { dossier: await this.dossierOf(job), edition: job.edition, date: job.date };
  }

  async load(job: Job): Promise<LoadedDossier> {
    const files = new Map<string, Uint8Array>();
    for (const [name, hash] of Object.entries(job.files)) files.set(name, await this.blobsOf(job).get(hash));
    return { dossier: await this.dossierOf(job), files };
  }

  /** 409 while there is none. */
  async assessmentOf(job: Job): Promise<Assessment> {
    const { id, outcome, state } = job;
    if (!outcome) throw new Refusal(409, `The assessment ${id} has no result: its state is ${state}`);
    return this.assessments.get(job);
  }
}

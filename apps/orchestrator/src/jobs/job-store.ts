import { Injectable } from '@nestjs/common';
import { InjectCollection, Refusal } from '@riverworthy/bus';
import type { Dossier } from '@riverworthy/dossier';
import type { LoadedDossier } from '@riverworthy/intake';
import type { Outcome, Submission } from '@riverworthy/rulebook';
import { Blobs, Collection, type Page, type Query } from '@riverworthy/storage';
import type { Principal } from '../access/principal';
import type { Paging } from '../http/paging';
import { JOBS, type Job, type Kind, type State, folded } from './job';

export interface JobFilter extends Paging {
  state?: State;
  outcome?: Outcome;
  vessel?: string;
}

// A page may come back short, with a `next`, rather than read a whole index for a rare combination.
const MOST_READS_A_PAGE = 20;

function narrowest(scope: string[], { state, outcome, vessel }: JobFilter): Query {
  if (vessel) return { index: 'vessel', equals: scope, prefix: folded(vessel) };
  if (outcome) return { index: 'outcome', equals: [...scope, outcome] };
  return state ? { index: 'state', equals: [...scope, state] } : { index: 'recent', equals: scope };
}

const matches = (job: Job, { state = job.state, outcome = job.outcome }: JobFilter): boolean =>
  job.state === state && job.outcome === outcome;

/** Reads jobs and what they hold. Every way in for a caller is limited to the caller's organisation. */
@Injectable()
export class JobStore {
  constructor(
    @InjectCollection(JOBS) readonly jobs: Collection<Job>,
    readonly blobs: Blobs,
  ) {}

  /** Another organisation's job is answered exactly as one that does not exist. */
  async own({ organisation }: Principal, kind: Kind, id: string): Promise<Job> {
    const job = await this.jobs.get(id);
    if (job?.organisation !== organisation || job.kind !== kind)
      throw new Refusal(404, `There is no ${kind} ${id}`);
    return job;
  }

  async list({ organisation }: Principal, kind: Kind, filter: JobFilter): Promise<Page<Job>> {
    const query = { ...narrowest([organisation, kind], filter), descending: true };
    const items: Job[] = [];
    let { cursor } = filter;
    for (let reads = 0; reads < MOST_READS_A_PAGE && items.length < filter.limit; reads++) {
      const page = await this.jobs.find({ ...query, cursor, limit: filter.limit - items.length });
      items.push(...page.items.filter((job) => matches(job, filter)));
      cursor = page.next;
      if (!cursor) break;
    }
    return { items, next: cursor };
  }

  revisions({ series }: Job, page: Partial<Paging>): Promise<Page<Job>> {
    return this.jobs.find({ index: 'revision', equals: series ?? '', descending: true, ...page });
  }

  dossierOf({ dossierBlob }: Job): Promise<Dossier> {
    return this.blobs.getJson(dossierBlob);
  }

  async submissionOf(job: Job): Promise<Submission> {
    return { dossier: await this.dossierOf(job), edition: job.edition, date: job.date };
  }

  async load(job: Job): Promise<LoadedDossier> {
    const files = new Map<string, Uint8Array>();
    for (const [name, hash] of Object.entries(job.files)) files.set(name, await this.blobs.get(hash));
    return { dossier: await this.dossierOf(job), files };
  }

  /** The stored `Assessment` or `Answer`; 409 while there is none. */
  async resultOf<T>({ id, kind, state, resultBlob }: Job): Promise<T> {
    if (!resultBlob) throw new Refusal(409, `The ${kind} ${id} has no result: its state is ${state}`);
    return this.blobs.getJson(resultBlob);
  }
}

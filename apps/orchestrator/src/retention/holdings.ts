import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InjectCollection, Refusal } from '@riverworthy/bus';
import {
  type BackupRecord,
  Blobs,
  Collection,
  DocumentStore,
  type Identified,
  type Query,
} from '@riverworthy/storage';
import { AUDIT } from '../access/audit';
import { ORGANISATIONS } from '../access/organisations';
import { TOKENS } from '../access/tokens';
import { FINDINGS, VESSELS, findingsOf } from '../fleet/documents';
import { ASSESSMENTS } from '../jobs/assessment-store';
import { Dispatcher } from '../jobs/dispatcher';
import { JOBS, type Job, KINDS } from '../jobs/job';
import { FILES } from '../jobs/job-store';

type Documents = Collection<Identified>;
type Share = [Pick<Documents, 'records' | 'removeAll'>, Query];

const EXPORTED = [ORGANISATIONS, JOBS, VESSELS, FINDINGS, ASSESSMENTS, AUDIT, FILES].map(({ name }) => name);

/** All that the orchestrator holds for one organisation. */
@Injectable()
export class Holdings {
  constructor(
    @InjectCollection(ORGANISATIONS) private readonly organisations: Collection<Identified>,
    @InjectCollection(TOKENS) private readonly tokens: Collection<Identified>,
    @InjectCollection(AUDIT) private readonly audit: Collection<Identified>,
    @InjectCollection(JOBS) private readonly jobs: Collection<Job>,
    @InjectCollection(ASSESSMENTS) private readonly assessments: Collection<Identified>,
    @InjectCollection(VESSELS) private readonly vessels: Collection<Identified>,
    @InjectCollection(FINDINGS) private readonly findings: Collection<Identified>,
    private readonly blobs: Blobs,
    private readonly store: DocumentStore,
    private readonly dispatcher: Dispatcher,
  ) {}

  /** What a backup of this organisation alone holds. Tokens are left out. Work done meanwhile makes it throw. */
  async export(organisation: string): Promise<AsyncIterable<BackupRecord>> {
    const stamp = await this.stampOf(organisation);
    if (await this.jobs.findOne(this.openJobs(organisation)))
      throw new Refusal(409, 'The organisation has work under way. Export it when that has ended');
    return this.records(organisation, stamp);
  }

  /** Safe to repeat. The tokens go first, so that nothing new comes in. */
  async remove(organisation: string): Promise<void> {
    await this.tokens.removeAll({ index: 'organisation', equals: organisation });
    for await (const job of this.jobs.each(this.openJobs(organisation)))
      await this.dispatcher.callOff({ ...job, state: 'cancelled' }, job.parts);
    for (const [documents, query] of this.shares(organisation)) await documents.removeAll(query);
    await this.blobs.of(organisation).removeAll();
    await this.store.scrub();
  }

  private async *records(organisation: string, stamp: string): AsyncGenerator<BackupRecord> {
    yield* this.store.listings(EXPORTED);
    yield* this.organisations.records({ where: { id: organisation } });
    for (const [documents, query] of this.shares(organisation)) yield* documents.records(query);
    yield* this.blobs.of(organisation).records();
    if (stamp !== (await this.stampOf(organisation)))
      throw new Error(`The organisation ${organisation} did work while it was exported`);
  }

  /** Every change to an assessment, a vessel or a finding also writes a job. */
  private async stampOf(organisation: string): Promise<string> {
    const hash = createHash('sha256');
    for (const [jobs, query] of this.jobShares(organisation))
      for await (const { id, version } of jobs.records(query)) hash.update(`${id} ${version} `);
    return hash.digest('hex');
  }

  private openJobs(organisation: string): Query {
    return { index: 'due', where: { organisation } };
  }

  private jobShares(organisation: string): Share[] {
    return KINDS.map((kind) => [this.jobs, { index: 'recent', where: { organisation, kind }, limit: 500 }]);
  }

  private shares(organisation: string): Share[] {
    return [
      ...this.jobShares(organisation),
      ...[false, true].map((archived): Share => [
        this.vessels,
        { index: 'fleet', where: { organisation, archived } },
      ]),
      [this.findings, { where: { id: findingsOf(organisation) }, limit: 1000 }],
      [this.assessments, { index: 'organisation', equals: organisation, limit: 20 }],
      [this.audit, { index: 'organisation', where: { organisation } }],
    ];
  }
}

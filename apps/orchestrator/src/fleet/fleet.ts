import { Injectable } from '@nestjs/common';
import { InjectCollection, Refusal } from '@riverworthy/bus';
import type { Assessment } from '@riverworthy/rulebook';
import { Collection } from '@riverworthy/storage';
import { Audit } from '../access/audit';
import type { Principal } from '../access/principal';
import { now } from '../ids';
import { JOBS, type Job } from '../jobs/job';
import { FINDINGS, type FindingDocument, VESSELS, type VesselDocument, findingId } from './documents';

const LONGEST_TEXT = 5000;
const LONGEST_LIST = 100;

/** A finding's document is for searching, and must fit the database. The assessment keeps the whole finding. */
const abridged = <T>(finding: T): T =>
  JSON.parse(
    JSON.stringify(finding, (_, value: unknown) => {
      if (Array.isArray(value)) return value.slice(0, LONGEST_LIST) as unknown;
      return typeof value === 'string' && value.length > LONGEST_TEXT
        ? `${value.slice(0, LONGEST_TEXT)}…`
        : value;
    }),
  ) as T;

function documentsOf(job: Job, result: Assessment): { vessel: VesselDocument; findings: FindingDocument[] } {
  const { id: assessment, organisation, series: id = assessment, revision = 1 } = job;
  const { rulebook, edition, date, notAssessed, dossier } = result;
  // One service's failure is the vessel's, but its pass is not.
  const outcome = result.outcome === 'compliant' && notAssessed.length ? 'incomplete' : result.outcome;
  const assessed = { organisation, assessment, rulebook: rulebook.id, edition, date, outcome };
  const particulars = Object.fromEntries(
    Object.entries(dossier.vessel).filter(
      ([field, value]) => typeof value !== 'object' && !(field in job.vessel),
    ),
  );
  return {
    vessel: { id, ...job.vessel, ...assessed, revision, notAssessed, particulars, archived: false },
    findings: result.findings.flatMap(({ working, ...finding }, place) =>
      finding.verdict === 'not-applicable'
        ? []
        : {
            ...abridged(finding),
            ...assessed,
            id: findingId(organisation, id, revision, place),
            vessel: id,
            vesselType: job.vessel.type,
          },
    ),
  };
}

/** Keeps each vessel as its latest revision shows it. */
@Injectable()
export class Fleet {
  constructor(
    @InjectCollection(VESSELS) private readonly vessels: Collection<VesselDocument>,
    @InjectCollection(FINDINGS) private readonly findings: Collection<FindingDocument>,
    @InjectCollection(JOBS) private readonly jobs: Collection<Job>,
    private readonly audit: Audit,
  ) {}

  /**
   * Safe to repeat, and for revisions that end out of order. The new findings are written before the vessel names
   * their revision, and the old ones are removed after, so a reader always finds those of the revision that it names.
   */
  async enter(job: Job, assessment: Assessment): Promise<void> {
    const { vessel, findings } = documentsOf(job, assessment);
    const { id, organisation, revision } = vessel;
    let latest = await this.vessels.get(id);
    if (!latest || latest.revision < revision) {
      await this.findings.insertMany(findings);
      if (!latest) await this.vessels.insertMany([vessel]);
      latest = await this.vessels.update(id, ({ archived, archivedAt, ...held }) =>
        held.revision < revision ? { ...vessel, archived, archivedAt } : undefined,
      );
    }
    if (!latest || latest.revision === 1) return;
    const earlier = { from: findingId(organisation, id), to: findingId(organisation, id, latest.revision) };
    await this.findings.removeAll({ where: { id: earlier } });
  }

  /** Another organisation's vessel is answered exactly as one that does not exist. */
  async own({ organisation }: Principal, id: string): Promise<VesselDocument> {
    const vessel = await this.vessels.get(id);
    if (vessel?.organisation !== organisation) throw new Refusal(404, `There is no vessel ${id}`);
    return vessel;
  }

  /** An archived vessel leaves the lists and takes no further revision. Nothing of it is removed. */
  async setArchived(caller: Principal, id: string, archived: boolean): Promise<VesselDocument> {
    await this.own(caller, id);
    await this.vessels.update(id, (held) =>
      held.archived === archived
        ? undefined
        : { ...held, archived, archivedAt: archived ? now() : undefined },
    );
    await this.audit.record(caller, { action: archived ? 'vessel.archived' : 'vessel.restored', target: id });
    // Until the revisions agree with the vessel, which another request may change meanwhile.
    for (let marked: boolean | undefined; ;) {
      const vessel = await this.own(caller, id);
      if (vessel.archived === marked) return vessel;
      marked = vessel.archived;
      const mark = marked || undefined;
      for await (const revision of this.jobs.each({ index: 'revision', equals: id }))
        await this.jobs.update(revision.id, (job) =>
          job.archived === mark ? undefined : { ...job, archived: mark },
        );
    }
  }
}

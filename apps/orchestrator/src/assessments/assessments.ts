import { Injectable } from '@nestjs/common';
import { dossierHash } from '@riverworthy/assessment';
import { Refusal } from '@riverworthy/bus';
import { parseDossier } from '@riverworthy/dossier';
import { SERVICES } from '@riverworthy/rulebook';
import { z } from 'zod';
import { Audit } from '../access/audit';
import { type Principal, actorOf, holds } from '../access/principal';
import { today } from '../ids';
import { Intake, type Received } from '../intake/intake';
import type { Upload } from '../intake/upload';
import { Dispatcher, type Order } from '../jobs/dispatcher';
import type { Idempotent } from '../jobs/idempotency';
import type { Job } from '../jobs/job';
import { submissionQuery } from '../jobs/job-routes';
import { JobStore } from '../jobs/job-store';
import { NO_RECORDS, type RecordChanges, changedRecords, recordsOf, withChanges } from './records';

export const assessmentQuery = submissionQuery.extend({
  only: z.enum(SERVICES).optional().meta({ description: "Applies one service's rules alone" }),
  follows: z.string().optional().meta({ description: 'The id of the revision that this one follows' }),
  records: z.literal('inherit').optional().meta({
    description: "Takes the records of the revision followed, or none, in place of the dossier's own",
  }),
});
export type AssessmentQuery = z.output<typeof assessmentQuery>;

interface Reading {
  received: Received;
  previous?: Job;
  /** Where its records differ from those of the revision that it follows. */
  changed: string[];
}

function placeAfter(previous: Job | undefined, caller: Principal, changed: string[]): Order['place'] {
  const { series, revision = 0, id: follows, recordsBy } = previous ?? {};
  return { series, revision: revision + 1, follows, recordsBy: changed.length ? actorOf(caller) : recordsBy };
}

/** Makes assessments, each the first revision of a vessel or the next. */
@Injectable()
export class Assessments {
  constructor(
    private readonly store: JobStore,
    private readonly intake: Intake,
    private readonly dispatcher: Dispatcher,
    private readonly audit: Audit,
  ) {}

  /** Validates an upload, and stores nothing. */
  async read(caller: Principal, upload: Upload, query: AssessmentQuery): Promise<Reading> {
    const previous =
      query.follows === undefined ? undefined : await this.store.own(caller, 'assessment', query.follows);
    const held = previous && (await this.store.load(previous));
    const received = await this.intake.receive(upload, held?.files);
    const records = recordsOf(held?.dossier ?? NO_RECORDS);
    if (query.records === 'inherit') received.dossier = { ...received.dossier, ...records };
    return { received, previous, changed: changedRecords(records, received.dossier) };
  }

  async submit(
    caller: Principal,
    upload: Upload,
    query: AssessmentQuery,
    idempotent: Idempotent,
  ): Promise<Job> {
    const { received, previous, changed } = await this.read(caller, upload, query);
    const idempotency = idempotent(dossierHash(received.dossier, received.hashes));
    const earlier = await this.dispatcher.earlier(caller, idempotency);
    if (earlier) return earlier;
    if (changed.length && !holds(caller, 'surveyor')) await this.refuseRecords(caller, changed, previous);
    if (previous) await this.requireLatest(previous, idempotency);
    return this.dispatcher.submit(caller, {
      kind: 'assessment',
      content: received,
      edition: query.edition ?? previous?.edition ?? '2011',
      date: query.date ?? today(),
      only: query.only,
      services: query.only ? [query.only] : SERVICES,
      place: placeAfter(previous, caller, changed),
      auditDetails: changed.length ? { changedRecords: changed } : undefined,
      idempotency,
    });
  }

  /** Makes the next revision, with records signed by the caller today. */
  async record(
    caller: Principal,
    previous: Job,
    changes: RecordChanges,
    idempotent: Idempotent,
  ): Promise<Job> {
    const idempotency = idempotent(changes);
    const earlier = await this.dispatcher.earlier(caller, idempotency);
    if (earlier) return earlier;
    await this.requireLatest(previous, idempotency);
    const { edition } = previous;
    const held = await this.store.dossierOf(previous);
    const records = withChanges(held, changes, { by: caller.name, date: today(), edition });
    const dossier = parseDossier({ ...held, ...records });
    const changed = changedRecords(held, dossier);
    return this.dispatcher.submit(caller, {
      kind: 'assessment',
      // The files are stored already.
      content: { dossier, hashes: previous.files, files: new Map() },
      edition,
      // A record has no effect on an assessment dated before it.
      date: [previous.date, today()].sort()[1],
      only: previous.only,
      services: previous.parts.map(({ service }) => service),
      place: placeAfter(previous, caller, changed),
      auditDetails: { changedRecords: changed },
      idempotency,
    });
  }

  /** Following an older revision would silently drop what was recorded since. */
  private async requireLatest(previous: Job, idempotency: Job['idempotency']): Promise<void> {
    const [latest] = (await this.store.revisions(previous, { limit: 1 })).items;
    if (previous.archived)
      throw new Refusal(409, `The vessel ${previous.series} is archived. Restore it first`);
    const isOwnTwin = idempotency && latest.idempotency?.key === idempotency.key;
    if (latest.id !== previous.id && !isOwnTwin)
      throw new Refusal(409, `Revision ${latest.revision} is the latest. Follow that one`, {
        latest: latest.id,
      });
  }

  private async refuseRecords(caller: Principal, changed: string[], previous?: Job): Promise<never> {
    const target = previous?.id ?? 'a new assessment';
    await this.audit.record(caller, {
      action: 'records.refused',
      target,
      details: { changedRecords: changed },
    });
    throw new Refusal(
      403,
      'Only a surveyor may add, alter or remove attestations, derogations and decisions. Submit with records=inherit to leave them as they were',
      {
        problems: changed.map((path) => ({ path, message: 'Changing this record needs the role surveyor' })),
      },
    );
  }
}

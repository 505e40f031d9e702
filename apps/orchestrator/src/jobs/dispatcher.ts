import { Injectable } from '@nestjs/common';
import { dossierHash, sha256 } from '@riverworthy/assessment';
import { Bus, type JobMessage, NOTICES, QUEUES, type Queue, RESULTS, Refusal } from '@riverworthy/bus';
import { LARGEST_INLINE, Readiness, log, traced, workSubject } from '@riverworthy/bus';
import type { Submission, Service } from '@riverworthy/rulebook';
import { DuplicateError } from '@riverworthy/storage';
import { Audit } from '../access/audit';
import { type Principal, actorOf } from '../access/principal';
import { newId, now } from '../ids';
import type { Received } from '../intake/intake';
import { jobsAccepted } from '../metrics';
import { settings } from '../settings';
import { type Job, type Part, type Revision, isOpen } from './job';
import { JobStore } from './job-store';
import { Progress } from './progress';
import { Transit } from './transit';

export interface Order
  extends
    Pick<Job, 'kind' | 'only' | 'calculation' | 'idempotency' | 'auditDetails'>,
    Omit<Submission, 'dossier'> {
  content: Omit<Received, 'repairs'>;
  services: readonly Service[];
  /** For an assessment. A first revision starts a series of its own. */
  place?: Omit<Revision, 'series'> & { series?: string };
}

export const queueOf = ({ kind }: Job, { service }: Part): Queue => ({ service, name: QUEUES[kind] });
export const nextDue = (): number => Date.now() + settings().RIVERWORTHY_RESEND_SECONDS * 1000;

/** Starts and cancels jobs. A job is accepted once it is stored; the sweeper makes good whatever follows. */
@Injectable()
export class Dispatcher {
  constructor(
    private readonly store: JobStore,
    private readonly bus: Bus,
    private readonly audit: Audit,
    private readonly progress: Progress,
    private readonly readiness: Readiness,
    private readonly transit: Transit,
  ) {}

  /** The job that an earlier request with this key made. */
  async earlier({ organisation }: Principal, idempotency: Job['idempotency']): Promise<Job | undefined> {
    if (!idempotency) return undefined;
    const job = await this.store.jobs.findOne({
      index: 'idempotency',
      equals: [organisation, idempotency.key],
    });
    if (job && job.idempotency?.fingerprint !== idempotency.fingerprint)
      throw new Refusal(422, 'This Idempotency-Key was used for a different request');
    return job;
  }

  async submit(caller: Principal, order: Order): Promise<Job> {
    const id = newId();
    await this.admit(id, caller, order);
    const job = await this.newJob(id, caller, order);
    try {
      await this.store.jobs.insert(job);
    } catch (error) {
      if (!(error instanceof DuplicateError)) throw error;
      const twin = await this.earlier(caller, order.idempotency);
      if (twin) return twin;
      throw new Refusal(409, `Another revision already follows ${job.follows}`);
    }
    jobsAccepted.inc({ kind: job.kind });
    await traced({ [job.kind]: job.id }, async () => {
      log.info({ organisation: job.organisation }, 'Accepted');
      await this.send(job, job.parts).catch((err: unknown) => log.warn({ err }, 'Left to the sweeper'));
    });
    return job;
  }

  /** Safe to repeat. No work goes out before the audit trail has the submission. */
  async send(job: Job, parts: readonly Part[]): Promise<void> {
    const { id, organisation, files, calculation } = job;
    await this.noteSubmission(job);
    if (!this.bus.isConnected) throw new Error('NATS cannot be reached');
    const submission = await this.store.submissionOf(job);
    const message: JobMessage = { job: id, organisation, submission, files, calculation };
    await this.provideFor(message);
    await Promise.all(
      parts.map((part) =>
        this.bus.publish(workSubject(queueOf(job, part), id), message, {
          onFailure: {
            subject: workSubject(RESULTS, id),
            data: { job: id, service: part.service },
          },
        }),
      ),
    );
  }

  async cancel(caller: Principal, held: Job): Promise<Job> {
    const { id, kind } = held;
    const finishedAt = now();
    await this.noteSubmission(held);
    const job = await this.store.jobs.update(id, (each) =>
      isOpen(each) && !each.concluding ? { ...each, state: 'cancelled', finishedAt } : undefined,
    );
    if (job?.state !== 'cancelled') throw new Refusal(409, `The ${kind} has already ended`);
    if (job.finishedAt === finishedAt)
      await this.audit.record(caller, { action: `${kind}.cancelled`, target: id });
    await this.callOff(job, job.parts);
    this.progress.announce(id);
    return job;
  }

  /** Spares the services work whose result would be ignored. If this fails they merely do it. */
  async callOff(job: Job, parts: readonly Part[]): Promise<void> {
    if (!this.bus.isConnected) return;
    if (!isOpen(job)) this.bus.notify(NOTICES.cancel, { job: job.id });
    await Promise.allSettled(parts.map((part) => this.bus.withdraw(queueOf(job, part), job.id)));
  }

  /** Refuses work that JetStream or the disk has no room for. While NATS is away, work waits in storage. */
  private async admit(job: string, { organisation }: Principal, order: Order): Promise<void> {
    const { content, edition, date, calculation } = order;
    const { dossier, hashes: files } = content;
    const uploadBytes = [...content.files.values()].reduce((sum, { length }) => sum + length, 0);
    this.transit.requireFit(uploadBytes);
    await this.readiness.requireRoom(uploadBytes).catch((error: unknown) => {
      // Objects that are no longer needed may be what fills the disk.
      if (this.bus.isConnected) void this.transit.clear();
      throw error;
    });
    const message = { job, organisation, submission: { dossier, edition, date }, files, calculation };
    await this.bus.ifConnected(() => this.provideFor(message, content.files));
  }

  /** Puts a job's files on the bus, and its message if that is too large to travel by itself. */
  private async provideFor(message: JobMessage, uploaded?: Received['files']): Promise<void> {
    const hashes = Object.values(message.files);
    for (const [name, hash] of Object.entries(message.files))
      await this.transit.provide(
        hash,
        async () => uploaded?.get(name) ?? this.store.blobsOf(message).get(hash),
        hashes,
      );
    const json = Buffer.from(JSON.stringify(message));
    if (json.length > LARGEST_INLINE)
      await this.transit.provide(sha256(json), () => Promise.resolve(json), hashes);
  }

  private noteSubmission(job: Job): Promise<void> {
    const { id, kind, organisation, vessel, dossierHash, follows, calculation } = job;
    const details = { vessel: vessel.name, dossierHash, follows, calculation, ...job.auditDetails };
    const event = { id, at: job.createdAt, action: `${kind}.submitted`, target: id, details };
    return this.audit.record({ ...job.createdBy, organisation }, event);
  }

  private async newJob(
    id: string,
    caller: Principal,
    { content, services, place, ...rest }: Order,
  ): Promise<Job> {
    const { dossier, files, hashes } = content;
    const { name, type, eni } = dossier.vessel;
    for (const [file, bytes] of files)
      if (Object.hasOwn(hashes, file)) await this.store.blobsOf(caller).put(bytes);
    return {
      id,
      ...rest,
      ...(place && { ...place, series: place.series ?? id }),
      organisation: caller.organisation,
      createdAt: now(),
      createdBy: actorOf(caller),
      state: 'queued',
      vessel: { name, type, eni },
      dossierBlob: await this.store.blobsOf(caller).putJson(dossier),
      dossierHash: dossierHash(dossier, hashes),
      files: hashes,
      parts: services.map((service) => ({ service })),
      dueAt: nextDue(),
    };
  }
}

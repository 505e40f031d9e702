import { Injectable } from '@nestjs/common';
import { type SectionEnd, assemble } from '@riverworthy/assessment';
import { type ResultMessage, log } from '@riverworthy/bus';
import { type SectionResult, VERDICTS } from '@riverworthy/rulebook';
import { z } from 'zod';
import { Fleet } from '../fleet/fleet';
import { now } from '../ids';
import { jobSeconds } from '../metrics';
import { type Job, type Part, hasEnded, isOpen } from './job';
import { JobStore } from './job-store';
import { Progress } from './progress';

const sectionResult = z.looseObject({
  findings: z.array(z.looseObject({ provision: z.string(), verdict: z.enum(VERDICTS) })),
  annexes: z.array(z.unknown()),
  entries: z.array(z.looseObject({})),
});

const awaits = (job: Job, { service }: Pick<Part, 'service'>): boolean =>
  isOpen(job) && job.parts.some((part) => part.service === service && !hasEnded(part));

/** Records what the services answer. The first answer for a part stands, and a job ends once. */
@Injectable()
export class Results {
  constructor(
    private readonly store: JobStore,
    private readonly progress: Progress,
    private readonly fleet: Fleet,
  ) {}

  async record(message: ResultMessage): Promise<void> {
    const job = await this.store.jobs.get(message.job);
    if (!job) return;
    if (awaits(job, message)) return this.endPart(job.id, await this.partOf(job, message));
    // The message may be back because its first taker died before it could finish the job.
    return this.finish(job);
  }

  async endPart(id: string, ended: Part): Promise<void> {
    const job = await this.store.jobs.update(id, (held) => {
      const parts = held.parts.map((part) => (part.service === ended.service ? ended : part));
      return awaits(held, ended) ? { ...held, state: 'running', parts } : undefined;
    });
    if (job) await this.finish(job);
    this.progress.announce(id);
  }

  /** Ends a job whose parts have all ended. */
  async finish(job: Job): Promise<void> {
    if (!isOpen(job) || !job.parts.every(hasEnded)) return;
    const state = job.parts.some(({ failure }) => failure !== undefined) ? 'failed' : 'done';
    const result = await this.conclude(job).catch(async (error: unknown) => {
      // Whoever finished the job meanwhile has removed the parts' blobs.
      if (isOpen((await this.store.jobs.get(job.id)) ?? job)) throw error;
    });
    if (!result) return;
    const finishedAt = now();
    let mine: Job | undefined;
    await this.store.jobs.update(
      job.id,
      (held) =>
        (mine = isOpen(held) ? { ...held, ...result, state, finishedAt, concluding: undefined } : undefined),
    );
    if (!mine) return;
    log.info({ state, outcome: mine.outcome }, 'Ended');
    jobSeconds.observe({ kind: job.kind, state }, (Date.now() - Date.parse(job.createdAt)) / 1000);
    this.progress.announce(job.id);
    await this.discardParts(job);
  }

  async discardParts(job: Job): Promise<void> {
    await Promise.all(job.parts.flatMap(({ value }) => (value ? this.store.blobsOf(job).remove(value) : [])));
  }

  private async partOf(job: Job, message: ResultMessage): Promise<Part> {
    const { service } = message;
    if ('error' in message)
      return { service, failure: message.error.message, problems: message.error.problems };
    if (job.kind === 'assessment' && !sectionResult.safeParse(message.value).success)
      return { service, failure: 'The service sent a result that cannot be read' };
    // With the job's id inside, no other job shares the blob, so it can be removed afterwards.
    return {
      service,
      value: await this.store.blobsOf(job).putJson({ job: job.id, service, value: message.value }),
    };
  }

  /** Stores the result before the job ends, so that whoever hears of the end finds it. Gives nothing if the job has ended. */
  private async conclude(job: Job): Promise<Pick<Job, 'resultBlob' | 'outcome' | 'counts'> | undefined> {
    const blobs = this.store.blobsOf(job);
    const ends = await Promise.all(
      job.parts.map(async ({ service, value, failure = '' }): Promise<SectionEnd> => {
        if (!value) return { service, failure };
        return { service, result: (await blobs.getJson<{ value: SectionResult }>(value)).value };
      }),
    );
    if (job.kind === 'calculation')
      return 'result' in ends[0] ? { resultBlob: await blobs.putJson(ends[0].result) } : {};
    const assembled = assemble(await this.store.submissionOf(job), job.files, ends);
    const held = await this.store.jobs.update(job.id, (each) =>
      isOpen(each) && !each.concluding ? { ...each, concluding: true } : undefined,
    );
    if (!held || !isOpen(held)) return undefined;
    const assessment = await this.store.assessments.keep(job, assembled);
    await this.fleet.enter(job, assessment);
    const { findings, outcome } = assessment;
    const counts = Object.fromEntries(
      VERDICTS.map((verdict) => [verdict, findings.filter((each) => each.verdict === verdict).length]),
    ) as Job['counts'];
    return { outcome, counts };
  }
}

import { EventEmitter } from 'node:events';
import { Injectable } from '@nestjs/common';
import { Bus, NOTICES, type ProgressNotice, Readiness, log } from '@riverworthy/bus';
import type { Service } from '@riverworthy/rulebook';
import { LRUCache } from 'lru-cache';
import { type Job, type Part, type State, isOpen } from './job';
import { JobStore } from './job-store';

const CHANGED = 'job-changed';

export interface ServiceProgress {
  service: Service;
  state: State;
  /** Items of its sweeps. The total grows when the service starts a further sweep. */
  done?: number;
  total?: number;
  reason?: string;
}

/** A job as callers see it, without its result. */
export type Summary = Omit<
  Job,
  | 'kind'
  | 'organisation'
  | 'dossierBlob'
  | 'resultBlob'
  | 'idempotency'
  | 'auditDetails'
  | 'parts'
  | 'dueAt'
  | 'concluding'
  | 'unmoved'
  | 'outcome'
> & { outcome?: Job['outcome'] | null; progress: ServiceProgress[]; problems?: Part['problems'] };

/** How far jobs have come. Counts live only in memory; every orchestrator hears the same notices. */
@Injectable()
export class Progress {
  private readonly heard = new LRUCache<string, ProgressNotice>({ max: 10_000, ttl: 6000 });
  private readonly started = new LRUCache<string, true>({ max: 10_000 });
  private readonly changes = new EventEmitter().setMaxListeners(0);

  constructor(
    private readonly bus: Bus,
    private readonly store: JobStore,
    private readonly readiness: Readiness,
  ) {
    bus.onNotice<string>(CHANGED, (id) => this.changes.emit(`job ${id}`));
    bus.onNotice<ProgressNotice>(NOTICES.progress, (notice) => {
      this.heard.set(`${notice.job} ${notice.service}`, notice);
      this.markRunning(notice.job).then(
        () => this.changes.emit(`job ${notice.job}`),
        (err: unknown) => log.warn({ err }, 'Could not mark a job as running'),
      );
    });
  }

  /** Wakes the job's watchers, on every orchestrator. */
  announce(id: string): void {
    this.bus.notify(CHANGED, id);
  }

  summaryOf(job: Job): Summary {
    const {
      kind,
      organisation,
      dossierBlob,
      resultBlob,
      idempotency,
      auditDetails,
      parts,
      dueAt,
      concluding,
      unmoved,
      ...shown
    } = job;
    const problems = parts.flatMap((part) => part.problems ?? []);
    return {
      ...shown,
      ...(kind === 'assessment' && { outcome: job.outcome ?? null }),
      ...(problems.length > 0 && { problems }),
      progress: parts.map((part) => this.progressOf(job, part)),
    };
  }

  /** Server-sent events: the summary at once and at each change, until the job ends, the server stops, or the caller may no longer read. */
  async *events(id: string, mayRead: () => Promise<boolean>): AsyncGenerator<string> {
    for (let told = ''; this.readiness.isServing;) {
      const changed = this.nextChange(id);
      const job = await this.store.jobs.get(id);
      // Asked after the job is read, so that nothing which happened after a revocation is told.
      if (!job || !(await mayRead())) return;
      const data = JSON.stringify(this.summaryOf(job));
      yield data === told ? ':\n\n' : `data: ${data}\n\n`;
      if (!isOpen(job)) return;
      told = data;
      await changed;
    }
  }

  // Notices can be lost, so a watcher also looks each second.
  private nextChange(id: string): Promise<void> {
    return new Promise((resolve) => {
      const wake = () => {
        clearTimeout(timer);
        this.changes.off(`job ${id}`, wake);
        resolve();
      };
      const timer = setTimeout(wake, 1000);
      this.changes.on(`job ${id}`, wake);
    });
  }

  private progressOf(job: Job, { service, value, failure }: Part): ServiceProgress {
    if (value) return { service, state: 'done' };
    if (failure !== undefined) return { service, state: 'failed', reason: failure };
    if (!isOpen(job)) return { service, state: job.state };
    const notice = this.heard.get(`${job.id} ${service}`);
    return notice
      ? { service, state: 'running', done: notice.done, total: notice.total }
      : { service, state: 'queued' };
  }

  private async markRunning(id: string): Promise<void> {
    if (this.started.has(id)) return;
    this.started.set(id, true);
    await this.store.jobs.update(id, (job) =>
      job.state === 'queued' ? { ...job, state: 'running' } : undefined,
    );
  }
}

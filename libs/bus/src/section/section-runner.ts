import { randomUUID } from 'node:crypto';
import { Inject, Injectable, type OnApplicationShutdown, Optional } from '@nestjs/common';
import { type Service, fileNamed } from '@riverworthy/rulebook';
import { SweepPool, hashOf } from '@riverworthy/sweeps';
import { LRUCache } from 'lru-cache';
import { Bus } from '../bus';
import { isOutage, needsResending } from '../errors';
import { log } from '../log';
import { sweptItems } from '../service/metrics';
import { chunkResultSubject, workSubject } from '../subjects';
import { JobThreads } from './job-threads';
import { type CancelNotice, type ChunkMessage, type ChunkResult, type JobMessage } from './messages';
import { NOTICES, RESULTS, type SweepOrder, type SweptPart } from './messages';
import { ProgressReporter } from './progress-reporter';
import { QueuedSweep, clearSweeps } from './queued-sweep';
import type { Pace } from './shares';
import type { Host } from './worker';

export const WORKER_FILE = Symbol('worker file');

/** Provide an `EniLookup` under this token, and the section gets `Resources.lookUpEni`. */
export const ENI_LOOKUP = Symbol('ENI look-up');
export type EniLookup = (eni: string, asker: { organisation: string }) => Promise<unknown>;

interface Running {
  message: JobMessage;
  signal: AbortSignal;
  progress: ProgressReporter;
  paces: Map<string, Pace>;
  usedQueue: boolean;
}

/** Runs one service's jobs and chunks. The main thread only passes messages, so its heartbeats go on. */
@Injectable()
export class SectionRunner implements OnApplicationShutdown {
  private readonly replica = randomUUID();
  private readonly jobThreads: JobThreads;
  private readonly pool: SweepPool;
  private readonly running = new Map<AbortController, string>();
  private readonly cancelled = new LRUCache<string, true>({ max: 1000 });
  private isClosing = false;

  constructor(
    private readonly bus: Bus,
    @Inject(WORKER_FILE) workerFile: URL,
    @Optional() @Inject(ENI_LOOKUP) private readonly lookUp?: EniLookup,
  ) {
    const threads = bus.config.RIVERWORTHY_THREADS;
    this.jobThreads = new JobThreads(workerFile, {
      maxThreads: Math.max(2, Math.min(threads, 4)),
      windDownMs: 2000 * bus.config.RIVERWORTHY_ACK_WAIT_SECONDS,
    });
    this.pool = new SweepPool({ workerFile, threads });
    bus.onNotice<CancelNotice>(NOTICES.cancel, ({ job }) => {
      this.cancelled.set(job, true);
      for (const [controller, id] of this.running) if (id === job) controller.abort();
    });
  }

  async runJob(message: JobMessage): Promise<void> {
    const { bus } = this;
    const [job, service] = [message.job, bus.service as Service];
    if (this.cancelled.has(job)) return;
    const controller = new AbortController();
    const progress = new ProgressReporter(bus, job, service);
    const running: Running = {
      message,
      progress,
      signal: controller.signal,
      paces: new Map(),
      usedQueue: false,
    };
    const started = Date.now();
    this.running.set(controller, job);
    log.debug('Started');
    let isOver = true;
    try {
      const json = await this.jobThreads.run(message, this.hostFor(running), controller.signal);
      if (controller.signal.aborted) return;
      await bus.publish(
        workSubject(RESULTS, job),
        { job, service },
        { attachment: { field: 'value', json } },
      );
      log.info({ ms: Date.now() - started }, 'Answered');
    } catch (error) {
      // Chunk results would take up room on a full bus, and those whose objects are gone would stop every later try.
      isOver = controller.signal.aborted || !isOutage(error) || needsResending(error);
      if (!controller.signal.aborted) throw error;
      log.info('Cancelled');
    } finally {
      controller.abort();
      this.running.delete(controller);
      progress.stop();
      // A job cut short by a shutdown or an outage leaves its chunks to the next try. What is not cleared expires.
      if (running.usedQueue && isOver && !this.isClosing) await clearSweeps(bus, job).catch(() => undefined);
    }
  }

  async runChunk({ key, from, job, files, ...chunk }: ChunkMessage): Promise<void> {
    const { bus, pool, replica } = this;
    if (this.cancelled.has(key.split('.')[0])) return;
    const { task, items } = chunk;
    const work = { ...chunk, job: await bus.objects.unpack(job, { isReused: true }) };
    const { results, ms } = await pool.runInTurn(work, await this.fetch(files));
    const result: ChunkResult = { from, count: items.length, ms, replica, threads: pool.threads };
    await bus.publish(chunkResultSubject(key), result, { attachment: { field: 'results', json: results } });
    sweptItems.inc({ task }, items.length);
    log.debug({ task, from, items: items.length }, 'Swept a chunk');
  }

  async onApplicationShutdown(): Promise<void> {
    this.isClosing = true;
    await Promise.all([this.jobThreads.close(), this.pool.close()]);
  }

  private hostFor(running: Running): Host {
    const { files, organisation } = running.message;
    const { lookUp } = this;
    return {
      readFile: (name) => this.bus.objects.get(fileNamed(new Map(Object.entries(files)), name)),
      sweep: (order) => this.sweep(running, order),
      lookUpEni: lookUp && ((eni) => lookUp(eni, { organisation })),
    };
  }

  private async sweep(running: Running, order: SweepOrder): Promise<SweptPart[]> {
    const { message, progress, paces, signal } = running;
    const { job, files } = message;
    const { task, items, chunkSize } = order;
    const jobKey = hashOf(JSON.stringify([task, order.job, files]));
    const onDone = (count: number) => void (progress.done += count);
    signal.throwIfAborted();
    progress.total += items.length;
    if (items.length <= chunkSize) {
      const chunk = { task, job: order.job, jobKey, items };
      const { results, ms } = await this.pool.run(chunk, await this.fetch(files));
      if (items.length) paces.set(task, { count: items.length, ms, bytes: results.length });
      sweptItems.inc({ task }, items.length);
      onDone(items.length);
      return [{ from: 0, results }];
    }
    running.usedQueue = true;
    const sweepId = hashOf(JSON.stringify([jobKey, items])).slice(0, 32);
    return new QueuedSweep(this.bus, { job, order, jobKey, sweepId, files, paces, signal, onDone }).run();
  }

  private async fetch(files: Record<string, string>): Promise<Map<string, Uint8Array>> {
    const entries = Object.entries(files);
    return new Map(
      await Promise.all(
        entries.map(async ([name, hash]) => [name, await this.bus.objects.get(hash)] as const),
      ),
    );
  }
}

import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Files } from '@riverworthy/rulebook';
import { type Sweep, type SweepTask, asSent } from '@riverworthy/working';
import { jobKeyOf, split } from './chunks';
import { type JsonBytes, fromJsonBytes } from './json-bytes';
import { CHUNKS_IN_HAND, type SweepPool } from './pool';
import { type ChunkRunner, type Swept, sweptOf, sweepWorker } from './worker';

export interface SweepProgress {
  task: string;
  done: number;
  total: number;
}

export interface LocalSweepOptions {
  files: Files;
  pool: SweepPool;
  onProgress?: (progress: SweepProgress) => void;
  signal?: AbortSignal;
  /** Other threads are called in only once the rest of a sweep looks like taking this long without them. */
  aloneUpToMs?: number;
}

// Starting a thread and preparing the hull in it costs about as much as this many chunks.
const WORTH_THREADS = 3;

/** The least of the last three, since the first chunks also build the hull's tree and wait for the compiler. */
const paceOf = (times: readonly number[]): number => (times.length < 3 ? 0 : Math.min(...times.slice(-3)));

type Run = (items: unknown[]) => Promise<Swept>;

/** The chunks of one sweep, which this thread and its helpers take in turn. */
class Chunks {
  readonly results: JsonBytes[] = [];
  private next = 0;
  private failure?: { error: unknown };

  constructor(
    private readonly shares: unknown[][],
    private readonly onDone: (items: number) => void,
  ) {}

  get untaken(): number {
    return this.shares.length - this.next;
  }

  /** A failure here ends the sweep at this thread's next chunk. */
  async helpWith(run: Run): Promise<void> {
    try {
      while (!this.failure && this.next < this.shares.length) await this.finish(this.next++, run);
    } catch (error) {
      this.failure ??= { error };
    }
  }

  /** At the end it repeats what helpers still hold, so a sweep never waits for a thread that is only starting. */
  async workThrough(run: Run, signal?: AbortSignal): Promise<void> {
    try {
      for (;;) {
        // Lets a signal, a progress bar and the helpers' results have their turn between chunks.
        await nextTurn();
        const index =
          this.next < this.shares.length
            ? this.next++
            : this.shares.findLastIndex((_, i) => !this.results[i]);
        if (index < 0) return;
        signal?.throwIfAborted();
        if (this.failure) throw this.failure.error;
        await this.finish(index, run);
      }
    } catch (error) {
      this.failure ??= { error };
      throw error;
    }
  }

  private async finish(index: number, run: Run): Promise<void> {
    const { results } = await run(this.shares[index]);
    if (this.results[index] || this.failure) return;
    this.results[index] = results;
    this.onDone(this.shares[index].length);
  }
}

/** Sweeps on as many threads as the pool has, of which the calling thread is one. */
export function localSweep(options: LocalSweepOptions): Sweep {
  const { files, pool, onProgress, signal, aloneUpToMs = 0 } = options;
  const runners = new Map<SweepTask, ChunkRunner>();
  return async <Job, Item, Result>(task: SweepTask<Job, Item, Result>, job: Job, items: readonly Item[]) => {
    const shares = split(asSent(items), task.chunkSize);
    const common = { task: task.name, job: asSent(job), jobKey: jobKeyOf(task.name, job, files) };
    const here = runners.get(task) ?? sweepWorker([task]);
    runners.set(task, here);
    let done = 0;
    const chunks = new Chunks(shares, (count) => {
      done += count;
      onProgress?.({ task: task.name, done, total: items.length });
    });

    let mayCallHelp = pool.threads > 1 && shares.length >= WORTH_THREADS;
    const times: number[] = [];
    await chunks.workThrough(async (items) => {
      if (mayCallHelp && paceOf(times) * chunks.untaken >= aloneUpToMs) {
        mayCallHelp = false;
        const beside = await pool.beside();
        for (let i = 0; i < (pool.threads - 1) * CHUNKS_IN_HAND; i++)
          void chunks.helpWith((chunk) => beside({ ...common, items: chunk }, files));
      }
      const swept = sweptOf(await here({ chunk: { ...common, items }, files }));
      times.push(swept.ms);
      return swept;
    }, signal);
    return chunks.results.flatMap((json) => fromJsonBytes<Result[]>(json));
  };
}

import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Files } from '@riverworthy/assessment';
import { type Sweep, type SweepTask, asSent } from '@riverworthy/rulebook';
import { type Chunk, jobKeyOf, split } from './chunks';
import type { SweepPool } from './pool';
import { resultsOf, sweepWorker } from './worker';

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
}

// Starting a thread and preparing the hull in it costs about as much as this many chunks.
const WORTH_THREADS = 3;

function inThisThread(task: SweepTask, files: Files): (chunk: Chunk) => Promise<unknown[]> {
  const run = sweepWorker([task]);
  return async (chunk) => {
    // Lets a signal or a progress bar have its turn between chunks.
    await nextTurn();
    return resultsOf(await run({ chunk, files }));
  };
}

/** Sweeps on this machine's threads. */
export function localSweep({ files, pool, onProgress, signal }: LocalSweepOptions): Sweep {
  return async <Job, Item, Result>(task: SweepTask<Job, Item, Result>, job: Job, items: readonly Item[]) => {
    const shares = split(asSent(items), task.chunkSize);
    const common = { task: task.name, job: asSent(job), jobKey: jobKeyOf(task.name, job, files) };
    const threaded = pool.threads > 1 && shares.length >= WORTH_THREADS;
    const run = threaded ? (chunk: Chunk) => pool.run(chunk, files) : inThisThread(task, files);
    const results: unknown[][] = [];
    let [next, done] = [0, 0];

    async function takeChunks(): Promise<void> {
      for (let i = next++; i < shares.length; i = next++) {
        signal?.throwIfAborted();
        results[i] = await run({ ...common, items: shares[i] });
        done += shares[i].length;
        onProgress?.({ task: task.name, done, total: items.length });
      }
    }

    // Two chunks in flight for each thread, so that none waits for this one to hand it the next.
    await Promise.all(Array.from({ length: threaded ? 2 * pool.threads : 1 }, takeChunks));
    return results.flat() as Result[];
  };
}

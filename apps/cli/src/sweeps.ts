import { availableParallelism } from 'node:os';
import type { Files } from '@riverworthy/assessment';
import { SweepPool, localSweep } from '@riverworthy/sweeps';
import type { Sweep } from '@riverworthy/working';
import { InvalidArgumentError, Option } from 'commander';
import { progressBar } from './view/progress';

const MOST_THREADS = 256;
// Each thread holds its own copy of the hull, so a large machine does not get all its cores unasked.
const USUAL_THREADS = Math.min(availableParallelism(), 8);
// A new thread compiles the program and prepares the hull again. On two cores it also crowds out the compiler.
const ALONE_UP_TO_MS = USUAL_THREADS > 2 ? 1000 : 4000;

export const threadsOption = () =>
  new Option(
    '--threads <count>',
    'threads for stability sweeps (default: the cores, where that pays)',
  ).argParser((typed) => {
    const count = Number(typed);
    if (Number.isInteger(count) && count >= 1 && count <= MOST_THREADS) return count;
    throw new InvalidArgumentError(`Expected a whole number from 1 to ${MOST_THREADS}.`);
  });

/** Gives `work` a sweep on this machine's threads, with a progress bar in a terminal. */
export async function withSweep<T>(
  { threads, files }: { threads?: number; files: Files },
  work: (sweep: Sweep) => Promise<T>,
): Promise<T> {
  const pool = new SweepPool({
    workerFile: new URL('./sweep.worker.js', import.meta.url),
    threads: threads ?? USUAL_THREADS,
  });
  const bar = progressBar();
  try {
    return await work(
      localSweep({
        files,
        pool,
        aloneUpToMs: threads ? 0 : ALONE_UP_TO_MS,
        onProgress: ({ task, done, total }) => bar.show(task, done, total),
      }),
    );
  } finally {
    bar.clear();
    await pool.close();
  }
}

import { InputError, type Problem } from '@riverworthy/input';
import { type Files, fileReader } from '@riverworthy/rulebook';
import { type SweepTask, asSent } from '@riverworthy/working';
import { LRUCache } from 'lru-cache';
import type { Chunk } from './chunks';
import { type JsonBytes, mapToJsonBytes } from './json-bytes';

export interface Swept {
  results: JsonBytes;
  /** What the items took, without preparing the job. */
  ms: number;
}

/** An `InputError` loses its class between threads, so its problems travel as data. */
export type ChunkEnd = Swept | { problems: readonly Problem[] };

export type ChunkRunner = (work: { chunk: Chunk; files: Files }) => Promise<ChunkEnd>;

// Enough for a few assessments whose chunks interleave; each entry may hold a whole hull.
const PREPARED_JOBS = 8;

/** What a worker file exports as its default: runs chunks of the given tasks. */
export function sweepWorker(tasks: readonly SweepTask[]): ChunkRunner {
  const prepared = new LRUCache<string, Promise<(item: never) => unknown>>({ max: PREPARED_JOBS });
  return async ({ chunk, files }) => {
    const task = tasks.find(({ name }) => name === chunk.task);
    if (!task) throw new Error(`This worker has no sweep named ${chunk.task}`);
    try {
      // Chunks that arrive while a job is being prepared wait for that. Arrays that were cloned into a thread hold
      // boxed numbers, which slow every function that they meet, so the job is read anew.
      const preparing =
        prepared.get(chunk.jobKey) ?? task.prepare(asSent(chunk.job) as never, fileReader(files));
      prepared.set(chunk.jobKey, preparing);
      const run = await preparing;
      const started = performance.now();
      const results = mapToJsonBytes(chunk.items as never[], run);
      return { results, ms: performance.now() - started };
    } catch (error) {
      prepared.delete(chunk.jobKey);
      if (error instanceof InputError) return { problems: error.problems };
      throw error;
    }
  };
}

export function sweptOf(end: ChunkEnd): Swept {
  if ('problems' in end) throw new InputError(end.problems);
  return end;
}

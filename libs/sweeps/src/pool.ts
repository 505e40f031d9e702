import type { Files } from '@riverworthy/rulebook';
import type { Piscina } from 'piscina';
import type { Chunk } from './chunks';
import { type ChunkEnd, type Swept, sweptOf } from './worker';

const sharedCopies = new WeakMap<Uint8Array, Uint8Array>();

/** A hull goes with every chunk, so it goes as shared memory and is copied only once. */
function shared(content: Uint8Array): Uint8Array {
  let copy = sharedCopies.get(content);
  if (!copy) {
    copy = new Uint8Array(new SharedArrayBuffer(content.length));
    copy.set(content);
    sharedCopies.set(content, copy);
  }
  return copy;
}

export interface PoolOptions {
  /** A module whose default export is `sweepWorker(tasks)`. */
  workerFile: URL;
  threads: number;
}

/** A thread beside a busy caller holds this many chunks, as it gets new ones only between two of the caller's own. */
export const CHUNKS_IN_HAND = 3;

type Threads = Piscina<unknown, ChunkEnd>;

async function runOn(threads: Promise<Threads>, chunk: Chunk, files: Files): Promise<Swept> {
  const sharedFiles = new Map([...files].map(([name, content]) => [name, shared(content)]));
  return sweptOf(await (await threads).run({ chunk, files: sharedFiles }));
}

/** Worker threads that run chunks. They start with the first chunk. */
export class SweepPool {
  private all?: Promise<Threads>;
  private allButOne?: Promise<Threads>;
  private readonly inTurn = new Set<Promise<unknown>>();

  constructor(private readonly options: PoolOptions) {}

  get threads(): number {
    return this.options.threads;
  }

  /** For a caller that must stay free, such as a server. */
  run(chunk: Chunk, files: Files): Promise<Swept> {
    return runOn((this.all ??= this.start(this.threads, 1)), chunk, files);
  }

  /** For the chunks of long sweeps. They wait outside the pool, so that `run` waits only for those under way. */
  async runInTurn(chunk: Chunk, files: Files): Promise<Swept> {
    while (this.inTurn.size >= this.threads) await Promise.race(this.inTurn);
    const swept = this.run(chunk, files);
    const turn: Promise<unknown> = Promise.allSettled([swept]).then(() => this.inTurn.delete(turn));
    this.inTurn.add(turn);
    return swept;
  }

  /** For a caller that runs chunks too, and so counts as one of the threads. Loading the pool needs that caller idle. */
  async beside(): Promise<(chunk: Chunk, files: Files) => Promise<Swept>> {
    const threads = (this.allButOne ??= this.start(this.threads - 1, CHUNKS_IN_HAND));
    await threads;
    return (chunk, files) => runOn(threads, chunk, files);
  }

  async close(): Promise<void> {
    for (const started of [this.all, this.allButOne]) await (await started)?.destroy();
  }

  private async start(threads: number, concurrentTasksPerWorker: number): Promise<Threads> {
    const { default: Piscina } = await import('piscina');
    const filename = this.options.workerFile.href;
    return new Piscina({ filename, minThreads: threads, maxThreads: threads, concurrentTasksPerWorker });
  }
}

import type { Files } from '@riverworthy/assessment';
import type { Piscina } from 'piscina';
import type { Chunk } from './chunks';
import { type ChunkEnd, resultsOf } from './worker';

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

/** Worker threads that run chunks. They start with the first chunk. */
export class SweepPool {
  private started?: Promise<Piscina<unknown, ChunkEnd>>;

  constructor(private readonly options: PoolOptions) {}

  get threads(): number {
    return this.options.threads;
  }

  async run(chunk: Chunk, files: Files): Promise<unknown[]> {
    const threads = await (this.started ??= this.start());
    const sharedFiles = new Map([...files].map(([name, content]) => [name, shared(content)]));
    return resultsOf(await threads.run({ chunk, files: sharedFiles }));
  }

  async close(): Promise<void> {
    await (await this.started)?.destroy();
  }

  private async start(): Promise<Piscina<unknown, ChunkEnd>> {
    const { Piscina } = await import('piscina');
    const { workerFile, threads } = this.options;
    return new Piscina({ filename: workerFile.href, minThreads: threads, maxThreads: threads });
  }
}

import { MessageChannel } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { type Settled, settle, valueOf } from '../errors';
import type { JobMessage } from './messages';
import type { Host, HostCall, ThreadJob } from './worker';

export const JOBS_AT_ONCE = { assessment: 8, calculation: 4 };

/** Threads for sections. A job that waits for its sweep shares its thread with others. */
export class JobThreads {
  private readonly threads: Piscina<ThreadJob, Settled>;

  constructor(workerFile: URL, maxThreads: number) {
    this.threads = new Piscina({
      filename: workerFile.href,
      name: 'job',
      minThreads: 1,
      maxThreads,
      idleTimeout: 60_000,
      concurrentTasksPerWorker: JOBS_AT_ONCE.assessment + JOBS_AT_ONCE.calculation,
      // A thread that slept on a lock would not hear the answers to its calls.
      atomics: 'disabled',
    });
  }

  async run({ submission, calculation }: JobMessage, host: Host): Promise<unknown> {
    const { port1: here, port2: port } = new MessageChannel();
    here.on('message', ({ id, method, argument }: HostCall) => {
      void settle(() => host[method]?.(argument as never)).then((settled) =>
        here.postMessage({ id, settled }),
      );
    });
    try {
      const job = { submission, calculation, port, hasRegister: host.lookUpEni !== undefined };
      return valueOf(await this.threads.run(job, { transferList: [port] as never }));
    } finally {
      here.close();
    }
  }

  close(): Promise<void> {
    return this.threads.destroy();
  }
}

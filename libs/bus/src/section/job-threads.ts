import { MessageChannel } from 'node:worker_threads';
import type { JsonBytes } from '@riverworthy/sweeps';
import { Piscina } from 'piscina';
import { type Settled, settle, valueOf } from '../errors';
import { log } from '../log';
import type { JobMessage } from './messages';
import type { Host, HostCall, ThreadJob } from './worker';

export const JOBS_AT_ONCE = { assessment: 8, calculation: 4 };

/** Threads for sections. A job that waits for its sweep shares its thread with others. */
export class JobThreads {
  private threads: Piscina<ThreadJob, Settled<JsonBytes>>;

  constructor(
    private readonly workerFile: URL,
    private readonly limits: { maxThreads: number; windDownMs: number },
  ) {
    this.threads = this.start();
  }

  /** A cancelled job ends at its next call to the host. One that makes none is ended by force. */
  async run({ submission, calculation }: JobMessage, host: Host, signal: AbortSignal): Promise<JsonBytes> {
    const { port1: here, port2: port } = new MessageChannel();
    here.on('message', ({ id, method, argument }: HostCall) => {
      void settle(() => host[method]?.(argument as never)).then((settled) =>
        here.postMessage({ id, settled }),
      );
    });
    let impatience: NodeJS.Timeout | undefined;
    const windDown = () => (impatience = setTimeout(() => this.replace(), this.limits.windDownMs));
    signal.addEventListener('abort', windDown);
    try {
      const job = { submission, calculation, port, hasRegister: host.lookUpEni !== undefined };
      return valueOf(await this.threads.run(job, { transferList: [port] as never }));
    } finally {
      signal.removeEventListener('abort', windDown);
      clearTimeout(impatience);
      here.close();
    }
  }

  close(): Promise<void> {
    return this.threads.destroy();
  }

  // The other jobs in these threads fail, and are tried again.
  private replace(): void {
    log.warn('A cancelled job would not stop, so the threads are replaced');
    this.threads.destroy().catch((err: unknown) => log.warn({ err }, 'Could not end the threads'));
    this.threads = this.start();
  }

  private start(): Piscina<ThreadJob, Settled<JsonBytes>> {
    return new Piscina({
      filename: this.workerFile.href,
      name: 'job',
      minThreads: 1,
      maxThreads: this.limits.maxThreads,
      idleTimeout: 60_000,
      concurrentTasksPerWorker: JOBS_AT_ONCE.assessment + JOBS_AT_ONCE.calculation,
      // A thread that slept on a lock would not hear the answers to its calls.
      atomics: 'disabled',
    });
  }
}

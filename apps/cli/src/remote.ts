import { constants } from 'node:os';
import type { Command } from 'commander';
import type { JobOptions } from './client';
import { tokenOption } from './client/options';
import { threadsOption } from './sweeps';
import { progressBar } from './view/progress';

export interface PlaceOptions {
  threads?: number;
  server?: string;
  token?: string;
}

/** Adds the options of a verb that works in this process or on a server. */
export const hereOrOnServer = (command: Command): Command =>
  command
    .addOption(threadsOption())
    .option('--server <url>', 'do the work on this Riverworthy server')
    .addOption(tokenOption());

/** Waits for a server with a progress bar. Ctrl-C cancels the work there too. */
export async function onTheServer<T>(
  work: (
    client: typeof import('./client'),
    watching: Pick<JobOptions, 'signal' | 'onProgress'>,
  ) => Promise<T>,
): Promise<T> {
  const [bar, cancel] = [progressBar(), new AbortController()];
  const interrupt = () => cancel.abort();
  process.once('SIGINT', interrupt);
  try {
    const onProgress: JobOptions['onProgress'] = ({ task, done, total }) => bar.show(task, done, total);
    return await work(await import('./client'), { signal: cancel.signal, onProgress });
  } catch (error) {
    if (!cancel.signal.aborted) throw error;
    bar.clear();
    console.error('Cancelled.');
    process.exit(128 + constants.signals.SIGINT);
  } finally {
    bar.clear();
    process.off('SIGINT', interrupt);
  }
}

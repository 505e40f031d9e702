import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import type { ReadyMessage } from '@riverworthy/bus';

const LONGEST_STOP_MS = 8000;
const HAS_GROUPS = process.platform !== 'win32';

export interface ChildOptions {
  name: string;
  entry: string;
  args?: string[];
  env: NodeJS.ProcessEnv;
  /** The open log file. */
  log: number;
}

/** Ends a child together with whatever it started. */
function killGroup(child: ChildProcess): void {
  try {
    if (HAS_GROUPS && child.pid) process.kill(-child.pid, 'SIGKILL');
    else child.kill('SIGKILL');
  } catch {
    // Nothing of it is left.
  }
}

/** A process that is started again whenever it dies. It stops by itself when its channel to us closes. */
export class Child {
  private running?: ChildProcess;
  private restart?: NodeJS.Timeout;
  private failures = 0;
  private isWanted = true;

  constructor(readonly options: ChildOptions) {}

  /** Rejects if the process ends before it is ready. */
  async start(): Promise<ReadyMessage> {
    const child = this.launch();
    const ready = await new Promise<ReadyMessage>((resolve, reject) => {
      child.once('message', (message) => resolve(message as ReadyMessage));
      child.once('exit', () => reject(new Error(`${this.options.name} did not start`)));
    });
    this.keepUp(child);
    return ready;
  }

  async stop(): Promise<void> {
    this.isWanted = false;
    clearTimeout(this.restart);
    const child = this.running;
    if (!child) return;
    const impatience = setTimeout(() => killGroup(child), LONGEST_STOP_MS);
    const exited = once(child, 'exit');
    if (child.connected) child.disconnect();
    await exited;
    clearTimeout(impatience);
  }

  private launch(): ChildProcess {
    const { entry, args = [], env, log } = this.options;
    // In a group of its own, so that Ctrl-C reaches only us and we can stop things in order.
    const child = fork(entry, args, {
      env,
      stdio: ['ignore', log, log, 'ipc'],
      detached: HAS_GROUPS,
      execArgv: [],
    });
    child.once('exit', () => {
      killGroup(child);
      this.running = undefined;
    });
    return (this.running = child);
  }

  private keepUp(child: ChildProcess): void {
    const started = Date.now();
    child.once('exit', (code, signal) => {
      if (!this.isWanted) return;
      this.failures = Date.now() - started > 30_000 ? 0 : this.failures + 1;
      console.error(`${this.options.name} ended with ${signal ?? `exit code ${code}`}. Starting it again.`);
      this.restart = setTimeout(() => this.keepUp(this.launch()), Math.min(100 * 2 ** this.failures, 15_000));
    });
  }
}

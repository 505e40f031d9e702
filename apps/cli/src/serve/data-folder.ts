import { randomBytes } from 'node:crypto';
import { closeSync, existsSync, mkdirSync, openSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileProblem } from '@riverworthy/bus/disk';
import { InputError } from '@riverworthy/input';
import { lockFile } from './lock';

const FORMAT = 1;

interface State {
  format: number;
  adminToken: string;
  natsPassword: string;
  examplesAssessed?: boolean;
  /** The ports of the run that uses the folder, or did so last. */
  ports?: { http: number; nats?: number };
  pid?: number;
}

const secret = (): string => `rw_${randomBytes(32).toString('base64url')}`;

function inFolder<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new InputError(
      `Cannot use ${path} as the data folder: ${fileProblem(error)}. Mend that, or choose another with --data-dir`,
    );
  }
}

/** The folder of one installation, which only its owner can read, and only one `serve` can use at a time. */
export class DataFolder {
  readonly path: string;
  state: State;
  private readonly stateFile: string;

  private constructor(path: string) {
    this.path = path;
    this.stateFile = join(path, 'serve.json');
    this.state = this.read();
  }

  static claim(named: string): DataFolder {
    const path = resolve(named);
    inFolder(path, () => mkdirSync(path, { recursive: true, mode: 0o700 }));
    const lock = join(path, 'serve.lock');
    inFolder(path, () => closeSync(openSync(lock, 'a', 0o600)));
    const isOurs = inFolder(path, () => lockFile(lock));
    // Read under the lock, or two first starts would each make secrets of their own.
    const folder = new DataFolder(path);
    if (!isOurs) throw folder.alreadyServed();
    return folder;
  }

  alreadyServed(): InputError {
    const { pid, ports } = this.state;
    const by = ports ? `on port ${ports.http}, by process ${pid}` : 'by a process that is still starting';
    return new InputError(`${this.path} is already served ${by}`);
  }

  save(change: Partial<State>): void {
    this.state = { ...this.state, ...change };
    this.write(() => {
      writeFileSync(`${this.stateFile}.new`, JSON.stringify(this.state, null, 2), {
        mode: 0o600,
        flush: true,
      });
      renameSync(`${this.stateFile}.new`, this.stateFile);
    });
  }

  /** Says in plain words why a write to the folder failed. */
  write<T>(work: () => T): T {
    return inFolder(this.path, work);
  }

  private read(): State {
    if (!existsSync(this.stateFile)) return { format: FORMAT, adminToken: secret(), natsPassword: secret() };
    const state = inFolder(this.path, () => JSON.parse(readFileSync(this.stateFile, 'utf8')) as State);
    if (state.format > FORMAT)
      throw new InputError(
        `${this.stateFile} has format ${state.format}, and this release reads format ${FORMAT}`,
      );
    return state;
  }
}

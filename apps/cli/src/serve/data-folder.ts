import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, openSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InputError } from '@riverworthy/input';

const FORMAT = 1;
const LARGEST_LOG = 20e6;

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

/** The folder of one installation, which only its owner can read. */
export class DataFolder {
  readonly path: string;
  readonly logFile: string;
  state: State;
  private readonly stateFile: string;
  private logStart = 0;

  constructor(path: string) {
    this.path = resolve(path);
    this.logFile = join(this.path, 'serve.log');
    this.stateFile = join(this.path, 'serve.json');
    try {
      mkdirSync(this.path, { recursive: true, mode: 0o700 });
      this.state = existsSync(this.stateFile)
        ? (JSON.parse(readFileSync(this.stateFile, 'utf8')) as State)
        : { format: FORMAT, adminToken: secret(), natsPassword: secret() };
    } catch (error) {
      throw new InputError(`Cannot use ${this.path} as the data folder: ${(error as Error).message}`);
    }
    if (this.state.format > FORMAT)
      throw new InputError(
        `${this.stateFile} has format ${this.state.format}, and this release reads format ${FORMAT}`,
      );
  }

  save(change: Partial<State>): void {
    this.state = { ...this.state, ...change };
    writeFileSync(`${this.stateFile}.new`, JSON.stringify(this.state, null, 2), { mode: 0o600, flush: true });
    renameSync(`${this.stateFile}.new`, this.stateFile);
  }

  openLog(): number {
    const size = () => statSync(this.logFile, { throwIfNoEntry: false })?.size ?? 0;
    if (size() > LARGEST_LOG) renameSync(this.logFile, `${this.logFile}.old`);
    this.logStart = size();
    return openSync(this.logFile, 'a', 0o600);
  }

  /** What this run's processes gave as their reason to stop. */
  fatalMessages(): string[] {
    const lines = readFileSync(this.logFile).subarray(this.logStart).toString().split('\n');
    const fatal = lines.filter((line) => /^\{.*("level":"fatal"|\[FTL\]).*\}$/.test(line));
    return [...new Set(fatal.map((line) => (JSON.parse(line) as { msg: string }).msg))];
  }
}

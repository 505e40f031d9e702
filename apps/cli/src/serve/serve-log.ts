import { copyFileSync, fstatSync, ftruncateSync, openSync, readFileSync } from 'node:fs';

const LARGEST_BYTES = 20e6;
const LOOK_EVERY_MS = 10_000;

/** The one file to which every process of a run appends. Beyond 20 MB it moves to `.old`. */
export class ServeLog {
  readonly descriptor: number;
  private start: number;

  constructor(readonly file: string) {
    this.descriptor = openSync(file, 'a', 0o600);
    this.start = fstatSync(this.descriptor).size;
    this.rotate();
    setInterval(() => this.rotate(), LOOK_EVERY_MS).unref();
  }

  /** What this run's processes gave as their reason to stop. */
  fatalMessages(): string[] {
    const lines = readFileSync(this.file).subarray(this.start).toString().split('\n');
    const fatal = lines.filter((line) => /^\{.*("level":"fatal"|\[FTL\]).*\}$/.test(line));
    return [...new Set(fatal.map(messageOf))];
  }

  // The processes keep the file open, so it is copied and emptied, not renamed.
  private rotate(): void {
    if (fstatSync(this.descriptor).size <= LARGEST_BYTES) return;
    try {
      copyFileSync(this.file, `${this.file}.old`);
      ftruncateSync(this.descriptor);
      this.start = 0;
    } catch {
      // There is no room for the copy. The log stays whole until there is.
    }
  }
}

function messageOf(line: string): string {
  try {
    return (JSON.parse(line) as { msg: string }).msg;
  } catch {
    // A full disk can cut a line short.
    return line;
  }
}

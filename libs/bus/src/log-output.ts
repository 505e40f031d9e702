import { writeSync } from 'node:fs';

const LARGEST_BACKLOG_BYTES = 1 << 20;
const RETRY_MS = 100;

/**
 * Writes log lines to a file or pipe, and never waits for it or throws. While the disk is full or the reader
 * is stuck, a megabyte of lines is held for later, and further ones are dropped and counted.
 */
export class LogOutput {
  dropped = 0;
  private readonly backlog: Buffer[] = [];
  private backlogBytes = 0;
  private retry?: NodeJS.Timeout;

  constructor(private readonly descriptor: number) {}

  write(line: string): void {
    if (this.backlogBytes > LARGEST_BACKLOG_BYTES) return void this.dropped++;
    const bytes = Buffer.from(line);
    this.backlog.push(bytes);
    this.backlogBytes += bytes.length;
    if (!this.retry) this.flush();
  }

  flush(): void {
    clearTimeout(this.retry);
    this.retry = undefined;
    try {
      while (this.backlog.length) {
        const written = writeSync(this.descriptor, this.backlog[0]);
        this.backlogBytes -= written;
        if (written === this.backlog[0].length) this.backlog.shift();
        else this.backlog[0] = this.backlog[0].subarray(written);
      }
    } catch {
      this.retry = setTimeout(() => this.flush(), RETRY_MS).unref();
    }
  }
}

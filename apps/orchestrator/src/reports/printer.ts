import { fork } from 'node:child_process';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { Bus, Refusal, type Settled, valueOf } from '@riverworthy/bus';
import type { RenderedReport, ReportFormat } from '@riverworthy/report';

const MOST_AT_ONCE = 2;
const MOST_IN_HAND = 16;
const LONGEST_MINUTES = 15;
// With Typst's share beside it, a report stays within 600 MB.
const HEAP_MB = 300;

function failureOf(said: string, end: string | number | null): Error {
  if (said.includes('heap out of memory'))
    return new Refusal(
      422,
      'This assessment is too large for a report on the server. Save its JSON, and use riverworthy report',
    );
  // As when the system ends it for want of memory.
  if (end === 'SIGKILL') return new Refusal(503, 'The report was cut short. Try again shortly');
  return new Error(`The report's process ended with ${end}: ${said}`);
}

/** Renders each report in a process of its own, which takes its memory with it when it ends. */
@Injectable()
export class Printer implements OnApplicationShutdown {
  private readonly inHand = new Map<string, Promise<RenderedReport>>();
  private readonly waiting: (() => void)[] = [];
  private readonly closing = new AbortController();
  private free: number;

  constructor({ config }: Bus) {
    this.free = Math.min(config.RIVERWORTHY_THREADS, MOST_AT_ONCE);
  }

  /** Requests for a report that is being rendered share it. `load` gives the assessment as JSON. */
  print(id: string, format: ReportFormat, load: () => Promise<Uint8Array>): Promise<RenderedReport> {
    const key = `${id}.${format}`;
    const begun = this.inHand.get(key);
    if (begun) return begun;
    if (this.inHand.size >= MOST_IN_HAND)
      throw new Refusal(503, 'Too many reports are waiting. Try again shortly', { retryAfterSeconds: 10 });
    const report = this.inTurn(async () => this.render(await load(), format)).finally(() =>
      this.inHand.delete(key),
    );
    this.inHand.set(key, report);
    return report;
  }

  onApplicationShutdown(): void {
    this.closing.abort();
  }

  private async inTurn<T>(work: () => Promise<T>): Promise<T> {
    if (this.free > 0) this.free--;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      return await work();
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.free++;
    }
  }

  private async render(json: Uint8Array, format: ReportFormat): Promise<RenderedReport> {
    const child = fork(new URL('report.worker.js', import.meta.url), {
      execArgv: [`--max-old-space-size=${HEAP_MB}`, '--max-semi-space-size=8'],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      serialization: 'advanced',
      signal: this.closing.signal,
      timeout: LONGEST_MINUTES * 60_000,
    });
    const settled = await new Promise<Settled<RenderedReport>>((resolve, reject) => {
      let answer: Settled<RenderedReport> | undefined;
      let said = '';
      child.stderr?.on('data', (text: Buffer) => (said = (said + text.toString()).slice(0, 4000)));
      child.on('message', (message) => (answer = message as typeof answer));
      child.on('error', reject);
      child.on('close', (code, signal) => {
        if (answer) resolve(answer);
        else if (child.killed)
          reject(new Refusal(503, `The report was not ready in ${LONGEST_MINUTES} minutes`));
        else reject(failureOf(said, signal ?? code));
      });
      // If this fails the process has ended, and that tells why.
      child.send({ json, format }, () => undefined);
    });
    return valueOf(settled);
  }
}

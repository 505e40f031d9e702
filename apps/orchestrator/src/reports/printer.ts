import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { Bus, Refusal } from '@riverworthy/bus';
import type { RenderedReport, ReportFormat } from '@riverworthy/report';
import { Piscina } from 'piscina';

const MOST_THREADS = 2;
const MOST_IN_HAND = 16;

/** Renders reports in threads of their own, since typesetting holds a thread for seconds. */
@Injectable()
export class Printer implements OnApplicationShutdown {
  private readonly threads: Piscina<unknown, RenderedReport>;
  private readonly inHand = new Map<string, Promise<RenderedReport>>();

  constructor({ config }: Bus) {
    this.threads = new Piscina({
      filename: new URL('report.worker.js', import.meta.url).href,
      minThreads: 0,
      maxThreads: Math.max(1, Math.min(config.RIVERWORTHY_THREADS, MOST_THREADS)),
      idleTimeout: 60_000,
    });
  }

  /** Requests for a report that is being rendered share it. `load` gives the assessment as JSON. */
  print(id: string, format: ReportFormat, load: () => Promise<Uint8Array>): Promise<RenderedReport> {
    const key = `${id}.${format}`;
    const begun = this.inHand.get(key);
    if (begun) return begun;
    if (this.inHand.size >= MOST_IN_HAND)
      throw new Refusal(503, 'Too many reports are waiting. Try again shortly', { retryAfterSeconds: 10 });
    const report = load()
      .then((json) => this.threads.run({ json, format }))
      .finally(() => this.inHand.delete(key));
    this.inHand.set(key, report);
    return report;
  }

  onApplicationShutdown(): Promise<void> {
    return this.threads.destroy();
  }
}

import type { Service } from '@riverworthy/rulebook';
import type { Bus } from '../bus';
import { NOTICES, type ProgressNotice } from './messages';

const TICK_MS = 200;
const TICKS_BETWEEN_SIGNS_OF_LIFE = 10;

/** Adds up a job's sweeps, and tells the orchestrators a few times a second at most. */
export class ProgressReporter {
  done = 0;
  total = 0;
  private readonly timer: NodeJS.Timeout;

  constructor(bus: Bus, job: string, service: Service) {
    let [ticks, told] = [0, 0];
    const tell = () => {
      const { done, total } = this;
      if (ticks++ % TICKS_BETWEEN_SIGNS_OF_LIFE !== 0 && told === done + total) return;
      told = done + total;
      bus.notify(NOTICES.progress, { job, service, done, total } satisfies ProgressNotice);
    };
    tell();
    this.timer = setInterval(tell, TICK_MS);
  }

  stop(): void {
    clearInterval(this.timer);
  }
}

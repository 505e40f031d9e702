import { SECONDS_BUCKETS } from '@riverworthy/bus';
import { Counter, Gauge, Histogram } from 'prom-client';

export const requestSeconds = new Histogram({
  name: 'riverworthy_request_seconds',
  help: 'Time to answer an HTTP request',
  labelNames: ['method', 'route', 'status'],
  buckets: SECONDS_BUCKETS,
});

export const jobsAccepted = new Counter({
  name: 'riverworthy_jobs_accepted_total',
  help: 'Assessments and calculations that this orchestrator accepted',
  labelNames: ['kind'],
});

export const jobSeconds = new Histogram({
  name: 'riverworthy_job_seconds',
  help: 'Time from acceptance to the end, done or failed, of the jobs that this orchestrator ended',
  labelNames: ['kind', 'state'],
  buckets: SECONDS_BUCKETS,
});

export const resentWork = new Counter({
  name: 'riverworthy_resent_total',
  help: 'Lost work that was sent again',
  labelNames: ['to'],
});

export function measureOpenJobs(count: () => Promise<number>): void {
  new Gauge({
    name: 'riverworthy_jobs_open',
    help: 'Assessments and calculations that have not ended',
    async collect() {
      this.set(await count().catch(() => NaN));
    },
  });
}

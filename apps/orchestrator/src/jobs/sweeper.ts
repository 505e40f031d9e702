import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { Bus, RESULTS, Readiness, log, measureQueues, traced } from '@riverworthy/bus';
import type { Service } from '@riverworthy/rulebook';
import { now } from '../ids';
import { measureOpenJobs, resentWork } from '../metrics';
import { settings } from '../settings';
import { Dispatcher, nextDue, queueOf } from './dispatcher';
import { type Job, type Part, hasEnded, isOpen } from './job';
import { JobStore } from './job-store';
import { Results } from './results';
import { Transit } from './transit';

const secondsSince = (time: string): number => (Date.now() - Date.parse(time)) / 1000;

function overdue({ createdAt }: Job, { service, unattendedSince }: Part): string | undefined {
  const { RIVERWORTHY_JOB_TIMEOUT_SECONDS: longest, RIVERWORTHY_SERVICE_WAIT_SECONDS: wait } = settings();
  if (unattendedSince && secondsSince(unattendedSince) > wait)
    return `No ${service} service was up for ${wait} s`;
  return secondsSince(createdAt) > longest ? `${service} did not answer within ${longest} s` : undefined;
}

/** Finds work that was stored but never published, or never answered, and sends it again or gives it up. */
@Injectable()
export class Sweeper implements OnApplicationBootstrap {
  constructor(
    private readonly store: JobStore,
    private readonly bus: Bus,
    private readonly dispatcher: Dispatcher,
    private readonly results: Results,
    private readonly readiness: Readiness,
    private readonly transit: Transit,
  ) {}

  onApplicationBootstrap(): void {
    measureQueues(this.bus);
    measureOpenJobs(() => this.store.jobs.count({ index: 'due' }));
    void this.keepSweeping();
  }

  private async keepSweeping(): Promise<never> {
    for (;;) {
      await sleep(Math.min(settings().RIVERWORTHY_RESEND_SECONDS * 500, 2000), undefined, { ref: false });
      if (this.readiness.isServing && this.bus.isConnected)
        await this.sweep().catch((err: unknown) => log.warn({ err }, 'Could not look for lost work'));
    }
  }

  private async sweep(): Promise<void> {
    await this.transit.keepRoom();
    const presence = new Map<Service, boolean>();
    const isUp = async (service: Service) => {
      const up = presence.get(service) ?? (await this.bus.isUp(service));
      presence.set(service, up);
      return up;
    };
    for await (const { id, kind } of this.store.jobs.each({ index: 'due', to: Date.now() }))
      await traced({ [kind]: id }, () =>
        this.tend(id, isUp).catch((err: unknown) => log.warn({ err }, 'Could not tend a job')),
      );
  }

  private async tend(id: string, isUp: (service: Service) => Promise<boolean>): Promise<void> {
    const held = await this.store.jobs.read(id);
    if (!held || !isOpen(held.document) || held.document.dueAt > Date.now()) return;
    const parts: Part[] = [];
    for (const { unattendedSince = now(), ...part } of held.document.parts)
      parts.push(hasEnded(part) || (await isUp(part.service)) ? part : { ...part, unattendedSince });
    // Moving the due time claims the job, so that only one orchestrator tends it.
    const job = { ...held.document, parts, dueAt: nextDue() };
    if (!(await this.store.jobs.replace(job, held.version))) return;
    await this.results.finish(job);
    for (const part of parts.filter((each) => !hasEnded(each))) await this.chase(job, part);
  }

  private async chase(job: Job, part: Part): Promise<void> {
    const { service } = part;
    // In this order, since a service publishes its result before it acknowledges the work.
    const isQueued = await this.bus.holds(queueOf(job, part), job.id);
    if (await this.bus.holds(RESULTS, job.id)) return;
    const failure = overdue(job, part);
    if (failure) {
      await this.results.endPart(job.id, { service, failure });
      return this.dispatcher.callOff((await this.store.jobs.get(job.id)) ?? job, [part]);
    }
    const latest = isQueued ? undefined : await this.store.jobs.get(job.id);
    if (!latest || !isOpen(latest) || latest.parts.some((each) => each.service === service && hasEnded(each)))
      return;
    // Work that a full bus has shed stays off it until there is room.
    await this.bus.capacity.check();
    log.warn({ to: service }, 'Sending lost work again');
    await this.dispatcher.send(job, [part]);
    resentWork.inc({ to: service });
  }
}

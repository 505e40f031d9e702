import { setTimeout as sleep } from 'node:timers/promises';
import { type Api, until } from '../../e2e/test/api';
import type { Fault } from './chaos-faults';

const TO_NOTICE_MS = 20_000;
const TO_RECOVER_MS = 90_000;
const DOWN_MS = 500;

/** Holds the orchestrators' health routes against what is known to be wrong. */
export class HealthWatch {
  readonly breaches = {
    'Ready while it could not work': 0,
    'Not ready once it could': 0,
    'Not live': 0,
    'Reads refused where they should go on': 0,
  };

  private lastSeen = '';

  constructor(private readonly apis: Api[]) {}

  /** Returns once the fault has lasted long enough to be judged. */
  async during({ name, expect, cause, wearsOff }: Fault) {
    if (!expect) return sleep(DOWN_MS);
    if (expect === 'fails over') return this.after({ name });
    const notice = () => this.comesTo(503, TO_NOTICE_MS, wearsOff ? cause : undefined);
    const noticed = await notice();
    await sleep(3 * DOWN_MS);
    const stays = await (wearsOff ? notice() : this.allGive('/health/ready', 503));
    this.require(noticed && stays, 'Ready while it could not work', name);
    this.require(await this.allGive('/health/live', 200), 'Not live', name);
    if (expect === 'read-only')
      this.require(await this.allGive('/v1/assessments', 200), 'Reads refused where they should go on', name);
  }

  async after({ name }: Pick<Fault, 'name'>) {
    this.require(await this.comesTo(200, TO_RECOVER_MS), 'Not ready once it could', name);
  }

  private comesTo(status: number, patienceMs: number, beforeEachLook?: () => unknown) {
    const look = async () => {
      await beforeEachLook?.();
      return this.allGive('/health/ready', status);
    };
    return until(look, patienceMs).catch(() => false);
  }

  private async allGive(path: string, status: number) {
    // The server may just have closed an idle connection, which says nothing of its health.
    const statusOf = (api: Api) =>
      api
        .get(path)
        .catch(() => api.get(path))
        .then((answer) => answer.status, String);
    const statuses = await Promise.all(
      this.apis.map((api) => Promise.race([statusOf(api), sleep(TO_NOTICE_MS, 'no answer')])),
    );
    this.lastSeen = `${path} gave ${statuses.join(' and ')}`;
    return statuses.every((each) => each === status);
  }

  private require(holds: boolean, breach: keyof HealthWatch['breaches'], fault: string) {
    if (holds) return;
    this.breaches[breach]++;
    console.error(`${breach}, after: ${fault}. ${this.lastSeen}`);
  }
}

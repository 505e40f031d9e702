import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Api, until } from '../../e2e/test/api';
import { vessel } from './common';

/** Each assessment is one of these vessels, whose undisturbed findings are known. */
export const VESSELS = 30;

const hashOf = (value: unknown) => createHash('sha256').update(JSON.stringify(value)).digest('hex');

export interface Submitted {
  number: number;
  id: string;
  /** As the client first saw it ended. */
  end?: Awaited<ReturnType<ChaosClient['look']>>;
}

/** A client that does as the API asks: it repeats a request that failed, with the same key, at either orchestrator. */
export class ChaosClient {
  readonly accepted: Submitted[] = [];
  repeats = 0;
  private turn = 0;

  constructor(private readonly apis: Api[]) {}

  get open() {
    return this.accepted.filter(({ end }) => !end);
  }

  async call(method: string, path: string, data?: unknown, headers?: Record<string, string>) {
    for (; ; this.repeats++, await sleep(200)) {
      const answer = await this.apis[this.turn++ % this.apis.length]
        .call(method, path, data, headers)
        .catch(() => undefined);
      if (answer && answer.status < 300) return answer.body;
      if (answer && answer.status !== 503)
        throw new Error(`${method} ${path}: ${JSON.stringify(answer.body)}`);
    }
  }

  async submit(number: number) {
    const headers = { 'idempotency-key': String(number) };
    const { id } = await this.call(
      'POST',
      '/v1/assessments?date=2026-03-01',
      vessel(number % VESSELS),
      headers,
    );
    this.accepted.push({ number, id });
  }

  async look(id: string) {
    const whole = await this.call('GET', `/v1/assessments/${id}`);
    const { state, finishedAt, outcome, findings, entries, annexes, dossierHash } = whole;
    const results = [outcome, findings, entries, annexes, dossierHash];
    return finishedAt && { state, whole: hashOf(whole), results: hashOf(results) };
  }

  /** Keeps looking at the open assessments, oldest first, so that every fault also meets a reader. */
  async watch(): Promise<never> {
    for (; ; await sleep(200)) for (const each of this.open.slice(0, 16)) each.end = await this.look(each.id);
  }

  /** Waits until at most `left` assessments are open. */
  awaitEnds(left = 0) {
    return until(() => this.open.length <= left, Infinity);
  }

  async all(path: string) {
    const items = [];
    for (let cursor: string | undefined = ''; cursor !== undefined;) {
      const page = await this.call('GET', `${path}?limit=200${cursor && `&cursor=${cursor}`}`);
      items.push(...page.items);
      cursor = page.next;
    }
    return items;
  }
}

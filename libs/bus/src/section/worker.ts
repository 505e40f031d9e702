import type { MessagePort } from 'node:worker_threads';
import { InputError } from '@riverworthy/input';
import type { Resources, Section } from '@riverworthy/rulebook';
import { type JsonBytes, fromJsonBytes, toJsonBytes } from '@riverworthy/sweeps';
import { asSent } from '@riverworthy/working';
import { type Settled, settle, valueOf } from '../errors';
import type { JobMessage, SweepOrder, SweptPart } from './messages';

export { sweepWorker } from '@riverworthy/sweeps';
export { settle };

/** What the main thread does for a section. */
export interface Host {
  readFile: (name: string) => Promise<Uint8Array>;
  sweep: (order: SweepOrder) => Promise<SweptPart[]>;
  lookUpEni?: (eni: string) => Promise<unknown>;
}

export interface HostCall {
  id: number;
  method: keyof Host;
  argument: unknown;
}

export interface ThreadJob extends Pick<JobMessage, 'submission' | 'calculation'> {
  port: MessagePort;
  hasRegister: boolean;
}

function joined(parts: readonly SweptPart[]): never[] {
  const all: never[] = [];
  for (const { from, results } of parts.toSorted((a, b) => a.from - b.from))
    fromJsonBytes<never[]>(results).forEach((result, i) => (all[from + i] = result));
  return all;
}

function resourcesOver({ port, hasRegister }: ThreadJob): Resources {
  const waiting = new Map<number, (settled: Settled) => void>();
  let calls = 0;
  port.on('message', ({ id, settled }: { id: number; settled: Settled }) => {
    waiting.get(id)?.(settled);
    waiting.delete(id);
  });
  async function call<T>(method: keyof Host, argument: unknown): Promise<T> {
    const id = calls++;
    port.postMessage({ id, method, argument } satisfies HostCall);
    return valueOf(await new Promise<Settled>((resolve) => waiting.set(id, resolve))) as T;
  }
  return {
    readFile: (name) => call('readFile', name),
    sweep: async ({ name, chunkSize }, job, items) =>
      joined(await call('sweep', asSent({ task: name, chunkSize, job, items }))),
    lookUpEni: hasRegister ? (eni) => call('lookUpEni', eni) : undefined,
  };
}

function perform(section: Section, job: ThreadJob): Promise<unknown> {
  const { submission, calculation: asked } = job;
  if (!asked) return section.assess(submission, resourcesOver(job));
  const calculation = section.calculations.find(({ name }) => name === asked.name);
  if (!calculation) throw new InputError(`${section.service} has no calculation named ${asked.name}`);
  const parameters = calculation.parameters.parse(asked.parameters);
  return calculation.answer(submission, parameters as never, resourcesOver(job));
}

/** What a service's worker file exports as `job`: runs its rules and calculations off the main thread. */
export const jobWorker =
  (section: Section) =>
  (job: ThreadJob): Promise<Settled<JsonBytes>> =>
    settle(async () => toJsonBytes(await perform(section, job)));

import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Edition } from '@riverworthy/dossier';
import { InputError, type Problem } from '@riverworthy/input';
import type { LoadedDossier } from '@riverworthy/intake';
import type { Answer, Assessment, Service } from '@riverworthy/rulebook';
import { type Call, type Connection, request, requestJson } from './api';

// A mistyped address should fail soon; accepted work outlasts a restart of the server.
const PATIENCE_TO_SUBMIT_MS = 3000;
const PATIENCE_TO_WAIT_MS = 120_000;

export interface JobOptions extends Connection {
  edition?: Edition;
  date?: string;
  idempotencyKey?: string;
  /** Items of the sweeps under way, or else services that have answered. */
  onProgress?: (progress: { task: string; done: number; total: number }) => void;
}

export interface AssessOptions extends JobOptions {
  only?: Service;
  /** The id of the revision that this one follows. */
  follows?: string;
  records?: 'inherit';
}

interface Summary {
  id: string;
  state: string;
  progress: { service: Service; state: string; done?: number; total?: number; reason?: string }[];
  problems?: Problem[];
}

const isOpen = ({ state }: { state: string }): boolean => state === 'queued' || state === 'running';

function formOf({ dossier, files }: LoadedDossier): FormData {
  const form = new FormData();
  form.set('dossier', new Blob([JSON.stringify(dossier)]), 'dossier.json');
  for (const [name, content] of files) form.append('files', new Blob([content]), name);
  return form;
}

function progressOf({ progress }: Summary) {
  const { service, done = 0, total = 0 } = progress.find((each) => each.total) ?? {};
  if (service) return { task: service, done, total };
  return { task: 'services', done: progress.filter((each) => !isOpen(each)).length, total: progress.length };
}

async function awaitEnd(path: string, options: JobOptions): Promise<void> {
  const { signal, onProgress } = options;
  for (let pause = 20; ; pause = Math.min(pause * 1.3, 400)) {
    await sleep(pause, undefined, { signal });
    const summary = await requestJson<Summary>(options, `${path}/progress`, {
      patienceMs: PATIENCE_TO_WAIT_MS,
    });
    onProgress?.(progressOf(summary));
    if (summary.problems) throw new InputError(summary.problems);
    if (summary.state === 'cancelled') throw new InputError('The work was cancelled on the server');
    if (!isOpen(summary)) return;
  }
}

/** Submits work and waits for it. The signal cancels it on the server too. */
async function run<T>(kind: string, route: string, call: Call, options: JobOptions): Promise<Summary & T> {
  const { edition, date, idempotencyKey = randomUUID() } = options;
  const { id } = await requestJson<Summary>(options, route, {
    ...call,
    query: { edition, date, ...call.query },
    headers: { 'idempotency-key': idempotencyKey },
    patienceMs: PATIENCE_TO_SUBMIT_MS,
  });
  const path = `/v1/${kind}/${id}`;
  await awaitEnd(path, options).catch(async (error: unknown) => {
    const briefly = { ...options, signal: AbortSignal.timeout(3000) };
    if (options.signal?.aborted)
      await request(briefly, `${path}/cancel`, { method: 'POST' }).catch(() => undefined);
    throw error;
  });
  return requestJson(options, path, { patienceMs: PATIENCE_TO_WAIT_MS });
}

/** The server's `Assessment`, with its `id` and `state` among the further members. */
export function assessOnServer(
  loaded: LoadedDossier,
  options: AssessOptions,
): Promise<Assessment & { id: string }> {
  const { only, follows, records } = options;
  return run(
    'assessments',
    '/v1/assessments',
    { body: formOf(loaded), query: { only, follows, records } },
    options,
  );
}

export async function calculateOnServer(
  loaded: LoadedDossier,
  { name, parameters }: { name: string; parameters: unknown },
  options: JobOptions,
): Promise<Answer> {
  const call = { body: formOf(loaded), query: { parameters: JSON.stringify(parameters) } };
  const { answer, progress } = await run<{ answer?: Answer }>(
    'calculations',
    `/v1/calculations/${name}`,
    call,
    options,
  );
  if (!answer) throw new Error(`The calculation failed on the server: ${progress[0].reason}`);
  return answer;
}

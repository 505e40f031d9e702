// Sweeps on two single-thread replicas against one: node bench/run.mjs replicas [--only damage|curves] [--pairs 40] [--triangles 20000]
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { loadDossier } from '@riverworthy/intake';
import { formOf } from '../../e2e/test/api';
import type { System } from '../../e2e/test/system';
import { writeCabinVessel } from '../cabin-vessel.mjs';
import { anotherSystem, printTable, withSystem } from './common';

const { values } = parseArgs({
  options: {
    only: { type: 'string', default: '' },
    pairs: { type: 'string', default: '40' },
    triangles: { type: 'string', default: '20000' },
  },
});

const series = (length: number, at: (i: number) => number) => Array.from({ length }, (_, i) => at(i));
const CURVES = { draughts: series(1000, (i) => (400 + 2 * i) / 1000), heels: series(181, (i) => i / 2) };

// Until a replica's code is compiled, the compiler takes a core from the other replica. Hence the runs to warm up.
const JOBS = [
  {
    name: 'Cross curves, 1,000 draughts × 181 heels',
    warmUp: 1,
    kind: 'calculations',
    route: `/cross-curves?parameters=${JSON.stringify(CURVES)}`,
  },
  { name: 'Damage assessment', warmUp: 8, kind: 'assessments', route: '?only=hull-stability' },
].filter(({ name }) => name.toLowerCase().includes(values.only));
if (!JOBS.length) throw new Error('--only takes damage or curves');
type Job = (typeof JOBS)[number];

async function runOnce({ admin, apps }: System, { kind, route }: Job, form: FormData) {
  // What the run before left to tidy up must not fall into this one.
  await sleep(300);
  const { id } = (await admin.post(`/v1/${kind}${route}`, form)).body;
  await admin.get(`/v1/${kind}/${id}/events`);
  const { state, createdAt, finishedAt, findings, answer } = await admin.ended(id, kind);
  if (state !== 'done') throw new Error(`The job ended as ${state}`);
  // A job may run several sweeps in turn. The rules between them count in `whole` alone.
  const sweeps = apps
    .flatMap(({ log }) => log)
    .filter((line) => line.msg === 'Ended a sweep' && (line.assessment ?? line.calculation) === id);
  return {
    result: findings ?? answer,
    sweep: sweeps.reduce((sum, { ms }) => sum + Number(ms), 0) / 1000,
    whole: (Date.parse(finishedAt) - Date.parse(createdAt)) / 1000,
  };
}

/** The two systems take turns, since a machine's speed drifts by more than is to be measured. */
async function pairsOf(systems: System[], job: Job, form: FormData) {
  const pairs = [];
  for (let turn = 0; turn < job.warmUp + Number(values.pairs); turn++) {
    const [one, two] = [await runOnce(systems[0], job, form), await runOnce(systems[1], job, form)];
    if (!isDeepStrictEqual(one.result, two.result)) throw new Error('Two replicas found otherwise than one');
    console.error(`${job.name}, turn ${turn + 1}: ${one.sweep} s → ${two.sweep} s`);
    pairs.push({ sweep: [one.sweep, two.sweep], whole: [one.whole, two.whole] });
  }
  return pairs.slice(job.warmUp);
}

const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;

/** The mean times, and their ratio with two standard errors. */
function cellsOf(times: number[][]) {
  const [one, two] = [0, 1].map((i) => mean(times.map((pair) => pair[i])));
  const gain = one / two;
  const error = Math.sqrt(mean(times.map(([a, b]) => (a - gain * b) ** 2)) / (times.length - 1)) / two;
  return [`${one.toFixed(2)} → ${two.toFixed(2)}`, `${gain.toFixed(2)}× ± ${(2 * error).toFixed(2)}`];
}

/** On Linux, all CPU time so far, and what of it the host of a virtual machine gave to others. */
function cpuTicks() {
  const line = existsSync('/proc/stat') ? readFileSync('/proc/stat', 'utf8').split('\n')[0] : '';
  const ticks = line.split(/ +/).slice(1, 9).map(Number);
  return { all: ticks.reduce((sum, each) => sum + each, 0), stolen: ticks[7] };
}

function stolenSince(before: ReturnType<typeof cpuTicks>) {
  const { all, stolen } = cpuTicks();
  return all ? `${((100 * (stolen - before.stolen)) / (all - before.all)).toFixed(1)} %` : 'Not known';
}

const options = { services: ['hull-stability'] };
await withSystem({ ...options, minutes: 40 }, async (single) => {
  const double = await anotherSystem(options);
  await double.run('hull-stability');
  const { dossier, files } = await loadDossier(
    writeCabinVessel(join(single.dataDir, 'vessel'), Number(values.triangles)),
  );
  const rows = [];
  for (const job of JOBS) {
    const ticks = cpuTicks();
    const pairs = await pairsOf([single, double], job, formOf(dossier, files));
    rows.push([
      job.name,
      ...(['sweep', 'whole'] as const).flatMap((key) => cellsOf(pairs.map((pair) => pair[key]))),
      stolenSince(ticks),
    ]);
  }
  printTable(
    ['One replica → two, on the cabin vessel', 'Sweeping, s', 'Gain', 'Whole job, s', 'Gain', 'CPU stolen'],
    rows,
  );
});

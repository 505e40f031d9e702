// Sweeps on two single-thread replicas against one: node bench/run.mjs replicas [--triangles 20000]
import { join } from 'node:path';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { loadDossier } from '@riverworthy/intake';
import { formOf } from '../../e2e/test/api';
import type { System } from '../../e2e/test/system';
import { writeCabinVessel } from '../cabin-vessel.mjs';
import { percentile, printTable, withSystem } from './common';

const { values } = parseArgs({
  options: { triangles: { type: 'string', default: '20000' } },
});

const series = (length: number, at: (i: number) => number) => Array.from({ length }, (_, i) => at(i));
const CURVES = { draughts: series(1000, (i) => (400 + 2 * i) / 1000), heels: series(181, (i) => i / 2) };

// Until a replica's code is compiled, the compiler takes a core from the other replica. Hence the runs to warm up.
const JOBS = [
  {
    name: 'Cross curves, 1,000 draughts × 181 heels',
    warmUp: 1,
    timed: 3,
    kind: 'calculations',
    route: `/cross-curves?parameters=${JSON.stringify(CURVES)}`,
  },
  { name: 'Damage assessment', warmUp: 12, timed: 9, kind: 'assessments', route: '?only=hull-stability' },
];
type Job = (typeof JOBS)[number];

async function runOnce({ admin, apps }: System, { kind, route }: Job, form: FormData) {
  const { id } = (await admin.post(`/v1/${kind}${route}`, form)).body;
  await admin.get(`/v1/${kind}/${id}/events`);
  const { state, createdAt, finishedAt, findings, answer } = await admin.ended(id, kind);
  if (state !== 'done') throw new Error(`The job ended as ${state}`);
  const lines = apps.flatMap(({ log }) => log.filter((line) => (line.assessment ?? line.calculation) === id));
  const sumOfTimes = (msg: string) =>
    lines.filter((line) => line.msg === msg).reduce((sum, { time }) => sum + Date.parse(String(time)), 0);
  return {
    result: findings ?? answer,
    // A job may run several sweeps in turn. The rules between them count in `whole` alone.
    sweep: (sumOfTimes('Ended a sweep') - sumOfTimes('Began a sweep')) / 1000,
    whole: (Date.parse(finishedAt) - Date.parse(createdAt)) / 1000,
  };
}

async function medians(system: System, form: FormData) {
  const measured = [];
  for (const job of JOBS) {
    const runs = [];
    for (let run = 0; run < job.warmUp + job.timed; run++) runs.push(await runOnce(system, job, form));
    const median = (key: 'sweep' | 'whole') =>
      percentile(
        runs.slice(job.warmUp).map((run) => run[key]),
        0.5,
      );
    measured.push({ result: runs[0].result, sweep: median('sweep'), whole: median('whole') });
  }
  return measured;
}

await withSystem(
  { services: ['hull-stability'], env: { RIVERWORTHY_LOG_LEVEL: 'debug' }, minutes: 15 },
  async (system) => {
    const { dossier, files } = await loadDossier(
      writeCabinVessel(join(system.dataDir, 'vessel'), Number(values.triangles)),
    );
    const form = formOf(dossier, files);
    const one = await medians(system, form);
    await system.run('hull-stability');
    const two = await medians(system, form);
    if (one.some(({ result }, i) => !isDeepStrictEqual(result, two[i].result)))
      throw new Error('Two replicas found otherwise than one');
    const change = (i: number, key: 'sweep' | 'whole') =>
      `${one[i][key].toFixed(2)} → ${two[i][key].toFixed(2)} (${(one[i][key] / two[i][key]).toFixed(2)}×)`;
    printTable(
      ['One replica → two, on the cabin vessel', 'Sweeping, s', 'Whole job, s'],
      JOBS.map(({ name }, i) => [name, change(i, 'sweep'), change(i, 'whole')]),
    );
  },
);

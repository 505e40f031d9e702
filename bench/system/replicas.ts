// A damage sweep on two single-thread replicas against one: node bench/run.mjs replicas [--triangles 20000] [--runs 7]
import { join } from 'node:path';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { loadDossier } from '@riverworthy/intake';
import { formOf } from '../../e2e/test/api';
import type { System } from '../../e2e/test/system';
import { writeCabinVessel } from '../cabin-vessel.mjs';
import { machine, percentile, printTable, withSystem } from './common';

const { values } = parseArgs({
  options: { triangles: { type: 'string', default: '20000' }, runs: { type: 'string', default: '7' } },
});
const RUNS = Number(values.runs);

async function assessOnce({ admin, apps }: System, form: FormData) {
  const id = await admin.submit(form, '?only=hull-stability');
  await admin.get(`/v1/assessments/${id}/events`);
  const { state, createdAt, finishedAt, findings } = await admin.ended(id);
  if (state !== 'done') throw new Error(`The assessment ended as ${state}`);
  const lines = apps.flatMap(({ log }) => log.filter(({ assessment }) => assessment === id));
  const chunks = lines.filter(({ task, items }) => task === 'damage-cases' && items);
  const sumOfTimes = (msg: string) =>
    lines.filter((line) => line.msg === msg).reduce((sum, { time }) => sum + Date.parse(String(time)), 0);
  return {
    findings,
    items: chunks.reduce((sum, { items }) => sum + Number(items), 0),
    // The section runs two sweeps, one after the other. The rules between them count in `whole` alone.
    sweep: (sumOfTimes('Ended a sweep') - sumOfTimes('Began a sweep')) / 1000,
    whole: (Date.parse(finishedAt) - Date.parse(createdAt)) / 1000,
  };
}

/** The medians, after a run in which each replica prepares the hull and warms up. */
async function measure(system: System, form: FormData) {
  const runs = [];
  for (let run = 0; run <= RUNS; run++) runs.push(await assessOnce(system, form));
  const median = (key: 'sweep' | 'whole') =>
    percentile(
      runs.slice(1).map((run) => run[key]),
      0.5,
    );
  return { ...runs[RUNS], sweep: median('sweep'), whole: median('whole') };
}

await withSystem(
  { services: ['hull-stability'], env: { RIVERWORTHY_LOG_LEVEL: 'debug' }, minutes: 15 },
  async (system) => {
    const { dossier, files } = await loadDossier(
      writeCabinVessel(join(system.dataDir, 'vessel'), Number(values.triangles)),
    );
    const form = formOf(dossier, files);
    const one = await measure(system, form);
    await system.run('hull-stability');
    const two = await measure(system, form);
    if (!isDeepStrictEqual(one.findings, two.findings))
      throw new Error('Two replicas found otherwise than one');
    console.log(
      `${one.items} damage cases on ${values.triangles} triangles, median of ${RUNS} warm runs; ${machine}\n`,
    );
    const row = (name: string, key: 'sweep' | 'whole') => [
      name,
      one[key].toFixed(2),
      two[key].toFixed(2),
      `${(one[key] / two[key]).toFixed(2)}×`,
    ];
    printTable(
      ['', 'One replica, s', 'Two replicas, s', 'Speed-up'],
      [row('Damage sweeps', 'sweep'), row('Whole section', 'whole')],
    );
  },
);

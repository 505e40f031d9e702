// Assessments a second and their latency, with many stored: node bench/run.mjs load [--mongodb] [--stored 100000]
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { openStore } from '@riverworthy/storage';
import { JOBS } from '../../apps/orchestrator/src/jobs/job';
import type { Api } from '../../e2e/test/api';
import type { System } from '../../e2e/test/system';
import { atRate, keepBusy, machine, percentile, printTable, withSystem } from './common';

const { values } = parseArgs({
  options: { mongodb: { type: 'boolean' }, stored: { type: 'string', default: '100000' } },
});
const STORED = Number(values.stored);
let real: string[] = [];

/** Copies the records of real assessments under other ids and names. The copies are only listed. Gives the real ids. */
async function fill({ env, dataDir }: System) {
  const store = await openStore({ mongodbUrl: env.MONGODB_URL, dataDir });
  const jobs = await store.collection(JOBS);
  const { items } = await jobs.find();
  const copies = Array.from({ length: STORED }, (_, i) => {
    const [job, id] = [items[i % items.length], i.toString(16).padStart(28, '0')];
    return { ...job, id, series: id, vessel: { ...job.vessel, name: `Stored ${i}` } };
  });
  await jobs.insertMany(copies);
  await store.close();
  return items.map(({ id }) => id);
}

/** Lists, searches and opens stored assessments, as people would meanwhile. */
async function browse(api: Api, isOver: () => boolean) {
  const times: number[] = [];
  for (let i = 0; !isOver(); i++, await sleep(200)) {
    const some = (i * 7919) % STORED;
    const path = ['', `?vessel=${some}`, '?outcome=incomplete', `/${real[i % real.length]}`][i % 4];
    const start = performance.now();
    const { status } = await api.get(`/v1/assessments${path}`);
    if (status !== 200) throw new Error(`${path} gave ${status}`);
    times.push(performance.now() - start);
  }
  return times;
}

const spread = (times: number[]) =>
  [0.5, 0.95].map((share) => Math.round(percentile(times, share))).join(' / ');

async function measure(name: string, api: Api, load: () => ReturnType<typeof keepBusy>) {
  let isOver = false;
  const start = performance.now();
  const [times, reads] = await Promise.all([
    load().finally(() => (isOver = true)),
    browse(api, () => isOver),
  ]);
  const rate = ((1000 * times.length) / (performance.now() - start)).toFixed(1);
  return [
    name,
    times.length,
    rate,
    spread(times.map(({ accepted }) => accepted)),
    spread(times.map(({ ended }) => ended)),
    spread(reads),
  ];
}

await withSystem({ mongodb: values.mongodb, minutes: 10 }, async (system) => {
  const api = system.admin;
  await keepBusy(api, { open: 4, seconds: 10 });
  real = await fill(system);
  const rows = [
    await measure('Usual, 1 a second', api, () => atRate(api, { perSecond: 1, seconds: 40 })),
    await measure('Tenfold, 10 a second', api, () => atRate(api, { perSecond: 10, seconds: 40 })),
    await measure('Flat out, 16 open', api, () => keepBusy(api, { open: 16, seconds: 30 })),
  ];
  console.log(
    `${STORED} stored in ${values.mongodb ? 'MongoDB' : 'SQLite'}; ${machine}. Times are median / 95th percentile.\n`,
  );
  printTable(
    ['Load', 'Assessments', 'Ended a second', 'Accepted, ms', 'Ended, ms', 'List, search or open, ms'],
    rows,
  );
});

// Each process's memory over time: node bench/run.mjs soak [--mongodb] [--minutes 3] [--rate 3]
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { type Api, metricOf } from '../../e2e/test/api';
import type { System } from '../../e2e/test/system';
import { keepBusy, machine, percentile, printTable, withSystem } from './common';

const { values } = parseArgs({
  options: {
    mongodb: { type: 'boolean' },
    minutes: { type: 'string', default: '3' },
    rate: { type: 'string' },
  },
});
const [MINUTES, STEPS] = [Number(values.minutes), 10];
const SECONDS = (60 * MINUTES) / STEPS;

/** Without a rate, as many assessments as the system can take. With one, no backlog may grow and be taken for a leak. */
const LOAD = values.rate ? { open: 4, mostPerSecond: Number(values.rate) } : { open: 16 };

async function read(api: Api, path: string) {
  const { status, body } = await api.get(path);
  if (status !== 200) throw new Error(`GET ${path}: ${JSON.stringify(body)}`);
  return body;
}

/** Every two seconds, does what a reader and a monitor would. Gives the figures of one step, once `work` has ended. */
async function watch({ admin, apps }: System, work: Promise<unknown>) {
  const { port } = apps.find(({ name }) => name === 'orchestrator');
  const [resident, heap] = [apps.map((): number[] => []), [] as number[]];
  let [isOver, unready, latest] = [false, 0, undefined];
  const end = () => (isOver = true);
  for (work.then(end, end); !isOver; await sleep(2000)) {
    if ((await admin.get('/health/ready')).status !== 200) unready++;
    [latest] = (await read(admin, '/v1/assessments?state=done&limit=20')).items;
    if (latest) await read(admin, `/v1/assessments/${latest.id}`);
    heap.push(await metricOf(port, 'nodejs_heap_size_used_bytes'));
    for (const [i, app] of apps.entries()) {
      resident[i].push(await metricOf(app.port, 'process_resident_memory_bytes'));
      app.log.length = 0;
    }
  }
  if (latest) await read(admin, `/v1/assessments/${latest.id}/report`);
  // The least heap is that just after a collection, which is where a leak shows first.
  const bytes = [Math.min(...heap), ...resident.map((samples) => percentile(samples, 0.5))];
  return [unready, ...bytes.map((each) => Math.round(each / 1e6))];
}

await withSystem(
  { mongodb: values.mongodb, minutes: 1.2 * MINUTES + 5, env: { RIVERWORTHY_PORT: '0' } },
  async (system) => {
    const rows = [];
    for (let [count, start] = [0, Date.now()]; rows.length < STEPS;) {
      const work = keepBusy(system.admin, { ...LOAD, seconds: SECONDS });
      const [{ length }, figures] = await Promise.all([work, watch(system, work)]);
      rows.push([Math.round((Date.now() - start) / 6000) / 10, (count += length), ...figures]);
      console.error(rows.at(-1).join(' '));
    }
    console.log(`Memory in MB, on ${values.mongodb ? 'MongoDB' : 'SQLite'}; ${machine}\n`);
    printTable(
      ['Minutes', 'Assessments', 'Unready', "Orchestrator's heap", ...system.apps.map(({ name }) => name)],
      rows,
    );
  },
);

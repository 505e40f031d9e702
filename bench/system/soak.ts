// Each process's memory under full load: node bench/run.mjs soak [--mongodb] [--minutes 3]
import { parseArgs } from 'node:util';
import { metricOf } from '../../e2e/test/api';
import { keepBusy, machine, printTable, withSystem } from './common';

const { values } = parseArgs({
  options: { mongodb: { type: 'boolean' }, minutes: { type: 'string', default: '3' } },
});
const [MINUTES, STEPS] = [Number(values.minutes), 6];

await withSystem(
  { mongodb: values.mongodb, minutes: MINUTES + 5, env: { RIVERWORTHY_PORT: '0' } },
  async (system) => {
    const megabytes = async (port?: number) =>
      Math.round((await metricOf(port, 'process_resident_memory_bytes')) / 1e6);
    const sample = () => Promise.all(system.apps.map(({ port }) => megabytes(port)));
    const rows = [[0, 0, ...(await sample())]];
    for (let step = 1, count = 0; step <= STEPS; step++) {
      count += (await keepBusy(system.admin, { open: 16, seconds: (60 * MINUTES) / STEPS })).length;
      rows.push([Math.round((60 * step * MINUTES) / STEPS), count, ...(await sample())]);
    }
    console.log(`Resident memory in MB, on ${values.mongodb ? 'MongoDB' : 'SQLite'}; ${machine}\n`);
    printTable(['Seconds', 'Assessments', ...system.apps.map(({ name }) => name)], rows);
  },
);

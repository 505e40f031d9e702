// Takes the place of a service's rules, and does what the vessel's name says.
import { jobWorker, sweepWorker } from '@riverworthy/bus/worker';
import { InputError } from '@riverworthy/input';
import type { Section } from '@riverworthy/rulebook';
import type { SweepTask } from '@riverworthy/working';

const squares: SweepTask<{ ms: number }, number, number> = {
  name: 'squares',
  chunkSize: 2,
  prepare:
    async ({ ms }) =>
    (item) => {
      if (ms < 0) throw new InputError({ path: 'vessel.name', message: 'No such sweep' });
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
      return item * item;
    },
};

const bulky: SweepTask<null, number, string> = {
  name: 'bulky',
  chunkSize: 2,
  prepare: async () => (item) => 'ß'.repeat(1.2e6 + item),
};

const probe: Omit<Section, 'rulebook' | 'contextOf'> = {
  service: 'hull-stability',
  rules: [],
  sweeps: [squares, bulky],
  calculations: [],
  async assess({ dossier }, { sweep }) {
    const [order, count, ms] = dossier.vessel.name.split(' ');
    if (order === 'throw') throw new Error('The rules broke');
    if (order === 'exit') process.exit(1);
    if (order === 'hang') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
    const items = Array.from({ length: Number(count) || 0 }, (_, i) => i);
    const results =
      order === 'bulky'
        ? (await sweep(bulky, null, items)).map(({ length }) => length)
        : await sweep(squares, { ms: Number(ms) }, items);
    const note = order === 'large' ? 'x'.repeat(17e6) : results.join();
    const finding = {
      rule: 'probe',
      provision: '15-3.1',
      chapter: '15',
      title: 'Probe',
      verdict: 'pass',
      method: 'computed',
      note,
    } as const;
    return { findings: [{ ...finding, service: 'hull-stability' }], annexes: [], entries: [] };
  },
};

export const job = jobWorker(probe as Section);
export default sweepWorker(probe.sweeps);

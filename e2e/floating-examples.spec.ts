import { join } from 'node:path';
import { runCommand } from './test/run-command';
import { ROOT } from './test/system';

async function assessed(example) {
  const { code, stdout } = await runCommand(['assess', join(ROOT, 'examples', `${example}.yaml`), '--json']);
  return { code, ...JSON.parse(stdout) };
}

it('finds the crane pontoon compliant, and charts its loads', async () => {
  const { code, outcome, annexes } = await assessed('crane-pontoon');
  expect([code, outcome]).toEqual([0, 'compliant']);
  expect(annexes.find(({ kind }) => kind === 'load-chart').cells).toHaveLength(5 * 24);
});

it('fails the dredger on its anchor and its sand alone, and allows its reduced freeboard', async () => {
  const { code, findings } = await assessed('dredger');
  const open = findings.filter(({ verdict }) => ['fail', 'missing-data', 'needs-review'].includes(verdict));
  expect(code).toBe(1);
  expect(open).toMatchObject([
    { provision: '17-2.2(i)', verdict: 'fail', required: expect.closeTo(45 * 2.05 * Math.sqrt(300 / 8)) },
    { provision: '17-7.3(ii)', verdict: 'fail', required: expect.closeTo(1.15 * 2 * 2.5) },
  ]);
  const reduced = findings.find(
    ({ provision, subject }) => provision === '17-5.2' && subject === 'grab over the side',
  );
  expect(reduced).toMatchObject({ verdict: 'pass', required: 0.05 });
});

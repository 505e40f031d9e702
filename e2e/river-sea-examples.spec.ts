import { join } from 'node:path';
import { runCommand } from './test/run-command';
import { ROOT } from './test/system';

it.each([
  ['river-sea-cargo', '2011', '20B-3.6.2'],
  ['river-sea-cargo', 'early-draft', '20B-3.6.1(iii)'],
  ['tug', '2011', '20B-3.6.3(ii)'],
  ['tug', 'early-draft', '20B-3.6.6'],
])(
  'the example %s is compliant in the edition %s, and meets %s',
  async (name, edition, provision) => {
    const dossier = join(ROOT, 'examples', `${name}.yaml`);
    const { code, stdout } = await runCommand(['assess', dossier, '--edition', edition, '--json']);
    const { findings } = JSON.parse(stdout);
    expect(findings.filter(({ verdict }) => verdict !== 'pass' && verdict !== 'not-applicable')).toEqual([]);
    expect(findings).toContainEqual(expect.objectContaining({ provision, verdict: 'pass' }));
    expect(code).toBe(0);
  },
  60_000,
);

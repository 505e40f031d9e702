import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { runCommand } from './test/run-command';
import { ROOT } from './test/system';

const FOLDER = join(ROOT, 'examples');
const TIMEOUT = 180_000;

const RUNS = [
  ['cabin-vessel', '2011', 'compliant', '15-3.11(ii)'],
  ['crane-pontoon', '2011', 'compliant', '17-5.2'],
  ['day-trip', '2011', 'compliant', '15-3.11(ii)'],
  ['dredger', '2011', 'non-compliant', '17-5.2'],
  ['motor-cargo', '2011', 'compliant', '10-1.2.1'],
  ['river-sea-cargo', '2011', 'compliant', '20B-3.6.2'],
  ['river-sea-cargo', 'early-draft', 'compliant', '20B-3.6.1(iii)'],
  ['tug', '2011', 'compliant', '20B-3.6.3(ii)'],
  ['tug', 'early-draft', 'compliant', '20B-3.6.6'],
];

// All that neither passes nor is beside the point.
const OTHER_VERDICTS = {
  'day-trip': [{ provision: '15-14.4', verdict: 'waived' }],
  dredger: [
    ...['10-1.1.1', '10-1.2.1', '10-1.5.1', '10-1.5.3', '10-1.5.4'].map((provision) => ({
      provision,
      verdict: 'waived',
    })),
    { provision: '17-2.2(i)', verdict: 'fail', required: expect.closeTo(45 * 2.05 * Math.sqrt(300 / 8)) },
    { provision: '17-7.3(ii)', verdict: 'fail', required: expect.closeTo(1.15 * 2 * 2.5) },
  ],
};

const runs = new Map();

async function assessed(name, edition = '2011') {
  const args = [
    'assess',
    join(FOLDER, `${name}.yaml`),
    '--edition',
    edition,
    '--date',
    '2026-01-15',
    '--json',
  ];
  if (!runs.has(args.join())) runs.set(args.join(), runCommand(args));
  const { code, stdout } = await runs.get(args.join());
  return { code, ...JSON.parse(stdout) };
}

const findingOf = async (name, wanted) =>
  (await assessed(name)).findings.find((finding) =>
    Object.entries(wanted).every(([key, value]) => finding[key] === value),
  );

it('covers every example', () => {
  const files = readdirSync(FOLDER).filter((file) => file.endsWith('.yaml'));
  expect(new Set(RUNS.map(([name]) => `${name}.yaml`))).toEqual(new Set(files));
});

it.each(RUNS)(
  '%s, in the edition %s, is %s and meets %s',
  async (name, edition, expected, provision) => {
    const { code, outcome, findings } = await assessed(name, edition);
    const others = findings.filter(({ verdict }) => verdict !== 'pass' && verdict !== 'not-applicable');
    expect(others).toMatchObject(OTHER_VERDICTS[name] ?? []);
    expect(findings).toContainEqual(expect.objectContaining({ provision, verdict: 'pass' }));
    expect([outcome, code]).toEqual([expected, expected === 'compliant' ? 0 : 1]);
  },
  TIMEOUT,
);

it("charts the crane pontoon's loads", async () => {
  const { annexes } = await assessed('crane-pontoon');
  expect(annexes.find(({ kind }) => kind === 'load-chart').cells).toHaveLength(5 * 24);
});

it('allows the dredger its reduced freeboard', async () => {
  const reduced = await findingOf('dredger', { provision: '17-5.2', subject: 'grab over the side' });
  expect(reduced).toMatchObject({ verdict: 'pass', required: 0.05 });
});

it("finds the day-trip vessel's lightship KG as the metacentric method does", async () => {
  // Δ and KM at 0.96 m; 24 t·m swings the pendulum of 3 m by 83.5 mm.
  const [displacement, km] = [225.444, 6.186];
  const gm = 24 / displacement / (83.5 / 3000);
  const fuelSurface = (0.85 * 2 * 2.5 ** 3) / 12;
  const moment = displacement * (km - gm) - fuelSurface - 8 * 2.9 - 0.3 * 3.4 - 2.55 * 1;
  const { required } = await findingOf('day-trip', { quantity: 'lightshipKg' });
  expect(required).toBeCloseTo(moment / (displacement - 8 - 0.3 - 2.55), 2);
});

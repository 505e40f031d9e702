import { cause, given } from '@riverworthy/working';
import { atLeast, attested, outcomeOf, rule, section, toAttest, underEachReading } from '.';
import { SIGNED, TEST_RULEBOOK, assessWith } from './testing';

const LATER = { ...SIGNED, date: '2025-02-01' };
const DEFECT = { ...SIGNED, met: false };

const declared = (check, more = {}) =>
  rule({ id: `test.${more.provision ?? 'rule'}`, provision: '15-1.1(i)', title: 'Test', check, ...more });
const findingsOf = async (rules, dossier = {}) =>
  (
    await assessWith(
      section({ service: 'ship-systems', rulebook: TEST_RULEBOOK, rules: [rules].flat() }),
      dossier,
    )
  ).findings;
const verdictsOf = async (rules, dossier) => (await findingsOf(rules, dossier)).map(({ verdict }) => verdict);
const length = (actual, terms = {}, more = {}) =>
  declared(() => atLeast('length', 'm', { required: 10, actual, subject: 'Door', ...terms }), more);

describe('a defect', () => {
  const doors = declared(() => ['Door', 'Hatch'].map((subject) => toAttest('seal', { subject })));

  it.each([
    [{ subject: 'Door' }, {}, ['fail', 'pass']],
    [{ quantity: 'seal' }, {}, ['fail', 'fail']],
    [{ subject: 'Door' }, { subject: 'Door' }, ['pass', 'missing-data']],
    [{}, { subject: 'Door' }, ['pass', 'fail']],
  ])('on %j, with a later attestation on %j: %j', async (first, second, verdicts) => {
    const records = [
      { ...DEFECT, ...first },
      { ...LATER, ...second },
    ];
    expect(await verdictsOf(doors, { attestations: { '15-1.1(i)': records } })).toEqual(verdicts);
  });

  it('on a subject that no finding has is not lost', async () => {
    const attestations = { '15-1.1(i)': [SIGNED, { ...DEFECT, subject: 'Dor' }] };
    expect(await findingsOf(doors, { attestations })).toMatchObject([
      { verdict: 'pass' },
      { verdict: 'pass' },
      { verdict: 'needs-review', subject: 'Dor', quantity: 'recordedDefect' },
    ]);
  });

  it.each([
    [{ '15-1.1(i)': DEFECT }, 10, ['pass', 'needs-review']],
    [{ '15-1.1': DEFECT }, 10, ['pass', 'needs-review']],
    [{ '15-1.1(i)': DEFECT }, 9, ['fail']],
    [{ '15-1.1(i)': [DEFECT, LATER] }, 10, ['pass']],
    [{ '15-1.1(i)': { ...DEFECT, date: '2099-01-01' } }, 10, ['pass']],
  ])('%j beside a computed %d m of 10: %j', async (attestations, actual, verdicts) =>
    expect(await verdictsOf(length(actual), { attestations })).toEqual(verdicts),
  );

  it('beside a computed pass is settled by a decision, which does not settle the next defect', async () => {
    const [, { quantity, note }] = await findingsOf(length(10), { attestations: { '15-1.1(i)': DEFECT } });
    const decisions = { '15-1.1(i)': { ...LATER, verdict: 'pass', quantity, reason: note } };
    const outcomeWith = async (defect) =>
      outcomeOf(await findingsOf(length(10), { attestations: { '15-1.1(i)': defect }, decisions }));
    expect(await outcomeWith(DEFECT)).toBe('compliant');
    expect(await outcomeWith({ ...DEFECT, date: '2025-03-01' })).toBe('incomplete');
  });

  it('on a paragraph fails its attested items and adds nothing', async () => {
    const rules = [length(10), ...attested({}, [['test.test', '15-1.1(ii)', 'Test']])];
    expect(await verdictsOf(rules, { attestations: { '15-1.1': DEFECT } })).toEqual(['pass', 'fail']);
  });
});

it('a later decision on the whole provision does not lift a refusal on one subject', async () => {
  const records = [
    { ...SIGNED, verdict: 'fail', subject: 'Door' },
    { ...LATER, verdict: 'pass' },
  ];
  const doubtful = length(9, { reviewIfShort: 'Borrowed.' });
  expect(await verdictsOf(doubtful, { decisions: { '15-1.1(i)': records } })).toEqual(['fail']);
});

it.each([
  [false, { verdict: 'fail' }],
  [true, { verdict: 'waived', basis: { under: '17-2.1' } }],
])('a derogation under a provision whose condition is %s: %j', async (condition, finding) => {
  const waivers = [{ under: '15-1.4' }, { under: '17-2.1', wholesale: true, when: () => condition }];
  expect(await findingsOf(length(9, {}, { waivers }), { derogations: { '17-2.1': SIGNED } })).toMatchObject([
    finding,
  ]);
});

it('names the other actual value where two readings share the limit', async () => {
  const twoWays = declared(({ vessel }) =>
    underEachReading(cause('unclear', 'Unclear.'), [0, 3], (more) =>
      atLeast('length', 'm', { required: 10, actual: given(vessel, 'length') + more }),
    ),
  );
  expect(await findingsOf(twoWays, { vessel: { length: 9 } })).toMatchObject([
    { verdict: 'needs-review', actual: 9, note: 'Unclear. The other reading gives 12 m.' },
  ]);
});

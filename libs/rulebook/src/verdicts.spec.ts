import { gather, given, need, notApplicable } from '@riverworthy/working';
import { atLeast, atMost, attested, each, informs, lessThan, moreThan, outcomeOf, rule, section } from '.';
import { SIGNED, TEST_RULEBOOK, assessWith } from './testing';

const passengerVessels = ({ vessel }) => {
  if (vessel.type !== 'passenger') throw notApplicable('This is not a passenger vessel.');
};
const selfPropelledVessels = ({ vessel }) => given(vessel, 'selfPropelled');

const declared = (check, more = {}) =>
  rule({ id: `test.${more.provision ?? 'rule'}`, provision: '15-1.1(i)', title: 'Test', check, ...more });
const run = (rules, dossier = {}, options = {}) =>
  assessWith(
    section({ service: 'ship-systems', rulebook: TEST_RULEBOOK, rules: [rules].flat() }),
    dossier,
    options,
  );
const findingOf = async (...args) => (await run(...args)).findings[0];
const length = (terms = {}, more = {}) =>
  declared(
    ({ vessel }) => atLeast('length', 'm', { required: 10, actual: () => given(vessel, 'length'), ...terms }),
    more,
  );
const short = { vessel: { length: 9 } };

describe('limits', () => {
  it.each([
    [atLeast, ['fail', 'pass', 'pass'], -1],
    [moreThan, ['fail', 'fail', 'pass'], -1],
    [atMost, ['pass', 'pass', 'fail'], 1],
    [lessThan, ['pass', 'fail', 'fail'], 1],
  ])('relation %#', (limit, verdicts, margin) => {
    const checks = [62, 63, 64].map((actual) => limit('q', 'm', { required: 0.35 * 180, actual }));
    expect(checks.map(({ verdict }) => verdict)).toEqual(verdicts);
    expect(checks[0].margin).toBeCloseTo(margin, 9);
  });

  it.each([NaN, Infinity])('%d never passes', (actual) =>
    expect(atLeast('q', '', { required: 1, actual }).verdict).toBe('needs-review'),
  );

  it.each([
    [10, 'pass'],
    [9, 'needs-review'],
    [7.9, 'fail'],
  ])('%d m between two readings: %s', async (value, verdict) => {
    const finding = await findingOf(length({ otherReading: { required: 8, why: 'Unclear.' } }), {
      vessel: { length: value },
    });
    expect(finding).toMatchObject({ verdict, required: 10 });
  });
});

describe('missing data', () => {
  it('still gives the required value', async () =>
    expect(await findingOf(length())).toMatchObject({
      verdict: 'missing-data',
      required: 10,
      missing: ['vessel.length'],
    }));

  it('names everything at once, also inside lists', async () => {
    const check = ({ vessel }) =>
      each(
        vessel.superstructures,
        'house',
        (house) =>
          void gather(
            () => need(vessel, 'depth', 'draught'),
            () => given(house, 'tier'),
          ),
      );
    const finding = await findingOf(declared(check), { vessel: { superstructures: [{}] } });
    expect(finding).toMatchObject({
      subject: 'house 1',
      missing: ['vessel.depth', 'vessel.draught', 'vessel.superstructures[0].tier'],
    });
  });

  it('covers applicability that cannot be decided', async () => {
    const finding = await findingOf(length({}, { appliesTo: selfPropelledVessels }), {
      vessel: { type: 'passenger' },
    });
    expect(finding).toMatchObject({ verdict: 'missing-data', missing: ['vessel.selfPropelled'] });
  });
});

it('says why a rule does not apply', async () =>
  expect(await findingOf(length({}, { appliesTo: passengerVessels }))).toMatchObject({
    verdict: 'not-applicable',
    note: 'This is not a passenger vessel.',
  }));

describe('attestations', () => {
  const row = (more = {}) => attested(more, [['test.test', '15-1.1(i)', 'Test']]);
  const defect = { ...SIGNED, met: false };

  it.each([
    [{}, 'missing-data'],
    [{ '15-1.1(i)': SIGNED }, 'pass'],
    [{ '15-1.1': SIGNED }, 'pass'],
    [{ '15-1.1(ii)': SIGNED }, 'missing-data'],
    [{ '15-1.1(i)': defect }, 'fail'],
    [{ '15-1.1(i)': [SIGNED, defect] }, 'fail'],
    [{ '15-1.1(i)': [defect, { ...SIGNED, date: '2025-02-01' }] }, 'pass'],
    [{ '15-1.1(i)': defect, '15-1.1': { ...SIGNED, date: '2025-02-01' } }, 'fail'],
    [{ '15-1.1(i)': { ...SIGNED, date: '2099-01-01' } }, 'missing-data'],
    [{ '15-1.1(i)': { ...SIGNED, subject: 'other' } }, 'missing-data'],
    [{ '15-1.1(i)': { ...SIGNED, edition: 'early-draft' } }, 'missing-data'],
  ])('%j: %s', async (attestations, verdict) =>
    expect(await findingOf(row(), { attestations })).toMatchObject({ verdict, method: 'attested' }),
  );

  it("of a paragraph's own finding leave its items open", async () => {
    const rules = attested({}, [
      ['test.paragraph', '15-1.1', 'Paragraph'],
      ['test.item', '15-1.1(i)', 'Item'],
    ]);
    const { quantity } = await findingOf(rules);
    const { findings } = await run(rules, { attestations: { '15-1.1': { ...SIGNED, quantity } } });
    expect(findings.map(({ verdict }) => verdict)).toEqual(['pass', 'missing-data']);
  });

  it('never override a computed result', async () => {
    const attestations = { '15-1.1(i)': SIGNED };
    expect((await findingOf(length(), { ...short, attestations })).verdict).toBe('fail');
    expect((await findingOf(length(), { attestations })).verdict).toBe('missing-data');
  });

  it.each([
    [undefined, 'missing-data'],
    ['early-draft', 'pass'],
  ])("for the draft's own rule, edition %s: %s", async (edition, verdict) => {
    const attestations = { '15-1.1(i)': { ...SIGNED, edition } };
    expect(
      (await findingOf(row({ edition: 'early-draft' }), { attestations }, { edition: 'early-draft' }))
        .verdict,
    ).toBe(verdict);
  });
});

describe('derogations', () => {
  const derogations = { '15-1.1(i)': SIGNED };

  it.each([
    [[{ under: '15-14.9' }], 'waived'],
    [[{ under: '15-14.9', when: () => false }], 'fail'],
    [[{ under: '15-14.9', when: ({ vessel }) => given(vessel, 'depth') > 0 }], 'fail'],
    [[], 'fail'],
  ])('with waivers %j: %s', async (waivers, verdict) => {
    const finding = await findingOf(length({}, { waivers }), { ...short, derogations });
    expect(finding.verdict).toBe(verdict);
    expect(finding).toMatchObject(
      verdict === 'waived' ? { basis: { under: '15-14.9' } } : { note: expect.stringMatching(/no effect/) },
    );
  });

  it('are offered, but not assumed', async () =>
    expect(await findingOf(length({ waivableUnder: '15-1.4' }), short)).toMatchObject({
      verdict: 'fail',
      waivableUnder: ['15-1.4'],
    }));
});

it.each([
  ['2011', ['common', 'old']],
  ['early-draft', ['draft']],
])('edition %s has %j', async (edition, titles) => {
  const rules = [
    ...attested({}, [
      ['test.common', '20B-1', 'common'],
      ['test.draft', '20B-1', 'draft', { edition: 'early-draft' }],
      ['test.old', '20B-2', 'old', { edition: '2011' }],
    ]),
    ...informs({}, [['test.no-finding', '20B-3', 'no finding']]),
  ];
  expect((await run(rules, {}, { edition })).findings.map(({ title }) => title)).toEqual(titles);
});

it.each([
  [['pass', 'waived', 'not-applicable'], 'compliant'],
  [['pass', 'missing-data'], 'incomplete'],
  [['pass', 'needs-review'], 'incomplete'],
  [['missing-data', 'fail'], 'non-compliant'],
])('%j is %s', (verdicts, outcome) =>
  expect(outcomeOf(verdicts.map((verdict) => ({ verdict })))).toBe(outcome),
);

import { arranged, entriesOf } from './arrange';
import { alsoCovered, recordBehind, recordOn, recordsOffered } from './records';

const finding = (provision, verdict, more = {}) => ({
  rule: `rule.${provision}`,
  provision,
  chapter: provision.split('-')[0],
  verdict,
  title: '',
  ...more,
});
const toAttest = (provision, more = {}) =>
  finding(provision, 'missing-data', { missing: [`attestations.${provision}`], ...more });

describe('the order of findings', () => {
  const entries = entriesOf([
    finding('10-1', 'pass', { required: 0, actual: 0, margin: 0 }),
    finding('10-2', 'pass', { required: 1, margin: 0.5 }),
    finding('10-3', 'pass', { required: 1000, margin: 10 }),
    finding('15-1', 'pass', { required: 10, margin: 2 }),
    finding('15-2', 'fail'),
  ]);

  it.each([
    [undefined, ['chapter 15', '15-2', '15-1', 'chapter 10', '10-3', '10-2', '10-1']],
    ['margin', ['15-2', '10-3', '15-1', '10-2', '10-1']],
    ['provision', ['chapter 10', '10-1', '10-2', '10-3', 'chapter 15', '15-1', '15-2']],
  ])('by %s', (order, keys) => expect(arranged(entries, order).map(({ key }) => key)).toEqual(keys));

  it('tells twins apart', () => {
    const [a, b] = entriesOf([finding('10-1', 'pass'), finding('10-1', 'pass')]);
    expect(a.key).not.toBe(b.key);
  });
});

it.each([
  [finding('10-1', 'fail'), []],
  [finding('10-1', 'missing-data', { missing: ['vessel.length'] }), []],
  [toAttest('10-1'), ['attestation']],
  [finding('10-1', 'needs-review', { waivableUnder: ['15-14'] }), ['decision', 'derogation']],
])('offers only records that have an effect on %j', (each, kinds) =>
  expect(recordsOffered(each)).toEqual(kinds),
);

it('names the findings that a record would reach beyond those chosen', () => {
  const all = [
    toAttest('15-6.3'),
    toAttest('15-6.3', { subject: 'saloon' }),
    toAttest('15-6.3(i)'),
    toAttest('15-6.30'),
  ];
  expect(alsoCovered([all[0]], all, 'attestation')).toEqual([all[1], all[2]]);
  expect(alsoCovered([all[1]], all, 'attestation')).toEqual([]);
});

it("finds the record behind a finding, also on the finding's paragraph", () => {
  const signed = { by: 'Example surveyor', date: '2025-01-01', evidence: 'Survey 1' };
  const attestations = { '15-6.3(i)': { ...signed, subject: 'deck' }, '15-6.3': [signed] };
  const rested = finding('15-6.3(i)', 'pass', {
    subject: 'saloon',
    basis: { kind: 'attestation', ...signed },
  });
  expect(recordBehind(rested, { dossier: { attestations }, edition: '2011' })).toEqual({
    kind: 'attestation',
    provision: '15-6.3',
  });
});

it('finds a record that is keyed by the id of its rule or of a waiver', () => {
  const signed = { by: 'Example authority', date: '2025-01-01', evidence: 'Letter 1' };
  const waived = finding('15-6.3', 'waived', { basis: { kind: 'derogation', under: '15-1.4', ...signed } });
  const catalogue = [
    { id: 'exits', provision: '15-6.3' },
    { id: 'mobility', provision: '15-1.4' },
  ];
  for (const { id, provision } of catalogue) {
    const stored = { dossier: { derogations: { [id]: signed } }, edition: '2011' };
    expect(recordBehind(waived, stored, catalogue)).toEqual({ kind: 'derogation', provision });
  }
});

it.each([
  ['its values', { required: 2, actual: 1 }, { required: 2, actual: 1 }],
  ['its review code', { reviewCode: 'out-of-range' }, { reviewCode: 'out-of-range' }],
  ['its note, where release 1.0 stored no code', {}, { reason: 'Out of range.' }],
])('ties a decision on a finding to %s', (_, fields, tie) => {
  const open = finding('10-1', 'needs-review', { note: 'Out of range.', ...fields });
  const decision = { kind: 'decision', provision: '10-1', verdict: 'pass' };
  expect(recordOn(open, { kind: 'decision', holds: true })).toEqual({ ...decision, ...tie });
});

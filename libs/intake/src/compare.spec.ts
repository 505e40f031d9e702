import { compareAssessments } from './compare';

const finding = (provision, verdict, more = {}) => ({
  rule: provision,
  provision,
  title: provision,
  service: 'hull-stability',
  verdict,
  ...more,
});
const assessment = (more) => ({
  rulebook: { id: 'test' },
  edition: '2011',
  notAssessed: [],
  findings: [],
  entries: [],
  dossier: {},
  files: {},
  ...more,
});
const changes = (before, after, edition = '2011') =>
  compareAssessments(assessment({ findings: before, edition }), assessment({ findings: after })).findings.map(
    ({ provision, change, effect }) => `${provision} ${change} ${effect}`,
  );

test.each([
  [[finding('a', 'pass')], [finding('a', 'fail')], ['a verdict worse']],
  [[finding('a', 'missing-data')], [finding('a', 'waived')], ['a verdict better']],
  [
    [finding('a', 'pass', { actual: 5, margin: 2 })],
    [finding('a', 'pass', { actual: 4, margin: 1 })],
    ['a figures worse'],
  ],
  [[finding('a', 'pass', { actual: 0.3 })], [finding('a', 'pass', { actual: 0.1 + 0.2 })], []],
  [
    [finding('a', 'pass', { basis: { by: 'A' } })],
    [finding('a', 'pass', { basis: { by: 'B' } })],
    ['a figures neutral'],
  ],
  [
    [finding('a', 'fail', { subject: 'x' })],
    [finding('a', 'fail', { subject: 'y' })],
    ['a removed better', 'a added worse'],
  ],
  [[finding('a', 'not-applicable')], [], []],
])('findings %#', (before, after, expected) => expect(changes(before, after)).toEqual(expected));

it('knows a rule by its id, whatever its number and title', () => {
  const before = finding('1.1', 'pass', { rule: 'hull.freeboard', title: 'Freeboard' });
  const after = finding('1.2', 'pass', { rule: 'hull.freeboard', title: 'Least freeboard' });
  expect(changes([before], [after])).toEqual([]);
});

describe('across editions', () => {
  const CHAIN = { rule: 'sea.anchoring.chain', quantity: 'length' };

  it('follows a requirement to its new number, and pairs no others that share a number', () => {
    const before = [finding('6.5', 'pass', CHAIN), finding('6.4', 'pass', { rule: 'sea.anchoring.stern' })];
    expect(changes(before, [finding('6.4', 'fail', CHAIN)], 'early-draft')).toEqual([
      '6.4 verdict worse',
      '6.4 removed neutral',
    ]);
  });

  test.each([
    ['sea.anchoring.chain.open-sea', ['6.4 verdict worse']],
    ['sea.towing.line', ['6.4 added worse', '6.5 removed neutral']],
  ])('pairs one quantity under two rules only within a family: %s', (rule, expected) =>
    expect(
      changes([finding('6.5', 'pass', { ...CHAIN, rule })], [finding('6.4', 'fail', CHAIN)], 'early-draft'),
    ).toEqual(expected),
  );
});

it('lists changed values, list items by name, files and entries', () => {
  const before = assessment({
    dossier: { vessel: { draught: 2, depth: 3 }, tanks: [{ name: 'fuel', x: [0, 1] }] },
    files: { 'h.stl': 'a', 't.stl': 'c' },
    entries: [{ code: 'passengers', name: 'Passengers', value: 200 }],
  });
  const after = assessment({
    dossier: { vessel: { draught: 2.1 }, tanks: [{ name: 'water' }, { name: 'fuel', x: [0, 2] }] },
    files: { 'h.stl': 'b', 't.stl': 'c' },
    entries: [{ code: 'passengers', name: 'Persons', value: 180 }],
  });
  expect(compareAssessments(before, after)).toMatchObject({
    dossier: [
      { path: 'vessel.draught', before: 2, after: 2.1 },
      { path: 'vessel.depth', before: 3, after: undefined },
      { path: 'tanks[fuel].x', before: [0, 1], after: [0, 2] },
      { path: 'tanks[water]', before: undefined, after: { name: 'water' } },
    ],
    files: ['h.stl'],
    entries: [{ path: 'Persons', before: 200, after: 180 }],
  });
});

test('a failure in a service that was not assessed again is no improvement', () => {
  const whole = assessment({
    findings: [finding('a', 'fail')],
    entries: [{ code: 'passengers', name: 'Passengers', value: 90 }],
  });
  const part = assessment({
    notAssessed: ['hull-stability'],
    entries: [{ code: 'passengers', name: 'Passengers', value: 250 }],
  });
  expect(compareAssessments(whole, part)).toMatchObject({
    after: { notAssessed: ['hull-stability'] },
    findings: [],
    entries: [],
  });
});

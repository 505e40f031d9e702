import { assess } from '../../test/assess';

const KINDS = ['control-centre', 'stairwell', 'muster-area', 'lounge', 'engine-room', 'galley', 'store-room'];

// The tables written out in full. Of two types, the second holds where the footnote's case does.
const TABLES = {
  false: `
    none    A0    A0/B15   A30       A60     A60      A60
    A0      none  A0       A30       A60     A60      A60
    A0/B15  A0    none     A30/B15   A60     A60      A60
    A30     A30   A30/B15  none/B15  A60     A60      A60
    A60     A60   A60      A60       A0/A60  A60      A60
    A60     A60   A60      A60       A60     A0       A60/B15
    A60     A60   A60      A60       A60     A60/B15  none`,
  true: `
    none    A0    A0/B15   A0        A60     A60      A30
    A0      none  A0       A0        A60     A30      A0
    A0/B15  A0    none     A30/B15   A60     A60      A60
    A0      A0    A30/B15  none/B0   A60     A30      A0
    A60     A60   A60      A60       A0/A60  A60      A60
    A60     A30   A60      A30       A60     none     B15
    A30     A0    A60      A0        A60     B15      none`,
};

const assessed = (partitions, more = {}) =>
  assess({ vessel: { type: 'passenger' }, fire: { partitions, ...more } });

it.each([
  [false, false],
  [false, true],
  [true, false],
  [true, true],
])('every pair of rooms, with sprinklers %s and the footnotes %s', async (sprinklered, noted) => {
  const cells = TABLES[sprinklered].trim().split(/\s+/);
  const expected = cells.map((cell) => cell.split('/').at(noted ? -1 : 0));
  const flags = { zoneBoundary: noted, externalMusterArea: noted, redundantPlant: noted, foodStore: noted };
  const pairs = KINDS.flatMap((a) => KINDS.map((b) => [a, b]));
  const { all } = await assessed(
    pairs.map((between, i) => ({ name: between.join(), between, sprinklered, type: expected[i], ...flags })),
  );
  const findings = all('15-11.2', { quantity: 'type' });
  expect(findings.map(({ required, verdict }) => [required, verdict])).toEqual(
    expected.map((type) => [type, 'pass']),
  );
});

it.each([
  ['lounge stairwell', false, 'A15', 'fail'],
  ['lounge stairwell', false, 'A60', 'pass'],
  ['lounge stairwell', true, 'B15', 'fail'],
  ['galley lounge', false, 'A30', 'fail'],
  ['lounge engine-room', true, 'B15', 'fail'],
  ['lounge engine-room', true, 'A0', 'needs-review'],
  ['lounge engine-room', true, 'A30', 'needs-review'],
  ['lounge engine-room', false, 'A30', 'fail'],
  ['cabin corridor', false, 'B0', 'fail'],
  ['cabin cabin', true, 'B0', 'pass'],
  ['cabin cabin', true, 'none', 'fail'],
  ['cabin cabin', false, 'A0', 'needs-review'],
  ['control-centre muster-area', false, 'A0', 'pass'],
  ['control-centre muster-area', false, 'B15', 'missing-data'],
  ['control-centre muster-area', false, 'B0', 'fail'],
  ['engine-room engine-room', true, 'A30', 'missing-data'],
  ['lounge stairwell', undefined, 'A0', 'missing-data'],
  ['lounge stairwell', undefined, 'A30', 'pass'],
  ['lounge stairwell', false, undefined, 'missing-data'],
  ['Control_Center storerooms', true, 'a-30', 'pass'],
  ['store kitchen', true, 'B 0', 'fail'],
])('%s, sprinklers %s, type %s: %s', async (rooms, sprinklered, type, verdict) => {
  const { one } = await assessed([{ name: 'W', between: rooms.split(' '), sprinklered, type }]);
  expect(one('15-11.2', { subject: 'W' }).verdict).toBe(verdict);
});

it('asks for the fact that decides a footnote', async () => {
  const { one } = await assessed([
    { name: 'W', between: ['galley', 'store-room'], sprinklered: false, type: 'B15' },
  ]);
  expect(one('15-11.2', { subject: 'W' })).toMatchObject({
    required: 'A60',
    missing: ['fire.partitions[0].foodStore'],
  });
});

describe('doors and ducts', () => {
  const walls = [
    { name: 'A', between: ['lounge', 'store-room'], sprinklered: false, type: 'A60', zoneBoundary: false },
    { name: 'B', between: ['cabin', 'corridor'], sprinklered: false, type: 'B15', zoneBoundary: false },
    { name: 'zone', between: ['lounge', 'lounge'], sprinklered: false, type: 'B15', zoneBoundary: true },
  ];

  it.each([
    ['A', 0.02, 'not-applicable'],
    ['A', 0.0201, 'fail'],
    ['B', 0.1, 'not-applicable'],
    ['zone', 0.021, 'fail'],
  ])('a duct without a damper through %s, of %d m²: %s', async (partition, crossSection, verdict) => {
    const { all } = await assessed(walls, {
      ducts: [{ name: 'D', partition, crossSection, damper: 'none' }],
    });
    expect(all('15-11.13(iv)')[0].verdict).toBe(verdict);
  });

  it.each([
    ['15-11.8(i)', { partition: 'A', type: 'A0', watertight: true }, 'not-applicable'],
    ['15-11.8(i)', { partition: 'A', type: 'A0' }, 'missing-data'],
    ['15-11.8(ii)', { partition: 'A', selfClosing: false }, 'not-applicable'],
    ['15-11.8(ii)', { partition: 'zone', selfClosing: false }, 'fail'],
  ])('%s for %j: %s', async (provision, door, verdict) => {
    expect((await assessed(walls, { doors: [{ name: 'D', ...door }] })).one(provision).verdict).toBe(verdict);
  });

  it('refuses a door in an unknown partition', async () => {
    await expect(assessed(walls, { doors: [{ name: 'D', partition: 'zones' }] })).rejects.toThrow(
      /Did you mean "zone"/,
    );
  });
});

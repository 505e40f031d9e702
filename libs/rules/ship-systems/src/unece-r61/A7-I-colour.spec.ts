import { SIGNED } from '@riverworthy/rulebook/testing';
import { assessLight } from '../../test/assess';
import { isInside } from './A7-I.B-colour-regions';

// Table 1 in thousandths, anticlockwise.
const TABLE_1 = {
  white: [
    [310, 283],
    [443, 382],
    [500, 382],
    [500, 440],
    [453, 440],
    [310, 348],
  ],
  red: [
    [690, 290],
    [710, 290],
    [680, 320],
    [660, 320],
  ],
  green: [
    [13, 494],
    [207, 397],
    [284, 520],
    [9, 720],
  ],
  yellow: [
    [612, 382],
    [618, 382],
    [575, 425],
    [575, 406],
  ],
  blue: [
    [136, 40],
    [218, 142],
    [185, 175],
    [102, 105],
  ],
};

it.each(Object.entries(TABLE_1))('%s holds its boundary, and nothing a hair beyond', (colour, corners) => {
  corners.forEach(([x0, y0], i) => {
    const [x1, y1] = corners[(i + 1) % corners.length];
    expect(isInside([x0 / 1000, y0 / 1000], colour)).toBe(true);
    for (let tenth = 1; tenth < 10; tenth++) {
      const [x, y] = [x0 * 10 + (x1 - x0) * tenth, y0 * 10 + (y1 - y0) * tenth].map(
        (value) => value / 10_000,
      );
      const verdicts = [-1e-12, 0, 1e-12].map((out) =>
        isInside([x + out * (y1 - y0), y - out * (x1 - x0)], colour),
      );
      expect(verdicts).toEqual([true, true, false]);
    }
  });
});

it.each([
  ['white', [0.44, 0.37], 'fail'],
  ['white', [0.43, 0.382], 'pass'],
  ['white', [0.3, 0.382], 'fail'],
  ['white', [0.3, 0.44], 'fail'],
  ['white', [0.685, 0.305], 'fail'],
  ['red', [0.685, 0.305], 'pass'],
  ['green', [0.3, 0.6], 'fail'],
  ['yellow', [0.59, 0.403], 'pass'],
  ['blue', [0.16, 0.11], 'pass'],
  ['blue', undefined, 'missing-data'],
  [undefined, [0.4, 0.38], 'missing-data'],
])('%s at %j: %s', async (colour, chromaticity, verdict) => {
  const { one } = await assessLight({ name: 'lamp', colour, chromaticity });
  expect(one('A7-I.B.2')).toMatchObject({ subject: 'lamp', verdict });
});

it('draws each measured light among the five regions', async () => {
  const { annexes } = await assessLight({ name: 'stern', colour: 'white', chromaticity: [0.44, 0.37] });
  expect(annexes).toMatchObject([
    {
      kind: 'chromaticity',
      regions: { length: 5 },
      lights: [{ name: 'stern', at: [0.44, 0.37], inside: false }],
    },
  ]);
});

it.each([
  ['never', 'fail', 'not-applicable'],
  ['partly', 'fail', 'pass'],
  ['always', 'not-applicable', 'pass'],
  [undefined, 'fail', 'missing-data'],
])('national rules %s: Table 1 gives %s, the footnote %s', async (nationalLightRules, table, footnote) => {
  const light = { name: 'lamp', colour: 'green', chromaticity: [0.3, 0.6] };
  const { one } = await assessLight(light, {
    systems: { nationalLightRules },
    attestations: { 'A7-I(fn8)': SIGNED },
  });
  expect([one('A7-I.B.2').verdict, one('A7-I(fn8)').verdict]).toEqual([table, footnote]);
});

it.each([
  [{ kind: 'port-side', colour: 'green' }, 'is red, not green'],
  [{ kind: 'stern', lantern: 'bicolour' }, 'two side lights only'],
  [{ kind: 'masthead', lantern: 'tricolour' }, 'stern light only'],
  [
    {
      vertical: [
        [0, 5],
        [0, 6],
      ],
    },
    'measured twice',
  ],
])('refuses %j', async (fields, message) => {
  await expect(assessLight({ name: 'lamp', ...fields })).rejects.toThrow(message);
});

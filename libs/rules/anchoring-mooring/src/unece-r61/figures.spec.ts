import { UNECE_R61 } from '@riverworthy/unece-r61';
import { atSea, bow, inland, stern, withNumber } from '../../test/vessels';

const slow = { navigation: { maxCurrentKmh: 4 } };
const ofLength = (length) => ({ vessel: { length } });
const draft = (...changes) => atSea('RS 3,0', ...changes, 'early-draft');
const chains = (chainDiameterMm) => bow({ chainDiameterMm }, { chainDiameterMm });
const withHouses = (length) =>
  inland(slow, withNumber(1600), {
    vessel: { breadthWaterline: 4, superstructures: [{ length, height: 2 }] },
  });
const convoy = (length) => ({
  anchoring: { convoy: { length, breadth: 800 / length, draught: 2, deadweight: 2000 } },
});
const cable = (massKg) => inland(bow({ massKg, cableLength: 72 }), stern());

/** In RS 6,0 this has N = 0.85 × 1 + 1.7 × BWL × h + 0.085 × Aw, where h = 1 m without houses. */
const openSea = (breadthWaterline, more = {}) =>
  atSea('RS 6,0', {
    vessel: {
      length: 20,
      displacementVolume: 1,
      depth: 3,
      draught: 2,
      lateralArea: 0,
      superstructures: [],
      breadthWaterline,
      ...more,
    },
  });
const openSeaWithNumber = (N) => openSea((N - 0.85) / 1.7);
const openSeaMass = (N) => 1 / (1.997e-6 + 0.1625 / N);

const STEP = 0.001;
const near = (value) => (value === undefined ? undefined : expect.closeTo(value, 4));

// Each row has what is required just under, at and just over a bound. Nothing is required of an exempt vessel.
it.each([
  ['10-1.2.1', 400, [900, 900, 1100], (deadweight) => inland({ vessel: { deadweight } })],
  ['10-1.2.1', 650, [1100, 1100, 1300], (deadweight) => inland({ vessel: { deadweight } })],
  ['10-1.2.1', 1000, [1300, 1300, 1400], (deadweight) => inland({ vessel: { deadweight } })],
  ['10-1.2.1', 6, [undefined, undefined, 1400], (maxCurrentKmh) => inland({ navigation: { maxCurrentKmh } })],
  [
    '10-1.2.1',
    40,
    [undefined, undefined, 1400],
    (length) => inland({ vessel: { type: 'lighter', length }, anchoring: { shipBorne: true } }),
  ],
  ['10-1.2.2', 25, [800, 825, 825 + STEP], withHouses],
  ['10-1.2.2', 50, [850 - STEP, 850, 900 + 2 * STEP], withHouses],
  ['10-1.2.2', 1000, [1000 - STEP, 1000, 1000 + 0.8 * STEP], (N) => inland(slow, withNumber(N))],
  ['10-1.3.1', 86, [350, 350, 700], (length) => inland({ vessel: { length, breadth: 800 / length } })],
  ['10-1.3.2', 86, [350, 350, 700], (length) => inland(convoy(length))],
  ['10-1.3.3', 600, [undefined, 150, 150 + STEP / 4], (N) => inland(slow, withNumber(N))],
  ['10-1.4.1', 30, [40, 40, 40 + STEP], (length) => inland(ofLength(length))],
  ['10-1.4.1', 50, [60 - STEP, 60, 60], (length) => inland(ofLength(length))],
  ['10-1.4.5', 20, [2, 3, 3], (length) => inland(ofLength(length))],
  ['20B-6.2.2', 75, [1, 1, 2], (N) => atSea('RS 2,0', withNumber(N))],
  ['20B-6.3.1', 85, [3, 3, 4], (length) => atSea('RS 3,0', ofLength(length))],
  // lA is 245.4 m at N = 1000: ten shackles, or eleven with the extra one, which are made even.
  ['20B-6.2.6', 15, [25 + 1 / 0.0040756, 300, 300], (diameter) => draft(withNumber(1000), chains(diameter))],
  ['20B-6.2.6', 1000, [250, 300, 300], (N) => draft(withNumber(N), chains(20))],
  // A house of 2 m counts once it is wider than a quarter of the 40 m beam.
  [
    '20B-6.2.3',
    10,
    [68.85, 68.85, 204.85].map(openSeaMass),
    (breadth) => openSea(40, { superstructures: [{ breadth, height: 2, tier: 1 }] }),
  ],
])('%s around %d asks for %j', async (provision, bound, required, assess) => {
  const results = await Promise.all([bound - STEP, bound, bound + STEP].map(assess));
  expect(results.map(({ all }) => all(provision)[0].required)).toEqual(required.map(near));
});

// The Rhine regulation's formulas meet at their bounds, so the values are taken 1 % to each side.
it.each([
  ['10-1.4.3', 500, [0.35 * 495, 175, (0.35 - 5 / 15000) * 505], cable],
  ['10-1.4.3', 2000, [(0.35 - 1480 / 15000) * 1980, 500, 505], cable],
  ['10-1.4.5', 1000, [159, 160, 160.1], (volume) => inland(ofLength(volume / 20))],
])('%s around %d asks for a breaking load of %j', async (provision, bound, required, assess) => {
  const results = await Promise.all([0.99, 1, 1.01].map((factor) => assess(factor * bound)));
  const loads = results.map(({ all }) => all(provision, { quantity: 'breakingLoad' })[0].required);
  expect(loads).toEqual(required.map(near));
});

it.each([
  ['20B-6.3.1', 'mooringLineLength', 100, () => atSea('RS 3,0', ofLength(85))],
  ['20B-6.3.1', 'mooringLineLength', 120, () => atSea('RS 3,0', ofLength(86))],
  [
    '20B-6.2.6',
    'bowChainTotalLength',
    25 + 1.25 / 0.0040756,
    () => atSea('RS 3,5', withNumber(1000), chains(14), 'early-draft'),
  ],
])('%s asks for a %s of %d m', async (provision, quantity, required, assess) =>
  expect((await assess()).one(provision, { quantity }).required).toEqual(near(required)),
);

// Rounding to whole shackles hides these formulas from the result, so their working is read.
it.each([
  ['20B-6.2.4', 'bowChainTotalLength', 1.25 / 0.0040756, () => atSea('RS 3,5', withNumber(1000))],
  ['20B-6.2.6', 'sternChainLength', 92 - (11504 * Math.log(40)) / 40 ** 2, () => openSeaWithNumber(40)],
])('%s, %s rests on lA = %d m', async (provision, quantity, lA, assess) => {
  const { working } = (await assess()).one(provision, { quantity });
  expect(parseFloat(working.find(({ formula }) => formula.startsWith('lA =')).result)).toBeCloseTo(lA, 1);
});

it('writes the stern chain of a small vessel in RS 6,0 as the text does', async () => {
  const { working } = (await openSeaWithNumber(40)).one('20B-6.2.6', { quantity: 'sternChainLength' });
  expect(working.map(({ formula }) => formula)).toContain('lA = 92 − 11504 × ln(N) / N^2');
});

it.each([
  [
    'no-stern-anchor-to-stop',
    '10-1.4.2',
    () => inland(stern(), { anchoring: { stopsFacingDownstream: true } }),
  ],
  ['number-out-of-range', '20B-6.3.2', () => openSeaWithNumber(9)],
  ['no-row-for-unit', '20B-6.2.1', () => openSea(10, { type: 'floating-equipment', selfPropelled: true })],
])('gives the review code %s under %s, whose first wording is kept', async (code, provision, assess) => {
  expect((await assess()).one(provision).reviewCode.split(':')[0]).toBe(code);
  expect(UNECE_R61.quotedReasons).toHaveProperty(code);
});

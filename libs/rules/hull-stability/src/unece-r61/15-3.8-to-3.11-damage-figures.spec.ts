// The extents, stages, ranges and permeabilities that the damage engine is given, each seen in what it does.
import { damageCasesOf } from '@riverworthy/damage';
import {
  assessBox,
  B,
  between,
  boxContext,
  boxSubdivision,
  D,
  KG,
  L,
  MASS,
  replacing,
  rootOf,
} from '../../test/damage';
import { extentOf } from './15-3.9-damage-extents';

const DEGREE = Math.PI / 180;

async function casesOf(status, compartments, vessel = {}) {
  const extent = extentOf(boxContext({ vessel }), status);
  return damageCasesOf(await boxSubdivision({ hull: { compartments } }), 1.2, [extent]).map(
    ({ name }) => name,
  );
}

it.each([
  [1, 4, 'C1 + C2'],
  [2, 2.25, 'C1 + C2 + C3'],
])('on a short vessel a damage of %d-compartment status is %d m long', async (status, length, name) => {
  const withGap = (gap) => casesOf(status, between(0, 20, 20 + gap, 50), { lengthWaterline: 20 });
  expect(await withGap(length - 0.01)).toContain(name);
  expect(await withGap(length + 0.01)).not.toContain(name);
});

it.each([1, 2])('a bottom damage of %d-compartment status is B / 5 wide and 0.59 m high', async (status) => {
  const layout = (width, height) =>
    replacing(
      'C4',
      { name: 'P', y: [width / 2, 5], z: [0, height] },
      { name: 'Keel', y: [-width / 2, width / 2], z: [0, height] },
      { name: 'S', y: [-5, -width / 2], z: [0, height] },
      { name: 'Above', z: [height, D] },
    );
  const opened = async (...sizes) =>
    (await casesOf(status, layout(...sizes))).map((name) => name.split(' + '));
  const together = (cases, ...names) => cases.some((each) => names.every((name) => each.includes(name)));
  expect(together(await opened(1.99, 1), 'P', 'Keel', 'S')).toBe(true);
  expect(together(await opened(2.01, 1), 'P', 'Keel', 'S')).toBe(false);
  expect(together(await opened(3, 0.58), 'Keel', 'Above')).toBe(true);
  expect(together(await opened(3, 0.6), 'Keel', 'Above')).toBe(false);
});

describe('a box that stays wall-sided past 25°', () => {
  // With C4 flooded it floats at 2.7 m, and its bilge stays under water to 28°.
  const MASS_DEEP = 1200;
  const deep = () =>
    assessBox({
      hull: { box: { depth: 8 } },
      vessel: { draught: 2.4 },
      loading: { lightship: { mass: MASS_DEEP - 7.5 } },
    });

  it('has the residual lever that it reaches at 25°', async () => {
    const length = L - 0.95 * 6;
    const [draught, bm] = [MASS_DEEP / (length * B), (length * B ** 3) / 12 / MASS_DEEP];
    const gz = (heel) => Math.sin(heel) * (draught / 2 + bm - KG + (bm / 2) * Math.tan(heel) ** 2);
    const persons = (1.1 * 100 * 0.075 * (B / 2)) / MASS_DEEP;
    expect(rootOf((heel) => gz(heel) - persons)).toBeLessThan(25 * DEGREE);
    const { result, laden } = await deep();
    expect(result('C4').values.lever).toBeCloseTo(gz(25 * DEGREE) - persons, 6);
    expect(JSON.stringify(laden('15-3.11(ii)', 'area').working)).toContain('to 25°, where the range ends');
  });

  it('follows the levers of the stages at 25, 50 and 75 % to 25°', async () => {
    const { annex, laden } = await deep();
    expect([...new Set(annex.results.map(({ stage }) => stage))]).toEqual([0.25, 0.5, 0.75, 1]);
    expect(JSON.stringify(laden('15-3.10(ii)').working)).toContain('to 25°, where the range ends');
  });
});

it.each([
  ['lounge', 0.95],
  ['engine-room', 0.85],
  ['store', 0.75],
  ['double-bottom', 0.95],
])('floods a %s to no less than %d', async (use, least) => {
  const { result, one } = await assessBox({
    hull: { compartments: replacing('C4', { use, permeability: 0.5 }) },
  });
  expect(one('15-3.9(iv)')).toMatchObject({ required: least, verdict: 'fail' });
  expect(result('C4').values.deckClearance).toBeCloseTo(D - MASS / (B * (L - 6 * least)), 6);
});

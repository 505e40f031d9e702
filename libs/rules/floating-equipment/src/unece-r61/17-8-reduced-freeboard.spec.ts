import { SIGNED } from '@riverworthy/rulebook/testing';
import { CONDITION, RADIANS, assess, equipment, wallSidedHeel, withDepth } from '../../test/pontoon';

const φ = wallSidedHeel();
const leaving = (freeboard) => withDepth(1 + (freeboard + 5 * Math.sin(φ)) / Math.cos(φ));
const withKg = (kg) => ({ loading: { lightship: { cog: [15, 0, kg] } } });
const LOW = withDepth(1.28);

/** GZ of the box at a draught of 1 m, from its cross-section clipped at the water. */
function lever(degrees, depth, kg) {
  const [sin, cos] = [Math.sin(degrees * RADIANS), Math.cos(degrees * RADIANS)];
  const strips = Array.from({ length: 1000 }, (_, i) => -5 + (i + 0.5) / 100);
  const wet = (level) => strips.map((y) => Math.min(depth, Math.max(0, level + (y * sin) / cos)));
  let [low, high] = [-10, 10];
  for (let i = 0; i < 30; i++)
    if (wet((low + high) / 2).reduce((sum, h) => sum + h) < 1000) low = (low + high) / 2;
    else high = (low + high) / 2;
  return wet(low).reduce((sum, h, i) => sum + h * (strips[i] * cos + (h / 2 - kg) * sin), 0) / 1000;
}

it.each([
  [0.301, 0.3, 'pass', 'not-applicable'],
  [0.299, 0.05, 'pass', 'pass'],
])('a freeboard of %d m is held to %d m: %s', async (freeboard, required, verdict, route) => {
  const { one } = await assess({}, leaving(freeboard));
  expect(one('17-5.2')).toMatchObject({ required, verdict });
  expect(one('17-8(i)').verdict).toBe(route);
});

it.each([
  [0.051, 'pass'],
  [0.049, 'fail'],
])('%d m must remain: %s', async (freeboard, verdict) => {
  expect((await assess({}, leaving(freeboard))).one('17-8(v)').verdict).toBe(verdict);
});

it.each([
  [0.151, 'pass'],
  [0.149, 'fail'],
])('a GM of %d m: %s', async (gm, verdict) => {
  const calm = { windAreas: [{ name: 'side', area: 0, centreHeight: 2, shape: 'solid' }] };
  const finding = (await assess(calm, LOW, withKg(0.5 + 100 / 12 - gm))).one('17-8(i)');
  expect(finding).toMatchObject({ verdict, actual: expect.closeTo(gm, 6) });
});

it.each([2, 2.6, 3.2])(
  'finds range and levers at a KG of %d m as strips of the section give them',
  async (kg) => {
    const { one } = await assess({}, LOW, withKg(kg));
    const range = one('17-8(ii)', { quantity: 'rangeOfStability' });
    const peak = Math.max(...Array.from({ length: 60 }, (_, i) => lever(i / 4, 1.28, kg)));
    const φn = Math.min(0.52, 0.01745 * range.actual);
    expect(lever(range.actual, 1.28, kg)).toBeCloseTo(0, 3);
    expect(range.verdict).toBe(range.actual > 20.06 ? 'pass' : 'fail');
    expect(one('17-8(ii)', { quantity: 'rightingLever' })).toMatchObject({
      actual: expect.closeTo(peak, 3),
      required: expect.closeTo(0.3 - 0.28 * φn, 6),
    });
    expect(one('17-8(vi)')).toMatchObject({
      actual: expect.closeTo(peak - 55 / 9.81 / 300, 3),
      required: expect.closeTo(0.2 - 0.23 * φn, 6),
    });
    expect(one('17-5.2').verdict).toBe(range.verdict);
  },
);

it.each([
  [19.99, 'fail'],
  [20.03, 'needs-review'],
  [20.07, 'pass'],
])('a range of %d°: %s', async (range, verdict) => {
  const kg = lever(range, 1.28, 0) / Math.sin(range * RADIANS);
  const { one } = await assess({}, LOW, withKg(kg));
  expect([one('17-8(ii)', { quantity: 'rangeOfStability' }).verdict, one('17-5.2').verdict]).toEqual([
    verdict,
    verdict,
  ]);
});

it('needs review where only the curve without the moment of the loads has the range', async () => {
  const kg = lever(20.5, 1.28, 0) / Math.sin(20.5 * RADIANS);
  const { one } = await assess({}, LOW, { loading: { lightship: { cog: [15, 0.08, kg] } } });
  expect(one('17-8(ii)', { quantity: 'rangeOfStability' }).verdict).toBe('needs-review');
  expect(one('17-5.2').verdict).toBe('needs-review');
});

it('takes the residual lever where an opening reaches the water', async () => {
  const openings = [
    { name: 'scupper', position: [15, 5, 1 + 5 * Math.tan(1 * RADIANS)], closure: 'weathertight' },
  ];
  const { one } = await assess({}, LOW, { hull: { openings } });
  expect(one('17-8(vi)').actual).toBeCloseTo(lever(1, 1.28, 2) - 55 / 9.81 / 300, 3);
  expect(one('17-5.2')).toMatchObject({ required: 0.3, verdict: 'fail' });
});

it('allows no reduction until 17-8 is proven for every condition', async () => {
  const withOther = async (other) => {
    const operatingConditions = [CONDITION, { ...CONDITION, name: 'other', ...other }];
    return (await assess({}, LOW, equipment({ operatingConditions }))).one('17-5.2', { subject: 'work' })
      .verdict;
  };
  expect(await withOther({})).toBe('pass');
  expect(await withOther({ loads: [{ name: 'mast', mass: 10, cog: [15, 0, 60] }] })).toBe('fail');
  expect(await withOther({ loads: undefined })).toBe('missing-data');
  expect((await assess({}, LOW, { hull: { openings: undefined } })).one('17-5.2').missing).toEqual([
    'hull.openings',
  ]);
});

it.each([
  ['several-floats', 0.2, 0.2, 'pass'],
  ['vertical-sides', 0.2, 0.05, 'pass'],
  ['several-floats', 0.4, 0.4, 'fail'],
])('for %s, a freeboard set at %d m makes the limit %d m', async (float, freeboard, required, verdict) => {
  const { one } = await assess({}, LOW, equipment({ float, setFreeboard: { freeboard, ...SIGNED } }));
  expect(one('17-5.2')).toMatchObject({ required, verdict });
});

it('limits heel plus trim to 10°, and takes a rising lever at 30°', async () => {
  const { one } = await assess({}, LOW, withKg(-20));
  expect(one('17-8(iii)').required).toBe(10);
  expect(one('17-8(ii)', { quantity: 'rightingLever' }).actual).toBeCloseTo(lever(30, 1.28, -20), 3);
});

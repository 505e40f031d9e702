import fc from 'fast-check';
import {
  CONDITION,
  RADIANS,
  WIND,
  assess,
  equipment,
  heightAt,
  momentFor,
  wallSidedHeel,
  withDepth,
} from '../../test/pontoon';

const actualOf = async (assessed, provision, quantity) =>
  (await assessed).one(provision, { quantity }).actual;
const heelOf = (assessed) => actualOf(assessed, '17-7.1', 'heelPlusTrim');
const WINDY_HEEL = wallSidedHeel();

it.each([-12, 12])('heels as the wall-sided formula says, wind adding to a load at y = %d', async (y) => {
  const assessed = assess({ loads: [{ name: 'hook', mass: 12, cog: [15, y, 15] }] });
  const φ = wallSidedHeel({ mass: 312, kg: (600 + 180) / 312, massMoment: 144 });
  expect(await heelOf(assessed)).toBeCloseTo(φ / RADIANS, 3);
  expect(await actualOf(assessed, '17-5.2', 'residualFreeboard')).toBeCloseTo(
    heightAt(φ, { draught: 1.04 }),
    4,
  );
  expect(await actualOf(assessed, '17-7.1', 'bottomImmersion')).toBeCloseTo(
    1.04 * Math.cos(φ) - 5 * Math.sin(φ),
    4,
  );
});

it.each([
  [9.99, 'pass'],
  [10.01, 'fail'],
])('a heel of %d°: %s', async (angle, verdict) => {
  const { one } = await assess(momentFor(angle));
  expect(one('17-7.1', { quantity: 'heelPlusTrim' })).toMatchObject({ required: 10, verdict });
});

// At a draught of 0.6 m the bilge leaves the water at atan(0.6 / 5) = 6.843°.
it.each([
  [6.83, 'pass'],
  [6.86, 'fail'],
])('the bottom at a heel of %d°: %s', async (angle, verdict) => {
  const { one } = await assess(momentFor(angle, 0.6), { loading: { lightship: { mass: 180 } } });
  expect(one('17-7.1', { quantity: 'bottomImmersion' }).verdict).toBe(verdict);
});

it.each([
  ['17-4.2', 'weathertight', 0.3],
  ['17-4.3', 'none', 0.4],
])('%s asks a clearance at %s of %d m', async (provision, closure, required) => {
  const at = async (height) => {
    const z = 1 + (height + 4 * Math.sin(WINDY_HEEL)) / Math.cos(WINDY_HEEL);
    const openings = [
      { name: 'vent', position: [15, 4, z], closure },
      { name: 'manhole', position: [15, 5, 0.5], closure: 'watertight' },
    ];
    return (await assess({}, { hull: { openings } })).one(provision);
  };
  expect(await at(required + 0.001)).toMatchObject({ required, verdict: 'pass' });
  expect(await at(required - 0.001)).toMatchObject({ required, verdict: 'fail' });
});

it('fails a unit that capsizes or sinks', async () => {
  for (const load of [
    { mass: 60, cog: [15, 20, 20] },
    { mass: 400, cog: [15, 0, 1] },
  ]) {
    const { one } = await assess({ loads: [{ name: 'hook', ...load }] });
    for (const provision of ['17-5.2', '17-8(v)']) expect(one(provision).verdict).toBe('fail');
    expect(one('17-7.1', { quantity: 'heelPlusTrim' })).toMatchObject({ verdict: 'fail', required: 10 });
  }
});

describe('moments', () => {
  it('works out the wind on frameworks and solids', async () => {
    const windAreas = [WIND, { name: 'boom', area: 30, centreHeight: 9, shape: 'framework' }];
    expect(await actualOf(assess({ windAreas }), '17-7.4.2', 'windMoment')).toBeCloseTo(
      55 + 1.2 * 0.25 * 30 * (7.5 + 0.75),
    );
  });

  it('adds turning only for a self-propelled unit under way', async () => {
    const vessel = { selfPropelled: true, maxSpeedKmh: 18, lengthWaterline: 30 };
    const Mcf = 0.45 * 25 * (300 / 30) * (2 - 0.5);
    const underWay = assess({ underWay: true }, { vessel });
    expect(await actualOf(underWay, '17-7.4.3', 'turningMoment')).toBeCloseTo(Mcf);
    expect(await heelOf(underWay)).toBeCloseTo(
      wallSidedHeel({ otherMoment: (55 + Mcf) / 9.81 }) / RADIANS,
      3,
    );
    expect(await heelOf(assess({}, { vessel }))).toBeCloseTo(WINDY_HEEL / RADIANS, 3);
    expect((await assess({ underWay: undefined }, { vessel })).one('17-5.2').verdict).toBe('missing-data');
  });

  it('sums stated moments, and leaves out one that would help', async () => {
    const moments = [
      { name: 'current', kind: 'cross-current', heelingKnm: 100 },
      { name: 'braking', kind: 'inertia', heelingKnm: 200, side: 'port' },
      { name: 'winch', kind: 'equipment', heelingKnm: 50, side: 'starboard' },
    ];
    const assessed = assess({ moments });
    expect(await heelOf(assessed)).toBeCloseTo(wallSidedHeel({ otherMoment: 355 / 9.81 }) / RADIANS, 3);
    expect(await actualOf(assessed, '17-7.4.1', 'heelingMoment')).toBeCloseTo(355);
  });

  it('turns a trimming moment to the worse end', async () => {
    const loads = [{ name: 'stores', mass: 10, cog: [5, 0, 2] }];
    const trimmed = (end) =>
      heelOf(
        assess({
          loads,
          moments: [{ name: 'winch', kind: 'equipment', heelingKnm: 0, trimmingKnm: 981, end }],
        }),
      );
    const [either, stern, bow] = await Promise.all([undefined, 'stern', 'bow'].map(trimmed));
    // 100 t·m over Δ × GML, with GML = 0.517 + 72.58 − 2.
    expect(stern - bow).toBeCloseTo(100 / (310 * 71.1) / RADIANS, 2);
    expect(either).toBe(stern);
  });

  it.each([
    ['acrossCurrent', '17-7.4.4'],
    ['inertiaMatters', '17-7.4.6'],
  ])('gives no verdict while %s lacks its moment', async (flag, provision) => {
    const { one } = await assess({ [flag]: true });
    expect([provision, '17-5.2'].map((each) => one(each).verdict)).toEqual(['missing-data', 'missing-data']);
    expect((await assess({ [flag]: undefined })).one(provision).verdict).toBe('missing-data');
  });

  it('questions wind areas under the side of the hull, and a draught over the greatest', async () => {
    const { one } = await assess({
      windAreas: [{ ...WIND, area: 14 }],
      loads: [{ name: 'sand', mass: 151, cog: [15, 0, 2] }],
    });
    expect(one('17-7.4.2', { quantity: 'windArea' })).toMatchObject({
      required: 15,
      verdict: 'needs-review',
    });
    expect(one('17-7.4.2', { quantity: 'draught' }).verdict).toBe('needs-review');
  });

  it('asks for a condition on passage', async () => {
    const passage = (assessed) => assessed.one('17-7.1', { quantity: 'passageCovered' }).verdict;
    expect(passage(await assess())).toBe('missing-data');
    const operatingConditions = [CONDITION, { ...CONDITION, name: 'tow', underWay: true }];
    expect(passage(await assess({}, equipment({ operatingConditions })))).toBe('pass');
  });
});

describe('tank filling', () => {
  const tank = (name, place) => ({ name, content: 'ballast', density: 1, ...place });
  const exactly = (name, percent) => ({ name, leastPercent: percent, mostPercent: percent });

  it('counts the free surface of a slack tank', async () => {
    const loading = { tanks: [tank('wide', { x: [12, 18], y: [-4, 4], z: [0, 1] })] };
    const φ = wallSidedHeel({ mass: 324, kg: (600 + 6) / 324, freeSurface: (6 * 8 ** 3) / 12 });
    expect(await heelOf(assess({ tanks: [exactly('wide', 50)] }, { loading }))).toBeCloseTo(φ / RADIANS, 3);
    expect(await heelOf(assess({}, { loading }))).toBeGreaterThanOrEqual(φ / RADIANS);
  });

  it.each([2, 8])('fills one side of %d tanks and empties the other', async (count) => {
    const width = 8 / count;
    const tanks = Array.from({ length: count }, (_, i) => {
      const from = 13 + width * (i >> 1);
      return tank(`tank ${i}`, { x: [from, from + width], y: i % 2 ? [4, 5] : [-5, -4], z: [0, 2] });
    });
    const φ = wallSidedHeel({ mass: 308, kg: 608 / 308, massMoment: 36 });
    expect(await heelOf(assess({}, { loading: { tanks } }))).toBeCloseTo(φ / RADIANS, 2);
  });

  it('finds no filling worse than the one it reports', async () => {
    const tanks = [
      tank('a', { x: [0, 5], y: [0, 5] }),
      tank('b', { x: [20, 26], y: [-5, 3], z: [0, 1] }),
      tank('c', { x: [8, 12] }),
    ];
    const loads = [{ name: 'hook', mass: 5, cog: [20, -10, 12] }];
    const figures = async (limits) => {
      const assessed = assess({ loads, tanks: limits }, { loading: { tanks } }, withDepth(2.5));
      return [
        -(await heelOf(assessed)),
        await actualOf(assessed, '17-5.2', 'residualFreeboard'),
        await actualOf(assessed, '17-7.1', 'bottomImmersion'),
      ];
    };
    const worst = await figures([]);
    const percents = fc.array(fc.integer({ min: 0, max: 100 }), { minLength: 3, maxLength: 3 });
    await fc.assert(
      fc.asyncProperty(percents, async (levels) => {
        const found = await figures(levels.map((level, i) => exactly(tanks[i].name, level)));
        found.forEach((figure, i) => expect(figure).toBeGreaterThanOrEqual(worst[i] - 1e-3));
      }),
      { seed: 17, numRuns: 40 },
    );
  });

  it('refuses a limit on a tank that does not exist', () =>
    expect(
      assess({ tanks: [exactly('fule', 50)] }, { loading: { tanks: [tank('fuel', { x: [0, 2] })] } }),
    ).rejects.toThrow(/Did you mean "fuel"/));
});

describe('the formula of 17-7.5', () => {
  const byFormula = (degrees, { float = 'vertical-sides', trim = 0, displacement = 300 } = {}) => {
    const heelingKnm = 10 * 300 * 6 * Math.sin(degrees * RADIANS) - 55;
    const condition = {
      upright: { displacement, gm: 6, draught: 1, trim },
      moments: [{ name: 'winch', kind: 'equipment', heelingKnm }],
    };
    return assess(condition, { hull: { box: undefined } }, equipment({ float }));
  };

  it('gives heel and freeboard without a hull', async () => {
    const assessed = byFormula(4);
    expect(await heelOf(assessed)).toBeCloseTo(4);
    expect(await actualOf(assessed, '17-5.2', 'residualFreeboard')).toBeCloseTo(heightAt(4 * RADIANS), 6);
  });

  it.each([
    ['vertical-sides', 0, 10],
    ['slanting-sides', 0, 5],
    ['vertical-sides', 2, Math.atan((1 - 15 * Math.tan(2 * RADIANS)) / 5) / RADIANS],
  ])('holds for %s at a trim of %d° up to %d°', async (float, trim, limit) => {
    expect((await byFormula(limit - 0.01, { float, trim })).one('17-7.5').verdict).toBe('pass');
    const { one } = await byFormula(limit + 0.01, { float, trim });
    expect(one('17-7.5').verdict).toBe('needs-review');
    expect(one('17-5.2')).toMatchObject({ verdict: 'missing-data', missing: ['hull.file'] });
  });

  it('does not serve for other shapes, or with a displacement that the masses belie', async () => {
    expect((await byFormula(2, { float: 'other-shape' })).one('17-5.2').verdict).toBe('missing-data');
    expect((await byFormula(2, { displacement: 320 })).one('17-5.2').verdict).toBe('needs-review');
  });
});

import { B, DEGREE, L, assess, bm, calculate, lightshipAt, root, wallSided } from '../../../test/pontoon';

it('tabulates the hydrostatics of a box', async () => {
  const { table } = await calculate('hydrostatic-table', { density: 1.025 });
  expect(table.rows).toHaveLength(29);
  expect(table.rows[9]).toMatchObject({
    draught: 1,
    displacement: expect.closeTo(328, 8),
    kmt: expect.closeTo(0.5 + bm(1), 8),
    momentToTrim: expect.closeTo((1.025 * B * L ** 3) / 12 / (100 * L), 8),
  });
});

it('gives cross curves that follow the wall-sided formula', async () => {
  const { table } = await calculate('cross-curves', { draughts: [1.5, 1], heels: [5, 12] });
  expect(table.rows.map(({ kn5, kn12 }) => [kn5, kn12])).toEqual(
    [1, 1.5].map((draught) => [5, 12].map((heel) => expect.closeTo(wallSided(heel, draught, 0), 7))),
  );
});

it.each([
  [{ draughts: [3] }, {}, 'does not cut the hull'],
  [{}, { hull: { box: undefined } }, 'hull.file'],
])('refuses %j with %j', async (parameters, change, message) => {
  await expect(calculate('cross-curves', parameters, change)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringContaining(message),
  });
});

describe('a heeling test', () => {
  // 320 t at 1 m: a lightship of 289 t at KG 3 with 1 t of it ashore, 12 t of test weights, and 20 t of water.
  const kg = (289 * 3 - 1 * 5 + 12 * 3.5 + 20 * 0.25) / 320;
  const freeSurface = (10 * 4 ** 3) / 12 / 320;
  const heelUnder = (moment) =>
    root(
      (heel) => {
        const [sin, tan] = [Math.sin(heel * DEGREE), Math.tan(heel * DEGREE)];
        return (
          wallSided(heel, 1, kg) -
          freeSurface * sin * (1 + tan ** 2 / 2) -
          (moment / 320) * Math.cos(heel * DEGREE)
        );
      },
      -10,
      10,
    );
  const readings = [-50, -25, 0, 25, 50].map((momentTm) => ({ momentTm, heel: heelUnder(momentTm) }));
  const tested = (more = {}) => ({
    loading: {
      tanks: [{ name: 'water', content: 'fresh-water', x: [15, 25], y: [-2, 2], z: [0, 1] }],
      heelingTest: {
        draughtAft: 1,
        draughtForward: 1,
        initialHeel: 0,
        waterDensity: 1,
        readings,
        liquids: [{ name: 'water', fillingPercent: 50 }],
        weightsToRemove: [{ name: 'test weights', mass: 12, cog: [20, 0, 3.5] }],
        weightsToAdd: [{ name: 'boat', mass: 1, cog: [20, 0, 5] }],
        ...more,
      },
    },
  });

  it('says when the readings scatter', async () => {
    const summaryOf = async (more) => (await calculate('heeling-test', {}, tested(more))).summary;
    const scattered = readings.map((each, i) => ({ ...each, heel: each.heel + (i % 2 ? 0.5 : -0.5) }));
    expect(await summaryOf({ readings: scattered })).toContain('scatter');
    expect(await summaryOf({})).not.toContain('scatter');
  });

  it('casts doubt on a limit that rests on another lightship', async () => {
    const summaryAt = async (z) =>
      (
        await calculate('max-draught', { intactOnly: true }, tested(), {
          loading: { lightship: { cog: [20, 0, z] } },
        })
      ).summary;
    expect(await summaryAt(2.9)).toContain('heeling test');
    expect(await summaryAt(3.001)).not.toContain('heeling test');
  });

  it('finds the lightship, from angles or from a pendulum', async () => {
    const swings = readings.map(({ momentTm, heel }) => ({
      momentTm,
      pendulumLength: 3,
      deflectionMm: 3000 * Math.tan(heel * DEGREE),
    }));
    for (const change of [tested(), tested({ readings: swings })]) {
      const { values, table } = await calculate('heeling-test', {}, change);
      expect([values.mass, values.lcg, values.tcg, values.kg]).toEqual(
        [289, 20, 0, 3].map((n) => expect.closeTo(n, 5)),
      );
      expect(table.rows.map(({ residual }) => residual)).toEqual(Array(5).fill(expect.closeTo(0, 5)));
    }
  });

  it('puts G on the vertical through B of a trimmed hull', async () => {
    const bare = { liquids: [], weightsToAdd: [], weightsToRemove: [], draughtAft: 1.2, draughtForward: 0.8 };
    const { values } = await calculate('heeling-test', {}, tested(bare));
    const [lcb, kb] = [20 - (0.01 * L ** 2) / 12, 0.5 + (0.01 * L) ** 2 / 24];
    expect(values.lcg).toBeCloseTo(lcb + 0.01 * (values.kg - kb), 6);
  });

  it('shows a reading that is off, as a residual', async () => {
    const off = readings.map((each, i) => (i === 2 ? { ...each, heel: 0.5 } : each));
    const { table } = await calculate('heeling-test', {}, tested({ readings: off }));
    expect(table.rows[2].residual).toBeCloseTo(0.4, 1);
    expect((await assess(tested({ readings: off }))).one('15-3.1', { quantity: 'testScatter' }).verdict).toBe(
      'needs-review',
    );
  });

  it.each([
    [3.001, 'pass'],
    [2.995, 'needs-review'],
    [2.98, 'fail'],
  ])('a stated KG of %d m: %s', async (stated, verdict) => {
    expect(
      (await assess(tested(), lightshipAt(stated))).one('15-3.1', { quantity: 'lightshipKg' }).verdict,
    ).toBe(verdict);
  });

  it.each([
    [{ readings: readings.slice(2) }, 'both sides'],
    [{ readings: readings.map(({ momentTm, heel }) => ({ momentTm, heel: -heel })) }, 'do not follow'],
    [{ liquids: undefined }, 'loading.heelingTest.liquids'],
    [{ draughtAft: 5, draughtForward: 5 }, 'do not cut'],
  ])('refuses a test that cannot be evaluated: %#', async (change, message) => {
    await expect(calculate('heeling-test', {}, tested(change))).rejects.toThrow(message);
  });
});

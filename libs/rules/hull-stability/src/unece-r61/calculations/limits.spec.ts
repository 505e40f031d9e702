import { DEGREE, H, assess, byHand, calculate, lightshipAt, root } from '../../../test/pontoon';

const INTACT = { intactOnly: true };
const SUBDIVIDED = {
  vessel: { depth: 4 },
  hull: {
    box: { depth: 4 },
    compartments: [0, 1, 2, 3, 4, 5, 6, 7].map((i) => ({
      name: `C${i}`,
      use: 'void',
      x: [5 * i, 5 * i + 5],
    })),
  },
};

const greatestHeel = (loading) => {
  const { persons, wind, turning, heel } = byHand(loading);
  return heel(persons + Math.max(wind, turning));
};

/** The most passengers with whom the pontoon heels no more than 12°. */
const mostAt = (lightshipKg) =>
  Math.floor(
    root(
      (passengers) => {
        const persons = (passengers + 4) * 0.075;
        const mass = 289 + persons;
        return (
          greatestHeel({ passengers, draught: mass / 320, kg: (289 * lightshipKg + 3 * persons) / mass }) - 12
        );
      },
      1,
      1000,
    ),
  );

describe('limiting-kg', () => {
  it('stops within a millimetre under the KG at which the heel is 12°', async () => {
    const { table } = await calculate('limiting-kg', { ...INTACT, draughts: [1, 1.2] });
    expect(table.rows.map(({ kg, provision }) => [kg, provision])).toEqual(
      [1, 1.2].map((draught) => [
        Math.floor(1000 * root((kg) => greatestHeel({ draught, kg }) - 12, 2, 6)) / 1000,
        '15-3.3(v)',
      ]),
    );
  });

  it('gives a damaged limit that the assessment bears out', async () => {
    const { values, table } = await calculate('limiting-kg', { draughts: [0.95] }, SUBDIVIDED);
    expect(table.rows[0].damaged).toBeLessThan(table.rows[0].intact);
    for (const [more, verdict] of [
      [0, 'pass'],
      [0.001, 'fail'],
    ]) {
      const { all } = await assess(SUBDIVIDED, lightshipAt((304 * (values.kg + more) - 45) / 289));
      expect(all(values.provision, { subject: 'start-of-voyage', verdict: 'fail' }).length > 0).toBe(
        verdict === 'fail',
      );
    }
  });

  it('holds a river-sea vessel to Chapter 20B', async () => {
    const cargo = {
      vessel: { type: 'motor-cargo' },
      navigation: { zones: ['RS 2,0'], voyages: 'international', subzero: false },
      cargo: { kinds: ['general'], onDeck: false },
      riverSea: { bilge: 'sharp', keelArea: 0 },
    };
    const { values, table } = await calculate('limiting-kg', { draughts: [1.5] }, cargo);
    expect(values.provision).toMatch(/^20B-3\.5/);
    expect(values.kg).toBeLessThanOrEqual(table.rows[0].kmt - 0.15);
    expect(table.rows[0].displacement).toBeCloseTo(1.025 * 480, 6);
  });
});

describe('the number of passengers', () => {
  it('is the last with which the heel stays within 12°', async () => {
    const { values } = await calculate('max-passengers', INTACT, lightshipAt(4.8));
    expect(values).toMatchObject({ passengers: mostAt(4.8), provision: '15-3.3(v)' });
  });

  it('stops at the greatest draught', async () => {
    const { values } = await calculate('max-passengers', INTACT, lightshipAt(2));
    expect(values).toMatchObject({ passengers: Math.floor(31 / 0.075) - 4, provision: '15-4.3' });
  });

  it('is proven only when intact and damage stability both are', async () => {
    const { one, entries } = await assess(SUBDIVIDED, lightshipAt(2));
    expect(one('15-5.2(ii)')).toMatchObject({ verdict: 'pass', required: 196 });
    expect(one('15-4.3', { quantity: 'damageStability' }).verdict).toBe('pass');
    expect(entries).toContainEqual({
      code: 'passengers',
      rule: 'passenger.number.by-stability',
      name: 'Passengers',
      value: 196,
      provision: '15-5.2(ii)',
      upperLimit: true,
    });
    expect(entries.filter(({ provision }) => provision.startsWith('15-4')).map(({ value }) => value)).toEqual(
      [1, 3],
    );
    const unproven = await assess();
    expect(unproven.entries).toEqual([]);
    expect(unproven.one('15-5.2(ii)')).toMatchObject({
      verdict: 'missing-data',
      missing: ['hull.compartments'],
    });
  });

  it('fails without a figure while damage stability is unknown', async () => {
    const { one, entries } = await assess(lightshipAt(4.8), { passengers: { max: mostAt(4.8) + 1 } });
    expect(one('15-5.2(ii)').verdict).toBe('fail');
    expect(entries.map(({ name }) => name)).not.toContain('Passengers');
  });

  it('falls back, on day trips, to a number that is then proven', async () => {
    const cabin = (maxOnDayTrips) =>
      assess(SUBDIVIDED, { passengers: { service: 'cabin', max: 40, maxOnDayTrips } });
    const DAY = { quantity: 'passengersOnDayTrips' };
    const { one, entries } = await cabin(900);
    const { required, verdict } = one('15-5.2(ii)', DAY);
    expect([one('15-5.2(ii)', { quantity: 'passengers' }).verdict, verdict]).toEqual(['pass', 'fail']);
    expect(entries).toContainEqual(
      expect.objectContaining({ name: 'Passengers on day trips', value: required }),
    );
    expect((await cabin(required)).one('15-5.2(ii)', DAY).verdict).toBe('pass');
    expect((await cabin(required + 1)).one('15-5.2(ii)', DAY)).toMatchObject({ verdict: 'fail', required });
  }, 60_000);
});

describe('max-draught', () => {
  it('keeps the freeboard of the zone on the heeled vessel', async () => {
    const heel = greatestHeel({ kg: (289 * 0.5 + 45) / 304 });
    const { table, values } = await calculate('max-draught', INTACT, lightshipAt(0.5), {
      navigation: { zones: ['1'] },
    });
    expect(values).toMatchObject({
      draught: Math.floor(100 * (H - 0.6 - 4 * Math.tan(heel * DEGREE))) / 100,
      provision: '15-4.2',
    });
    expect(table.rows.at(-1).limit).toBe(2.4);
  });

  it('is cut by damage to a draught that the assessment bears out', async () => {
    const { values } = await calculate('max-draught', {}, SUBDIVIDED, lightshipAt(2));
    const at = async (draught) =>
      (await assess(SUBDIVIDED, lightshipAt(2), { vessel: { draught } })).one('15-4.3', {
        quantity: 'damageStability',
      }).verdict;
    expect([await at(values.draught), await at(values.draught + 0.01)]).toEqual(['pass', 'fail']);
  }, 60_000);
});

it.each([
  ['limiting-kg', {}, {}, 'hull.compartments'],
  ['limiting-kg', INTACT, { hull: { openings: undefined } }, 'hull.openings'],
  ['limiting-kg', {}, { vessel: { type: 'tug' } }, 'neither'],
  ['max-passengers', INTACT, { systems: { mainPropulsion: 'water-jet' } }, 'stability.turningMomentKNm'],
  ['max-passengers', {}, { vessel: { type: 'tug' } }, 'passenger vessels'],
  ['max-draught', INTACT, { loading: { lightship: { mass: 2000 } } }, 'afloat'],
  ['max-draught', INTACT, { loading: { tanks: undefined } }, 'loading.tanks'],
])('%s %j refuses %j', async (name, parameters, change, message) => {
  await expect(calculate(name, parameters, change)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringContaining(message),
  });
});

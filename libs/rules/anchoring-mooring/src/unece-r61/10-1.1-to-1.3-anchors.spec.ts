import { SIGNED } from '@riverworthy/rulebook/testing';
import { bow, inland, stern, withNumber } from '../../test/vessels';

const slow = (maxCurrentKmh = 4) => ({ navigation: { maxCurrentKmh } });

describe('10-1.1', () => {
  it.each([
    ['steel', 'pass'],
    ['cast-iron', 'fail'],
    [undefined, 'missing-data'],
  ])('%s anchor: %s', async (material, verdict) => {
    expect((await inland(bow({ material }), stern())).one('10-1.1.2').verdict).toBe(verdict);
  });

  it.each([
    [980, { ...SIGNED, percent: 30 }, 'pass'],
    [979, { ...SIGNED, percent: 30 }, 'fail'],
    [980, undefined, 'fail'],
    [980, { ...SIGNED, percent: 30, date: '2099-01-01' }, 'fail'],
  ])('a %d kg HA-DU for 1400 kg, with reduction %j: %s', async (massKg, reduction, verdict) => {
    expect((await inland(bow({ massKg, type: 'HA-DU', reduction }))).one('10-1.2.1').verdict).toBe(verdict);
  });

  it.each([
    [30, 'pass'],
    [31, 'needs-review'],
  ])('%d per cent for a HA-DU: %s', async (percent, verdict) => {
    const { one } = await inland(bow({ type: 'ha du', reduction: { ...SIGNED, percent } }), stern());
    expect(one('10-1.1.3').verdict).toBe(verdict);
  });
});

describe('10-1.2.1', () => {
  it.each([
    [400, 900],
    [400.1, 1100],
    [650, 1100],
    [650.1, 1300],
    [1000, 1300],
    [1000.1, 1400],
  ])('%d t or m³ asks for %d kg', async (size, required) => {
    expect((await inland({ vessel: { deadweight: size } })).one('10-1.2.1').required).toBe(required);
    for (const type of ['passenger', 'tug', 'pusher', 'floating-equipment'])
      expect((await inland({ vessel: { type, displacementVolume: size } })).one('10-1.2.1').required).toBe(
        required,
      );
  });

  it.each([
    [699.9, 'fail'],
    [700, 'pass'],
    [700.1, 'pass'],
  ])('700 and %d kg: %s', async (massKg, verdict) => {
    expect((await inland(bow({ massKg: 700 }, { massKg }))).one('10-1.2.1')).toMatchObject({
      verdict,
      formerProvision: '8-2.1',
    });
  });

  it('shows its working', async () => {
    expect((await inland()).one('10-1.2.1').working).toEqual([
      { formula: 'c, for 1200 t', result: '70' },
      { formula: 'P = c × T × √(B × L / 8)', numbers: '70 × 2 × √(10 × 80 / 8)', result: '1400 kg' },
    ]);
  });

  it.each([
    [40, true, 1, 'not-applicable'],
    [40, false, 1, 'fail'],
    [40, undefined, 1, 'missing-data'],
    [40, undefined, 70 * 12 * 2, 'pass'],
    [40.1, true, 1, 'fail'],
  ])('a lighter of %d m, ship-borne %s, with %d kg: %s', async (length, shipBorne, massKg, verdict) => {
    const { one } = await inland(
      { vessel: { type: 'lighter', length, breadth: 12 }, anchoring: { shipBorne } },
      bow({ massKg }),
    );
    expect(one('10-1.2.1').verdict).toBe(verdict);
  });

  it.each([
    [true, 'waived'],
    [false, 'fail'],
  ])('floating equipment held while working (%s): %s', async (heldWhileWorking, verdict) => {
    const { one } = await inland(bow(), {
      vessel: { type: 'floating-equipment', displacementVolume: 500 },
      anchoring: { heldWhileWorking },
      derogations: { '17-2.2(i)': SIGNED },
    });
    expect(one('10-1.2.1').verdict).toBe(verdict);
  });
});

describe('10-1.2.2', () => {
  it.each([
    [6, 'not-applicable', 'missing-data'],
    [6.1, 'missing-data', 'not-applicable'],
  ])('at %d km/h', async (current, fast, calm) => {
    const { one } = await inland(slow(current));
    expect([one('10-1.2.1').verdict, one('10-1.2.2').verdict]).toEqual([fast, calm]);
  });

  it.each([
    [24.9, 0],
    [25, 0.5],
    [50, 0.5],
    [50.1, 1],
  ])('%d m of houses on 100 m give k = %d', async (length, k) => {
    const { one } = await inland(slow(), withNumber(1600), {
      vessel: { breadthWaterline: 4, superstructures: [{ length, height: 2 }] },
    });
    expect(one('10-1.2.2').required).toBeCloseTo(800 + k * length * 2, 9);
  });

  it.each([
    [992, undefined, 992],
    [1000, 1.2, 1200],
    [3200, undefined, 3200 / 3.2 ** 0.2],
  ])('N = %d, K = %s', async (N, basinCoefficient, P) => {
    expect(
      (await inland(slow(), withNumber(N), { anchoring: { basinCoefficient } })).one('10-1.2.2').required,
    ).toBeCloseTo(P, 9);
  });

  // N is 640, the houses add 60, and the cargo 100 or, as loose bulk, 50.
  it.each([
    [false, 800, 'pass'],
    [false, 799, 'needs-review'],
    [false, 740, 'needs-review'],
    [false, 739, 'fail'],
    [true, 750, 'pass'],
    [true, 689, 'fail'],
  ])('deck cargo, loose bulk %s, %d kg: %s', async (looseBulkOnly, massKg, verdict) => {
    const { one } = await inland(slow(), withNumber(640), bow({ massKg }), {
      vessel: { superstructures: [{ length: 30, height: 2 }] },
      cargo: { onDeck: true, deckCargo: { length: 25, height: 4, looseBulkOnly } },
    });
    expect(one('10-1.2.2')).toMatchObject({ verdict, required: looseBulkOnly ? 750 : 800 });
  });

  it('does not pass while deck cargo is unknown', async () => {
    const { one } = await inland(slow(), withNumber(640), bow({ massKg: 640 }), {
      cargo: { onDeck: undefined },
    });
    expect(one('10-1.2.2')).toMatchObject({
      verdict: 'missing-data',
      required: 640,
      missing: ['cargo.onDeck'],
    });
  });
});

it.each([
  [1099, 'pass'],
  [1100, 'pass'],
  [1101, 'needs-review'],
  [1111, 'needs-review'],
  [1112, 'fail'],
])('10-1.2.3: 1000 and %d kg: %s', async (massKg, verdict) => {
  expect((await inland(bow({ massKg: 1000 }, { massKg }))).one('10-1.2.3').verdict).toBe(verdict);
});

describe('10-1.3', () => {
  it.each([
    [86, 0.25],
    [86.1, 0.5],
  ])('%d m takes %d of P', async (length, share) => {
    expect((await inland({ vessel: { length } })).one('10-1.3.1').required).toBeCloseTo(
      share * 140 * Math.sqrt((10 * length) / 8),
      9,
    );
  });

  it.each([
    [349.9, 'fail'],
    [350, 'pass'],
  ])('%d kg for 350: %s', async (massKg, verdict) => {
    expect((await inland(stern({ massKg }))).one('10-1.3.1').verdict).toBe(verdict);
  });

  it.each([
    [599, 'not-applicable'],
    [600, 'fail'],
  ])('a slow basin with P = %d and no stern anchor: %s', async (N, verdict) => {
    expect(
      (await inland(slow(), withNumber(N), stern())).one('10-1.3.3', { subject: 'vessel' }).verdict,
    ).toBe(verdict);
  });

  it('needs review at exactly 6 km/h when the two paragraphs disagree', async () => {
    const { one } = await inland(
      slow(6),
      withNumber(640),
      { vessel: { length: 80 } },
      stern({ massKg: 200 }),
    );
    expect(one('10-1.3.3', { subject: 'vessel' })).toMatchObject({ verdict: 'needs-review', required: 350 });
  });

  it.each([
    [80, 10, 0.25 * 70 * 3 * 10],
    [160, 20, 0.5 * 70 * 3 * 20],
  ])('a convoy of %d by %d m asks for %d kg', async (length, breadth, required) => {
    const convoy = { length, breadth, draught: 3, deadweight: 2000 };
    expect(
      (await inland({ vessel: { type: 'pusher' }, anchoring: { convoy } })).one('10-1.3.2').required,
    ).toBe(required);
  });

  it('sizes a convoy in a slow basin by its equipment number', async () => {
    const convoy = { length: 60, breadth: 9, depth: 3, superstructures: [{ length: 10, height: 2 }] };
    expect(
      (await inland(slow(), { anchoring: { convoy } })).one('10-1.3.3', { subject: 'convoy' }).required,
    ).toBe(0.25 * 740);
  });

  it.each([
    ['motor-cargo', undefined, 'missing-data'],
    ['motor-cargo', false, 'not-applicable'],
    ['pusher', false, 'missing-data'],
    ['barge', undefined, 'not-applicable'],
  ])('%s, pushes %s: %s', async (type, pushesConvoys, verdict) => {
    expect((await inland({ vessel: { type }, anchoring: { pushesConvoys } })).one('10-1.3.2').verdict).toBe(
      verdict,
    );
  });
});

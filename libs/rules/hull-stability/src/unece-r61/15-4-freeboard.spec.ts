import { DEGREE, H, START, assess, bm, byHand, opening } from '../../test/pontoon';

const { persons, wind, turning, heel } = byHand();

describe('15-4', () => {
  const immersion = 4 * Math.tan(heel(persons + Math.max(wind, turning)) * DEGREE);
  const atLimit = 4 * Math.tan(12 * DEGREE);

  it.each([
    [atLimit + 0.1, 'pass'],
    [atLimit + 0.099, 'needs-review'],
    [immersion + 0.101, 'needs-review'],
    [immersion + 0.099, 'fail'],
  ])('a clearance of %d m: %s', async (clearance, verdict) => {
    expect(
      (await assess(opening(0, 1 + clearance))).one('15-4.1', { quantity: 'safetyClearance' }).verdict,
    ).toBe(verdict);
  });

  it.each([
    ['1', 1.9, 40, 'pass'],
    ['1', 1.899, 40, 'fail'],
    ['2', 1, 40, 'pass'],
    ['2', 0.999, 40, 'fail'],
    ['3', 0.5, 40, 'pass'],
    ['3', 0.499, 25.01, 'fail'],
    ['3', 0.499, 25, 'not-applicable'],
  ])(
    'no bulkhead deck in zone %s, %d m clear, %d m long: %s',
    async (zone, clearance, lengthWaterline, verdict) => {
      const { one } = await assess({
        navigation: { zones: [zone] },
        vessel: { draught: H - clearance, lengthWaterline },
        hull: { hasBulkheadDeck: false },
      });
      expect(one('15-4.1', { quantity: 'clearanceWithoutBulkheadDeck' }).verdict).toBe(verdict);
    },
  );

  it.each([
    ['freeboard', '3', immersion + 0.2],
    ['zoneFreeboard', '1', 0.6],
    ['zoneFreeboard', '2', 0.4],
    ['zoneFreeboard', '3', 0.3],
  ])('%s in zone %s', async (quantity, zone, bound) => {
    for (const [more, verdict] of [
      [1e-4, 'pass'],
      [-1e-3, 'fail'],
    ]) {
      const zones = quantity === 'freeboard' ? ['2'] : [zone];
      const { one } = await assess({ navigation: { zones }, vessel: { draught: H - bound - more } });
      expect(one('15-4.2', { quantity }).verdict).toBe(verdict);
    }
  });

  it('takes the freeboard at the low end of a trimmed vessel', async () => {
    const { one } = await assess({ loading: { lightship: { cog: [22, 0, 3] } } });
    expect(one('15-4.2', { quantity: 'freeboard' }).actual).toBeLessThan(H - 0.95 - 0.25);
  });

  it.each([
    [0.95, 'pass'],
    [0.949, 'fail'],
  ])('a greatest draught of %d m: %s', async (draught, verdict) => {
    const { one } = await assess({ vessel: { draught } });
    expect(one('15-4.3', START).verdict).toBe(verdict);
  });

  it('applies the criteria at the greatest draught', async () => {
    const { one } = await assess({ vessel: { draught: 2.7 } });
    expect(one('15-4.3', { quantity: 'metacentricHeight' }).actual).toBeCloseTo(1.35 + bm(2.7) - 3, 6);
    expect(one('15-4.3', { quantity: 'heel' }).verdict).toBe('fail');
  });

  it('holds the vessel to a freeboard that the Administration set', async () => {
    expect((await assess({ stability: { stipulatedFreeboard: 2.01 } })).one('15-4.4').verdict).toBe('fail');
  });
});

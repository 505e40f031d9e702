import { START, assess, byHand } from '../../test/pontoon';

const { persons, wind, turning, heel } = byHand();

describe('15-3.4', () => {
  const area = (y, more = {}) => ({
    name: `${y} ${more.height}`,
    x: [0, 40],
    y,
    height: 2,
    furniture: 'none',
    ...more,
  });
  const moment = async (...deckAreas) =>
    (await assess({ stability: { deckAreas } })).one('15-3.4', START).actual / 9.81;

  // 200 persons weigh 15 t. A free deck 40 m long holds 150 of them for each metre of its width.
  it.each([
    ['one deck across the centreline', [area([-4, 4])], 15 * (4 - 200 / 300)],
    ['fixed seats', [area([-4, 4], { furniture: 'fixed-seats' })], 15 * (4 - 200 / ((2 * 40) / 0.375))],
    ['two decks', [area([-4, 4]), area([-4, 4], { height: 5 })], 15 * (4 - 200 / 600)],
    [
      'a narrower upper deck',
      [area([-4, 4]), area([-3, 3], { height: 5 })],
      0.075 * (150 * 3.5 + 50 * (3 - 50 / 600)),
    ],
    ['a deck wider to port', [area([-2, 3])], 15 * (3 - 200 / 300)],
    ['one side too small for all', [area([-1, 1])], 0.075 * 150 * 0.5],
    ['too little deck', [area([-0.5, 0.5])], 0.075 * (75 * 0.25 + 50 * 4)],
  ])('%s', async (_, areas, expected) => {
    expect(await moment(...areas)).toBeCloseTo(expected, 8);
  });

  it('raises the persons to the upper deck, and doubts areas that do not hold them', async () => {
    const { annexes, one } = await assess({ stability: { deckAreas: [area([-0.5, 0.5], { height: 6 })] } });
    expect(annexes.find(({ title }) => title === 'Loading: start-of-voyage').rows[1].vcg).toBeCloseTo(
      3 + (4 * 150) / 200,
      9,
    );
    expect(one('15-3.4', { quantity: 'deckCapacity' }).verdict).toBe('needs-review');
  });

  it("checks a cabin vessel's day trips as well", async () => {
    const { one } = await assess({ passengers: { service: 'cabin', max: 100, maxOnDayTrips: 196 } });
    expect(one('15-3.4', START).actual).toBeCloseTo(9.81 * 1.5 * 7.5 * 4, 8);
    expect(one('15-3.3(v)', { subject: 'start-of-voyage (day trip)' }).actual).toBeCloseTo(
      heel(persons + Math.max(wind, turning)),
      4,
    );
  });
});

describe('15-3.5 and 15-3.6', () => {
  it.each([
    [['3'], 0.6],
    [['3', '2'], 1],
    [['3', 'RS 2,0'], 1],
  ])('zones %j', async (zones, share) => {
    expect((await assess({ navigation: { zones } })).one('15-3.5', START).actual).toBeCloseTo(
      share * wind,
      6,
    );
  });

  it('holds a vessel with sea zones alone to the criteria', async () => {
    const { one } = await assess({ navigation: { zones: ['RS 3,0'], waterDensity: 1 } });
    expect(one('15-3.5', START).actual).toBeCloseTo(wind, 6);
    expect(one('15-4.2', { quantity: 'zoneFreeboard' }).required).toBe(0.6);
  });

  it.each([
    [40, 3, 5],
    [30, 0, 5],
    [40, 0, 2],
  ])('does not pass on a profile %d m long, from %d m up to %d m', async (x, low, high) => {
    const { one } = await assess({
      hull: {
        windageProfile: [
          [0, low],
          [x, low],
          [x, high],
          [0, high],
        ],
      },
    });
    expect(one('15-3.3(v)', START)).toMatchObject({
      verdict: 'missing-data',
      missing: ['hull.windageProfile'],
    });
  });

  it('names the opening that floods first', async () => {
    const openings = [2.5, 1.75, 2].map((z) => ({ name: `at ${z}`, position: [20, 4, z], closure: 'none' }));
    const { working } = (await assess({ hull: { openings } })).one('15-3.3(ii)', START);
    expect(working.at(-2).formula).toContain('port at which "at 1.75"');
  });

  it.each([
    ['water-jet', undefined, { verdict: 'missing-data', missing: ['stability.turningMomentKNm'] }],
    ['water-jet', 50, { actual: expect.closeTo(heel(persons + wind), 4) }],
    ['propeller', 500, { actual: expect.closeTo(heel(persons + 500), 4) }],
    [undefined, undefined, { verdict: 'pass' }],
  ])('%s with a tested moment of %s', async (mainPropulsion, turningMomentKNm, expected) => {
    const { one } = await assess({ systems: { mainPropulsion }, stability: { turningMomentKNm } });
    expect(one('15-3.3(v)', START)).toMatchObject(expected);
    if (!mainPropulsion) expect(one('15-3.6', START).missing).toEqual(['systems.mainPropulsion']);
  });

  it('uses a stated block coefficient, and doubts one that the hull belies', async () => {
    const { one } = await assess({ vessel: { blockCoefficient: 0.5 } });
    expect(one('15-3.6', START).actual).toBeCloseTo(turning / 2, 6);
    expect(one('15-3.6', { quantity: 'blockCoefficient' }).verdict).toBe('needs-review');
  });
});

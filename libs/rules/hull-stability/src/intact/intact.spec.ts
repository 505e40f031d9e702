import { parseDossier } from '@riverworthy/dossier';
import { merged } from '@riverworthy/rulebook/testing';
import fc from 'fast-check';
import {
  B,
  DEGREE,
  H,
  PONTOON,
  assess,
  bm,
  byHand,
  lightshipAt,
  opening,
  root,
  wallSided,
} from '../../test/pontoon';

const START = { subject: 'start-of-voyage' };
const { persons, wind, turning, heel } = byHand();
const tank = (content, more = {}) => ({
  name: content,
  content,
  x: [15, 25],
  y: [-2, 2],
  z: [0, 1],
  ...more,
});
const ofCriteria = ({ findings }, subject) =>
  findings.filter((f) => f.provision.startsWith('15-3.3') && f.subject === subject);

describe('15-3.2', () => {
  it('fills 40 m³ tanks as each condition asks', async () => {
    const tanks = [
      tank('fuel', { density: 0.8 }),
      tank('waste-water', { z: [1, 2] }),
      tank('ballast', { y: [-4, -2], fillingPercent: 100 }),
      tank('other', { y: [2, 4], density: 2, fillingPercent: 50 }),
    ];
    const { annexes } = await assess({
      loading: { tanks, weights: [{ name: 'stores', mass: 6, cog: [20, 0, 2] }] },
    });
    const { rows } = annexes.find(({ topic }) => topic === 'hydrostatics');
    expect(rows.map(({ condition, displacement }) => [condition, displacement])).toEqual(
      [
        ['start-of-voyage', 310 + 31.36 + 4 + 40],
        ['during-voyage', 310 + 16 + 20 + 40],
        ['end-of-voyage', 310 + 3.2 + 39.2 + 40],
        ['unladen', 295.3 + 3.2 + 40],
        ['all-tanks-half-full', 310 + 16 + 20 + 30],
        ['greatest-draught', 310 + 3.2 + 39.2 + 40],
      ].map(([name, mass]) => [name, expect.closeTo(mass, 6)]),
    );
  });

  it('asks for what is not obvious about a tank', async () => {
    const { one } = await assess({ loading: { tanks: [tank('fuel'), tank('ballast', { z: [1, 2] })] } });
    expect(one('15-3.2', START).missing).toEqual([
      'loading.tanks[0].density',
      'loading.tanks[1].fillingPercent',
    ]);
  });

  it.each([
    ['sinks', { loading: { lightship: { mass: 1000 } } }],
    ['capsizes', lightshipAt(9)],
  ])('fails every criterion of a vessel that %s', async (how, change) => {
    const assessed = await assess(change);
    expect(ofCriteria(assessed, 'start-of-voyage').map((f) => f.verdict)).toEqual(Array(8).fill('fail'));
    expect(assessed.one('15-3.2', START).note).toContain(how);
    expect(assessed.all('15-4.2').map((f) => f.verdict)).toEqual(Array(3).fill('fail'));
  });
});

describe('15-3.3', () => {
  it('agrees with the wall-sided formula', async () => {
    const { one } = await assess(opening(-4, 1.75));
    const flooding = Math.atan(0.2) / DEGREE;
    const [gm, cos] = [0.475 + bm(0.95) - 3, Math.cos(flooding * DEGREE)];
    const all = heel(persons + wind + turning) * DEGREE;
    const actual = (provision, more = {}) => one(provision, { ...START, ...more }).actual;
    expect(actual('15-3.3(i)', { quantity: 'rightingLever' })).toBeCloseTo(wallSided(flooding, 0.95, 3), 5);
    expect(one('15-3.3(ii)', START)).toMatchObject({
      actual: expect.closeTo(flooding, 4),
      required: expect.closeTo(heel(persons + Math.max(wind, turning)) + 3, 4),
    });
    expect(one('15-3.3(iii)', START)).toMatchObject({
      actual: expect.closeTo(gm * (1 - cos) + (bm(0.95) / 2) * (1 / cos + cos - 2), 6),
      required: expect.closeTo(0.05, 9),
    });
    expect(actual('15-3.3(iv)')).toBeCloseTo(gm, 6);
    expect(actual('15-3.3(vi)')).toBeCloseTo((H - 0.95) * Math.cos(all) - 4 * Math.sin(all), 5);
    expect(actual('15-3.3(vii)')).toBeCloseTo(0.8 * Math.cos(all) - 4 * Math.sin(all), 5);
  });

  const kgFor = (kg) => lightshipAt((304 * kg - 45) / 289);
  const steepest = root(
    (kg) => {
      const hand = byHand({ kg });
      return hand.heel(hand.persons + Math.max(hand.wind, hand.turning)) - 12;
    },
    3,
    6,
  );
  const all = heel(persons + wind + turning) * DEGREE;
  const clearBy = (height) => 0.95 + (height + 4 * Math.sin(all)) / Math.cos(all);

  it.each([
    [
      '15-3.3(ii)',
      (d) => opening(4, 0.95 + 4 * Math.tan((heel(persons + Math.max(wind, turning)) + 3) * DEGREE) + d),
    ],
    ['15-3.3(iv)', (d) => kgFor(0.475 + bm(0.95) - 0.15 - d)],
    ['15-3.3(v)', (d) => kgFor(steepest - d)],
    ['15-3.3(vi)', (d) => ({ vessel: { depth: clearBy(0.2 + d) } })],
    ['15-3.3(vii)', (d) => opening(4, clearBy(0.1 + d), 'weathertight')],
  ])('%s turns within a millimetre of its bound', async (provision, change) => {
    const verdicts = await Promise.all(
      [0.001, -0.001].map(async (d) => (await assess(change(d))).one(provision, START).verdict),
    );
    expect(verdicts).toEqual(['pass', 'fail']);
  });

  it.each([
    ['rightingLever', '15-3.3(i)', root((angle) => wallSided(angle, 0.95, 3) - 0.2, 0, 13)],
    [
      'area',
      '15-3.3(iii)',
      root(
        (angle) => {
          const cos = Math.cos(angle * DEGREE);
          return (bm(0.95) - 2.525) * (1 - cos) + (bm(0.95) / 2) * (1 / cos + cos - 2) - 0.05;
        },
        0,
        13,
      ),
    ],
  ])('%s is cut short by an opening', async (quantity, provision, angle) => {
    for (const [more, verdict] of [
      [0.01, 'pass'],
      [-0.01, 'fail'],
    ]) {
      const { one } = await assess(opening(-4, 0.95 + 4 * Math.tan((angle + more) * DEGREE)));
      expect(one(provision, { ...START, quantity }).verdict).toBe(verdict);
    }
  });

  it('ignores an opening that closes watertight, and one on deck for (vii)', async () => {
    expect((await assess(opening(4, 1, 'watertight'))).one('15-3.3(ii)', START).actual).toBe(90);
    expect((await assess(opening(4, 3.1))).one('15-3.3(vii)', START).verdict).toBe('not-applicable');
  });

  it.each([0.1, -0.1])('adds the list of a lightship %d m off the centreline', async (y) => {
    const lever = (persons + Math.max(wind, turning)) / 9.81 / 304;
    const expected = root(
      (angle) => wallSided(angle, 0.95, 3) - ((0.1 * 289) / 304) * Math.cos(angle * DEGREE) - lever,
      0,
      13,
    );
    expect((await assess(lightshipAt(3, y))).one('15-3.3(v)', START).actual).toBeCloseTo(expected, 4);
  });

  it('finds the free surface of ballast only in the half-full condition', async () => {
    const { one } = await assess({
      loading: { tanks: [tank('ballast', { y: [-4, 4], fillingPercent: 0 })] },
    });
    const [T, kg] = [344 / 320, (304 * 3 + 40 * 0.25) / 344];
    expect(one('15-3.3(iv)', { subject: 'all-tanks-half-full' }).actual).toBeCloseTo(
      T / 2 + bm(T) - kg - (10 * B ** 3) / 12 / 344,
      6,
    );
    expect(one('15-3.3(iv)', { subject: 'during-voyage' }).actual).toBeCloseTo(0.475 + bm(0.95) - 3, 6);
  });
});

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
    expect(one('15-3.3(v)', START).verdict).toBe('needs-review');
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

it('never turns a failure into a pass when data are removed', async () => {
  const paths = [
    'vessel.draught',
    'vessel.maxSpeedKmh',
    'vessel.breadth',
    'passengers.crew',
    'passengers.max',
    'hull.openings',
    'hull.windageProfile',
    'hull.hasBulkheadDeck',
    'hull.box',
    'loading.tanks',
    'systems.mainPropulsion',
  ];
  const own = ({ findings }) => findings.filter(({ provision }) => /^15-(3\.[1-6]\b|4\.)/.test(provision));
  const key = ({ provision, subject, quantity }) => `${provision} ${subject} ${quantity}`;
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 30, max: 58 }),
      fc.integer({ min: 10, max: 30 }),
      fc.constantFrom(...paths),
      async (kg, z, path) => {
        const changes = [lightshipAt(kg / 10), opening(4, z / 10)];
        const [part, field] = path.split('.');
        const before = own(await assess(...changes));
        const after = own(await assess(...changes, { [part]: { [field]: undefined } }));
        expect(new Set(before.map(key)).size).toBe(before.length);
        const failed = before.filter(({ verdict }) => verdict === 'fail').map(key);
        expect(after.filter((each) => each.verdict === 'pass' && failed.includes(key(each)))).toEqual([]);
      },
    ),
    { seed: 61, numRuns: 15 },
  );
}, 60_000);

it.each([
  [
    'crosses itself',
    {
      hull: {
        windageProfile: [
          [0, 0],
          [40, 0],
          [0, 4],
          [40, 4],
        ],
      },
    },
  ],
  [
    'crosses itself',
    {
      hull: {
        windageProfile: [
          [0, 0],
          [40, 0],
          [20, 2],
          [0, 4],
          [40, 4],
          [20, 2],
        ],
      },
    },
  ],
  [
    'holds no area',
    {
      hull: {
        windageProfile: [
          [0, 0],
          [20, 0],
          [40, 0],
        ],
      },
    },
  ],
  ['one way only', { loading: { tanks: [tank('fuel', { boxes: [{ x: [0, 1] }] })] } }],
  ['empty or full', { loading: { tanks: [tank('ballast', { fillingPercent: 50 })] } }],
  [
    'not the name of a tank',
    { loading: { heelingTest: { liquids: [{ name: 'fuel', fillingPercent: 5 }] } } },
  ],
])('the schema refuses: %s', (message, change) => {
  expect(() => parseDossier(merged(PONTOON, change))).toThrow(message);
});

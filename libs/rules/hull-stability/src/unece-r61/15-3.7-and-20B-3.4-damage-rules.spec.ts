import { merged, SIGNED } from '@riverworthy/rulebook/testing';
import { assessBox, between, COMPARTMENTS, D, replacing, rootOf } from '../../test/damage';

const FLOODED = /^15-3\.(7|8|9\((i|ii|iii)\)|10|11)/;
const verdictsOf = ({ findings }) =>
  [
    ...new Set(findings.filter(({ provision }) => FLOODED.test(provision)).map(({ verdict }) => verdict)),
  ].sort();
const ofDepth = (depth) => ({ hull: { box: { depth } } });

describe('a sound vessel', () => {
  it('passes, with one finding for each provision, quantity and subject', async () => {
    const assessed = await assessBox(ofDepth(5));
    const keys = assessed.findings.map(({ provision, quantity, subject }) =>
      [provision, quantity, subject].join(),
    );
    expect(verdictsOf(assessed)).toEqual(['not-applicable', 'pass']);
    expect(new Set(keys).size).toBe(keys.length);
  });

  it('names the governing case, draws its curve, and keeps every result', async () => {
    const { laden, annex, annexes } = await assessBox();
    const { note, working } = laden('15-3.11(i)');
    expect(laden('15-3.9(iii)', 'deckClearance').note).toMatch(/Governing case of 13: (C1 \+ C2|C6 \+ C7)/);
    expect(working.map(({ formula }) => formula)).toContain('GZK = Mp / (9.81 × Δ)');
    expect(annexes.map(({ title }) => title)).toContain(
      `Damage to ${/: (.*?) \(/.exec(note)[1]}, final stage: start-of-voyage`,
    );
    expect(annex.results).toHaveLength(13 * 4 * 4);
  });
});

describe('limits', () => {
  // One compartment that takes next to no water, so the vessel floats as it did intact.
  const tight = {
    derogations: { '15-3.9(ii)': SIGNED },
    hull: { compartments: [{ name: 'All', use: 'void', permeability: 1e-9 }] },
  };
  const withTight = (hull, more = {}) => assessBox({ ...tight, ...more, hull: { ...tight.hull, ...hull } });

  it.each([
    [1.2999, 'fail'],
    [1.3001, 'pass'],
  ])('an opening at %d m: %s', async (z, verdict) => {
    const { laden } = await withTight({
      openings: [{ name: 'Vent', position: [25, 0, z], closure: 'none' }],
    });
    expect(laden('15-3.9(iii)', 'openingClearance')).toMatchObject({ required: 0.1, verdict });
  });

  // At 1,000 t the box is wall-sided up to 21°, and the persons' lever is 41.25 t·m / 1,000 t.
  const [BM, PERSONS] = [100 / 12 / 2, 0.04125];
  const GM = 1 + BM - 3;
  const gz = (a) => Math.sin(a) * (GM + (BM / 2) * Math.tan(a) ** 2);
  const work = (a) => -GM * Math.cos(a) + (BM / 2) * (1 / Math.cos(a) + Math.cos(a)) - PERSONS * a;
  const heavy = (y) => ({ loading: { lightship: { mass: 992.5, cog: [25, y, 3] } } });
  const heeled = rootOf((a) => gz(a) - PERSONS);

  it.each([
    ['15-3.11(i)', 9.99, PERSONS, 'pass'],
    ['15-3.11(i)', 10.01, PERSONS, 'fail'],
    ['15-3.10(i)', 14.99, 0, 'pass'],
    ['15-3.10(i)', 15.01, 0, 'fail'],
  ])('%s at a heel of %d°', async (provision, heel, lever, verdict) => {
    const angle = (heel * Math.PI) / 180;
    const { laden } = await withTight({}, heavy((gz(angle) - lever) / Math.cos(angle) / 0.9925));
    expect(laden(provision)).toMatchObject({ actual: expect.closeTo(heel, 4), verdict });
  });

  describe.each([
    [
      '15-3.10(ii)',
      'rightingLever',
      0.02,
      gz,
      { passengers: { max: 1 }, loading: { lightship: { mass: 999.925 } } },
    ],
    ['15-3.11(ii)', 'rightingLever', 0.02, (a) => gz(a) - PERSONS, {}],
    ['15-3.11(ii)', 'area', 0.0025, (a) => work(Math.max(a, heeled)) - work(heeled), {}],
  ])('%s, %s', (provision, quantity, required, upTo, crowd) =>
    it.each([
      [0.999, 'fail'],
      [1.001, 'pass'],
    ])('at %d of its limit: %s', async (share, verdict) => {
      const z = 2 + 5 * Math.tan(rootOf((a) => upTo(a) - share * required));
      const { laden } = await withTight(
        { openings: [{ name: 'Vent', position: [25, -5, z], closure: 'none' }] },
        merged(heavy(0), crowd),
      );
      const finding = laden(provision, quantity);
      expect(finding).toMatchObject({ required, actual: expect.closeTo(share * required, 6), verdict });
    }),
  );

  it('fails every stage of a vessel that lists past 15°, and the lever behind a low opening', async () => {
    const openings = [{ name: 'Vent', position: [25, 5, 2], closure: 'none' }];
    const { laden } = await withTight({ openings }, { loading: { lightship: { cog: [25, 1.42, 3] } } });
    expect(laden('15-3.10(i)')).toMatchObject({ required: 15, verdict: 'fail' });
    expect(laden('15-3.10(ii)')).toMatchObject({ required: 0.02, actual: 0, verdict: 'fail' });
    expect(laden('15-3.10(iii)').verdict).toBe('fail');
  });

  it('looks to the high side of a vessel that hardly lists', async () => {
    const openings = [{ name: 'Vent', position: [25, -5, 1.205], closure: 'none' }];
    const { laden } = await withTight({ openings }, { loading: { lightship: { cog: [25, 0.005, 3] } } });
    expect(laden('15-3.10(ii)').verdict).toBe('fail');
  });

  it('finds the loll to either side', async () => {
    const loading = { lightship: { cog: [25, 0, 7.65] } };
    const [port, starboard] = await Promise.all(
      [5, -5].map((y) =>
        withTight(
          { openings: [{ name: 'Vent', position: [25, y, 1.5], closure: 'none' }] },
          { loading, passengers: { max: 1 } },
        ),
      ),
    );
    for (const { laden } of [port, starboard]) expect(laden('15-3.10(iii)').actual).toBeLessThan(0);
  });
});

it.each([
  ['sinks', ofDepth(1.3)],
  ['capsizes', { loading: { lightship: { cog: [25, 0, 8] } } }],
])('a vessel that %s fails every criterion', async (_, changes) => {
  const assessed = await assessBox(changes);
  expect(verdictsOf(assessed)).toEqual(['fail']);
  expect(assessed.result('C3 + C4', 0.25)).toMatchObject({ verdict: 'fail', margin: null });
});

it('needs review when only the loss of both bulkheads of a short compartment sinks the deck', async () => {
  const compartments = between(0, 5.1, 10.2, 15.3, 23, 27, 34.7, 39.8, 44.9, 50);
  const { laden } = await assessBox({
    derogations: { '15-3.9(ii)': SIGNED },
    hull: { compartments, box: { depth: 1.89 } },
  });
  expect(laden('15-3.9(iii)', 'deckClearance')).toMatchObject({
    verdict: 'needs-review',
    note: expect.stringContaining('C4 + C5 + C6'),
  });
});

describe('a waiver of 2-compartment status', () => {
  it.each([
    [true, '15-14.9(i)'],
    [false, '15-3.9, footnote 1'],
  ])('with own territory %s is cited as %s', async (ownTerritoryOnly, under) => {
    const { one, laden, annex } = await assessBox({
      ...ofDepth(2.6),
      navigation: { ownTerritoryOnly },
      derogations: { '15-3.9(ii)': SIGNED },
    });
    expect(one('15-3.9(ii)')).toMatchObject({ verdict: 'waived', basis: { under } });
    expect(laden('15-3.9(iii)', 'deckClearance')).toMatchObject({
      verdict: 'pass',
      note: expect.stringContaining(under),
    });
    expect(annex.cases.map(({ name }) => name)).toEqual(COMPARTMENTS.map(({ name }) => name));
  });

  it.each([
    ['not recorded', 2.6, {}],
    ['dated later', 2.6, { '15-3.9(ii)': { ...SIGNED, date: '2030-01-01' } }],
    ['no help for one compartment', 1.6, { '15-3.9': SIGNED }],
  ])('is %s', async (_, depth, derogations) =>
    expect(
      (await assessBox({ ...ofDepth(depth), derogations })).laden('15-3.9(iii)', 'deckClearance').verdict,
    ).toBe('fail'),
  );
});

describe('what is not known leaves no pass', () => {
  const tank = (name, x) => ({ name, content: 'fuel', density: 0.85, x, z: [0, 1] });

  it.each([
    [
      { hull: { compartments: replacing('C4', { z: [1, 5] }) } },
      'covers 60 m³ at x 22 to 28, y −5 to 5, z 0 to 1 m',
    ],
    [{ hull: { compartments: replacing('C4', { x: [22, 29] }) } }, 'C4 and C5 share 50 m³ at x 28 to 29'],
    [{ loading: { tanks: [tank('A', [1, 3]), tank('B', [2, 4])] } }, 'A and B share 10 m³ at x 2 to 3'],
    [{ hull: { compartments: [] } }, 'covers 2500 m³'],
    [{ hull: { openings: undefined } }, 'openings, which are not stated'],
  ])('case %#', async (changes, place) => {
    const assessed = await assessBox(merged(ofDepth(5), changes));
    expect(verdictsOf(assessed)).toEqual(['missing-data']);
    expect(assessed.one('15-3.7').note).toContain(place);
  });

  it.each([
    ['hull', 'compartments'],
    ['loading', 'tanks'],
    ['vessel', 'draught'],
    ['vessel', 'breadth'],
    ['passengers', 'max'],
  ])('%s.%s', async (part, key) => {
    const assessed = await assessBox({ [part]: { [key]: undefined } });
    expect(verdictsOf(assessed)).toEqual(['missing-data']);
    expect(assessed.one('15-3.11(i)')).toMatchObject({ required: 10, missing: [`${part}.${key}`] });
  });

  it('takes a tank as cover for its part of the hull', async () => {
    const { one } = await assessBox({
      hull: { compartments: replacing('C4', { z: [1, 4] }) },
      loading: { tanks: [tank('A', [22, 28])] },
    });
    expect(one('15-2.2', { quantity: 'uncoveredVolume' }).verdict).toBe('pass');
  });
});

it.each([
  ['lounge', 0.94, 0.95, 'fail'],
  ['engine-room', 0.85, 0.85, 'pass'],
  ['engine-room', 0.849, 0.85, 'fail'],
  ['store', 0.75, 0.75, 'pass'],
  ['store', 0.749, 0.75, 'fail'],
  [undefined, 0.8, 0.95, 'missing-data'],
])('a %s with a permeability of %d floods to %d: %s', async (use, permeability, used, verdict) => {
  const { one, result } = await assessBox({ hull: { compartments: replacing('C4', { use, permeability }) } });
  expect(one('15-3.9(iv)').verdict).toBe(verdict);
  expect(result('C4').values.deckClearance).toBeCloseTo(D - 60 / (50 - 6 * used), 6);
});

describe('15-14.1', () => {
  const floats = [
    [1, 2],
    [-2, -1],
  ].map((y) => ({ name: `Float ${y[0]}`, use: 'foam-float', y }));
  const launch = ({ length = 12, stated = length, depth = 2, max = 40, compartments = [{ name: 'Hull' }] }) =>
    assessBox({
      vessel: { length: stated, lengthWaterline: length, breadth: 4, draught: 0.5 },
      stability: { symmetricalFlooding: true },
      passengers: { max, deckHeight: 0 },
      hull: { box: { length, breadth: 4, depth }, compartments: [...compartments, ...floats] },
      loading: { lightship: { mass: 2 * length - 0.075 * max, cog: [length / 2, 0, 1] } },
    });

  it.each([
    [1.052, 'fail'],
    [1.053, 'pass'],
  ])('a swamped launch %d m deep floats on its foam: %s', async (depth, verdict) => {
    const { laden, one } = await launch({ depth, compartments: between(0, 6, 12) });
    const draught = 2 / (2 + 0.05 * 2);
    expect(laden('15-14.1(i)')).toMatchObject({ actual: expect.closeTo(depth - 0.1 - draught, 6), verdict });
    expect(laden('15-14.1(ii)').actual).toBeCloseTo(draught / 2 + (64 - 0.95 * 8) / 12 / 2 - 1, 6);
    expect(one('15-3.11(i)').verdict).toBe('not-applicable');
  });

  it.each([15.01, 25])(
    'credits the subdivision of a launch of %d m, and asks a GM of 0.10 m',
    async (length) => {
      const { annex, laden } = await launch({
        length,
        compartments: between(0, length / 3, (2 * length) / 3, length),
      });
      expect(annex.cases.map(({ name }) => name)).toEqual(['C1', 'C2', 'C3']);
      expect(laden('15-14.1(ii)').required).toBe(0.1);
    },
  );

  it('gives no pass on subdivision when the hull is not over 15 m as stated', async () => {
    const { laden } = await launch({ length: 15, stated: 16, compartments: between(0, 5, 10, 15) });
    expect(laden('15-14.1(i)')).toMatchObject({ verdict: 'missing-data', missing: ['vessel.length'] });
  });

  it('floods round a bulkhead that ends at a wing', async () => {
    const inner = between(0, 9, 18).map((each) => ({ ...each, y: [-2, 0.8] }));
    const { annex } = await launch({ length: 18, compartments: [...inner, { name: 'Wing', y: [0.8, 2] }] });
    expect(annex.cases.map(({ name }) => name)).toEqual(['C1 + C2 + Wing', 'C1 + Wing', 'C2 + Wing']);
  });

  it.each([
    [{ max: 51 }, 'passengers'],
    [{ length: 25.1 }, 'lengthWaterline'],
  ])('is closed to %j', async (changes, quantity) => {
    const { one, laden } = await launch(changes);
    expect(one('15-14.1', { quantity }).verdict).toBe('fail');
    expect(laden('15-3.11(i)').required).toBe(10);
  });
});

describe('20B-3.4', () => {
  const coastal = (zone) => ({ zones: [zone], voyages: 'coastal', subzero: false });
  const barge = (type, hull = {}) => ({
    vessel: { type },
    navigation: coastal('RS 3,5'),
    cargo: { kinds: ['general'], onDeck: false },
    hull: { flushDeck: false, ...hull },
    loading: { weights: [] },
    riverSea: {
      stores: [],
      plans: [
        {
          name: 'full',
          kind: 'full-cargo',
          tanks: [],
          cargo: [{ name: 'Steel', mass: 22.5, x: [20, 30], y: [-1, 1], z: [1, 2] }],
        },
        { name: 'light', kind: 'no-cargo', tanks: [] },
      ],
    },
  });
  const namesIn = ({ annexes }, provision) =>
    annexes.find((each) => each.provision === provision)?.cases.map(({ name }) => name);

  it('floods any two compartments of a passenger vessel, in sea water', async () => {
    const { annexes, laden } = await assessBox({ ...ofDepth(5), navigation: coastal('RS 2,0') });
    const { cases, results } = annexes.find(({ provision }) => provision === '20B-3.4.2(i)');
    expect(cases).toHaveLength(7 + 21);
    expect(results.find((each) => each.case === 'C3 + C5').values.deckClearance).toBeCloseTo(
      5 - 60 / 1.025 / (50 - 0.95 * 16),
      6,
    );
    expect(laden('20B-3.4.2(i)').verdict).toBe('pass');
  });

  it.each([
    ['2011', '20B-3.4.2(i)', 'RS 2,0', 'fail'],
    ['2011', '20B-3.4.2(i)', 'RS 3,0', 'not-applicable'],
    ['early-draft', '20B-3.4.3(ii)', 'RS 3,0', 'needs-review'],
  ])('a wet deck under %s %s in %s: %s', async (edition, provision, zone, verdict) => {
    const { all } = await assessBox({ ...ofDepth(2.9), navigation: coastal(zone) }, { edition });
    expect(all(provision)[0].verdict).toBe(verdict);
  });

  it.each([
    ['barge', true, 'pass'],
    ['barge', false, 'not-applicable'],
    ['barge', undefined, 'missing-data'],
    ['lighter', false, 'pass'],
  ])('a %s with flush deck %s: %s', async (type, flushDeck, verdict) =>
    expect((await assessBox(barge(type, { flushDeck }))).all('20B-3.4.2(ii)')[0].verdict).toBe(verdict),
  );

  it('floods the peaks and the double hull of a cargo vessel', async () => {
    const compartments = replacing(
      'C4',
      { use: 'hold', y: [-5, 4], z: [1, 4] },
      { name: 'Wing', use: 'wing-void', y: [4, 5], z: [1, 4] },
      { name: 'Bottom', use: 'double-bottom', z: [0, 1] },
    );
    const vessel = barge('motor-cargo', { compartments });
    const early = await assessBox(vessel, { edition: 'early-draft' });
    expect(namesIn(await assessBox(vessel), '20B-3.4.2(iii)')).toEqual(['C1', 'C7', 'Wing', 'Bottom']);
    expect(namesIn(early, '20B-3.4.3(i)')).toEqual(['C1', 'C7']);
    expect(namesIn(early, '20B-3.4.3(iii)')).toContain('Wing + Bottom');
  });

  it('reports the conditions that cannot be built', async () => {
    const { one } = await assessBox({ navigation: { ...coastal('RS 2,0'), subzero: undefined } });
    expect(one('20B-3.4.2(i)', { verdict: 'missing-data' }).missing).toEqual(['navigation.subzero']);
  });
});

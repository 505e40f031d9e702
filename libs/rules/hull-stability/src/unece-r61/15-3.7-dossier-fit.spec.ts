import { SIGNED } from '@riverworthy/rulebook/testing';
import { assessBox, boxContext, D, replacing } from '../../test/damage';

const ONE_COMPARTMENT = { derogations: { '15-3.9(ii)': SIGNED } };
const MIDSHIP_DRAUGHT = 60 / (50 - 0.95 * 6);

describe('a hull that contradicts the particulars', () => {
  it('has its deck at the stated depth', async () => {
    const { laden, result } = await assessBox({ vessel: { depth: 2 } });
    expect(result('C4').values.deckClearance).toBeCloseTo(2 - MIDSHIP_DRAUGHT, 6);
    expect(laden('15-3.9(iii)', 'deckClearance').verdict).toBe('fail');
  });

  it.each([
    ['lengthWaterline', 48.9],
    ['breadth', 9.7],
    ['depth', 3.9],
  ])('gives no pass with a %s of %d', async (key, size) => {
    const { laden } = await assessBox({ ...ONE_COMPARTMENT, vessel: { [key]: size } });
    expect(laden('15-3.11(i)')).toMatchObject({ verdict: 'missing-data', missing: [`vessel.${key}`] });
  });
});

it('takes the top of the side of an open vessel for an unprotected opening', async () => {
  const { result } = await assessBox({
    ...ONE_COMPARTMENT,
    hull: { hasBulkheadDeck: false, box: { depth: 1.7 } },
  });
  const [BM, tan] = [100 / 12 / MIDSHIP_DRAUGHT, (1.7 - MIDSHIP_DRAUGHT) / 5];
  const gz = Math.sin(Math.atan(tan)) * (MIDSHIP_DRAUGHT / 2 + BM - 3 + (BM / 2) * tan ** 2);
  expect(result('C4').values).toMatchObject({
    openingClearance: expect.closeTo(1.7 - MIDSHIP_DRAUGHT, 6),
    lever: expect.closeTo(gz - 41.25 / 600, 5),
  });
});

it.each([
  ['attestations', SIGNED],
  ['decisions', { ...SIGNED, verdict: 'pass' }],
])('keeps the cases of 2-compartment status whatever the %s say', async (kind, record) => {
  const { annex } = await assessBox({ [kind]: { '15-3.9(ii)': record } });
  expect(annex.cases).toHaveLength(13);
});

it.each([
  [
    'hull.openings[0].leadsTo',
    { openings: [{ name: 'V', position: [1, 0, 4], closure: 'none', leadsTo: 'C9' }] },
  ],
  ['hull.crossFlooding[0].from', { crossFlooding: [{ name: 'D', from: 'C9', to: 'C1' }] }],
  ['hull.crossFlooding[0].to', { crossFlooding: [{ name: 'D', from: 'C1', to: 'C1' }] }],
  ['in one way only', { compartments: [{ name: 'A', x: [0, 1], boxes: [{}] }] }],
])('refuses a dossier: %s', (words, hull) => expect(() => boxContext({ hull })).toThrow(words));

describe('a tank with the name of a compartment', () => {
  const ventInto = (space) =>
    assessBox({
      ...ONE_COMPARTMENT,
      hull: { openings: [{ name: 'V', position: [1, 0, 4], closure: 'none', leadsTo: 'C4' }] },
      loading: { tanks: [{ name: 'C4', content: 'ballast', fillingPercent: 0, ...space }] },
    });

  it('leaves it open which of them an opening floods', async () => {
    const { one } = await ventInto({ x: [1, 2] });
    expect(one('15-3.11(i)')).toMatchObject({
      verdict: 'missing-data',
      missing: ['hull.openings[0].leadsTo'],
    });
  });

  it('is that compartment where it fills it', async () => {
    const { x } = boxContext().hull.compartments.find(({ name }) => name === 'C4');
    expect((await ventInto({ x })).laden('15-3.11(i)').actual).toBeGreaterThan(0);
  });
});

describe('the double hull of a cargo vessel at sea', () => {
  const atSea = (hull, tanks = []) => {
    const cargo = [{ name: 'Steel', mass: 22.5, x: [20, 30], y: [-1, 1], z: [1, 2] }];
    return assessBox({
      vessel: { type: 'motor-cargo' },
      navigation: { zones: ['RS 3,5'], voyages: 'coastal', subzero: false },
      cargo: { kinds: ['general'], onDeck: false },
      hull: { flushDeck: false, ...hull },
      loading: { weights: [], tanks },
      riverSea: { stores: [], plans: [{ name: 'full', kind: 'full-cargo', tanks: [], cargo }] },
    });
  };
  const flooded = async (hull, tanks) => (await atSea(hull, tanks)).annex;
  const WING = { name: 'Wing', content: 'ballast', fillingPercent: 0, x: [22, 28], y: [4, 5] };

  it.each([
    [
      'a void',
      { compartments: replacing('C4', { use: 'hold', y: [-5, 4] }, { name: 'Wing', y: [4, 5] }) },
      [],
    ],
    [
      'a store',
      {
        compartments: replacing('C4', { use: 'hold', y: [-5, 4] }, { name: 'Wing', use: 'store', y: [4, 5] }),
      },
      [],
    ],
    ['a tank inside the hold', { compartments: replacing('C4', { use: 'hold' }) }, [WING]],
    ['a tank inside a flush-deck hull', { flushDeck: true }, [WING]],
  ])('floods a side that is %s', async (_, hull, tanks) =>
    expect((await flooded(hull, tanks)).cases.map(({ name }) => name)).toContain('Wing'),
  );

  const halves = (name, use = 'void') =>
    replacing(name, { name: 'P', use, y: [0, 5] }, { name: 'S', use, y: [-5, 0] });

  it.each([
    ['is named so', { compartments: halves('C7', 'forepeak') }, 'P + S'],
    ['ends the hull', { compartments: halves('C1') }, 'P + S'],
    ['lies ahead of the collision bulkhead', { collisionBulkhead: 36 }, 'C6 + C7'],
    ['lies aft of the aft-peak bulkhead', { aftPeakBulkhead: 14 }, 'C1 + C2'],
  ])('floods all of a divided peak that %s', async (_, hull, name) =>
    expect((await flooded(hull)).cases.map((each) => each.name)).toContain(name),
  );

  it.each([
    [{ wingVoids: [{ side: 'port', x: [22, 28] }] }, undefined],
    [{ wingVoids: [{ side: 'both', x: [22, 28] }] }, ['hull.compartments']],
    [{ wingVoids: [{ side: 'port', x: [14, 28] }] }, ['hull.compartments']],
    [{ doubleBottoms: [{ x: [22, 28] }] }, ['hull.compartments']],
  ])('with a port wing alone among the compartments, %j lacks %j', async (stated, lacking) => {
    const compartments = replacing(
      'C4',
      { use: 'hold', y: [-5, 4] },
      { name: 'W', use: 'wing-void', y: [4, 5] },
    );
    const { one } = await atSea({ compartments, ...stated });
    const { verdict, missing } = one('20B-3.4.2(iii)', { subject: 'full, departure' });
    expect([verdict, missing]).toEqual([lacking ? 'missing-data' : 'pass', lacking]);
  });

  it('gives the margin of a dry deck in metres', async () => {
    const { results } = await flooded({ flushDeck: true });
    expect(results.find((each) => each.case === 'C4' && each.condition === 'full, departure')).toMatchObject({
      margin: expect.closeTo(D - MIDSHIP_DRAUGHT, 6),
      marginUnit: 'm',
    });
  });
});

it('lists towards the more permeable room at an intermediate stage', async () => {
  const compartments = replacing(
    'C4',
    { name: 'P', use: 'store', permeability: 0.75, y: [0, 5] },
    { name: 'S', y: [-5, 0] },
  );
  const { result } = await assessBox({ ...ONE_COMPARTMENT, hull: { compartments } });
  const water = (0.5 * 51 * 60) / (50 - 0.85 * 6);
  const mass = 600 + water;
  const gm = mass / 1000 + (44 * 1000) / 12 / mass - (1800 + water ** 2 / 102) / mass;
  const offset = (2.5 * 0.2) / 1.7;
  expect(result('P + S', 0.5).values.stageHeel).toBeCloseTo(
    ((water * offset) / mass / gm) * (180 / Math.PI),
    2,
  );
});

import { outcomeOf, section } from '@riverworthy/rulebook';
import { SIGNED, assessWith, merged } from '@riverworthy/rulebook/testing';
import { UNECE_R61 } from '@riverworthy/unece-r61';
import fc from 'fast-check';
import { passengerStructure, riverSeaStructure, serviceDoor } from '../../test/structure';
import { structureAnnexes, structureRules } from './structure';

type Tree = Record<string, unknown>;
const structure = section({
  service: 'hull-stability',
  rulebook: UNECE_R61,
  rules: structureRules,
  annexes: structureAnnexes,
});
const passenger = (hull: Tree, more: Tree = {}) =>
  assessWith(structure, merged(passengerStructure, { hull }, more));
const cargo = (hull: Tree, more: Tree = {}, edition: '2011' | 'early-draft' = '2011') =>
  assessWith(structure, merged(riverSeaStructure, { hull }, more), { edition });
const door = (changes: Tree) => ({ bulkheadDoors: [{ ...serviceDoor, ...changes }] });
const gauged = (thicknessMm: number) => ({ gaugings: [{ thicknessMm }] });
const OUTCOMES = { pass: 'compliant', fail: 'non-compliant', review: 'incomplete' };
type Row = [provision: string, hull: Tree, verdict: keyof typeof OUTCOMES];
const on = (findings: Parameters<typeof outcomeOf>[0]) =>
  findings.length ? outcomeOf(findings) : 'no finding';

it.each([passengerStructure, riverSeaStructure])('passes a complete $vessel.type vessel', async (dossier) => {
  const { findings } = await assessWith(structure, dossier);
  expect(findings.filter(({ verdict }) => verdict !== 'pass' && verdict !== 'not-applicable')).toEqual([]);
});

it.each([
  [500, 100, 1, 5.5],
  [300, 100, 1, 4.785],
  [600, 25, 4, 7.2],
  [400, 16, 1, 3],
])(
  'sizes plating for frames at %d mm, LWL %d, T %d',
  async (frameSpacingMm, lengthWaterline, draught, required) => {
    const { one } = await passenger(
      { frameSpacingMm, gaugings: undefined },
      { vessel: { lengthWaterline, draught } },
    );
    expect(one('15-2.1(i)')).toMatchObject({
      required: expect.closeTo(required, 9),
      missing: ['hull.gaugings'],
    });
  },
);

it.each<Row>([
  ['15-2.1(i)', gauged(5.77), 'pass'],
  ['15-2.1(i)', gauged(5.76), 'fail'],
  ['15-2.1(i)', { gaugings: [] }, 'review'],
  ['15-2.1(ii)', { ...gauged(5), provenThicknessMm: 5 }, 'review'],
  ['15-2.1(ii)', { ...gauged(4.99), provenThicknessMm: 5 }, 'fail'],
  ['15-2.1(iii)', gauged(3), 'pass'],
  ['15-2.1(iii)', gauged(2.99), 'fail'],
  ['15-2.3', { collisionBulkhead: 105.6 }, 'pass'],
  ['15-2.3', { collisionBulkhead: 105.61 }, 'fail'],
  ['15-2.3', { collisionBulkhead: 103.6 }, 'pass'],
  ['15-2.3', { collisionBulkhead: 103.59 }, 'fail'],
  ['15-2.3', { compartments: [{ name: 'A', use: 'forepeak', x: [105, 110] }] }, 'pass'],
  ['15-2.3', { compartments: [{ name: 'A', use: 'forepeak', x: [107, 110] }] }, 'review'],
  ['15-2.3', { compartments: [{ name: 'A', x: [100, 107] }] }, 'review'],
  ['15-2.7', door({ x: 105 }), 'fail'],
  ['15-2.7', { collisionBulkheadOpenings: 1 }, 'fail'],
  ['15-2.8', door({ engineRoomToAccommodation: true }), 'fail'],
  [
    '15-2.8',
    {
      compartments: [
        { name: 'A', use: 'engine-room', x: [20, 30] },
        { name: 'B', use: 'lounge', x: [30, 40] },
      ],
    },
    'review',
  ],
  ['15-2.9', door({ control: 'manual' }), 'pass'],
  ['15-2.9', door({ control: 'manual', inPassengerArea: true }), 'fail'],
  ['15-2.9(i)', door({ control: 'manual' }), 'fail'],
  ['15-2.10(iii)', door({ closingTimeS: 29.9 }), 'fail'],
  ['15-2.10(iii)', door({ closingTimeS: 30 }), 'pass'],
  ['15-2.10(iii)', door({ closingTimeS: 60 }), 'pass'],
  ['15-2.10(iii)', door({ closingTimeS: 60.1 }), 'fail'],
  ['15-2.11', door({ sideDistance: 2.29 }), 'pass'],
  ['15-2.11', door({ sideDistance: 2.28 }), 'review'],
  ['15-2.11', door({ y: -3.5 }), 'review'],
  ['15-2.11', door({ sideDistance: undefined }), 'review'],
  [
    '15-2.11',
    { ...door({ sideDistance: undefined }), box: { length: 110, breadth: 11.4, depth: 3 } },
    'pass',
  ],
  ['15-2.15', { wingVoids: [{ width: 0.6 }] }, 'pass'],
  ['15-2.15', { wingVoids: [{ width: 0.59 }] }, 'fail'],
  ['15-2.15', { doubleBottoms: [{ height: 0.59 }] }, 'fail'],
  ['15-2.15', { compartments: [{ name: 'A', use: 'double-bottom', z: [-1, 0.5] }] }, 'fail'],
  ['15-2.15', { compartments: [{ name: 'A', use: 'double-bottom', z: [0, 0.65] }] }, 'review'],
  ['15-2.15', { compartments: [{ name: 'A', use: 'double-bottom', z: [0, 0.7] }] }, 'pass'],
  ['15-2.15', { compartments: [{ name: 'A', use: 'wing-void', y: [4.7, 9] }] }, 'review'],
  ['15-2.15', { compartments: [{ name: 'A', use: 'wing-void', file: 'wing.stl' }] }, 'review'],
  ['3-4.1.9', { aheadOfCollisionBulkhead: [{ name: 'Cabin', kind: 'accommodation' }] }, 'fail'],
  ['3-4.1.9', { compartments: [{ name: 'A', use: 'lounge', x: [105, 110] }] }, 'review'],
])('passenger vessel, %s with %j: %s', async (provision, hull, verdict) => {
  expect(on((await passenger(hull)).all(provision))).toBe(OUTCOMES[verdict]);
});

it.each([
  [{}, 45, 45, 'pass'],
  [{}, 45.1, 45, 'fail'],
  [{}, 45, 46, 'fail'],
  [{ exitDistance: 10.1 }, 45, 45, 'fail'],
  [{ sillHeight: 0.29 }, 45, 45, 'fail'],
  [{ bilgeAlarms: false }, 45, 45, 'fail'],
  [{ reachedFromDeck: undefined }, 45, 45, 'missing-data'],
])('manual door among passengers with %j, %d m, %d passengers: %s', async (changes, length, max, verdict) => {
  const terms = {
    control: 'manual',
    inPassengerArea: true,
    reachedFromDeck: true,
    exitDistance: 10,
    sillHeight: 0.3,
    bilgeAlarms: true,
  };
  const { one } = await passenger(
    { singleDeck: true, ...door({ ...terms, ...changes }) },
    { vessel: { length, lengthWaterline: 44 }, passengers: { service: 'day-trip', max } },
  );
  expect(one('15-2.9').verdict).toBe(verdict);
});

const marksWithout = (zone: string) => ({
  loadLine: { marks: riverSeaStructure.hull.loadLine.marks.filter((mark) => mark.zone !== zone) },
});

it.each<Row>([
  ['20B-3.4.3', { collisionBulkhead: 101.5 }, 'pass'],
  ['20B-3.4.3', { collisionBulkhead: 101.51 }, 'fail'],
  ['20B-3.2.1', { wingVoids: [{ side: 'port', x: [22, 98] }] }, 'fail'],
  ['20B-3.2.1', { wingVoids: [{ side: 'both', x: [22.01, 98] }] }, 'fail'],
  ['20B-3.2.1', { doubleBottoms: [{ x: [5, 50] }, { x: [50, 101] }] }, 'pass'],
  ['20B-3.2.1', { doubleBottoms: [{ x: [5, 50] }, { x: [51, 101] }] }, 'fail'],
  ['20B-3.2.1', { compartments: [{ name: 'A', use: 'hold', x: [22, 60], z: [0.9, 6] }] }, 'review'],
  ['20B-3.2.1', { compartments: [{ name: 'A', use: 'engine-room', x: [5, 22] }] }, 'review'],
  ['20B-5.1.4', marksWithout('RS 3,5'), 'fail'],
  ['20B-5.1.4(i)', marksWithout('2'), 'fail'],
  ['20B-5.1.4(ii)', marksWithout('measurement'), 'fail'],
  ['20B-5.1.4(iii)', marksWithout('RS 2,0'), 'fail'],
])('river-sea vessel, %s with %j: %s', async (provision, hull, verdict) => {
  expect(on((await cargo(hull)).all(provision))).toBe(OUTCOMES[verdict]);
});

it.each([
  ['2011', '20B-3.4.3', 14, 'fail'],
  ['2011', '20B-3.4.3', 14.1, 'waived'],
  ['early-draft', '20B-3.4.4', 14, 'fail'],
  ['early-draft', '20B-3.4.4', 13.9, 'waived'],
] as const)('%s, %s reduced on approval at %d m wide: %s', async (edition, provision, breadth, verdict) => {
  const more = { vessel: { breadth }, derogations: { [provision]: { ...SIGNED, edition } } };
  expect((await cargo({ collisionBulkhead: 104 }, more, edition)).one(provision).verdict).toBe(verdict);
});

it('leaves a short double bottom to review in the early draft, and looks for the peaks', async () => {
  const hull = {
    doubleBottoms: [{ x: [22, 101] }],
    compartments: [{ name: 'A', use: 'forepeak', x: [101, 110] }],
  };
  const { one } = await cargo(hull, {}, 'early-draft');
  expect(one('20B-3.2.1', { quantity: 'lengthWithoutDoubleBottom' })).toMatchObject({
    actual: 17,
    verdict: 'needs-review',
  });
  expect(one('20B-3.4.2', { subject: 'forepeak' }).verdict).toBe('pass');
  expect(one('20B-3.4.2', { subject: 'afterpeak' }).verdict).toBe('fail');
});

it('draws the roughest zone through the ring', async () => {
  expect((await cargo({})).annexes).toMatchObject([
    {
      kind: 'load-line',
      deckLine: 5.5,
      marks: expect.arrayContaining([{ label: 'RS 3,5', draught: 3.3, kind: 'main' }]),
    },
  ]);
});

it('never passes a faulty door for want of data', () => {
  const faulty = {
    ...serviceDoor,
    x: 105,
    control: 'manual',
    inPassengerArea: true,
    closingTimeS: 5,
    y: 5,
    sideDistance: 0.7,
    engineRoomToAccommodation: true,
  };
  return fc.assert(
    fc.asyncProperty(fc.subarray(Object.keys(faulty).slice(1)), async (keys) => {
      const { all } = await passenger(
        door({ ...faulty, ...Object.fromEntries(keys.map((key) => [key, undefined])) }),
      );
      for (const provision of ['15-2.7', '15-2.8', '15-2.9', '15-2.10(iii)', '15-2.11'])
        expect(outcomeOf(all(provision))).not.toBe('compliant');
    }),
    { seed: 61, numRuns: 40 },
  );
});

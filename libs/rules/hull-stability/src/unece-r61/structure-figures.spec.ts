import { section } from '@riverworthy/rulebook';
import { SIGNED, assessWith, merged } from '@riverworthy/rulebook/testing';
import { UNECE_R61 } from '@riverworthy/unece-r61';
import { passengerStructure, riverSeaStructure, serviceDoor } from '../../test/structure';
import { structureRules } from './structure';

const structure = section({ service: 'hull-stability', rulebook: UNECE_R61, rules: structureRules });
const passenger = (hull, more = {}) => assessWith(structure, merged(passengerStructure, { hull }, more));
const cargo = (hull, more = {}, edition = '2011') =>
  assessWith(structure, merged(riverSeaStructure, { hull }, more), { edition });
const door = (changes) => ({ bulkheadDoors: [{ ...serviceDoor, ...changes }] });
const manualDoor = {
  ...serviceDoor,
  control: 'manual',
  inPassengerArea: true,
  reachedFromDeck: true,
  exitDistance: 5,
  sillHeight: 0.4,
  bilgeAlarms: true,
};
const small = (hull, length = 40, more = {}) =>
  passenger(
    { singleDeck: true, ...hull },
    { vessel: { length, lengthWaterline: 39 }, passengers: { service: 'day-trip', max: 30 }, ...more },
  );
const manual = (changes) => ({ bulkheadDoors: [{ ...manualDoor, ...changes }] });
const reduced = (provision, edition) => (breadth) =>
  cargo(
    { collisionBulkhead: 104 },
    { vessel: { breadth }, derogations: { [provision]: { ...SIGNED, edition } } },
    edition,
  );
const plate = (frameSpacingMm, lengthWaterline, draught) => (thicknessMm) =>
  passenger({ frameSpacingMm, gaugings: [{ thicknessMm }] }, { vessel: { lengthWaterline, draught } });
const fromBow = (d) => passenger({ collisionBulkhead: 110 - d });

const [LEAST, GREATEST] = ['fail pass pass', 'pass pass fail'];

it.each([
  // t1 = 0.006 × 600 × √4; t2 = (1 + 0.0013 × (400 − 500)) × 0.55 × √100, with 400 mm for the closer frames.
  ['15-2.1(i)', 'plateThickness', 7.2, LEAST, plate(600, 25, 4)],
  ['15-2.1(i)', 'plateThickness', 4.785, LEAST, plate(300, 100, 1)],
  ['15-2.1(iii)', 'plateThickness', 3, LEAST, plate(400, 16, 1)],
  ['15-2.3', 'collisionBulkheadDistance', 4.4, LEAST, fromBow],
  ['15-2.3', 'collisionBulkheadGreatestDistance', 6.4, GREATEST, fromBow],
  ['15-2.10(iii)', 'leastClosingTime', 30, LEAST, (closingTimeS) => passenger(door({ closingTimeS }))],
  ['15-2.10(iii)', 'greatestClosingTime', 60, GREATEST, (closingTimeS) => passenger(door({ closingTimeS }))],
  [
    '15-2.11',
    'sideDistance',
    11.4 / 5,
    'needs-review needs-review pass',
    (sideDistance) => passenger(door({ sideDistance })),
  ],
  ['15-2.15', 'doubleBottomHeight', 0.6, LEAST, (height) => passenger({ doubleBottoms: [{ height }] })],
  ['15-2.15', 'wingVoidWidth', 0.6, LEAST, (width) => passenger({ wingVoids: [{ width }] })],
  ['15-2.9', 'manualDoorPlace', 45, GREATEST, (length) => small(manual({}), length)],
  ['15-14.5(ii)', 'exitDistance', 10, GREATEST, (exitDistance) => small(manual({ exitDistance }))],
  ['15-14.5(iii)', 'sillHeight', 0.3, LEAST, (sillHeight) => small(manual({ sillHeight }))],
  ['20B-3.4.3', 'collisionBulkheadDistance', 6.5, LEAST, (d) => cargo({ collisionBulkhead: 108 - d })],
  ['20B-3.4.3', 'collisionBulkheadDistance', 14, 'fail fail waived', reduced('20B-3.4.3', '2011')],
  ['20B-3.4.4', 'collisionBulkheadDistance', 14, 'waived fail fail', reduced('20B-3.4.4', 'early-draft')],
])('%s, %s just under, at and just over %d: %s', async (provision, quantity, bound, expected, assess) => {
  const results = await Promise.all([bound - 0.001, bound, bound + 0.001].map(assess));
  expect(results.map(({ one }) => one(provision, { quantity }).verdict).join(' ')).toBe(expected);
});

const twoDoors = { bulkheadDoors: [manualDoor, { ...manualDoor, name: 'Second' }] };

it('15-14.5 allows one manual door, and leaves two to review', async () => {
  const results = await Promise.all([manual({}), twoDoors].map((hull) => small(hull)));
  const verdicts = results.map(({ all }) => all('15-14.5', { quantity: 'manualDoors' })[0].verdict);
  expect(verdicts).toEqual(['pass', 'needs-review']);
});

const wingVoid = { name: 'Wing', use: 'wing-void', y: [4.7, 9] };
const deckAreas = [1, 3.4].map((height) => ({ name: `At ${height}`, x: [0, 9], y: [-2, 2], height }));
const accommodation = {
  rooms: [{ name: 'saloon', kind: 'lounge' }],
  exits: [{ name: 'WT', kind: 'watertight-door', from: 'saloon', to: 'outside' }],
};
const fire = {
  partitions: [{ name: 'wall', between: ['galley', 'lounge'] }],
  doors: [{ name: 'WT', partition: 'wall', watertight: true }],
};

it.each([
  ['unlisted-void', '15-2.15', () => passenger({ compartments: [wingVoid] })],
  ['unlisted-watertight-exit', '15-2.9', () => passenger({}, { accommodation })],
  ['unlisted-watertight-fire-door', '15-2.9', () => passenger({}, { fire })],
  ['several-manual-doors', '15-2.9', () => small(twoDoors)],
  ['decks-a-storey-apart', '15-2.9', () => small(manual({}), 40, { stability: { deckAreas } })],
  ['unbounded-hold', '20B-3.2.1', () => cargo({ compartments: [{ name: 'A', use: 'hold', z: [1, 5] }] })],
  [
    'unlisted-hold',
    '20B-3.2.1',
    () => cargo({}, { riverSea: { cargoSpaces: [{ name: 'A', centre: [15, 0, 3] }] } }),
  ],
  ['peaks-reversed', '20B-3.2.1', () => cargo({ aftPeakBulkhead: 101 })],
])('gives the review code %s under %s, whose first wording is kept', async (code, provision, assess) => {
  const [{ reviewCode }] = (await assess()).all(provision, { verdict: 'needs-review' });
  expect(reviewCode.split(':')[0]).toBe(code);
  expect(UNECE_R61.quotedReasons).toHaveProperty(code);
});

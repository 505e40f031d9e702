// Each limit at, just inside and just outside its bound, by changing one figure of a sample vessel.
import { assess, changed } from '../../test/assess';
import { cabinVessel as cabin } from '../../test/cabin-vessel';
import { dayTripVessel as day } from '../../test/day-trip-vessel';

const fitted = changed(day, {
  'accommodation.exits.+': [
    { name: 'window', kind: 'emergency', from: 'saloon', to: 'outside', width: 0.9, height: 0.9 },
    { name: 'hatch', kind: 'emergency', from: 'saloon', to: 'outside', diameter: 0.8 },
  ],
  'accommodation.reducedMobility.+': 'port stair',
});

/** The vessel, the path to the figure, and the subject of the finding. */
const item =
  (section, list) =>
  (vessel, name, key, subject = name) => ({
    vessel,
    path: `${section}.${list}.${name}.${key}`,
    subject,
  });
const [room, corridor, exit, stair, gate, muster] = [
  'rooms',
  'corridors',
  'exits',
  'stairs',
  'boardingOpenings',
  'musterAreas',
].map((list) => item('accommodation', list));
const [zone, pump, hydrant] = ['zones', 'pumps', 'hydrants'].map((list) => item('fire', list));
const field = (vessel, path, subject = undefined) => ({ vessel, path, subject });

const LIMITS = [
  // 95 m² / 0.35 = 271.4; 75 m² / 0.35 = 214.3
  ['15-5.2(i)', 'passengers', '<=', 271, 1, field(day, 'passengers.max')],
  ['15-5.2(iii)', 'passengers', '<=', 120, 1, field(cabin, 'passengers.max')],
  ['15-5.3', 'passengersOnDayTrips', '<=', 214, 1, field(cabin, 'passengers.maxOnDayTrips')],
  ['15-6.1(i)', 'foreEnd', '>=', 33, 0.01, field(day, 'hull.collisionBulkhead', 'saloon')],
  ['15-6.1(i)', 'aftEnd', '<=', 37, 0.01, field(cabin, 'hull.aftPeakBulkhead', 'lower deck cabins')],
  ['15-6.3(iii)', 'width', '>=', 0.8, 0.01, exit(day, 'corridor door', 'width')],
  ['15-6.3(iii)', 'width', '>=', 0.7, 0.01, exit(cabin, 'main deck cabin door', 'width')],
  ['15-6.3(iii)', 'height', '>=', 2, 0.01, exit(day, 'corridor door', 'height')],
  ['15-6.3(iv)', 'totalWidth', '<=', 240, 1, room(day, 'saloon', 'passengers')],
  ['15-6.3(v)', 'width', '>=', 0.65, 0.01, exit(day, 'saloon aft door', 'width', 'saloon, saloon aft door')],
  ['15-6.3(vi)', 'shortestSide', '>=', 0.6, 0.01, exit(fitted, 'window', 'width')],
  ['15-6.3(vi)', 'shortestSide', '>=', 0.6, 0.01, exit(fitted, 'window', 'height')],
  ['15-6.3(vi)', 'diameter', '>=', 0.7, 0.01, exit(fitted, 'hatch', 'diameter')],
  ['15-6.3(vii)', 'width', '>=', 0.9, 0.01, exit(cabin, 'accessible cabin door', 'width')],
  ['15-6.3(vii)', 'width', '>=', 1.5, 0.01, gate(day, 'port gate', 'width')],
  ['15-6.4(iv)', 'lockSideClearance', '>=', 0.6, 0.01, exit(day, 'corridor door', 'lockSideClearance')],
  ['15-6.5(i)', 'width', '>=', 0.8, 0.01, corridor(day, 'aft corridor', 'width')],
  ['15-6.5(ii)', 'height', '>=', 2, 0.01, corridor(day, 'aft corridor', 'height')],
  ['15-6.5(iii)', 'width', '>=', 1.3, 0.01, corridor(cabin, 'main deck corridor', 'width')],
  ['15-6.5(iv)', 'width', '>=', 1, 0.01, corridor(cabin, 'lower deck corridor', 'width')],
  ['15-6.5(vii)', 'deadEnd', '<=', 2, 0.01, corridor(day, 'aft corridor', 'deadEnd')],
  ['15-6.6(v)', 'widthAtDoors', '>=', 1, 0.01, corridor(cabin, 'lower deck corridor', 'widthAtDoors')],
  // 0.35 × 250 − 55 and 0.45 × 120 − 30
  ['15-6.8(i)', 'musterArea', '>=', 32.5, 0.01, field(day, 'accommodation.musterAreas.C.area')],
  [
    '15-6.8(i)',
    'musterArea',
    '>=',
    24,
    0.01,
    field(cabin, 'accommodation.musterAreas.fore muster area.area'),
  ],
  ['15-6.8(ii)', 'area', '>', 10, 0.01, muster(day, 'A', 'area')],
  ['15-6.9(ii)', 'width', '>=', 0.8, 0.01, stair(cabin, 'lower aft stair', 'width')],
  ['15-6.9(ii)', 'width', '>=', 1.2, 0.01, stair(cabin, 'sun deck fore stair', 'width')],
  ['15-6.9(iv)', 'inboard', '>', 2.28, 0.01, stair(cabin, 'main stair', 'inboard'), 'needs-review'],
  ['15-6.9(v)', 'gradient', '<=', 32, 0.1, stair(fitted, 'port stair', 'gradient')],
  ['15-6.9(v)', 'width', '>=', 0.9, 0.01, stair(fitted, 'port stair', 'width')],
  ['15-6.11(i)', 'railHeight', '>=', 1, 0.01, room(day, 'sun deck', 'railHeight')],
  ['15-6.11(i)', 'accessibleRailHeight', '>=', 1.1, 0.01, room(day, 'aft deck', 'railHeight')],
  ['15-6.11(ii)', 'width', '>=', 1, 0.01, gate(cabin, 'stores door', 'width')],
  ['15-6.11(ii)', 'accessibleWidth', '>=', 1.5, 0.01, gate(day, 'port gate', 'width')],
  ['15-6.14', 'width', '>=', 1.3, 0.01, corridor(day, 'aft corridor', 'width')],
  ['15-6.14', 'aisleWidth', '>=', 1.3, 0.01, room(day, 'saloon', 'aisleWidth')],
  ['15-6.14', 'sillHeight', '<=', 0.025, 0.0001, exit(day, 'corridor door', 'sillHeight')],
  ['15-8.3(i)', 'alarmDistance', '<=', 10, 0.01, corridor(day, 'aft corridor', 'alarmDistance')],
  ['15-8.3(i)', 'lowestTrigger', '>=', 0.85, 0.01, field(day, 'lifesaving.lowestAlarmTrigger')],
  ['15-8.3(i)', 'highestTrigger', '<=', 1.1, 0.01, field(day, 'lifesaving.highestAlarmTrigger')],
  ['15-8.5', 'bilgePumps', '>=', 2, 1, field(day, 'lifesaving.bilgePumps')],
  [
    '15-8.8',
    'ductHeight',
    '<=',
    0.05,
    0.001,
    item('lifesaving', 'co2BarRooms')(day, 'cold store', 'ductHeight'),
  ],
  ['15-9.1', 'childLifejackets', '<=', 250, 1, field(day, 'passengers.max')],
  // 6 + 2 × ceil(78 / 20) = 14, or 12 by the milder reading
  ['15-9.1', 'lifebuoys', '>=', 7, 1, field(cabin, 'lifesaving.lifebuoysWithLine'), 'needs-review'],
  ['15-9.1', 'lifebuoysWithLight', '>=', 7, 1, field(cabin, 'lifesaving.lifebuoysWithLight'), 'needs-review'],
  ['15-9.1', 'lineLength', '>=', 30, 0.1, field(day, 'lifesaving.lifebuoyLineLength')],
  ['15-9.1', 'leastLineDiameter', '>=', 8, 0.1, field(day, 'lifesaving.lifebuoyLineDiameterMm')],
  ['15-9.1', 'greatestLineDiameter', '<=', 11, 0.1, field(day, 'lifesaving.lifebuoyLineDiameterMm')],
  ['15-9.2', 'crewLifejackets', '>=', 32, 1, field(cabin, 'lifesaving.crewLifejackets')],
  ['15-9.4', 'passengerLifejackets', '>=', 250, 1, field(day, 'lifesaving.passengerLifejackets')],
  ['15-9.4', 'passengerLifejackets', '<=', 120, 1, field(cabin, 'passengers.maxOnDayTrips')],
  ['15-11.10(i)', 'area', '<=', 800, 0.1, zone(cabin, 'lower deck', 'area')],
  ['15-11.10(i)', 'zonedArea', '<=', 1650, 0.1, field(cabin, 'passengers.floorArea')],
  ['15-11.10(ii)', 'length', '<=', 40, 0.01, zone(cabin, 'lower deck', 'length')],
  ['15-11.11', 'draughtStopSpacing', '<=', 14, 0.01, field(day, 'fire.draughtStopSpacing')],
  // 6 + ceil(1650 / 120) + 60 / 10 + a galley and two engine rooms
  ['15-12.1', 'totalExtinguishers', '>=', 29, 1, field(cabin, 'fire.extinguishers')],
  ['15-12.1(i)', 'extinguishers', '<=', 480, 0.1, field(day, 'passengers.floorArea')],
  ['15-12.1(ii)', 'extinguishers', '<=', 60, 1, field(cabin, 'passengers.cabins')],
  ['15-12.1(iii)', 'extinguishers', '>=', 1, 1, room(day, 'galley', 'extinguishers')],
  ['15-12.2(ii)', 'hoseLength', '>=', 20, 0.1, hydrant(day, 'hydrant 1', 'hoseLength')],
  ['15-12.3(i)', 'reach', '<=', 20, 0.1, field(day, 'fire.hydrants.hydrant 2.x'), 'needs-review'],
  ['15-12.3(ii)', 'pressure', '>=', 300, 1, hydrant(day, 'hydrant 1', 'pressureKpa')],
  ['15-12.8(iii)', 'pressure', '>=', 300, 1, pump(day, 'second pump', 'pressureKpa')],
  ['15-12.8(iv)', 'position', '>', 3, 0.01, pump(day, 'main pump', 'x')],
  ['15-12.10(i)', 'breathingSets', '>=', 2, 1, field(cabin, 'fire.breathingSets')],
  ['15-12.10(ii)', 'firefighterOutfits', '>=', 2, 1, field(cabin, 'fire.firefighterOutfits')],
  ['15-12.10(iii)', 'smokeHoods', '>=', 4, 1, field(cabin, 'fire.smokeHoods')],
];

async function verdictsFor(provision, quantity, { vessel, path, subject }, values) {
  const results = await Promise.all(values.map((value) => assess(vessel, { [path]: value })));
  return results.map(({ one }) => one(provision, { quantity, subject }).verdict);
}

it.each(LIMITS.map((row) => [row[0], row[1], row[2], row[3], row]))(
  '%s %s: the figure must be %s %d',
  async (provision, quantity, relation, bound, [, , , , step, where, beyond = 'fail']) => {
    const inwards = relation.startsWith('>') ? step : -step;
    expect(await verdictsFor(provision, quantity, where, [bound - inwards, bound, bound + inwards])).toEqual([
      beyond,
      relation.endsWith('=') ? 'pass' : beyond,
      'pass',
    ]);
  },
);

const fireItem = (list, vessel, name, key) => item('fire', list)(vessel, name, key);

it.each([
  ['15-1.4', 'accessibleAreas', ['port gate'], field(day, 'accommodation.reducedMobility')],
  ['15-1.4', 'accessibleBoardingOpenings', ['saloon'], field(day, 'accommodation.reducedMobility')],
  ['15-6.3(vi)', 'opens', 'inwards', exit(fitted, 'window', 'opens')],
  ['15-6.4(i)', 'opens', 'inwards', exit(day, 'saloon fore door', 'opens', 'saloon, saloon fore door')],
  ['15-6.5(v)', 'stepFree', true, corridor(day, 'aft corridor', 'steps')],
  ['15-6.6(ii)', 'route', false, exit(day, 'saloon fore door', 'bothWays', 'fore deck')],
  ['15-6.6(iv)', 'noLadder', 'ladder', stair(day, 'port stair', 'form')],
  ['15-6.9(v)', 'straight', 'spiral', stair(fitted, 'port stair', 'form')],
  ['15-6.9(v)', 'foreAndAft', true, stair(fitted, 'port stair', 'transverse')],
  ['15-6.14', 'handrails', 1, corridor(day, 'aft corridor', 'handrails')],
  ['15-6.18', 'accessibleToilets', ['saloon'], field(day, 'accommodation.reducedMobility')],
  ['15-6.19', 'ventilation', false, room(cabin, 'lower deck cabins', 'ventilated')],
  ['15-8.3(i)', 'alarmTrigger', false, room(day, 'accessible toilet', 'alarmTrigger')],
  [
    '15-8.3(i)',
    'compartmentTrigger',
    [],
    field(cabin, 'lifesaving.alarmTriggerCompartments', 'lower cabins'),
  ],
  ['15-8.4', 'bilgeAlarm', ['afterpeak'], field(day, 'lifesaving.bilgeAlarmCompartments', 'forepeak')],
  ['15-9.1', 'lifebuoysOnSide', [], room(day, 'aft deck', 'lifebuoysPort', 'aft deck, port')],
  ['15-9.1', 'lifebuoySpacing', [29.1, 9], room(day, 'sun deck', 'lifebuoysPort', 'sun deck, port')],
  ['15-9.1', 'lifebuoyToDeckEnd', [9.9], room(day, 'sun deck', 'lifebuoysPort', 'sun deck, port')],
  ['15-9.1', 'lifebuoysWithLine', 5, field(cabin, 'lifesaving.lifebuoysWithLine')],
  ['15-9.6', 'searchlight', false, item('lifesaving', 'boats')(day, 'dinghy', 'searchlight')],
  ['15-11.8(i)', 'type', 'A30', fireItem('doors', day, 'galley door', 'type')],
  ['15-11.8(ii)', 'selfClosing', false, fireItem('doors', day, 'galley door', 'selfClosing')],
  ['15-11.8(iii)', 'remoteClosing', false, fireItem('doors', cabin, 'stairwell doors', 'remoteClosing')],
  ['15-11.12', 'enclosed', 'none', stair(cabin, 'main stair', 'enclosure')],
  ['15-11.13(iv)', 'damper', 'manual', fireItem('ducts', day, 'galley supply', 'damper')],
  ['15-11.15', 'smokeExtraction', false, room(day, 'saloon', 'smokeExtraction')],
  ['15-12.1', 'fireBlanket', false, room(day, 'galley', 'fireBlanket')],
  ['15-12.1(iii)', 'fatFireExtinguisher', false, room(day, 'galley', 'fatFireExtinguisher')],
  ['15-12.2(i)', 'pumps', false, field(day, 'fire.pumps.second pump.motorDriven')],
  ['15-12.2(i)', 'fixedPumps', false, field(day, 'fire.pumps.main pump.fixed')],
  ['15-12.8(i)', 'pumpRooms', 'Engine room', field(day, 'fire.pumps.second pump.room')],
])('%s %s fails with %j', async (provision, quantity, value, where) => {
  expect(await verdictsFor(provision, quantity, where, [value])).toEqual(['fail']);
});

it.each([
  ['lifebuoySpacing', [28.9, 9], 'pass'],
  ['lifebuoySpacing', [29, 9], 'pass'],
  ['lifebuoyToDeckEnd', [18, 20], 'pass'],
  ['lifebuoyToDeckEnd', [18.1, 20], 'needs-review'],
])('15-9.1 %s with lifebuoys at %j on a deck from 8 to 30 m: %s', async (quantity, positions, verdict) => {
  const where = room(day, 'sun deck', 'lifebuoysPort', 'sun deck, port');
  expect(await verdictsFor('15-9.1', quantity, where, [positions])).toEqual([verdict]);
});

it('tells the surveyor how far the handrails of an accessible stair run on', async () => {
  const { one } = await assess(fitted);
  expect(one('15-6.9(v)', { quantity: 'handrailsAndMarking' }).note).toContain('about 0.30 m');
});

it('leaves a handrail at any height but 0.90 m to review', async () => {
  const where = corridor(day, 'aft corridor', 'handrailHeight');
  const verdicts = await verdictsFor('15-6.14', 'handrailHeight', where, [0.89, 0.9, 0.91]);
  expect(verdicts).toEqual(['needs-review', 'pass', 'needs-review']);
});

it.each([
  [1.5, []],
  [1.51, ['fail']],
])('a corridor %d m wide with one handrail: %j', async (width, verdicts) => {
  const at = 'accommodation.corridors.aft corridor';
  const { all } = await assess(day, { [`${at}.width`]: width, [`${at}.handrails`]: 1 });
  expect(
    all('15-6.5(iii)', { quantity: 'handrails', subject: 'aft corridor' }).map((f) => f.verdict),
  ).toEqual(verdicts);
});

it('finds the point that is furthest from two hydrants between them', async () => {
  const hydrants = [0, 10, 52, 60, 100, 110].map((x) => ({ name: `at ${x}`, x }));
  const { one } = await assess(cabin, { 'fire.hydrants': hydrants });
  expect(one('15-12.3(i)', { quantity: 'reach' }).actual).toBe(26);
});

it('sizes equipment from the passenger figures alone', async () => {
  const passengers = { service: 'cabin', max: 178, cabins: 72, floorArea: 1405 };
  const { one } = await assess({ vessel: { type: 'passenger' }, passengers });
  expect(one('15-6.8(i)').required).toBeCloseTo(80.1);
  expect(one('15-9.1', { quantity: 'childLifejackets' }).required).toBe(18);
  expect([one('15-12.1(i)').required, one('15-12.1(ii)').required]).toEqual([12, 8]);
});

it('passes no lifejackets on a cabin vessel until its day trips are stated', async () => {
  const { one } = await assess(cabin, { 'passengers.maxOnDayTrips': undefined });
  expect(one('15-9.4')).toMatchObject({
    verdict: 'missing-data',
    required: 120,
    missing: ['passengers.maxOnDayTrips'],
  });
});

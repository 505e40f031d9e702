import { outcomeOf } from '@riverworthy/rulebook';
import { SIGNED } from '@riverworthy/rulebook/testing';
import { lifesavingFire } from '.';
import { assess } from '../test/assess';
import { cabinVessel } from '../test/cabin-vessel';
import { dayTripVessel } from '../test/day-trip-vessel';
import { serviceRooms } from '../test/outfit';

const VESSELS = { cabin: cabinVessel, 'day-trip': dayTripVessel };
const attestations = Object.fromEntries(
  lifesavingFire.rules.map(({ provision }) => [provision.replace(/\(.*/, ''), SIGNED]),
);
const outcome = async (vessel, provision, changes) =>
  outcomeOf((await assess(VESSELS[vessel], { ...changes, attestations })).all(provision));
const without = (kind) => ({
  'accommodation.rooms': dayTripVessel.accommodation.rooms.filter((room) => room.kind !== kind),
});
const sprinkleredStoreWall = (type) => ({
  'fire.partitions.+': { name: 'added', between: ['lounge', 'store-room'], sprinklered: true, type },
});

describe('rooms that are left out', () => {
  it.each([
    ['15-12.1', 'galley'],
    ['15-12.1(iii)', 'galley'],
    ['15-12.1(iii)', 'engine-room'],
    ['15-6.6(iii)', 'engine-room'],
    ['15-8.3(i)', 'store-room'],
    ['15-11.15', 'control-centre'],
  ])('keep %s open when no %s is listed', async (provision, kind) => {
    expect(await outcome('day-trip', provision, without(kind))).toBe('incomplete');
  });

  // The cabin vessel lists 60 cabins with 120 berths, and 360 places in its lounges and on deck.
  it.each([
    [{ 'passengers.cabins': 60, 'passengers.berths': 120 }, 'compliant'],
    [{ 'passengers.cabins': 61 }, 'incomplete'],
    [{ 'passengers.berths': 121 }, 'incomplete'],
    [{ 'passengers.maxOnDayTrips': 360 }, 'compliant'],
    [{ 'passengers.maxOnDayTrips': 361 }, 'incomplete'],
  ])('15-6.3(i) with %j is %s', async (changes, expected) => {
    expect(await outcome('cabin', '15-6.3(i)', changes)).toBe(expected);
  });
});

describe('a second room that one list shows and another omits', () => {
  const wall = (side) => ({
    'fire.partitions.+': {
      name: 'added',
      between: [side, side],
      sprinklered: false,
      redundantPlant: false,
      type: 'A60',
    },
  });
  const compartment = (use) => ({ 'hull.compartments.void 1.use': use });
  const galley = (more = {}) => ({
    'accommodation.rooms.+': {
      ...serviceRooms.find(({ kind }) => kind === 'galley'),
      name: 'pantry',
      ...more,
    },
  });
  const exit = (from, to, kind = 'door') => ({ 'accommodation.exits.+': { name: 'added', from, to, kind } });
  const wetGalleys = (sprinklered) => ({
    'accommodation.rooms.galley.sprinklered': true,
    ...galley({ sprinklered }),
  });
  const inRestaurant = { 'accommodation.musterAreas.aft muster area.room': 'restaurant' };
  const dryWall = { name: 'added', sprinklered: false, type: 'A60' };

  it.each([
    ['day-trip', '15-12.1(iii)', wall('galley')],
    ['day-trip', '15-6.6(iii)', wall('galley')],
    ['day-trip', '15-11.15', wall('control-centre')],
    ['day-trip', '15-8.3(i)', wall('store-room')],
    ['day-trip', '15-12.1(iii)', compartment('engine-room')],
    ['day-trip', '15-8.3(i)', compartment('store')],
    ['day-trip', '15-6.3(ii)', compartment('lounge')],
    ['day-trip', '15-6.1(i)', compartment('lounge')],
    [
      'day-trip',
      '15-12.1(iii)',
      { 'accommodation.rooms.bow thruster room.x': [3, 6], 'accommodation.rooms.engine room.x': [6, 10] },
    ],
    ['day-trip', '15-8.3(i)', { 'accommodation.rooms.cold store.belowBulkheadDeck': false }],
    [
      'day-trip',
      '15-12.1(iii)',
      {
        'hull.compartments': undefined,
        'accommodation.rooms.bow thruster room.kind': 'crew-room',
        'systems.secondPropulsion.separateEngineRoom': true,
      },
    ],
    ['day-trip', '15-12.8(i)', { 'fire.pumps.second pump.room': 'machinery space' }],
    ['day-trip', '15-8.3(i)', { 'lifesaving.co2BarRooms.+': { name: 'keg room' } }],
    ['day-trip', '15-6.19', { 'fire.zones': [{ name: 'aft', cabins: true }] }],
    ['day-trip', '15-12.10(i)', { 'fire.zones': [{ name: 'aft', cabins: true }] }],
    ['day-trip', '15-11.2', { 'accommodation.rooms.cold store.kind': 'flammable-store' }],
    ['day-trip', '15-11.2', exit('cold store', 'aft corridor')],
    ['day-trip', '15-11.2', exit('galley', 'saloon', 'opening')],
    ['day-trip', '15-11.8(i)', exit('wheelhouse', 'saloon')],
    ['cabin', '15-11.15', { 'accommodation.stairs.lower aft stair.to': 'main deck corridor' }],
    ['cabin', '15-11.2', wetGalleys(false)],
    ['cabin', '15-11.2', inRestaurant],
    ['cabin', '15-11.2', { 'fire.partitions.stairwell walls.zoneBoundary': false }],
  ])('keeps the %s vessel open on %s with %j', async (vessel, provision, changes) => {
    expect(await outcome(vessel, provision, {})).toBe('compliant');
    expect(await outcome(vessel, provision, changes)).toBe('incomplete');
  });

  it.each([
    ['day-trip', '15-12.1(iii)', { ...wall('galley'), ...galley() }],
    ['day-trip', '15-12.1(iii)', wall('engine-room')],
    ['day-trip', '15-12.8(i)', { 'fire.pumps.second pump.room': 'Void 1' }],
    ['day-trip', '15-11.2', exit('galley', 'aft corridor')],
    ['day-trip', '15-11.8(i)', exit('galley', 'aft corridor')],
    ['cabin', '15-11.2', wetGalleys(true)],
    [
      'cabin',
      '15-11.2',
      { ...wetGalleys(false), 'fire.partitions.+': [{ ...dryWall, between: ['galley', 'lounge'] }] },
    ],
    [
      'cabin',
      '15-11.2',
      { ...inRestaurant, 'fire.partitions.+': { ...dryWall, between: ['muster-area', 'galley'] } },
    ],
  ])('passes the %s vessel on %s once the lists agree: %j', async (vessel, provision, changes) => {
    expect(await outcome(vessel, provision, changes)).toBe('compliant');
  });
});

it.each([
  ['a day-trip vessel with cabins', 'cabin', '15-12.10(i)', { 'passengers.service': 'day-trip' }],
  ['more on day trips than at most', 'day-trip', '15-5.3', { 'passengers.maxOnDayTrips': 251 }],
  ['no partitions', 'day-trip', '15-11.2', { fire: { partitions: [] } }],
  ['no fire doors', 'cabin', '15-11.8(i)', { 'fire.doors': [] }],
  [
    'sprinklers that the galley lacks',
    'cabin',
    '15-11.2',
    { 'accommodation.rooms.galley.sprinklered': false },
  ],
  ['a lounge wall that bounds a muster area', 'day-trip', '15-11.2', sprinkleredStoreWall('A0')],
  [
    'an outdoor muster area where all are indoors',
    'day-trip',
    '15-11.2',
    { 'accommodation.musterAreas': [{ name: 'A', room: 'saloon', area: 90 }] },
  ],
  ['zones larger than the floor area', 'cabin', '15-11.10(i)', { 'passengers.floorArea': 800 }],
  ['zones larger than the floor area', 'cabin', '15-12.1(i)', { 'passengers.floorArea': 1649 }],
  [
    'cabins longer than their zones',
    'cabin',
    '15-11.10(ii)',
    { 'fire.zones': [{ name: 'all', length: 38, cabins: true }] },
  ],
  [
    'an outdoor stair between two rooms',
    'cabin',
    '15-11.12',
    { 'accommodation.stairs.main stair.enclosure': 'outdoors' },
  ],
  [
    'a muster area larger than its deck of 8 m by 8 m',
    'day-trip',
    '15-6.8(i)',
    { 'vessel.breadth': 8, 'accommodation.musterAreas.B.area': 64.1 },
  ],
  [
    'no way to board',
    'day-trip',
    '15-6.11(ii)',
    { 'accommodation.boardingOpenings': [], 'accommodation.reducedMobility': [] },
  ],
  ['a bow beyond the hoses', 'day-trip', '15-12.3(i)', { 'vessel.length': 47.1 }],
])('does not pass %s (%s vessel, %s)', async (_, vessel, provision, changes) => {
  expect(await outcome(vessel, provision, changes)).toBe('incomplete');
});

it.each([
  ['15-11.2', sprinkleredStoreWall('A60')],
  ['15-6.8(i)', { 'vessel.breadth': 8, 'accommodation.musterAreas.B.area': 64 }],
  ['15-12.3(i)', { 'vessel.length': 47 }],
])('passes %s with %j', async (provision, changes) => {
  expect(await outcome('day-trip', provision, changes)).toBe('compliant');
});

it('asks for an alarm trigger in a lobby', async () => {
  const lobby = { 'accommodation.rooms.+': { name: 'foyer', kind: 'lobby', alarmTrigger: false } };
  expect(await outcome('day-trip', '15-8.3(i)', lobby)).toBe('non-compliant');
});

it.each([
  [60, 'fail'],
  [60.1, 'not-applicable'],
])('takes a cargo that flashes at %d °C, stated as not dangerous: %s', async (flashpointC, verdict) => {
  const { one } = await assess({
    vessel: { type: 'motor-tanker' },
    navigation: { zones: ['RS 2,0'], voyages: 'coastal' },
    cargo: { dangerousLiquids: false, flashpointC },
    lifesaving: { boats: [] },
  });
  expect(one('20B-6.4.8').verdict).toBe(verdict);
});

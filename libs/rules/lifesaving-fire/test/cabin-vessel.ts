import { accessibleDoor, door, fireDoor, hydrantsAt, safetyEquipment, serviceRooms } from './outfit';

const compartments = [
  { name: 'afterpeak', use: 'afterpeak', x: [0, 5] },
  { name: 'engine room', use: 'engine-room', x: [5, 20] },
  { name: 'crew quarters', use: 'accommodation', x: [20, 34] },
  { name: 'lower cabins', use: 'accommodation', x: [34, 60] },
  { name: 'tank space', use: 'void', x: [60, 76] },
  { name: 'stores', use: 'store', x: [76, 94] },
  { name: 'bow thruster room', use: 'engine-room', x: [94, 104.5] },
  { name: 'forepeak', use: 'forepeak', x: [104.5, 110] },
];

const cabins = (name, count, x, more = {}) => ({
  name,
  kind: 'cabin',
  count,
  berths: 2,
  x,
  belowBulkheadDeck: false,
  openingWindow: true,
  ventilated: true,
  alarmTrigger: true,
  ...more,
});

const lounge = (name, x) => ({
  name,
  kind: 'lounge',
  passengers: 120,
  x,
  belowBulkheadDeck: false,
  aisleWidth: 1.3,
  alarmTrigger: true,
});

const landing = (name, x) => ({
  name,
  kind: 'stairwell',
  x,
  belowBulkheadDeck: false,
  aisleWidth: 1.5,
  alarmDistance: 4,
  smokeExtraction: true,
});

const corridor = (name, more = {}) => ({
  name,
  width: 1.3,
  widthAtDoors: 1.3,
  height: 2.1,
  belowBulkheadDeck: false,
  steps: false,
  deadEnd: 0,
  handrails: 2,
  handrailHeight: 0.9,
  alarmDistance: 8,
  ...more,
});

const stair = (name, from, to, width) => ({
  name,
  from,
  to,
  width,
  form: 'straight',
  side: 'centre',
  inboard: 4.5,
  enclosure: 'all-decks',
});

const partition = (name, between, type, more = {}) => ({ name, between, sprinklered: true, type, ...more });

const SUN_DECK_LIFEBUOYS = [25, 45, 65, 85];

/** A cabin vessel of 110 m for 120 passengers: three cabin decks between two stairwells that rise to the sun deck. */
export const cabinVessel = {
  vessel: { name: 'Cruiser', type: 'passenger', length: 110, lengthWaterline: 110, breadthWaterline: 11.4 },
  navigation: { zones: ['2', '3'] },
  passengers: { service: 'cabin', max: 120, maxOnDayTrips: 0, crew: 32, floorArea: 1650 },
  hull: { collisionBulkhead: 104.5, aftPeakBulkhead: 5, compartments },
  accommodation: {
    rooms: [
      cabins('lower deck cabins', 12, [37, 58], { belowBulkheadDeck: true, openingWindow: false }),
      cabins('main deck cabins', 23, [24, 63]),
      cabins('accessible cabin', 1, [58, 63]),
      cabins('upper deck cabins', 24, [24, 63]),
      lounge('restaurant', [70, 94]),
      lounge('panorama lounge', [70, 98]),
      landing('main deck aft landing', [20, 24]),
      landing('main deck hall', [63, 70]),
      landing('upper deck aft landing', [20, 24]),
      landing('upper deck hall', [63, 70]),
      { name: 'lift', kind: 'lift', alarmDistance: 1 },
      {
        name: 'accessible toilet',
        kind: 'toilet',
        x: [66, 69],
        belowBulkheadDeck: false,
        alarmTrigger: true,
      },
      {
        name: 'sun deck',
        kind: 'open-deck',
        passengers: 120,
        x: [16, 94],
        belowBulkheadDeck: false,
        fixedSeats: 0,
        aisleWidth: 1.5,
        railHeight: 1.1,
        lifebuoysPort: SUN_DECK_LIFEBUOYS,
        lifebuoysStarboard: SUN_DECK_LIFEBUOYS,
      },
      ...serviceRooms,
    ],
    corridors: [
      corridor('lower deck corridor', { width: 1.1, widthAtDoors: 1.1, belowBulkheadDeck: true }),
      corridor('main deck corridor'),
      corridor('upper deck corridor'),
    ],
    exits: [
      ...['lower', 'main', 'upper'].map((deck) =>
        door(`${deck} deck cabin door`, `${deck} deck cabins`, `${deck} deck corridor`, 0.7, {
          opens: 'inwards',
        }),
      ),
      accessibleDoor('accessible cabin door', 'accessible cabin', 'main deck corridor', 0.9, {
        opens: 'sliding',
      }),
      accessibleDoor('accessible toilet door', 'accessible toilet', 'main deck hall', 0.9),
      door('main deck aft door', 'main deck corridor', 'main deck aft landing', 1.3),
      accessibleDoor('main deck fore door', 'main deck corridor', 'main deck hall', 1.3),
      door('upper deck aft door', 'upper deck corridor', 'upper deck aft landing', 1.3),
      door('upper deck fore door', 'upper deck corridor', 'upper deck hall', 1.3),
      accessibleDoor('restaurant entrance', 'restaurant', 'main deck hall', 1.6),
      accessibleDoor('restaurant side door', 'restaurant', 'outside', 0.9),
      accessibleDoor('lounge entrance', 'panorama lounge', 'upper deck hall', 1.6),
      accessibleDoor('lounge fore door', 'panorama lounge', 'outside', 0.9),
    ],
    stairs: [
      stair('lower aft stair', 'lower deck corridor', 'main deck aft landing', 0.9),
      stair('lower fore stair', 'lower deck corridor', 'main deck hall', 0.9),
      stair('middle aft stair', 'main deck aft landing', 'upper deck aft landing', 1),
      stair('main stair', 'main deck hall', 'upper deck hall', 1.5),
      stair('sun deck aft stair', 'upper deck aft landing', 'sun deck', 1.2),
      stair('sun deck fore stair', 'upper deck hall', 'sun deck', 1.5),
    ],
    musterAreas: [
      { name: 'aft muster area', room: 'sun deck', area: 30 },
      { name: 'fore muster area', room: 'sun deck', area: 45 },
    ],
    boardingOpenings: [
      { name: 'port entrance', width: 1.6 },
      { name: 'starboard entrance', width: 1.6 },
      { name: 'stores door', width: 1.2 },
    ],
    reducedMobility: [
      'accessible cabin',
      'accessible toilet',
      'main deck hall',
      'upper deck hall',
      'restaurant',
      'panorama lounge',
      'port entrance',
      'starboard entrance',
    ],
  },
  lifesaving: {
    ...safetyEquipment,
    passengerLifejackets: 120,
    childLifejackets: 12,
    crewLifejackets: 32,
    baseLifebuoys: 6,
    lifebuoysWithLine: 7,
    lifebuoysWithLight: 7,
    alarmTriggerCompartments: compartments.map(({ name }) => name),
    bilgeAlarmCompartments: compartments.map(({ name }) => name),
    co2BarRooms: [],
  },
  fire: {
    partitions: [
      partition('cabin walls', ['cabin', 'cabin'], 'B15'),
      partition('corridor walls', ['cabin', 'corridor'], 'B15'),
      partition('stairwell walls', ['stairwell', 'lounge'], 'A0', { zoneBoundary: true }),
      partition('engine room bulkhead', ['engine-room', 'stairwell'], 'A60', { sprinklered: false }),
      partition('galley wall', ['galley', 'lounge'], 'A30'),
      partition('cold store wall', ['galley', 'store-room'], 'B15', { foodStore: true }),
      partition('wheelhouse floor', ['control-centre', 'lounge'], 'A30', { sprinklered: false }),
      partition('sun deck plating', ['muster-area', 'lounge'], 'A30', { externalMusterArea: true }),
    ],
    doors: [
      fireDoor('cabin doors', 'corridor walls', 'B15'),
      { ...fireDoor('stairwell doors', 'stairwell walls', 'A0'), heldOpen: true, remoteClosing: true },
      fireDoor('galley door', 'galley wall', 'A30'),
    ],
    ducts: [
      {
        name: 'air trunk',
        partition: 'stairwell walls',
        crossSection: 0.12,
        damper: 'automatic',
        remoteControl: true,
      },
      { name: 'cabin branches', partition: 'corridor walls', crossSection: 0.012, damper: 'none' },
    ],
    zones: [
      { name: 'lower deck', area: 230, length: 26, cabins: true },
      { name: 'main deck aft', area: 400, length: 39, cabins: true },
      { name: 'upper deck aft', area: 400, length: 39, cabins: true },
      { name: 'main deck fore', area: 290, length: 31, cabins: false },
      { name: 'upper deck fore', area: 330, length: 35, cabins: false },
    ],
    draughtStopSpacing: 12,
    extinguishers: 29,
    baseExtinguishers: 6,
    areaExtinguishers: 14,
    cabinExtinguishers: 6,
    pumps: [
      { name: 'aft pump', motorDriven: true, fixed: true, room: 'engine room', x: 12, pressureKpa: 400 },
      {
        name: 'fore pump',
        motorDriven: true,
        fixed: true,
        room: 'bow thruster room',
        x: 98,
        pressureKpa: 380,
      },
    ],
    hydrants: hydrantsAt(6, 16, 30, 44, 58, 70, 82, 94, 102),
    breathingSets: 2,
    firefighterOutfits: 2,
    smokeHoods: 4,
  },
};

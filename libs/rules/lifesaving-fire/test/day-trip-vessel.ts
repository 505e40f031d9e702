import { accessibleDoor, door, fireDoor, hydrantsAt, safetyEquipment, serviceRooms } from './outfit';

const compartments = [
  { name: 'afterpeak', use: 'afterpeak', x: [0, 3] },
  { name: 'engine room', use: 'engine-room', x: [3, 10] },
  { name: 'void 1', use: 'void', x: [10, 17] },
  { name: 'stores', use: 'store', x: [17, 24] },
  { name: 'void 2', use: 'void', x: [24, 31] },
  { name: 'bow thruster room', use: 'engine-room', x: [31, 37.5] },
  { name: 'forepeak', use: 'forepeak', x: [37.5, 40] },
];

const openDeck = (name, passengers, x, lifebuoys) => ({
  name,
  kind: 'open-deck',
  passengers,
  x,
  belowBulkheadDeck: false,
  fixedSeats: 0,
  aisleWidth: 1.4,
  railHeight: 1.1,
  lifebuoysPort: lifebuoys,
  lifebuoysStarboard: lifebuoys,
});

const sunDeckStair = (side) => ({
  name: `${side} stair`,
  from: 'sun deck',
  to: 'aft deck',
  width: 1.1,
  form: 'straight',
  side,
  inboard: 0.5,
  enclosure: 'outdoors',
});

/** A day-trip vessel of 40 m for 250 passengers: a saloon between two open decks, and a sun deck above. */
export const dayTripVessel = {
  vessel: { name: 'Day tripper', type: 'passenger', length: 40, lengthWaterline: 40, breadthWaterline: 8 },
  navigation: { zones: ['3'] },
  passengers: { service: 'day-trip', max: 250, crew: 4, floorArea: 410 },
  hull: { collisionBulkhead: 37.5, aftPeakBulkhead: 3, compartments },
  accommodation: {
    rooms: [
      {
        name: 'saloon',
        kind: 'lounge',
        passengers: 130,
        x: [13, 33],
        belowBulkheadDeck: false,
        fixedSeats: 0,
        aisleWidth: 1.3,
        alarmTrigger: true,
        smokeExtraction: true,
      },
      openDeck('aft deck', 10, [0, 8], [4]),
      openDeck('fore deck', 10, [33, 38], [35]),
      openDeck('sun deck', 100, [8, 30], [13, 25]),
      { name: 'toilets', kind: 'toilet', x: [8, 13], belowBulkheadDeck: false },
      {
        name: 'accessible toilet',
        kind: 'toilet',
        x: [8, 10.5],
        belowBulkheadDeck: false,
        alarmTrigger: true,
      },
      ...serviceRooms,
    ],
    corridors: [
      {
        name: 'aft corridor',
        width: 1.5,
        widthAtDoors: 1.2,
        height: 2.1,
        belowBulkheadDeck: false,
        steps: false,
        deadEnd: 0,
        handrails: 2,
        handrailHeight: 0.9,
        alarmDistance: 3,
      },
    ],
    exits: [
      accessibleDoor('saloon aft door', 'saloon', 'aft corridor', 1.2, { opens: 'sliding' }),
      accessibleDoor('saloon fore door', 'saloon', 'fore deck', 1.2, { bothWays: true }),
      accessibleDoor('corridor door', 'aft corridor', 'aft deck', 1.2),
      door('toilets door', 'toilets', 'aft corridor', 0.7, { opens: 'inwards' }),
      accessibleDoor('accessible toilet door', 'accessible toilet', 'aft corridor', 0.9, {
        opens: 'sliding',
      }),
    ],
    stairs: [sunDeckStair('port'), sunDeckStair('starboard')],
    musterAreas: [
      { name: 'A', room: 'saloon', area: 30 },
      { name: 'B', room: 'aft deck', area: 25 },
      { name: 'C', room: 'sun deck', area: 40 },
    ],
    boardingOpenings: [
      { name: 'port gate', width: 1.5 },
      { name: 'starboard gate', width: 1.5 },
    ],
    reducedMobility: ['saloon', 'aft deck', 'accessible toilet', 'port gate', 'starboard gate'],
  },
  lifesaving: {
    ...safetyEquipment,
    passengerLifejackets: 250,
    childLifejackets: 25,
    crewLifejackets: 4,
    baseLifebuoys: 4,
    lifebuoysWithLine: 6,
    lifebuoysWithLight: 6,
    alarmTriggerCompartments: compartments.map(({ name }) => name),
    bilgeAlarmCompartments: compartments.map(({ name }) => name),
    co2BarRooms: [{ name: 'cold store', automaticVentilation: true, ductHeight: 0.05 }],
  },
  fire: {
    partitions: [
      { name: 'engine room deck', between: ['engine-room', 'lounge'], sprinklered: false, type: 'A60' },
      { name: 'galley wall', between: ['galley', 'lounge'], sprinklered: false, type: 'A60' },
      {
        name: 'galley floor',
        between: ['galley', 'store-room'],
        sprinklered: false,
        foodStore: true,
        type: 'B15',
      },
      { name: 'wheelhouse floor', between: ['control-centre', 'lounge'], sprinklered: false, type: 'A30' },
      {
        name: 'wheelhouse aft wall',
        between: ['control-centre', 'muster-area'],
        sprinklered: false,
        externalMusterArea: true,
        type: 'B15',
      },
    ],
    doors: [fireDoor('galley door', 'galley wall', 'A60')],
    ducts: [
      {
        name: 'galley supply',
        partition: 'galley wall',
        crossSection: 0.06,
        damper: 'automatic',
        remoteControl: true,
      },
    ],
    draughtStopSpacing: 10,
    extinguishers: 11,
    baseExtinguishers: 4,
    areaExtinguishers: 4,
    pumps: [
      { name: 'main pump', motorDriven: true, fixed: true, room: 'engine room', x: 6, pressureKpa: 350 },
      {
        name: 'second pump',
        motorDriven: true,
        fixed: false,
        room: 'bow thruster room',
        x: 33,
        pressureKpa: 320,
      },
    ],
    hydrants: hydrantsAt(7, 13, 27, 33),
  },
};

// Dossier parts that meet every structural rule of the 2011 edition.
const attestations = (...provisions: string[]) =>
  Object.fromEntries(
    provisions.map((provision) => [
      provision,
      { by: 'Example surveyor', date: '2025-01-15', evidence: 'Hull survey report' },
    ]),
  );

const aheadOfCollisionBulkhead = [{ name: 'Windlass and chain locker', kind: 'anchor-gear' }];

export const serviceDoor = {
  name: 'Service passage',
  x: 30,
  y: 0.5,
  sideDistance: 5.2,
  control: 'remote',
  openForLongPeriods: true,
  closingTimeS: 40,
  inPassengerArea: false,
  engineRoomToAccommodation: false,
};

export const passengerStructure = {
  vessel: {
    type: 'passenger',
    hullMaterial: 'steel',
    length: 110,
    lengthWaterline: 110,
    breadth: 11.4,
    breadthWaterline: 11.4,
    draught: 1.6,
  },
  hull: {
    frameSpacingMm: 500,
    gaugings: [
      { name: 'Bottom, frame 110', thicknessMm: 7.8 },
      { name: 'Bilge, frame 110', thicknessMm: 9.6 },
      { name: 'Side, frame 110', thicknessMm: 6.9 },
    ],
    collisionBulkhead: 105,
    aftPeakBulkhead: 4,
    collisionBulkheadOpenings: 0,
    aheadOfCollisionBulkhead,
    bulkheadDoors: [serviceDoor],
    doubleBottoms: [{ name: 'Under the cabins', x: [20, 95], height: 0.7 }],
    wingVoids: [],
  },
  attestations: attestations(
    '15-2.4',
    '15-2.5',
    '15-2.6',
    '15-2.10',
    '15-2.12',
    '15-2.13',
    '15-2.14',
    '15-2.16',
  ),
};

export const riverSeaStructure = {
  vessel: { type: 'motor-cargo', length: 110, lengthWaterline: 108, breadth: 13, draught: 3.6 },
  navigation: { zones: ['1', '2', 'RS 2,0', 'RS 3,0', 'RS 3,5'], voyages: 'coastal' },
  hull: {
    collisionBulkhead: 101,
    aftPeakBulkhead: 5,
    aheadOfCollisionBulkhead,
    holds: [
      { name: 'Hold 1', x: [60, 98] },
      { name: 'Hold 2', x: [22, 60] },
    ],
    doubleBottoms: [{ x: [5, 101], height: 0.9 }],
    wingVoids: [{ side: 'both', x: [22, 101], width: 1.2 }],
    loadLine: {
      deckLine: 5.5,
      measured: true,
      marks: [
        { zone: 'RS 3,5', draught: 3.3 },
        { zone: 'RS 3,0', draught: 3.4, aftOfRing: true },
        { zone: 'RS 2,0', draught: 3.5, aftOfRing: true },
        { zone: '1', draught: 3.55, aftOfRing: true },
        { zone: '2', draught: 3.6, aftOfRing: true },
        { zone: 'measurement', aftOfRing: true },
      ],
    },
  },
  attestations: attestations(
    '20B-3.1.1',
    '20B-3.4.4',
    '20B-5.1.1',
    '20B-5.1.2',
    '20B-5.1.3',
    '20B-5.1.4',
    '20B-5.2.1',
  ),
};

import { SIGNED } from '@riverworthy/rulebook/testing';
import { assess, changed } from '../../test/assess';
import { cabinVessel } from '../../test/cabin-vessel';
import { dayTripVessel } from '../../test/day-trip-vessel';

const sized = (length, max) =>
  changed(dayTripVessel, {
    'vessel.length': length,
    'vessel.lengthWaterline': length,
    'passengers.max': max,
  });
const verdicts = (findings) => [...new Set(findings.map(({ verdict }) => verdict))].sort();

it.each([
  [25, 49, true, 25, 'pass'],
  [25, 49, true, 24, 'fail'],
  [25, 50, true, 25, 'pass'],
  [25, 50, false, 0, 'not-applicable'],
  [25, 50, undefined, 25, 'missing-data'],
  [25, 51, undefined, 0, 'not-applicable'],
  [25.01, 50, undefined, 0, 'not-applicable'],
])(
  '15-14.2: %d m, %d passengers, symmetrical flooding %s, %d places: %s',
  async (length, max, used, places, verdict) => {
    const changes = { 'stability.symmetricalFlooding': used, 'lifesaving.collectiveCapacity': places };
    expect((await assess(sized(length, max), changes)).one('15-14.2').verdict).toBe(verdict);
  },
);

describe("a vessel without a ship's boat", () => {
  const plain = { mainPropulsion: 'propeller', propulsionUnits: 1, bowThruster: false };
  const boatless = { 'lifesaving.boats': [], 'lifesaving.recoveryInstallation': true };
  const derogations = { '15-14.3': SIGNED, '15-14.4': SIGNED };
  const [WAIVED, REFUSED] = [
    ['pass', 'waived'],
    ['fail', 'pass'],
  ];

  it.each([
    ['15-14.3', 25, 250, {}, WAIVED],
    ['15-14.4', 25, 250, {}, ['not-applicable']],
    ['15-14.4', 25.01, 250, {}, REFUSED],
    ['15-14.4', 25, 251, {}, REFUSED],
    ['15-14.4', 45, 600, { mainPropulsion: 'water-jet' }, WAIVED],
    ['15-14.4', 45, 600, { propulsionUnits: 2 }, WAIVED],
    ['15-14.4', 45, 600, { bowThruster: true }, WAIVED],
    ['15-14.4', 45.01, 600, { bowThruster: true }, REFUSED],
    ['15-14.4', 45, 601, { bowThruster: true }, REFUSED],
  ])('%s at %d m with %d passengers and %j: %j', async (provision, length, max, systems, expected) => {
    const { all } = await assess(sized(length, max), {
      ...boatless,
      derogations,
      systems: { ...plain, ...systems },
    });
    expect(verdicts(all(provision))).toEqual(expected);
  });

  it('needs the derogation, and the recovery installation', async () => {
    expect(verdicts((await assess(sized(25, 250), boatless)).all('15-14.3'))).toEqual([
      'needs-review',
      'pass',
    ]);
    const without = { ...boatless, derogations, 'lifesaving.recoveryInstallation': false };
    expect(verdicts((await assess(sized(25, 250), without)).all('15-14.3'))).toEqual(['fail']);
  });
});

it.each([
  [45, 2, 'not-applicable', 'pass'],
  [45, 1, 'fail', 'fail'],
  [45, undefined, 'missing-data', 'missing-data'],
  [45.01, 2, 'fail', 'not-applicable'],
])('15-14.8: %d m, with %s hoods in each double cabin', async (length, smokeHoods, equipment, exemption) => {
  const rooms = cabinVessel.accommodation.rooms.map((room) =>
    room.kind === 'cabin' ? { ...room, smokeHoods } : room,
  );
  const changes = { 'vessel.length': length, 'accommodation.rooms': rooms, 'fire.breathingSets': 0 };
  const { one, all } = await assess(cabinVessel, changes);
  expect([one('15-12.10(i)').verdict, all('15-14.8')[0].verdict]).toEqual([equipment, exemption]);
});

it.each([
  [25, 50, 1.9, 'waived'],
  [25, 50, 1.899, 'fail'],
  [25, 51, 1.9, 'fail'],
  [25.01, 50, 1.9, 'fail'],
])('15-14.10: %d m, %d passengers, a corridor %d m high: %s', async (length, max, height, verdict) => {
  const changes = {
    'accommodation.corridors.aft corridor.height': height,
    derogations: { '15-6.5(ii)': SIGNED },
  };
  expect((await assess(sized(length, max), changes)).one('15-6.5(ii)').verdict).toBe(verdict);
});

it.each([
  [true, 'waived'],
  [false, 'fail'],
])('15-14.9(iii): no smoke extraction, own territory %s: %s', async (home, verdict) => {
  const { one } = await assess(dayTripVessel, {
    'accommodation.rooms.saloon.smokeExtraction': false,
    'navigation.ownTerritoryOnly': home,
    derogations: { '15-11.15': SIGNED },
  });
  expect(one('15-11.15', { subject: 'saloon' }).verdict).toBe(verdict);
});

it('waives under 15-1.4 only what serves reduced mobility, and enters it on the certificate', async () => {
  const { one, entries } = await assess(dayTripVessel, {
    'accommodation.rooms.aft deck.railHeight': 0.9,
    derogations: { '15-6.11(i)': SIGNED },
  });
  const verdictOn = (quantity) => one('15-6.11(i)', { subject: 'aft deck', quantity }).verdict;
  expect([verdictOn('railHeight'), verdictOn('accessibleRailHeight')]).toEqual(['fail', 'waived']);
  expect(entries.at(-1)).toMatchObject({ provision: '15-1.4', value: '15-6.11(i) (aft deck)' });
});

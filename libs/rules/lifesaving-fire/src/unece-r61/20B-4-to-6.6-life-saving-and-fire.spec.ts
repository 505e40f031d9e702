import { assess } from '../../test/assess';

const lifeboat = (more = {}) => ({
  name: 'L1',
  kind: 'lifeboat',
  capacity: 8,
  launchesEitherSide: true,
  ...more,
});

const tanker = {
  vessel: { type: 'motor-tanker', length: 84.9 },
  navigation: { zones: ['RS 2,0'], voyages: 'coastal' },
  cargo: { dangerousLiquids: true, flashpointC: 60 },
  identification: { grossTonnage: 500 },
  lifesaving: { boats: [lifeboat({ fireproof: false })], personsOnBoard: 8 },
};

const ferry = {
  vessel: { type: 'passenger', length: 30.1 },
  navigation: tanker.navigation,
  lifesaving: {
    boats: [lifeboat({ motorised: false })],
    freeFallRaftCapacity: 50,
    marineEvacuationSystem: false,
    immersionSuits: 49,
  },
};

const ABROAD = { 'navigation.voyages': 'international' };
const zone = (name) => ({ 'navigation.zones': [name] });
const NA = 'not-applicable';

it.each([
  ['20B-6.4.3', tanker, { 'lifesaving.boats': [] }, 'fail', 'fail'],
  ['20B-6.4.3', tanker, {}, 'missing-data', 'missing-data'],
  ['20B-6.4.3', tanker, { 'lifesaving.boats.L1.servesAsRescueBoat': true }, 'pass', 'pass'],
  ['20B-6.4.3', tanker, { 'lifesaving.boats.L1.kind': 'rescue-boat' }, 'pass', 'pass'],
  ['20B-6.4.3', tanker, zone('1'), NA, NA],
  ['20B-6.4.4', tanker, {}, 'pass', 'pass'],
  ['20B-6.4.4', tanker, { 'vessel.length': 85 }, 'fail', 'fail'],
  ['20B-6.4.4', tanker, ABROAD, 'fail', 'fail'],
  ['20B-6.4.4', tanker, { 'lifesaving.boats.L1.launchesEitherSide': false }, 'fail', 'fail'],
  ['20B-6.4.4', tanker, { ...ABROAD, 'lifesaving.boats.+': lifeboat({ name: 'L2' }) }, 'pass', 'pass'],
  ['20B-6.4.5', ferry, {}, 'needs-review', 'needs-review'],
  ['20B-6.4.5', ferry, { 'lifesaving.marineEvacuationSystem': true }, 'pass', 'pass'],
  ['20B-6.4.5', ferry, { 'vessel.length': 30 }, NA, NA],
  ['20B-6.4.5', ferry, zone('RS 3,0'), NA, 'needs-review'],
  ['20B-6.4.6', ferry, {}, 'fail', 'fail'],
  ['20B-6.4.6', ferry, { 'lifesaving.immersionSuits': 50 }, 'pass', 'pass'],
  ['20B-6.4.6', ferry, { 'lifesaving.marineEvacuationSystem': true }, NA, NA],
  ['20B-6.4.6', ferry, { 'lifesaving.freeFallRaftCapacity': 0 }, NA, NA],
  ['20B-6.4.6', ferry, { 'vessel.type': 'tug' }, NA, 'fail'],
  ['20B-6.4.7', ferry, {}, 'fail', 'fail'],
  ['20B-6.4.7', ferry, { 'lifesaving.boats': [] }, 'fail', 'fail'],
  ['20B-6.4.7', ferry, { 'lifesaving.boats.L1.motorised': true }, 'pass', 'pass'],
  ['20B-6.4.7', ferry, ABROAD, NA, 'fail'],
  ['20B-6.4.8', tanker, {}, 'fail', 'fail'],
  ['20B-6.4.8', tanker, { 'lifesaving.boats.L1.fireproof': true }, 'pass', 'pass'],
  ['20B-6.4.8', tanker, { 'cargo.flashpointC': 60.1 }, NA, NA],
  ['20B-6.4.8', tanker, zone('RS 3,5'), 'needs-review', 'needs-review'],
  ['20B-6.4.8', tanker, zone('RS 4,5'), NA, NA],
  ['20B-6.4.8', tanker, ABROAD, NA, NA],
  ['20B-6.4.8', tanker, { ...ABROAD, 'identification.grossTonnage': 499 }, NA, 'fail'],
])('%s, case %#', async (provision, vessel, changes, ...expected) => {
  const results = await Promise.all(
    ['2011', 'early-draft'].map((edition) => assess(vessel, changes, { edition })),
  );
  expect(results.map(({ all }) => all(provision)[0].verdict)).toEqual(expected);
});

it.each([
  [8, 'pass'],
  [9, 'fail'],
])('a lifeboat for 8 with %d on board: %s', async (persons, verdict) => {
  const { one } = await assess(tanker, { 'lifesaving.personsOnBoard': persons });
  expect(one('20B-6.4.4', { quantity: 'lifeboatCapacity' }).verdict).toBe(verdict);
});

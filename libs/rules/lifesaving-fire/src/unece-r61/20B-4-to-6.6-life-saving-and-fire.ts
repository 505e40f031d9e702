import type { Dossier, Zone } from '@riverworthy/dossier';
import {
  type Checks,
  type Context,
  type Scope,
  allHold,
  allOf,
  anyHolds,
  atLeast,
  attested,
  each,
  gatherEach,
  given,
  holds,
  informs,
  isSelfPropelled,
  only,
  passengerVessels,
  riverSeaVessels,
  rule,
  selfPropelledVessels,
  stated,
  tankers,
  toAttest,
  total,
} from '@riverworthy/rulebook';
import { boatsOf } from '../boats';
import { has } from '../conditions';

const SOLAS_READING =
  'SOLAS is taken in its usual scope: on international voyages, passenger vessels and self-propelled vessels from 500 gross tonnage.';

const inZones = (...zones: Zone[]): Scope =>
  only(
    ({ navigation }) => zones.some((zone) => navigation.zones.includes(zone)),
    `The vessel does not sail in ${zones.join(' or ')}.`,
  );

const isCoastal = ({ navigation }: Dossier): boolean => given(navigation, 'voyages') === 'coastal';
const coastal = only(isCoastal, 'The vessel makes international voyages, under SOLAS.');
const coastalPassengerVessels = allOf(passengerVessels, inZones('RS 2,0'), coastal);

const tankersOutsideSolas = only(
  (context) =>
    anyHolds(
      () => isCoastal(context),
      () => !isSelfPropelled(context.vessel),
      () => given(context.identification, 'grossTonnage') < 500,
    ),
  'SOLAS covers the vessel.',
);

const over30m = only(({ vessel }) => given(vessel, 'length') > 30, 'L is 30 m or less.');
const withFreeFallRafts = only(
  ({ lifesaving }) => given(lifesaving, 'freeFallRaftCapacity') > 0,
  'The vessel has no free-fall liferafts.',
);
const withoutEvacuationSystem = only(
  ({ lifesaving }) => !given(lifesaving, 'marineEvacuationSystem'),
  'The vessel has a marine evacuation system.',
);

const dangerousTankers = allOf(
  tankers,
  riverSeaVessels,
  only(
    // A liquid that flashes at 60 °C or less is a dangerous good, whatever else is stated.
    ({ cargo }) => (cargo.flashpointC ?? Infinity) <= 60 || given(cargo, 'dangerousLiquids'),
    'It carries no oil, dangerous liquids or gas.',
  ),
);

function rescueBoat({ lifesaving }: Dossier): Checks {
  const boats = given(lifesaving, 'boats');
  const hasOwn = boats.some(({ kind }) => kind === 'rescue-boat');
  const check = holds('rescueBoat', 'There is a rescue boat, or another boat that serves as one', () =>
    anyHolds(() => hasOwn, ...boats.map((boat) => () => given(boat, 'servesAsRescueBoat'))),
  );
  return hasOwn || check.verdict !== 'pass'
    ? check
    : [
        check,
        toAttest('dualUse', { note: 'That boat and its launching gear meet the demands on a rescue boat.' }),
      ];
}

function tankerLifeboats(dossier: Dossier): Checks {
  const lifeboats = () => boatsOf(dossier, 'lifeboat');
  const oneSuffices = () =>
    allHold(
      () => given(dossier.vessel, 'length') < 85,
      () => isCoastal(dossier),
      () => lifeboats().length !== 1 || given(lifeboats()[0], 'launchesEitherSide'),
    );
  return [
    atLeast('lifeboats', '', {
      required: () =>
        oneSuffices()
          ? stated('Under 85 m, on coastal voyages, launched from either side', 1)
          : stated(
              'One lifeboat serves only under 85 m, on coastal voyages, if launched from either side',
              2,
            ),
      actual: () => lifeboats().length,
    }),
    atLeast('lifeboatCapacity', '', {
      required: () => given(dossier.lifesaving, 'personsOnBoard'),
      actual: () =>
        total(
          'Seats in the lifeboats',
          gatherEach(lifeboats(), (boat) => given(boat, 'capacity')),
        ),
    }),
  ];
}

function lifeboatsThatAre(dossier: Dossier, key: 'motorised' | 'fireproof') {
  const lifeboats = boatsOf(dossier, 'lifeboat');
  return lifeboats.length
    ? each(lifeboats, 'lifeboat', (boat) => has(boat, key, `It is ${key}`))
    : [atLeast('lifeboats', '', { required: 1, actual: 0 })];
}

const evacuationSystem = {
  id: 'sea.life-saving.evacuation-system',
  provision: '20B-6.4.5',
  title: 'Marine evacuation system, as recommended',
  inputs: [
    'vessel.length',
    'navigation.voyages',
    'lifesaving.freeFallRaftCapacity',
    'lifesaving.marineEvacuationSystem',
  ],
  check: ({ lifesaving }: Context): Checks => {
    const check = has(lifesaving, 'marineEvacuationSystem', 'There is a marine evacuation system');
    const note =
      'The text recommends one and does not demand it. Without it, 20B-6.4.6 asks for immersion suits.';
    return check.verdict === 'fail' ? { ...check, verdict: 'needs-review', note } : check;
  },
};

const immersionSuits = {
  id: 'sea.life-saving.immersion-suits',
  provision: '20B-6.4.6',
  title: 'Immersion suits for those in free-fall liferafts',
  inputs: [
    'lifesaving.freeFallRaftCapacity',
    'lifesaving.marineEvacuationSystem',
    'lifesaving.immersionSuits',
  ],
  check: ({ lifesaving }: Context): Checks =>
    atLeast('immersionSuits', '', {
      required: given(lifesaving, 'freeFallRaftCapacity'),
      actual: () => given(lifesaving, 'immersionSuits'),
    }),
};

const motorisedLifeboats = {
  id: 'sea.life-saving.motorised-lifeboats',
  provision: '20B-6.4.7',
  title: 'Motorised lifeboats on passenger vessels',
  inputs: ['lifesaving.boats', 'navigation.voyages'],
  check: (context: Context): Checks => lifeboatsThatAre(context, 'motorised'),
};

const lowFlashpointTankers = allOf(
  dangerousTankers,
  inZones('RS 2,0', 'RS 3,0', 'RS 3,5'),
  only(({ cargo }) => given(cargo, 'flashpointC') <= 60, 'The flashpoint is over 60 °C.'),
);

function fireproofChecks(context: Context): Checks {
  const checks = lifeboatsThatAre(context, 'fireproof');
  if (context.navigation.zones.some((zone) => zone === 'RS 2,0' || zone === 'RS 3,0')) return checks;
  const note = 'The text names RS 2,0 and RS 3,0 only, but a vessel for RS 3,5 may sail in those too.';
  return checks.map((check) =>
    check.verdict === 'fail' ? { ...check, verdict: 'needs-review', note } : check,
  );
}

const fireproofLifeboats = {
  id: 'sea.life-saving.fireproof-lifeboats',
  provision: '20B-6.4.8',
  title: 'Fireproof lifeboats for cargoes that flash at 60 °C or less',
  inputs: ['cargo.dangerousLiquids', 'cargo.flashpointC', 'navigation.voyages', 'lifesaving.boats'],
  check: fireproofChecks,
};

export const riverSeaRules = [
  ...informs({}, [
    ['sea.fire.protection', '20B-4.1', 'Fire protection follows the conventions named in 20B-2.6'],
    ['sea.life-saving.general', '20B-6.4.1', 'Life-saving appliances follow this section and 20B-2.6'],
    ['sea.fire.equipment', '20B-6.6.1', 'Fire-fighting equipment follows the conventions named in 20B-2.6'],
  ]),
  ...attested({ appliesTo: riverSeaVessels }, [
    [
      'sea.fire.plans',
      '20B-4.2',
      'Fire plans are posted, with a copy outside the deckhouse',
      { appliesTo: allOf(riverSeaVessels, selfPropelledVessels) },
    ],
    ['sea.life-saving.certified', '20B-6.4.2', 'Life-saving appliances are certified'],
  ]),
  rule({
    id: 'sea.life-saving.rescue-boat',
    provision: '20B-6.4.3',
    title: 'Rescue boat',
    appliesTo: riverSeaVessels,
    inputs: ['lifesaving.boats'],
    check: rescueBoat,
  }),
  rule({
    id: 'sea.life-saving.tanker-lifeboats',
    provision: '20B-6.4.4',
    title: 'A single lifeboat on a small coastal tanker',
    reading: 'A tanker that does not meet the conditions for one lifeboat needs at least two.',
    appliesTo: dangerousTankers,
    inputs: [
      'cargo.dangerousLiquids',
      'vessel.length',
      'navigation.voyages',
      'lifesaving.boats',
      'lifesaving.personsOnBoard',
    ],
    check: tankerLifeboats,
  }),
  rule({ ...evacuationSystem, appliesTo: allOf(coastalPassengerVessels, over30m, withFreeFallRafts) }),
  rule({
    ...immersionSuits,
    appliesTo: allOf(coastalPassengerVessels, withFreeFallRafts, withoutEvacuationSystem),
  }),
  rule({ ...motorisedLifeboats, appliesTo: coastalPassengerVessels }),
  rule({ ...fireproofLifeboats, appliesTo: allOf(lowFlashpointTankers, coastal) }),
  rule({
    ...evacuationSystem,
    edition: 'early-draft',
    reading: SOLAS_READING,
    appliesTo: allOf(passengerVessels, inZones('RS 2,0', 'RS 3,0'), coastal, over30m, withFreeFallRafts),
  }),
  rule({
    ...immersionSuits,
    edition: 'early-draft',
    appliesTo: allOf(riverSeaVessels, withFreeFallRafts, withoutEvacuationSystem),
  }),
  rule({
    ...motorisedLifeboats,
    edition: 'early-draft',
    appliesTo: allOf(passengerVessels, riverSeaVessels),
  }),
  // In 2011 every international voyage is under SOLAS (20B-2.1); the early draft leaves that to the convention.
  rule({
    ...fireproofLifeboats,
    edition: 'early-draft',
    reading: SOLAS_READING,
    inputs: [...fireproofLifeboats.inputs, 'identification.grossTonnage'],
    appliesTo: allOf(lowFlashpointTankers, tankersOutsideSolas),
  }),
];

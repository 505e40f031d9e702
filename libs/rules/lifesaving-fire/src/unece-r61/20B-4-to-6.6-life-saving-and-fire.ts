import type { Dossier, Zone } from '@riverworthy/dossier';
import type { Check, Checks, Context, Rule, Scope } from '@riverworthy/rulebook';
import {
  adopt,
  atLeast,
  attested,
  each,
  figuresOf,
  forReview,
  has,
  hasAtLeast,
  holds,
  informs,
  rule,
  ruleFigures,
  toAttest,
} from '@riverworthy/rulebook';
import {
  allOf,
  isSelfPropelled,
  only,
  passengerVessels,
  riverSeaVessels,
  selfPropelledVessels,
  tankers,
} from '@riverworthy/scopes';
import {
  allHold,
  anyHolds,
  cause,
  gatherEach,
  given,
  notApplicable,
  roundUp,
  stated,
  total,
} from '@riverworthy/working';
import { boatsOf } from './15-9-life-saving';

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

const TANKER_BOATS = ruleFigures('sea.life-saving.tanker-lifeboats', {
  oneBoatUnderLength: [85, 'm'],
  seatsPerPerson: 1,
});
const EVACUATION = ruleFigures('sea.life-saving.evacuation-system', { aboveLength: [30, 'm'] });
const FIREPROOF = ruleFigures('sea.life-saving.fireproof-lifeboats', { greatestFlashpoint: [60, '°C'] });

/** The gross tonnage from which SOLAS covers a cargo vessel. It is the convention's, and no figure of this text. */
const SOLAS_TONNAGE = 500;

const tankersOutsideSolas = only(
  (context) =>
    anyHolds(
      () => isCoastal(context),
      () => !isSelfPropelled(context.vessel),
      () => given(context.identification, 'grossTonnage') < SOLAS_TONNAGE,
    ),
  'SOLAS covers the vessel.',
);

const longVessels: Scope = (context) => {
  const { aboveLength } = figuresOf(context, EVACUATION);
  if (given(context.vessel, 'length') <= aboveLength) throw notApplicable(`L is ${aboveLength} m or less.`);
};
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
    // A liquid with a low flashpoint is a dangerous good, whatever else is stated.
    (context) =>
      (context.cargo.flashpointC ?? Infinity) <= figuresOf(context, FIREPROOF).greatestFlashpoint ||
      given(context.cargo, 'dangerousLiquids'),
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

function tankerLifeboats(context: Context): Checks {
  const { oneBoatUnderLength: L, seatsPerPerson } = figuresOf(context, TANKER_BOATS);
  const lifeboats = () => boatsOf(context, 'lifeboat');
  const seats = () => gatherEach(lifeboats(), (boat) => given(boat, 'capacity'));
  const oneSuffices = () =>
    allHold(
      () => given(context.vessel, 'length') < L,
      () => isCoastal(context),
      () => lifeboats().length !== 1 || given(lifeboats()[0], 'launchesEitherSide'),
    );
  const one = stated(`Under ${L} m, on coastal voyages, launched from either side`, 1);
  const two = stated(
    `One lifeboat serves only under ${L} m, on coastal voyages, if launched from either side`,
    2,
  );
  return [
    atLeast('lifeboats', '', {
      required: () => (oneSuffices() ? one : two),
      actual: () => lifeboats().length,
    }),
    atLeast('lifeboatCapacity', '', {
      required: () => roundUp(seatsPerPerson * given(context.lifesaving, 'personsOnBoard')),
      actual: () => total('Seats in the lifeboats', seats()),
    }),
  ];
}

function lifeboatsThatAre(dossier: Dossier, key: 'motorised' | 'fireproof') {
  const lifeboats = boatsOf(dossier, 'lifeboat');
  return lifeboats.length
    ? each(lifeboats, 'lifeboat', (boat) => has(boat, key, `It is ${key}`))
    : [atLeast('lifeboats', '', { required: 1, actual: 0 })];
}

const reviewIfFailed = (check: Check, code: string, note: string): Check =>
  check.verdict === 'fail' ? forReview(cause(code, note), check) : check;

const evacuationSystem = rule({
  ...EVACUATION,
  provision: '20B-6.4.5',
  title: 'Marine evacuation system, as recommended',
  appliesTo: allOf(coastalPassengerVessels, longVessels, withFreeFallRafts),
  check: ({ lifesaving }) =>
    reviewIfFailed(
      has(lifesaving, 'marineEvacuationSystem', 'There is a marine evacuation system'),
      'evacuation-system-recommended',
      'The text recommends one and does not demand it. Without it, 20B-6.4.6 asks for immersion suits.',
    ),
});

const immersionSuits = rule({
  id: 'sea.life-saving.immersion-suits',
  provision: '20B-6.4.6',
  title: 'Immersion suits for those in free-fall liferafts',
  appliesTo: allOf(coastalPassengerVessels, withFreeFallRafts, withoutEvacuationSystem),
  check: ({ lifesaving }) =>
    hasAtLeast(lifesaving, 'immersionSuits', given(lifesaving, 'freeFallRaftCapacity')),
});

const motorisedLifeboats = rule({
  id: 'sea.life-saving.motorised-lifeboats',
  provision: '20B-6.4.7',
  title: 'Motorised lifeboats on passenger vessels',
  appliesTo: coastalPassengerVessels,
  check: (context) => lifeboatsThatAre(context, 'motorised'),
});

const lowFlashpointTankers = allOf(dangerousTankers, inZones('RS 2,0', 'RS 3,0', 'RS 3,5'), (context) => {
  const { greatestFlashpoint } = figuresOf(context, FIREPROOF);
  if (given(context.cargo, 'flashpointC') > greatestFlashpoint)
    throw notApplicable(`The flashpoint is over ${greatestFlashpoint} °C.`);
});

const fireproofLifeboats = rule({
  ...FIREPROOF,
  provision: '20B-6.4.8',
  title: 'Fireproof lifeboats for cargoes that flash at 60 °C or less',
  appliesTo: allOf(lowFlashpointTankers, coastal),
  check: (context) => {
    const checks = lifeboatsThatAre(context, 'fireproof');
    if (context.navigation.zones.some((zone) => zone === 'RS 2,0' || zone === 'RS 3,0')) return checks;
    const note = 'The text names RS 2,0 and RS 3,0 only, but a vessel for RS 3,5 may sail in those too.';
    return checks.map((check) => reviewIfFailed(check, 'fireproof-boats-in-rougher-zone', note));
  },
});

/** The early draft has the same rules under the same numbers, for more vessels. */
const inEarlyDraft = (original: Rule, appliesTo: Scope, reading?: string): Rule =>
  adopt(original, { provision: original.provision, edition: 'early-draft', appliesTo, reading });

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
    check: rescueBoat,
  }),
  rule({
    ...TANKER_BOATS,
    provision: '20B-6.4.4',
    title: 'A single lifeboat on a small coastal tanker',
    reading: 'A tanker that does not meet the conditions for one lifeboat needs at least two.',
    appliesTo: dangerousTankers,
    check: tankerLifeboats,
  }),
  evacuationSystem,
  immersionSuits,
  motorisedLifeboats,
  fireproofLifeboats,
  inEarlyDraft(
    evacuationSystem,
    allOf(passengerVessels, inZones('RS 2,0', 'RS 3,0'), coastal, longVessels, withFreeFallRafts),
    SOLAS_READING,
  ),
  inEarlyDraft(immersionSuits, allOf(riverSeaVessels, withFreeFallRafts, withoutEvacuationSystem)),
  inEarlyDraft(motorisedLifeboats, allOf(passengerVessels, riverSeaVessels)),
  // In 2011 every international voyage is under SOLAS (20B-2.1); the early draft leaves that to the convention.
  inEarlyDraft(fireproofLifeboats, allOf(lowFlashpointTankers, tankersOutsideSolas), SOLAS_READING),
];

import type { Corridor, Dossier, Exit } from '@riverworthy/dossier';
import type { Check, Context, RuleFigures } from '@riverworthy/rulebook';
import {
  atMost,
  attested,
  citation,
  figuresOf,
  forReview,
  has,
  hasAtLeast,
  hasAtMost,
  holds,
  informs,
  ruleFigures,
} from '@riverworthy/rulebook';
import { allOf, only, passengerVessels } from '@riverworthy/scopes';
import {
  allHold,
  anyHolds,
  attempt,
  cause,
  countInWords,
  formula,
  given,
  notApplicable,
} from '@riverworthy/working';
import { passengerRule } from '../passenger-rule';
import { carriesAtMost, mostPassengers } from '../persons';
import { boatsOf } from './15-9-life-saving';

/** The size is that of 15-14.1, on which 15-14.2 and 15-14.10 both rest. */
const SMALL_VESSEL = ruleFigures('passenger.exemption.collective-appliances', {
  greatestLengthWaterline: [25, 'm'],
  greatestPassengers: 50,
  collectiveFraction: 0.5,
});

const SMALL_WITHOUT_BOAT = ruleFigures('passenger.exemption.boat.small-vessel', {
  greatestLengthWaterline: [25, 'm'],
  greatestPassengers: 250,
});

const MANOEUVRABLE = ruleFigures('passenger.exemption.boat.manoeuvrable-vessel', {
  greatestLength: [45, 'm'],
  greatestPassengers: 600,
  leastPropulsionUnits: 2,
});

export const SHORT_VESSEL = ruleFigures('passenger.exemption.short-vessel', {
  greatestLengthWaterline: [25, 'm'],
});

const LOWER_HEIGHT = ruleFigures('passenger.exemption.clear-height', { greatestShortfall: 0.05 });

const BOAT_READING =
  "10-5.1.4 is not in hand. It is taken to ask a ship's boat of every passenger vessel, since 15-14.3 and 15-14.4 waive it for the smaller ones.";

const withoutBoat = allOf(
  passengerVessels,
  only((context) => !boatsOf(context, 'ships-boat').length, "The vessel has a ship's boat."),
);

function isWithin(context: Context, size: typeof SMALL_WITHOUT_BOAT): boolean {
  const { greatestLengthWaterline, greatestPassengers } = figuresOf(context, size);
  return allHold(
    () => given(context.vessel, 'lengthWaterline') <= greatestLengthWaterline,
    () => carriesAtMost(context.passengers, greatestPassengers),
  );
}

/** The clear height of an exit or corridor. A small vessel may have a derogation for a slight shortfall. */
export function clearHeight(context: Context, part: Exit | Corridor, least: number): Check {
  const check = hasAtLeast(part, 'height', least, 'm');
  const lowest = (1 - figuresOf(context, LOWER_HEIGHT).greatestShortfall) * least;
  const isMinor = check.verdict === 'fail' && given(part, 'height') >= lowest;
  if (!isMinor || attempt(() => isWithin(context, SMALL_VESSEL)) !== true) return check;
  const note = 'Under a derogation the low parts must be marked by colour.';
  return { ...check, note, waivableUnder: citation(context, LOWER_HEIGHT).provision };
}

const isManoeuvrable = ({ systems }: Dossier, leastUnits: number): boolean =>
  anyHolds(
    () => ['rudder-propeller', 'cycloidal', 'water-jet'].includes(given(systems, 'mainPropulsion')),
    () => given(systems, 'propulsionUnits') >= leastUnits,
    () => given(systems, 'bowThruster'),
  );

/** The conditions for sailing without a boat and, once they all hold, the waiver that is still needed. */
function boatWaiver(context: Context, exemption: RuleFigures, conditions: Check[]): Check[] {
  const checks = [
    ...conditions,
    has(context.lifesaving, 'recoveryInstallation', 'Persons can be recovered from the water'),
  ];
  if (checks.some(({ verdict }) => verdict !== 'pass')) return checks;
  const under = citation(context, exemption).provision;
  const note = `The conditions hold, so the Administration may waive the ship's boat by a derogation under ${under}.`;
  return [
    ...checks,
    forReview(cause('boat-may-be-waived', note, under), { quantity: 'shipsBoat', waivableUnder: under }),
  ];
}

export const exemptionRules = [
  passengerRule({
    ...SMALL_VESSEL,
    provision: '15-14.2',
    title: 'Collective appliances on a vessel proven by symmetrical flooding',
    appliesTo: allOf(
      passengerVessels,
      only((context) => isWithin(context, SMALL_VESSEL), 'The vessel is too large for 15-14.1.'),
      only(({ stability }) => given(stability, 'symmetricalFlooding'), 'The vessel makes no use of 15-14.1.'),
    ),
    check: ({ passengers, lifesaving, figures }) =>
      hasAtLeast(
        lifesaving,
        'collectiveCapacity',
        formula(`n = ceil(${figures.collectiveFraction} × Fmax)`, { Fmax: mostPassengers(passengers) }),
      ),
  }),
  passengerRule({
    ...SMALL_WITHOUT_BOAT,
    provision: '15-14.3',
    title: "No ship's boat, up to 25 m and 250 passengers",
    reading: BOAT_READING,
    appliesTo: allOf(withoutBoat, (context) => {
      const { greatestLengthWaterline: LWL, greatestPassengers } = figuresOf(context, SMALL_WITHOUT_BOAT);
      if (!isWithin(context, SMALL_WITHOUT_BOAT))
        throw notApplicable(`LWL is over ${LWL} m or there are over ${greatestPassengers} passengers.`);
    }),
    check: (context) => boatWaiver(context, SMALL_WITHOUT_BOAT, []),
  }),
  // prettier-ignore
  ...attested({ appliesTo: withoutBoat }, [
    ['passenger.exemption.boat.recovery-by-one', '15-14.3(i)', 'One person can work the recovery installation'],
    ['passenger.exemption.boat.recovery-position', '15-14.3(iii)', 'The recovery installation is clear of the propulsion'],
    ['passenger.exemption.boat.recovery-communication', '15-14.3(iv)', 'Its operator and the boatmaster can talk to each other'],
  ]),
  passengerRule({
    ...MANOEUVRABLE,
    provision: '15-14.4',
    title: "No ship's boat, up to 45 m and 600 passengers",
    reading: BOAT_READING,
    appliesTo: allOf(
      withoutBoat,
      only((context) => !isWithin(context, SMALL_WITHOUT_BOAT), 'The vessel comes under 15-14.3.'),
    ),
    check: (context) =>
      boatWaiver(context, MANOEUVRABLE, [
        atMost('passengers', '', {
          required: context.figures.greatestPassengers,
          actual: () => mostPassengers(context.passengers),
        }),
        hasAtMost(context.vessel, 'length', context.figures.greatestLength, 'm'),
        holds(
          'propulsion',
          `It has steerable main propulsion, ${countInWords(context.figures.leastPropulsionUnits)} propulsion units or a bow thruster`,
          () => isManoeuvrable(context, context.figures.leastPropulsionUnits),
        ),
      ]),
  }),
  // prettier-ignore
  ...informs({}, [
    ['passenger.exemption.boat.recovery-mobile', '15-14.3(ii)', 'The recovery installation may be a mobile one'],
    ['passenger.exemption.boat.steerable-propulsion', '15-14.4(i)', 'Steerable main propulsion: one way to meet 15-14.4'],
    ['passenger.exemption.boat.two-units', '15-14.4(ii)', 'Two propulsion units: one way to meet 15-14.4'],
    ['passenger.exemption.boat.bow-thruster', '15-14.4(iii)', 'A bow thruster: one way to meet 15-14.4'],
  ]),
  // prettier-ignore
  ...informs({}, [
    ['passenger.exemption.short-vessel', '15-14.7', 'Exemptions up to 25 m; applied in 15-4.1, 15-6.6(iii) and 15-7', SHORT_VESSEL],
    [
      'passenger.exemption.clear-height',
      '15-14.10',
      'Clear heights up to 5 % lower on small vessels; applied in 15-6.3(iii) and 15-6.5(ii)',
      LOWER_HEIGHT,
    ],
  ]),
];

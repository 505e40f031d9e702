import type { Dossier } from '@riverworthy/dossier';
import {
  type Check,
  allHold,
  allOf,
  anyHolds,
  atLeast,
  atMost,
  attested,
  formula,
  given,
  holds,
  informs,
  only,
  passengerVessels,
} from '@riverworthy/rulebook';
import { boatsOf } from '../boats';
import { has } from '../conditions';
import { passengerRule } from '../passenger-rule';
import { carriesAtMost, isSmallVessel, mostPassengers } from '../persons';

const BOAT_READING =
  "10-5.1.4 is not in hand. It is taken to ask a ship's boat of every passenger vessel, since 15-14.3 and 15-14.4 waive it for the smaller ones.";
const BOAT_INPUTS = [
  'lifesaving.boats',
  'lifesaving.recoveryInstallation',
  'passengers.max',
  'vessel.lengthWaterline',
];

const withoutBoat = allOf(
  passengerVessels,
  only((context) => !boatsOf(context, 'ships-boat').length, "The vessel has a ship's boat."),
);

const isInSmallerClass = ({ vessel, passengers }: Dossier): boolean =>
  allHold(
    () => given(vessel, 'lengthWaterline') <= 25,
    () => carriesAtMost(passengers, 250),
  );

const isManoeuvrable = ({ systems }: Dossier): boolean =>
  anyHolds(
    () => ['rudder-propeller', 'cycloidal', 'water-jet'].includes(given(systems, 'mainPropulsion')),
    () => given(systems, 'propulsionUnits') >= 2,
    () => given(systems, 'bowThruster'),
  );

/** The conditions for sailing without a boat and, once they all hold, the waiver that is still needed. */
function boatWaiver({ lifesaving }: Dossier, under: string, conditions: Check[]): Check[] {
  const checks = [
    ...conditions,
    has(lifesaving, 'recoveryInstallation', 'Persons can be recovered from the water'),
  ];
  if (checks.some(({ verdict }) => verdict !== 'pass')) return checks;
  const note = `The conditions hold, so the Administration may waive the ship's boat by a derogation under ${under}.`;
  return [...checks, { quantity: 'shipsBoat', verdict: 'needs-review', note, waivableUnder: under }];
}

export const exemptionRules = [
  passengerRule({
    id: 'passenger.exemption.collective-appliances',
    provision: '15-14.2',
    title: 'Collective appliances on a vessel proven by symmetrical flooding',
    appliesTo: allOf(
      passengerVessels,
      only(isSmallVessel, 'The vessel is too large for 15-14.1.'),
      only(({ stability }) => given(stability, 'symmetricalFlooding'), 'The vessel makes no use of 15-14.1.'),
    ),
    inputs: [
      'stability.symmetricalFlooding',
      'vessel.lengthWaterline',
      'passengers.max',
      'lifesaving.collectiveCapacity',
    ],
    check: ({ passengers, lifesaving }) =>
      atLeast('collectiveCapacity', '', {
        required: formula('n = ceil(0.5 × Fmax)', { Fmax: mostPassengers(passengers) }),
        actual: () => given(lifesaving, 'collectiveCapacity'),
      }),
  }),
  passengerRule({
    id: 'passenger.exemption.boat.small-vessel',
    provision: '15-14.3',
    title: "No ship's boat, up to 25 m and 250 passengers",
    reading: BOAT_READING,
    appliesTo: allOf(
      withoutBoat,
      only(isInSmallerClass, 'LWL is over 25 m or there are over 250 passengers.'),
    ),
    inputs: BOAT_INPUTS,
    check: (context) => boatWaiver(context, '15-14.3', []),
  }),
  ...attested({ appliesTo: withoutBoat }, [
    [
      'passenger.exemption.boat.recovery-by-one',
      '15-14.3(i)',
      'One person can work the recovery installation',
    ],
    [
      'passenger.exemption.boat.recovery-position',
      '15-14.3(iii)',
      'The recovery installation is clear of the propulsion',
    ],
    [
      'passenger.exemption.boat.recovery-communication',
      '15-14.3(iv)',
      'Its operator and the boatmaster can talk to each other',
    ],
  ]),
  passengerRule({
    id: 'passenger.exemption.boat.manoeuvrable-vessel',
    provision: '15-14.4',
    title: "No ship's boat, up to 45 m and 600 passengers",
    reading: BOAT_READING,
    appliesTo: allOf(
      withoutBoat,
      only((context) => !isInSmallerClass(context), 'The vessel comes under 15-14.3.'),
    ),
    inputs: [
      ...BOAT_INPUTS,
      'vessel.length',
      'systems.mainPropulsion',
      'systems.propulsionUnits',
      'systems.bowThruster',
    ],
    check: (context) =>
      boatWaiver(context, '15-14.4', [
        atMost('passengers', '', { required: 600, actual: () => mostPassengers(context.passengers) }),
        atMost('length', 'm', { required: 45, actual: () => given(context.vessel, 'length') }),
        holds('propulsion', 'It has steerable main propulsion, two propulsion units or a bow thruster', () =>
          isManoeuvrable(context),
        ),
      ]),
  }),
  ...informs({}, [
    [
      'passenger.exemption.boat.recovery-mobile',
      '15-14.3(ii)',
      'The recovery installation may be a mobile one',
    ],
    [
      'passenger.exemption.boat.steerable-propulsion',
      '15-14.4(i)',
      'Steerable main propulsion: one way to meet 15-14.4',
    ],
    ['passenger.exemption.boat.two-units', '15-14.4(ii)', 'Two propulsion units: one way to meet 15-14.4'],
    ['passenger.exemption.boat.bow-thruster', '15-14.4(iii)', 'A bow thruster: one way to meet 15-14.4'],
    [
      'passenger.exemption.short-vessel',
      '15-14.7',
      'Exemptions up to 25 m; applied in 15-4.1, 15-6.6(iii) and 15-7',
    ],
    [
      'passenger.exemption.clear-height',
      '15-14.10',
      'Clear heights up to 5 % lower on small vessels; applied in 15-6.3(iii) and 15-6.5(ii)',
    ],
  ]),
];

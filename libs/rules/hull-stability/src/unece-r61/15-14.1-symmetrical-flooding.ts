// Small passenger vessels may prove that they survive symmetrical flooding, in place of 15-3.7 to 15-3.13.
import type { Context } from '@riverworthy/rulebook';
import { atMost, figuresOf, hasAtMost, informs, rule, ruleFigures, toAttest } from '@riverworthy/rulebook';
import { allOf, only, passengerVessels } from '@riverworthy/scopes';
import { gather, given } from '@riverworthy/working';
import { damageRuleWith } from '../damage/damage-rule';
import type { DamageFacts } from './facts';

export const SMALL_VESSEL = ruleFigures('passenger.damage.symmetrical.eligibility', {
  mostPassengers: 50,
  greatestLength: [25, 'm'],
  /** Up to this length, no credit is given for subdivision. */
  unsubdividedLength: [15, 'm'],
});

const passengersOf = ({ passengers }: Context): number =>
  Math.max(given(passengers, 'max'), passengers.maxOnDayTrips ?? 0);

/** Whether the vessel chooses this alternative, and may. */
export function floodsSymmetrically(context: Context): boolean {
  if (!context.stability.symmetricalFlooding) return false;
  const { mostPassengers, greatestLength } = figuresOf(context, SMALL_VESSEL);
  const [passengers, length] = gather(
    () => passengersOf(context),
    () => given(context.vessel, 'lengthWaterline'),
  );
  return passengers <= mostPassengers && length <= greatestLength;
}

export const provenByStages = allOf(
  passengerVessels,
  only((context) => !floodsSymmetrically(context), 'The vessel gives the alternative proof of 15-14.1.'),
);

export const provenSymmetrically = allOf(
  passengerVessels,
  only(floodsSymmetrically, 'The vessel gives its proof under 15-3.7 to 15-3.13.'),
);

const eligibility = rule({
  ...SMALL_VESSEL,
  provision: '15-14.1',
  title: 'Vessels that may prove symmetrical flooding instead',
  appliesTo: allOf(
    passengerVessels,
    only(
      ({ stability }) => stability.symmetricalFlooding === true,
      'The vessel does not choose this alternative.',
    ),
  ),
  check: (context) => [
    atMost('passengers', '', {
      required: context.figures.mostPassengers,
      actual: () => passengersOf(context),
    }),
    hasAtMost(context.vessel, 'lengthWaterline', context.figures.greatestLength, 'm'),
    toAttest('buoyantMaterial', {
      note: 'The buoyancy comes from the hull material or from firmly fixed foam floats.',
    }),
  ],
});

const symmetricalRule = damageRuleWith<DamageFacts>({
  appliesTo: provenSymmetrically,
  subjects: ({ facts }) => [facts.symmetrical],
});

export const marginLineDry = symmetricalRule({
  id: 'passenger.damage.symmetrical.margin-line',
  provision: '15-14.1(i)',
  title: 'Margin line dry after symmetrical flooding',
  reading:
    'As in the Rhine regulation, the margin line lies 0.10 m under the deck and under the lowest opening that is not watertight.',
  figures: { marginLine: [0.1, 'm'] },
  limits: () => [{ measure: 'marginLineClearance', required: 0 }],
});

export const symmetricalCriteria = [
  marginLineDry,
  symmetricalRule({
    id: 'passenger.damage.symmetrical.gm',
    provision: '15-14.1(ii)',
    title: 'Metacentric height after symmetrical flooding',
    reading:
      'A vessel of up to 15 m floods whole, but for its foam floats. A longer one floods from side to side by 1-compartment status.',
    figures: { leastGm: [0.1, 'm'] },
    limits: ({ leastGm }) => [{ measure: 'gm', required: leastGm }],
  }),
];

export const symmetricalRules = [
  eligibility,
  ...symmetricalCriteria,
  // prettier-ignore
  ...informs({}, [
    ['passenger.exemption.own-territory', '15-14.9', "Derogations for vessels that keep to the Administration's own territory"],
  ]),
];

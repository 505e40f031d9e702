import { type Anchor, SEA_ZONES, type SeaZone } from '@riverworthy/dossier';
import {
  type Check,
  type Context,
  type RuleHeading,
  type Worked,
  atLeast,
  formula,
  gather,
  holds,
  riverSeaVessels,
  rule,
  stated,
} from '@riverworthy/rulebook';
import { anchorsAt, creditedMass, weighedMass } from '../anchors';
import { EQUIPMENT_NUMBER_READING } from '../equipment-number';
import { type AtSea, SEA_NUMBER_INPUTS, inEachZone, rowOf } from './sea-equipment-number';
import { type Entry, tabledMass } from './tables';

export function entryOf({ context, zone, N }: AtSea): Entry {
  const [row, number] = gather(() => rowOf(context.vessel), N);
  return { zone, row, N: number };
}

export const bowAnchorCount = (N: Worked): Worked =>
  N.value > 75
    ? stated('Bow anchors, for N over 75', 2, '', N)
    : stated('Bow anchors, for N up to 75', 1, '', N);

/** Anchors count at their weighed mass at sea; passing only with a reduction needs review. */
export function seaMassCheck(
  quantity: string,
  { date }: Context,
  terms: { required: () => Worked; anchors: () => Anchor[] },
): Check {
  const { required, anchors } = terms;
  const reduced = () => {
    const [weighed, credited] = [weighedMass(anchors()), creditedMass(anchors(), date)];
    return credited.value
      ? formula('P × weighed / credited', { P: required(), weighed, credited }, 'kg')
      : required();
  };
  return atLeast(quantity, 'kg', {
    required,
    actual: () => weighedMass(anchors()),
    otherReading: {
      required: reduced,
      why: 'Chapter 20B does not say whether the reduction of 10-1.1.3 holds at sea.',
    },
  });
}

const equipmentNumber = rule({
  provision: '20B-6.2.1',
  title: 'Anchors supplied by the equipment number',
  reading: `Pushers take the formulas for tugs. In RS 6,0 the height a runs from the load line of that zone, or from the greatest draught where no mark is stated. ${EQUIPMENT_NUMBER_READING}`,
  appliesTo: riverSeaVessels,
  inputs: [...SEA_NUMBER_INPUTS, 'anchoring.bowAnchors'],
  check: (context) =>
    inEachZone(context, SEA_ZONES, ({ N }) => {
      const { steps } = N();
      const supplied = holds(
        'anchorsSupplied',
        'The vessel has bow anchors',
        () => anchorsAt('bow', context).length > 0,
      );
      return { ...supplied, working: [...steps, ...(supplied.working ?? [])] };
    }),
});

const count = rule({
  provision: '20B-6.2.2',
  title: 'Number of bow anchors at sea',
  reading: 'One anchor is enough up to N = 75. The early draft says "and over" where it means "or less".',
  appliesTo: riverSeaVessels,
  inputs: [...SEA_NUMBER_INPUTS, 'anchoring.bowAnchors'],
  check: (context) =>
    inEachZone(context, SEA_ZONES, ({ N }) =>
      atLeast('bowAnchorCount', '', {
        required: () => bowAnchorCount(N()),
        actual: () => anchorsAt('bow', context).length,
      }),
    ),
});

const mass = (heading: Pick<RuleHeading, 'provision' | 'edition' | 'title'>, zones: readonly SeaZone[]) =>
  rule({
    ...heading,
    reading:
      'The floor of N applies after the 20 % increase. The formula for RS 6,0 gives the total of both anchors, and holds for N from 10 to 2500.',
    appliesTo: riverSeaVessels,
    inputs: [...SEA_NUMBER_INPUTS, 'anchoring.bowAnchors.massKg'],
    check: (context) =>
      inEachZone(context, zones, (atSea) =>
        seaMassCheck('bowAnchorMass', context, {
          required: () => tabledMass(entryOf(atSea)),
          anchors: () => anchorsAt('bow', context),
        }),
      ),
  });

const edition = 'early-draft';

export const seaBowAnchors = [
  equipmentNumber,
  count,
  mass({ provision: '20B-6.2.3', title: 'Mass of the bow anchors at sea' }, SEA_ZONES),
  mass({ edition, provision: '20B-6.2.3', title: 'Mass of the bow anchors in RS 2,0 and RS 3,0' }, [
    'RS 2,0',
    'RS 3,0',
  ]),
  mass({ edition, provision: '20B-6.2.4', title: 'Mass of the bow anchors in RS 3,5 and RS 4,5' }, [
    'RS 3,5',
    'RS 4,5',
  ]),
  mass({ edition, provision: '20B-6.2.5', title: 'Mass of the bow anchors in RS 6,0' }, ['RS 6,0']),
];

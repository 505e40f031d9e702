import {
  type Check,
  type Context,
  type Amount,
  type Worked,
  allOf,
  atLeast,
  atMost,
  carriesGoods,
  formula,
  gatherEach,
  given,
  isLighter,
  need,
  notApplicable,
  only,
  rule,
  stated,
} from '@riverworthy/rulebook';
import { anchorsAt, creditedMass } from '../anchors';
import { EQUIPMENT_NUMBER_INPUTS, EQUIPMENT_NUMBER_READING, withEquipmentNumber } from '../equipment-number';
import { inlandVessels, isSlowBasin, numbered, unlessShipBorne } from './scope';

export function coefficient(tonnage: number, unit: string): Worked {
  const c = tonnage <= 400 ? 45 : tonnage <= 650 ? 55 : tonnage <= 1000 ? 65 : 70;
  return stated(`c, for ${tonnage} ${unit}`, c);
}

export const massByDimensions = (symbols: Record<'c' | 'L' | 'B' | 'T', Amount>): Worked =>
  formula('P = c × T × √(B × L / 8)', symbols, 'kg');

/** P of 10-1.2.1. */
export function bowAnchorMass({ vessel }: Context): Worked {
  if (isLighter(vessel)) {
    const { breadth, draught, deadweight } = need(vessel, 'breadth', 'draught', 'deadweight');
    return formula('P = c × B × T', { c: coefficient(deadweight, 't'), B: breadth, T: draught }, 'kg');
  }
  const [size, unit] = carriesGoods(vessel)
    ? (['deadweight', 't'] as const)
    : (['displacementVolume', 'm³'] as const);
  const known = need(vessel, 'length', 'breadth', 'draught', size);
  return massByDimensions({
    c: coefficient(known[size], unit),
    L: known.length,
    B: known.breadth,
    T: known.draught,
  });
}

/** P of 10-1.2.2. */
export function slowBasinMass(N: Worked, { anchoring: { basinCoefficient } }: Context): Worked {
  const K =
    basinCoefficient === undefined
      ? stated('K, the general value', 1)
      : stated('K, set for the basin', basinCoefficient);
  return formula(N.value < 1000 ? 'P = K × N' : 'P = K × N × (1000 / N)^0.2', { K, N }, 'kg');
}

export const BOW_MASS_INPUTS = [
  'vessel.length',
  'vessel.breadth',
  'vessel.draught',
  'vessel.deadweight',
  'vessel.displacementVolume',
  'navigation.maxCurrentKmh',
];
export const SLOW_BASIN_INPUTS = [
  ...EQUIPMENT_NUMBER_INPUTS,
  'navigation.maxCurrentKmh',
  'anchoring.basinCoefficient',
];

export const fastWaters = allOf(
  inlandVessels,
  only((context) => !isSlowBasin(context), 'The current is at most 6 km/h, so the equipment number decides.'),
);
export const slowBasins = allOf(
  inlandVessels,
  only(isSlowBasin, 'The vessel is not limited to currents of at most 6 km/h.'),
);

const massCheck = (context: Context, required: () => Worked): Check =>
  atLeast('bowAnchorMass', 'kg', {
    required,
    actual: () => creditedMass(anchorsAt('bow', context), context.date),
  });

const byDimensions = rule({
  ...numbered('10-1.2.1'),
  title: 'Mass of the bow anchors',
  reading:
    'A tonnage on a bound of the table belongs to the lower class. Vessels that carry no goods, tugs among them, enter their displacement in m³.',
  appliesTo: fastWaters,
  inputs: [...BOW_MASS_INPUTS, 'anchoring.shipBorne', 'anchoring.bowAnchors.massKg'],
  check: (context) => unlessShipBorne(context, () => massCheck(context, () => bowAnchorMass(context))),
});

const byEquipmentNumber = rule({
  ...numbered('10-1.2.2'),
  title: 'Mass of the bow anchors in a slow basin',
  reading: `At a current of 6 km/h or less this replaces 10-1.2.1. The k for houses and the K for the basin are different coefficients. ${EQUIPMENT_NUMBER_READING}`,
  appliesTo: slowBasins,
  inputs: [...SLOW_BASIN_INPUTS, 'anchoring.shipBorne', 'anchoring.bowAnchors.massKg'],
  check: (context) =>
    unlessShipBorne(context, () =>
      withEquipmentNumber(context, (N) => massCheck(context, () => slowBasinMass(N(), context))),
    ),
});

const likeMasses = rule({
  ...numbered('10-1.2.3'),
  title: 'Two bow anchors of like mass',
  inputs: ['anchoring.bowAnchors.massKg'],
  check: (context) => {
    const anchors = anchorsAt('bow', context);
    if (anchors.length < 2) throw notApplicable('The vessel has fewer than two bow anchors.');
    const masses = gatherEach(anchors, (anchor) => given(anchor, 'massKg'));
    const symbols = { heavier: Math.max(...masses), lighter: Math.min(...masses) };
    return atMost('massDifference', 'kg', {
      required: formula('0.1 × lighter', symbols, 'kg'),
      actual: formula('heavier − lighter', symbols, 'kg'),
      otherReading: {
        required: formula('0.1 × heavier', symbols, 'kg'),
        why: 'The text does not say of which anchor the 10 % is taken.',
      },
      reviewIfShort:
        anchors.length > 2 ? 'The text speaks of two bow anchors, and this vessel has more.' : undefined,
    });
  },
});

export const bowAnchors = [byDimensions, byEquipmentNumber, likeMasses];

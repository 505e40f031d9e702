import type { Checks, Context } from '@riverworthy/rulebook';
import { atMost, eitherWay, figuresOf, rule, ruleFigures } from '@riverworthy/rulebook';
import { allOf, carriesGoods, isLighter } from '@riverworthy/scopes';
import type { Amount, Worked } from '@riverworthy/working';
import { formatNumber, formula, gatherEach, given, need, notApplicable, stated } from '@riverworthy/working';
import { anchorsAt } from '../anchors';
import { inlandVessels } from './10-1-scope';
import { massCheck } from './10-1.1-general';
import {
  EQUIPMENT_NUMBER_READING,
  SLOW_BASIN,
  isSlowBasin,
  slowBasinMass,
  withEquipmentNumber,
} from './10-1.2.2-equipment-number';

export const BOW_MASS = ruleFigures('anchoring.bow-anchor-mass', {
  shipBorneUpTo: [40, 'm'],
  smallUpTo: [400, 't'],
  mediumUpTo: [650, 't'],
  largeUpTo: [1000, 't'],
  smallCoefficient: 45,
  mediumCoefficient: 55,
  largeCoefficient: 65,
  largestCoefficient: 70,
  areaDivisor: 8,
});

export function coefficient(context: Context, tonnage: number, unit: string): Worked {
  const figures = figuresOf(context, BOW_MASS);
  const size = (['small', 'medium', 'large'] as const).find((each) => tonnage <= figures[`${each}UpTo`]);
  return stated(`c, for ${tonnage} ${unit}`, figures[`${size ?? 'largest'}Coefficient`]);
}

export const massByDimensions = (symbols: Record<'c' | 'L' | 'B' | 'T', Amount>, context: Context): Worked =>
  formula(`P = c × T × √(B × L / ${figuresOf(context, BOW_MASS).areaDivisor})`, symbols, 'kg');

/** Total mass P of the bow anchors, outside slow basins. */
export function bowAnchorMass(context: Context): Worked {
  const { vessel } = context;
  if (isLighter(vessel)) {
    const { breadth: B, draught: T, deadweight } = need(vessel, 'breadth', 'draught', 'deadweight');
    return formula('P = c × B × T', { c: coefficient(context, deadweight, 't'), B, T }, 'kg');
  }
  const size = carriesGoods(vessel) ? 'deadweight' : 'displacementVolume';
  const { length: L, breadth: B, draught: T } = need(vessel, 'length', 'breadth', 'draught', size);
  const c = coefficient(context, given(vessel, size), size === 'deadweight' ? 't' : 'm³');
  return massByDimensions({ c, L, B, T }, context);
}

const slowCurrent = (context: Context) => `at most ${figuresOf(context, SLOW_BASIN).greatestCurrent} km/h`;

export const fastWaters = allOf(inlandVessels, (context) => {
  if (isSlowBasin(context))
    throw notApplicable(`The current is ${slowCurrent(context)}, so the equipment number decides.`);
});
export const slowBasins = allOf(inlandVessels, (context) => {
  if (!isSlowBasin(context))
    throw notApplicable(`The vessel is not limited to currents of ${slowCurrent(context)}.`);
});

function unlessShipBorne(context: Context, work: () => Checks): Checks {
  const { vessel, anchoring } = context;
  const { shipBorneUpTo } = figuresOf(context, BOW_MASS);
  const mayBe = isLighter(vessel) && anchoring.shipBorne !== false;
  const isExempt = () => mayBe && given(vessel, 'length') <= shipBorneUpTo && given(anchoring, 'shipBorne');
  return eitherWay(isExempt, (exempt) => {
    if (exempt) throw notApplicable(`A ship-borne lighter of up to ${shipBorneUpTo} m needs no bow anchors.`);
    return work();
  });
}

const byDimensions = rule({
  ...BOW_MASS,
  provision: '10-1.2.1',
  title: 'Mass of the bow anchors',
  reading:
    'A tonnage on a bound of the table belongs to the lower class. Vessels that carry no goods, tugs among them, enter their displacement in m³.',
  appliesTo: fastWaters,
  check: (context) => unlessShipBorne(context, () => massCheck('bow', context, () => bowAnchorMass(context))),
});

const byEquipmentNumber = rule({
  ...SLOW_BASIN,
  provision: '10-1.2.2',
  title: 'Mass of the bow anchors in a slow basin',
  reading: `At a current of 6 km/h or less this replaces 10-1.2.1. The k for houses and the K for the basin are different coefficients. ${EQUIPMENT_NUMBER_READING}`,
  appliesTo: slowBasins,
  check: (context) =>
    unlessShipBorne(context, () =>
      withEquipmentNumber(context, (N) => massCheck('bow', context, () => slowBasinMass(N(), context))),
    ),
});

const likeMasses = rule({
  id: 'anchoring.like-bow-anchors',
  provision: '10-1.2.3',
  title: 'Two bow anchors of like mass',
  figures: { greatestDifference: 0.1 },
  check: (context) => {
    const { greatestDifference } = context.figures;
    const anchors = anchorsAt('bow', context);
    if (anchors.length < 2) throw notApplicable('The vessel has fewer than two bow anchors.');
    const masses = gatherEach(anchors, (anchor) => given(anchor, 'massKg'));
    const symbols = { heavier: Math.max(...masses), lighter: Math.min(...masses) };
    return atMost('massDifference', 'kg', {
      required: formula(`${greatestDifference} × lighter`, symbols, 'kg'),
      actual: formula('heavier − lighter', symbols, 'kg'),
      otherReading: {
        required: formula(`${greatestDifference} × heavier`, symbols, 'kg'),
        why: `The text does not say of which anchor the ${formatNumber(100 * greatestDifference)} % is taken.`,
      },
      reviewIfShort:
        anchors.length > 2 ? 'The text speaks of two bow anchors, and this vessel has more.' : undefined,
    });
  },
});

export const bowAnchors = [byDimensions, byEquipmentNumber, likeMasses];

// The stated particulars, held against the hull that is floated.
import type { Vessel } from '@riverworthy/dossier';
import type { Range } from '@riverworthy/hydrostatics';
import { type Check, atLeast, atMost } from '@riverworthy/rulebook';
import { type HullModel, levelAt, lowestOf, waterlineLength } from '@riverworthy/vessel';
import { formula } from '@riverworthy/working';

/** A hull may differ from a stated dimension by this fraction, as plating and faceting make it. */
export const MISFIT = 0.02;

type Dimension = 'length' | 'lengthWaterline' | 'breadth' | 'depth';

const sizeOf = ([from, to]: Range): number => to - from;

/** Each dimension as the hull has it. The waterline is at the stated draught, and has no length without one. */
export const MEASURED: Record<Dimension, (hull: HullModel, vessel: Vessel) => number> = {
  length: ({ solid }) => sizeOf(solid.bounds.x),
  lengthWaterline: (hull, { draught }) => (draught ? waterlineLength(hull, levelAt(draught)) : 0),
  breadth: ({ solid }) => sizeOf(solid.bounds.y),
  depth: (hull) => lowestOf(hull.deckEdge()),
};

const USES_BOTH = 'The hull differs from this stated dimension, and the calculation uses both.';

const WORDS: Record<Dimension, [symbol: string, why: string]> = {
  length: ['L', 'The hull differs from the stated length, on which the limit rests.'],
  lengthWaterline: ['L', USES_BOTH],
  breadth: ['B', USES_BOTH],
  depth: ['H', 'The hull stands higher than the stated depth, and the levers take all of it as watertight.'],
};

/** A stated dimension against the hull's. A depth need only not be less, since all of the hull lends buoyancy. */
export function hullFit(vessel: Vessel, hull: () => HullModel, dimension: Dimension): Check[] {
  const [actual, [symbol, reviewIfShort]] = [vessel[dimension], WORDS[dimension]];
  if (!actual || (dimension === 'lengthWaterline' && !vessel.draught)) return [];
  const bound = (factor: number) => ({
    required: () =>
      formula(
        `${symbol} = ${factor} × ${symbol}hull`,
        { [`${symbol}hull`]: MEASURED[dimension](hull(), vessel) },
        'm',
      ),
    actual,
    reviewIfShort,
  });
  const notLess = atLeast(dimension, 'm', bound(1 - MISFIT));
  return dimension === 'depth' ? [notLess] : [notLess, atMost(dimension, 'm', bound(1 + MISFIT))];
}

/** A finding to review for each of these dimensions that the hull contradicts. None where there is no hull. */
export const misfits = (vessel: Vessel, hull: () => HullModel, dimensions: readonly Dimension[]): Check[] =>
  dimensions
    .flatMap((each) => hullFit(vessel, hull, each))
    .filter(({ verdict }) => verdict === 'needs-review');

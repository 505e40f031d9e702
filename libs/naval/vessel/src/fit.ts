// The stated particulars, held against the hull that is floated.
import type { Vessel } from '@riverworthy/dossier';
import { sectionOf } from '@riverworthy/hydrostatics';
import { type Check, atLeast, atMost, formula } from '@riverworthy/rulebook';
import { lowestOf } from './deck-edge';
import type { HullModel } from './hull';

/** A hull may differ from a stated dimension by this share, as plating and faceting make it. */
export const MISFIT = 0.02;

/** Zero at a draught that does not cut the hull. */
export function waterlineLength({ solid }: HullModel, draught: number): number {
  const xs = sectionOf(solid, 'z', draught).map(([[x]]) => x);
  return xs.length ? xs.reduce((a, b) => Math.max(a, b)) - xs.reduce((a, b) => Math.min(a, b)) : 0;
}

type Fit = (vessel: Vessel, hull: () => HullModel) => Check[];

/** All of the hull lends buoyancy, so it must end at the deck. */
export const depthFit: Fit = ({ depth }, hull) => {
  if (depth === undefined) return [];
  const ofHull = () => formula(`H = ${1 - MISFIT} × Hhull`, { Hhull: lowestOf(hull().deckEdge()) }, 'm');
  const reviewIfShort =
    'The hull stands higher than the stated depth, and the levers take all of it as watertight.';
  return [atLeast('depth', 'm', { required: ofHull, actual: depth, reviewIfShort })];
};

function bothWays(quantity: string, symbol: string, actual: number, ofHull: () => number): Check[] {
  const bound = (share: number) => ({
    required: () => formula(`${symbol} = ${share} × ${symbol}hull`, { [`${symbol}hull`]: ofHull() }, 'm'),
    actual,
    reviewIfShort: 'The hull differs from this stated dimension, and the calculation uses both.',
  });
  return [atLeast(quantity, 'm', bound(1 - MISFIT)), atMost(quantity, 'm', bound(1 + MISFIT))];
}

const FITS = {
  depth: depthFit,
  breadth: ({ breadth }, hull) =>
    breadth
      ? bothWays('breadth', 'B', breadth, () => hull().solid.bounds.y[1] - hull().solid.bounds.y[0])
      : [],
  lengthWaterline: ({ lengthWaterline, draught }, hull) =>
    lengthWaterline && draught
      ? bothWays('lengthWaterline', 'L', lengthWaterline, () => waterlineLength(hull(), draught))
      : [],
} satisfies Record<string, Fit>;

/** A finding to review for each of these dimensions that the hull contradicts. None where there is no hull. */
export const misfits = (
  vessel: Vessel,
  hull: () => HullModel,
  keys: readonly (keyof typeof FITS)[],
): Check[] =>
  keys.flatMap((key) => FITS[key](vessel, hull)).filter(({ verdict }) => verdict === 'needs-review');

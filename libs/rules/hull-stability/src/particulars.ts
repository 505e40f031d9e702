// The stated particulars, held against the hull that is floated.
import type { Vessel } from '@riverworthy/dossier';
import { sectionOf } from '@riverworthy/hydrostatics';
import { type Undecided, formatNumber, missing } from '@riverworthy/rulebook';
import { type HullModel, lowestOf } from '@riverworthy/vessel-model';

/** A hull may differ from a stated dimension by this share, as plating and faceting make it. */
export const MISFIT = 0.02;

/** Without a bulkhead deck, water comes in over the side. */
export const GUNWALE = 'Top of the side';

/** Zero at a draught that does not cut the hull. */
export function waterlineLength({ solid }: HullModel, draught: number): number {
  const xs = sectionOf(solid, 'z', draught).map(([[x]]) => x);
  return xs.length ? xs.reduce((a, b) => Math.max(a, b)) - xs.reduce((a, b) => Math.min(a, b)) : 0;
}

/** Dimensions that the hull exceeds. They would shrink the damage, or lend buoyancy above the bulkhead deck. */
export function understated(vessel: Vessel, hull: HullModel): Undecided[] {
  const [starboard, port] = hull.solid.bounds.y;
  const measured = [
    ['lengthWaterline', 'long at the waterline', vessel.draught ? waterlineLength(hull, vessel.draught) : 0],
    ['breadth', 'wide', port - starboard],
    ['depth', 'high at the side', lowestOf(hull.deckEdge())],
  ] as const;
  return measured.flatMap(([key, words, size]) =>
    (1 - MISFIT) * size > (vessel[key] ?? Infinity)
      ? missing(
          `vessel.${key}`,
          `The hull is ${formatNumber(size, 4)} m ${words}, which is more than is stated.`,
        )
      : [],
  );
}

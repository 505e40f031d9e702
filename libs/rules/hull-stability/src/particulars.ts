// The stated particulars, held against the hull that is floated.
import type { Vessel } from '@riverworthy/dossier';
import { type Undecided, formatNumber, missing } from '@riverworthy/rulebook';
import { type HullModel, MISFIT, lowestOf, waterlineLength } from '@riverworthy/vessel-model';

export { GUNWALE } from '@riverworthy/vessel-model';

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

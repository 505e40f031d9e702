// The stated particulars, held against the hull that is floated.
import type { Dossier, Vessel } from '@riverworthy/dossier';
import {
  type Check,
  type Amount,
  type Lazy,
  type Undecided,
  atLeast,
  atMost,
  formatNumber,
  formula,
  missing,
  seaZones,
  stated,
  total,
} from '@riverworthy/rulebook';
import { type HullModel, MISFIT, lowestOf, waterlineLength, windageOf } from '@riverworthy/vessel';

export { GUNWALE } from '@riverworthy/vessel';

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

const doubts = (checks: Check[]): Check[] => checks.filter(({ verdict }) => verdict === 'needs-review');

/** A finding to review where the hull contradicts the stated length. */
export function lengthFit({ vessel: { length } }: Dossier, hull: () => HullModel): Check[] {
  if (!length) return [];
  const bound = (share: number) => ({
    required: () => {
      const [aft, fore] = hull().solid.bounds.x;
      return formula(`L = ${share} × Lhull`, { Lhull: fore - aft }, 'm');
    },
    actual: length,
    reviewIfShort: 'The hull differs from the stated length, on which the limit rests.',
  });
  return doubts([atLeast('length', 'm', bound(1 - MISFIT)), atMost('length', 'm', bound(1 + MISFIT))]);
}

/** A finding to review where a side view is smaller than one that the dossier claims elsewhere. Those are rounder figures. */
export const areaFit = (
  quantity: string,
  why: string,
  { claimed, drawn }: { claimed: Amount; drawn: Lazy<Amount> },
): Check[] =>
  doubts([
    atLeast(quantity, 'm²', {
      required: formula('Amin = 0.95 × A', { A: claimed }, 'm²'),
      actual: drawn,
      reviewIfShort: why,
    }),
  ]);

/** Houses of one tier may stand side by side, so only the largest of each is sure to show. */
function housesArea({ superstructures = [] }: Vessel): Amount {
  const largest = new Map<number, number>();
  for (const { tier = 1, length = 0, height = 0 } of superstructures)
    largest.set(tier, Math.max(largest.get(tier) ?? 0, length * height));
  return total('Side area of the largest house of each tier, A', [...largest.values()], 'm²');
}

/** The side view that takes the wind, held against the side area and the houses that the particulars give. */
export function profileFit({ vessel, hull, navigation }: Dossier): Check[] {
  const profile = hull.windageProfile;
  if (!profile) return [];
  const above = (name: string, z: number) =>
    stated(
      `Area of the side view above the ${name}`,
      windageOf(profile, { waterPlane: { normal: [0, 0, 1], offset: z } }).above.area,
      'm²',
    );
  const roughest = seaZones(navigation).at(-1);
  const loadLine = hull.loadLine?.marks?.find(({ zone }) => zone === roughest)?.draught ?? vessel.draught;
  const { lateralArea, superstructures, depth } = vessel;
  return [
    lateralArea && loadLine
      ? areaFit('sideArea', 'hull.windageProfile shows less than vessel.lateralArea.', {
          claimed: lateralArea,
          drawn: above('load line', loadLine),
        })
      : [],
    superstructures?.length && depth
      ? areaFit('sideAreaOfHouses', 'hull.windageProfile shows less than vessel.superstructures.', {
          claimed: housesArea(vessel),
          drawn: above('deck', depth),
        })
      : [],
  ].flat();
}

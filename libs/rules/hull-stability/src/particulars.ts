// The stated particulars, held against the hull that is floated.
import type { Dossier, Stow, Vessel } from '@riverworthy/dossier';
import { LoadedVessel } from '@riverworthy/loading';
import { type Check, type Flotation, type Lazy, atLeast } from '@riverworthy/rulebook';
import { seaZones } from '@riverworthy/scopes';
import { draughtAt } from '@riverworthy/stability';
import { MEASURED, MISFIT } from '@riverworthy/stability-checks';
import type { HullModel, SideView, VesselModel } from '@riverworthy/vessel';
import { coversHull, levelAt, sideViewOf } from '@riverworthy/vessel';
import type { Amount, Worked } from '@riverworthy/working';
import { Undecided, formatNumber, formula, given, missing, stated, total } from '@riverworthy/working';

/** Dimensions that the hull exceeds. They would shrink the damage, or lend buoyancy above the bulkhead deck. */
export function understated(vessel: Vessel, hull: HullModel): Undecided[] {
  const dimensions = { lengthWaterline: 'long at the waterline', breadth: 'wide', depth: 'high at the side' };
  return (['lengthWaterline', 'breadth', 'depth'] as const).flatMap((key) => {
    const size = MEASURED[key](hull, vessel);
    if ((1 - MISFIT) * size <= (vessel[key] ?? Infinity)) return [];
    return missing(
      `vessel.${key}`,
      `The hull is ${formatNumber(size, 4)} m ${dimensions[key]}, which is more than is stated.`,
    );
  });
}

/** The vessel and its cargo above the water. Missing data where the profile is too small to be this vessel's. */
export function windageOf(
  { hull }: Dossier,
  model: VesselModel,
  upright: Flotation,
  cargo?: readonly Stow[],
): SideView {
  const profile = given(hull, 'windageProfile');
  const view = sideViewOf(profile, upright, cargo);
  if (view.ownArea && coversHull(profile, model.hull, upright)) return view;
  throw missing(
    'hull.windageProfile',
    'The outline leaves out part of the hull. It must run the whole length, from the keel to the top of the vessel.',
  );
}

/** A finding to review where a side view is smaller than one that the dossier claims elsewhere. A claim is a round figure, so 5 % is allowed. */
export const areaFit = (
  quantity: string,
  why: string,
  { claimed, drawn }: { claimed: Amount; drawn: Lazy<Amount> },
): Check[] =>
  [
    atLeast(quantity, 'm²', {
      required: formula('Amin = 0.95 × A', { A: claimed }, 'm²'),
      actual: drawn,
      reviewIfShort: why,
    }),
  ].filter(({ verdict }) => verdict === 'needs-review');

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
      sideViewOf(profile, { waterPlane: levelAt(z) }).area,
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

/** Upright, halfway along the stated waterline. */
export const draughtAmidships = ({ vessel }: Dossier, upright: Flotation): number =>
  draughtAt(upright, given(vessel, 'lengthWaterline') / 2);

export const draughtOf = (dossier: Dossier, vessel: LoadedVessel): Worked =>
  stated('T, the draught amidships in this condition', draughtAmidships(dossier, vessel.upright()), 'm');

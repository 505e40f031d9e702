import { type SeaZone, type Vessel, SEA_ZONES } from '@riverworthy/dossier';
import { type Checks, type Context, about, figuresOf, holds, rule, ruleFigures } from '@riverworthy/rulebook';
import { isSelfPropelled, riverSeaVessels, seaZones } from '@riverworthy/scopes';
import type { Worked } from '@riverworthy/working';
import {
  formula,
  gather,
  gatherEach,
  given,
  missing,
  need,
  needsReview,
  notApplicable,
  total,
} from '@riverworthy/working';
import { anchorsAt } from '../anchors';
import { EQUIPMENT_NUMBER_READING, withEquipmentNumber } from './10-1.2.2-equipment-number';

const SEA_NUMBER = ruleFigures('sea.anchoring.equipment-number', { wideHouseOver: 0.25 });

/** The rows of the tables in 20B-6.2. */
export type TableRow = 'motor' | 'unpowered' | 'tug';

export function rowOf(vessel: Vessel): TableRow {
  if (vessel.type === 'tug' || vessel.type === 'pusher') return 'tug';
  if (vessel.type === 'passenger') return 'motor';
  if (!isSelfPropelled(vessel)) return 'unpowered';
  if (vessel.type !== 'floating-equipment') return 'motor';
  throw needsReview('no-row-for-unit', 'The tables have no row for self-propelled floating equipment.');
}

/** The widest house of each tier, or the tallest of equally wide ones. Narrow houses are left out. */
function tiersOf(vessel: Vessel, wideHouseOver: number): { breadth: number; height: number }[] {
  const houses = gatherEach(given(vessel, 'superstructures'), (house) =>
    need(house, 'breadth', 'height', 'tier'),
  )
    .filter(({ breadth }) => breadth > wideHouseOver * given(vessel, 'breadthWaterline'))
    .sort((a, b) => a.tier - b.tier || b.breadth - a.breadth || b.height - a.height);
  return houses.filter(({ tier }, i) => tier !== houses[i - 1]?.tier);
}

const OPEN_SEA: Record<TableRow, string> = {
  motor: 'N = 0.85 × ∇^(2/3) + 1.7 × BWL × h + 0.085 × Aw',
  unpowered: 'N = 1.0625 × ∇^(2/3) + 2.125 × BWL × h + 0.10625 × Aw',
  tug: 'N = 0.85 × ∇^(2/3) + 1.7 × (BWL × a + Σhb) + 0.085 × Aw',
};

/** N for zone RS 6,0. */
export function openSeaNumber(context: Context): Worked {
  const { vessel, hull } = context;
  const [known, tiers, row] = gather(
    () => need(vessel, 'displacementVolume', 'breadthWaterline', 'lateralArea', 'depth', 'draught'),
    () => tiersOf(vessel, figuresOf(context, SEA_NUMBER).wideHouseOver),
    () => rowOf(vessel),
  );
  // The greatest draught is often that of an inland zone, and would give too small a height a.
  const summer = hull.loadLine?.marks?.find(({ zone }) => zone === 'RS 6,0')?.draught ?? known.draught;
  const a = formula('a = H − T', { H: known.depth, T: Math.min(summer, known.draught) }, 'm');
  if (a.value < 0) throw missing('vessel.depth', 'The height of the side is less than the draught.');
  const areas = tiers.map(({ height, breadth }) => height * breadth);
  const heights: Record<string, Worked> =
    row === 'tug'
      ? { a, Σhb: total('Σhb', areas, 'm²') }
      : { h: total('h = a + Σhi', [a, ...tiers.map(({ height }) => height)], 'm') };
  const { displacementVolume, breadthWaterline: BWL, lateralArea: Aw } = known;
  return formula(OPEN_SEA[row], { '∇': displacementVolume, BWL, Aw, ...heights });
}

/** One of the vessel's zones, with its equipment number there. */
export interface AtSea {
  context: Context;
  zone: SeaZone;
  N: () => Worked;
}

export function inEachZone(context: Context, among: readonly SeaZone[], work: (atSea: AtSea) => Checks) {
  const zones = seaZones(context.navigation).filter((zone) => among.includes(zone));
  if (!zones.length) throw notApplicable(`This is for ${among.join(' or ')}.`);
  return zones.flatMap((zone) =>
    about({}, () =>
      zone === 'RS 6,0'
        ? work({ context, zone, N: () => openSeaNumber(context) })
        : withEquipmentNumber(context, (N) => work({ context, zone, N })),
    ).map((check) => ({ ...check, subject: check.subject ? `${zone}, ${check.subject}` : zone })),
  );
}

export const seaEquipmentNumber = rule({
  ...SEA_NUMBER,
  provision: '20B-6.2.1',
  title: 'Anchors supplied by the equipment number',
  reading: `Pushers take the formulas for tugs. In RS 6,0 the height a runs from the load line of that zone, or from the greatest draught where no mark is stated. ${EQUIPMENT_NUMBER_READING}`,
  appliesTo: riverSeaVessels,
  check: (context) =>
    inEachZone(context, SEA_ZONES, ({ N }) => {
      const { steps } = N();
      const hasAnchors = () => anchorsAt('bow', context).length > 0;
      const supplied = holds('anchorsSupplied', 'The vessel has bow anchors', hasAnchors);
      return { ...supplied, working: [...steps, ...(supplied.working ?? [])] };
    }),
});

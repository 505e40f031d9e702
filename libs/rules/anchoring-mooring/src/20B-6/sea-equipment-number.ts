import type { SeaZone, Vessel } from '@riverworthy/dossier';
import {
  type Check,
  type Checks,
  type Context,
  type Worked,
  about,
  formula,
  gather,
  gatherEach,
  given,
  isSelfPropelled,
  missing,
  need,
  needsReview,
  notApplicable,
  seaZones,
  total,
} from '@riverworthy/rulebook';
import { EQUIPMENT_NUMBER_INPUTS, withEquipmentNumber } from '../equipment-number';

/** The rows of the tables in 20B-6.2. */
export type Row = 'motor' | 'unpowered' | 'tug';

export function rowOf(vessel: Vessel): Row {
  if (vessel.type === 'tug' || vessel.type === 'pusher') return 'tug';
  if (vessel.type === 'passenger') return 'motor';
  if (!isSelfPropelled(vessel)) return 'unpowered';
  if (vessel.type === 'floating-equipment')
    throw needsReview('The tables have no row for self-propelled floating equipment.');
  return 'motor';
}

export const SEA_NUMBER_INPUTS = [
  ...EQUIPMENT_NUMBER_INPUTS,
  'vessel.draught',
  'vessel.displacementVolume',
  'vessel.lateralArea',
];

/** The widest house of each tier, if wider than a quarter of the vessel; of equally wide ones, the tallest. */
function tiersOf(vessel: Vessel): { breadth: number; height: number }[] {
  const houses = gatherEach(given(vessel, 'superstructures'), (house) =>
    need(house, 'breadth', 'height', 'tier'),
  )
    .filter(({ breadth }) => breadth > 0.25 * given(vessel, 'breadthWaterline'))
    .sort((a, b) => a.tier - b.tier || b.breadth - a.breadth || b.height - a.height);
  return houses.filter(({ tier }, i) => tier !== houses[i - 1]?.tier);
}

const OPEN_SEA: Record<Row, string> = {
  motor: 'N = 0.85 × ∇^(2/3) + 1.7 × BWL × h + 0.085 × Aw',
  unpowered: 'N = 1.0625 × ∇^(2/3) + 2.125 × BWL × h + 0.10625 × Aw',
  tug: 'N = 0.85 × ∇^(2/3) + 1.7 × (BWL × a + Σhb) + 0.085 × Aw',
};

/** N for zone RS 6,0. */
export function openSeaNumber({ vessel, hull }: Context): Worked {
  const [known, tiers, row] = gather(
    () => need(vessel, 'displacementVolume', 'breadthWaterline', 'lateralArea', 'depth', 'draught'),
    () => tiersOf(vessel),
    () => rowOf(vessel),
  );
  // The greatest draught is often that of an inland zone, and would make a too small.
  const summer = hull.loadLine?.marks?.find(({ zone }) => zone === 'RS 6,0')?.draught ?? known.draught;
  const a = formula('a = H − T', { H: known.depth, T: Math.min(summer, known.draught) }, 'm');
  if (a.value < 0) throw missing('vessel.depth', 'The height of the side is less than the draught.');
  const heights: Record<string, Worked> =
    row === 'tug'
      ? {
          a,
          Σhb: total(
            'Σhb',
            tiers.map(({ height, breadth }) => height * breadth),
            'm²',
          ),
        }
      : { h: total('h = a + Σhi', [a, ...tiers.map(({ height }) => height)], 'm') };
  return formula(OPEN_SEA[row], {
    '∇': known.displacementVolume,
    BWL: known.breadthWaterline,
    Aw: known.lateralArea,
    ...heights,
  });
}

/** One of the vessel's zones, with its equipment number there. */
export interface AtSea {
  context: Context;
  zone: SeaZone;
  N: () => Worked;
}

export function inEachZone(
  context: Context,
  among: readonly SeaZone[],
  work: (atSea: AtSea) => Checks,
): Check[] {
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

export const COASTAL_ZONES: readonly SeaZone[] = ['RS 2,0', 'RS 3,0', 'RS 3,5', 'RS 4,5'];

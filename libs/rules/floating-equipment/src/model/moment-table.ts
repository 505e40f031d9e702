import type { StatedMoment } from '@riverworthy/dossier';
import { RADIANS } from '@riverworthy/hydrostatics';
import { type Weight, liquidAtRest } from '@riverworthy/stability';
import { liquidOf } from '@riverworthy/vessel';
import { freeboard } from './criteria';
import type { Mass } from './masses';
import { GRAVITY, heelingTowards, trimmingMoment } from './moments';
import { type Stance, amidships } from './stance';
import type { Survey } from './survey';

export const CAUSES = {
  i: 'Load',
  ii: 'Asymmetric structure',
  iii: 'Wind',
  iv: 'Turning',
  v: 'Cross current',
  vi: 'Ballast and provisions',
  vii: 'Deck loads and cargo',
  viii: 'Free surfaces',
  ix: 'Inertia',
  x: 'Other equipment',
} as const;
/** An item of 17-7.4.1. */
export type Cause = keyof typeof CAUSES;

const CAUSE_OF: Record<NonNullable<Mass['kind']> | StatedMoment['kind'], Cause> = {
  lifted: 'i',
  slewing: 'i',
  lightship: 'ii',
  structure: 'ii',
  'cross-current': 'v',
  ballast: 'vi',
  provisions: 'vi',
  liquids: 'vi',
  'deck-load': 'vii',
  cargo: 'vii',
  inertia: 'ix',
  equipment: 'x',
};

/** In kN·m: heeling towards the stance's side, and trimming bow down about amidships. */
export interface MomentRow {
  cause: Cause;
  name: string;
  heeling: number;
  trimming?: number;
}

function weightRow(cause: Cause, { name, mass, cog }: Weight & { name: string }, stance: Stance): MomentRow {
  const { side, withHull } = stance;
  const heeling = (side === 'port' ? 1 : -1) * GRAVITY * mass * cog[1] + 0;
  return {
    cause,
    name,
    heeling,
    trimming: withHull && GRAVITY * mass * (cog[0] - amidships(withHull.model)),
  };
}

function liquidRows(stance: Stance): MomentRow[] {
  if (!stance.withHull) return [];
  const { model, loading } = stance.withHull;
  const heel = (stance.side === 'port' ? -1 : 1) * (stance.position()?.heel ?? 0);
  return loading.fillings.flatMap((filling) => {
    if (!filling.share) return [];
    const liquid = { name: filling.tank, ...liquidAtRest(liquidOf(model, filling)) };
    const heeling = GRAVITY * liquid.freeSurfaceMoment * Math.sin(heel * RADIANS);
    const surface: MomentRow[] = heeling ? [{ cause: 'viii', name: filling.tank, heeling }] : [];
    return [weightRow('vi', liquid, stance), ...surface];
  });
}

/** Every moment on a condition, in the case that leaves it the least freeboard. */
export function momentTable(survey: Survey): { stance: Stance; rows: MomentRow[] } {
  const { masses, wind, moments } = survey.plan;
  const stance = survey.worst(freeboard);
  const { side, turning, withHull } = stance;
  const rows: MomentRow[] = [
    ...masses.map((mass) => weightRow(CAUSE_OF[mass.kind ?? 'lifted'], mass, stance)),
    ...liquidRows(stance),
    { cause: 'iii', name: 'Wind', heeling: wind.value },
    ...(turning ? [{ cause: 'iv' as const, name: 'Turning', heeling: turning.value }] : []),
    ...moments.map((moment) => ({
      cause: CAUSE_OF[moment.kind],
      name: moment.name,
      heeling: heelingTowards(side, [moment]).length ? moment.heelingKnm : 0,
      trimming: withHull && trimmingMoment(withHull.end, [moment]) + 0,
    })),
  ];
  const order = Object.keys(CAUSES);
  return { stance, rows: rows.sort((a, b) => order.indexOf(a.cause) - order.indexOf(b.cause)) };
}

import { GRAVITY } from '@riverworthy/criteria';
import type { StatedMoment } from '@riverworthy/dossier';
import { RADIANS } from '@riverworthy/hydrostatics';
import { liquidOf } from '@riverworthy/loading';
import { type Weight, liquidAtRest } from '@riverworthy/stability';
import { type UnitEquilibrium, amidships } from '../model/equilibrium';
import { type Mass, heelingTowards, trimmingMoment } from '../model/plan';
import type { WorstCases } from '../model/worst-cases';
import { leastFreeboardIn } from './17-5-full-freeboard';

export const MOMENT_KINDS = {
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
export type MomentKind = keyof typeof MOMENT_KINDS;

const KIND_OF: Record<NonNullable<Mass['kind']> | StatedMoment['kind'], MomentKind> = {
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

/** In kN·m: heeling towards the side that the wind presses down, and trimming bow down about amidships. */
export interface MomentRow {
  item: MomentKind;
  name: string;
  heeling: number;
  trimming?: number;
}

function weightRow(
  item: MomentKind,
  { name, mass, cog }: Weight & { name: string },
  state: UnitEquilibrium,
): MomentRow {
  const { side, withHull } = state;
  const heeling = (side === 'port' ? 1 : -1) * GRAVITY * mass * cog[1] + 0;
  return {
    item,
    name,
    heeling,
    trimming: withHull && GRAVITY * mass * (cog[0] - amidships(withHull.vessel.model)),
  };
}

function liquidRows(state: UnitEquilibrium): MomentRow[] {
  if (!state.withHull) return [];
  const { model, condition } = state.withHull.vessel;
  const heel = (state.side === 'port' ? -1 : 1) * (state.position()?.heel ?? 0);
  return condition.fillings.flatMap((filling) => {
    if (!filling.ratio) return [];
    const liquid = { name: filling.tank, ...liquidAtRest(liquidOf(model, filling)) };
    const heeling = GRAVITY * liquid.freeSurfaceMoment * Math.sin(heel * RADIANS);
    const surface: MomentRow[] = heeling ? [{ item: 'viii', name: filling.tank, heeling }] : [];
    return [weightRow('vi', liquid, state), ...surface];
  });
}

/** Every moment on a condition, in the case that leaves it the least freeboard. */
export function momentTable(worstCases: WorstCases): { state: UnitEquilibrium; rows: MomentRow[] } {
  const { masses, wind, moments } = worstCases.plan;
  const state = leastFreeboardIn(worstCases);
  const { side, turning, withHull } = state;
  const rows: MomentRow[] = [
    ...masses.map((mass) => weightRow(KIND_OF[mass.kind ?? 'lifted'], mass, state)),
    ...liquidRows(state),
    { item: 'iii', name: 'Wind', heeling: wind.value },
    ...(turning ? [{ item: 'iv' as const, name: 'Turning', heeling: turning.value }] : []),
    ...moments.map((moment) => ({
      item: KIND_OF[moment.kind],
      name: moment.name,
      heeling: heelingTowards(side, [moment]).length ? moment.heelingKnm : 0,
      trimming: withHull && trimmingMoment(withHull.end, [moment]) + 0,
    })),
  ];
  const order = Object.keys(MOMENT_KINDS);
  return { state, rows: rows.sort((a, b) => order.indexOf(a.item) - order.indexOf(b.item)) };
}

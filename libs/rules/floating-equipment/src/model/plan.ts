import type { Turn } from '@riverworthy/criteria';
import type { StatedMoment, WorkingLoad } from '@riverworthy/dossier';
import type { NamedWeight } from '@riverworthy/loading';
import type { Side } from '@riverworthy/stability';
import { type Worked, stated } from '@riverworthy/working';

export interface Mass extends NamedWeight {
  kind?: WorkingLoad['kind'] | 'lightship';
}

/** The filling ratios that a tank may have. */
export interface TankRange {
  tank: string;
  least: number;
  most: number;
  density: number;
}

/** An operating condition with nothing missing. Plain JSON, so that it can travel in a sweep. */
export interface OperatingPlan {
  name: string;
  /** Of every water that the unit works in: the lightest sinks it deepest, the densest lifts its bottom most. */
  waterDensities: number[];
  masses: Mass[];
  tanks: TankRange[];
  wind: Worked;
  moments: StatedMoment[];
  turn?: Turn;
}

export type End = 'bow' | 'stern';

// A stated moment may cease at any time, so it never counts where it would help.
export const heelingTowards = (side: Side, moments: readonly StatedMoment[]): StatedMoment[] =>
  moments.filter((moment) => (moment.side ?? side) === side);

const trimmingTowards = (end: End, moments: readonly StatedMoment[]): StatedMoment[] =>
  moments.filter((moment) => (moment.end ?? end) === end && moment.trimmingKnm);

/** In kN·m, positive bow down. */
export const trimmingMoment = (end: End, moments: readonly StatedMoment[]): number =>
  (end === 'bow' ? 1 : -1) *
  trimmingTowards(end, moments).reduce((sum, { trimmingKnm = 0 }) => sum + trimmingKnm, 0);

export const heelingFigure = ({ name, heelingKnm }: StatedMoment): Worked => stated(name, heelingKnm, 'kN·m');

/** The moments that are no part of the loading, for a total of the working. */
export const outerMoments = (side: Side, plan: OperatingPlan, turning?: Worked): Worked[] => [
  stated('Mw, by 17-7.4.2', plan.wind.value, 'kN·m'),
  ...(turning ? [turning] : []),
  ...heelingTowards(side, plan.moments).map(heelingFigure),
];

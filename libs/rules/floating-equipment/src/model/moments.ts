import type { OperatingCondition, StatedMoment, Vessel, WindArea } from '@riverworthy/dossier';
import {
  type Worked,
  formula,
  gather,
  gatherEach,
  given,
  isSelfPropelled,
  missing,
  need,
  stated,
  total,
} from '@riverworthy/rulebook';
import type { Side } from '@riverworthy/stability';

export const GRAVITY = 9.81;

export type End = 'bow' | 'stern';

function windOn(part: WindArea, T: number): Worked {
  const { area: A, centreHeight: z, shape } = need(part, 'area', 'centreHeight', 'shape');
  if (z < T)
    throw missing(
      { owner: part, key: 'centreHeight' },
      `The centre of "${part.name}" lies under the greatest draught. Give its height above the baseline.`,
    );
  const symbols = {
    c: shape === 'framework' ? stated('c, for a framework', 1.2) : stated('c, for a solid surface', 1.6),
    pw: stated('pw', 0.25, 'kN/m²'),
    lw: formula(`lw (${part.name}) = z − T`, { z, T }, 'm'),
  };
  return formula(`Mw (${part.name}) = c × pw × A × (lw + T / 2)`, { ...symbols, A, T }, 'kN·m');
}

/** Mw of 17-7.4.2. */
export function windMoment(condition: OperatingCondition, vessel: Vessel): Worked {
  const [parts, draught] = gather(
    () => given(condition, 'windAreas'),
    () => given(vessel, 'draught'),
  );
  if (!parts.length)
    throw missing(
      { owner: condition, key: 'windAreas' },
      'The side of the hull, at least, stands in the wind.',
    );
  return total(
    'Mw',
    gatherEach(parts, (part) => windOn(part, draught)),
    'kN·m',
  );
}

export const turnsUnderPower = (condition: OperatingCondition, vessel: Vessel): boolean =>
  condition.underWay !== false && isSelfPropelled(vessel) && given(condition, 'underWay');

/** The stated moments of one kind, of which the condition is known to have some. */
export function momentsOfKind(condition: OperatingCondition, kind: StatedMoment['kind']): StatedMoment[] {
  const moments = (condition.moments ?? []).filter((moment) => moment.kind === kind);
  if (!moments.length) throw missing({ owner: condition, key: 'moments' }, `Add the moment of kind ${kind}.`);
  return moments;
}

export function statedMoments(condition: OperatingCondition): StatedMoment[] {
  gather(
    () => condition.acrossCurrent && momentsOfKind(condition, 'cross-current'),
    () => condition.inertiaMatters && momentsOfKind(condition, 'inertia'),
  );
  return condition.moments ?? [];
}

// A stated moment may cease at any time, so it never counts where it would help.
export const heelingTowards = (side: Side, moments: readonly StatedMoment[]): StatedMoment[] =>
  moments.filter((moment) => (moment.side ?? side) === side);

export const trimmingTowards = (end: End, moments: readonly StatedMoment[]): StatedMoment[] =>
  moments.filter((moment) => (moment.end ?? end) === end && moment.trimmingKnm);

/** In kN·m, positive bow down. */
export const trimmingMoment = (end: End, moments: readonly StatedMoment[]): number =>
  (end === 'bow' ? 1 : -1) *
  trimmingTowards(end, moments).reduce((sum, { trimmingKnm = 0 }) => sum + trimmingKnm, 0);

export const heelingFigure = ({ name, heelingKnm }: StatedMoment): Worked => stated(name, heelingKnm, 'kN·m');

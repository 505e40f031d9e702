import type { OperatingCondition } from '@riverworthy/dossier';
import { type Check, joinNotes } from '@riverworthy/rulebook';
import { type Requirement, judge, misfits } from '@riverworthy/stability-checks';
import { type Worked, explained, formatNumber, gather, once, stated } from '@riverworthy/working';
import { type UnitEquilibrium, afloat } from '../model/equilibrium';
import type { WorstCases } from '../model/worst-cases';
import type { UnitContext } from './facts';

/** Which of the ways that a condition can turn out this is. */
export function caseOf({ side, withHull }: UnitEquilibrium, { plan }: WorstCases): string {
  const [condition, end] = [withHull?.vessel.condition, withHull?.end];
  const fillings = condition?.fillings
    .map(({ tank, ratio }) => `${tank} ${formatNumber(100 * ratio, 3)} %`)
    .join(', ');
  const parts = [
    `wind pressing ${side} down`,
    end && plan.moments.some(({ trimmingKnm }) => trimmingKnm) && `stated moments pressing the ${end} down`,
    condition && plan.waterDensities.length > 1 && `water of ${condition.waterDensity} t/m³`,
    fillings && `tanks at ${fillings}`,
  ];
  return `Worst case: ${parts.filter(Boolean).join('; ')}.`;
}

const UNSTATED = 'This rests on the moments stated so far; 17-7.4 names those still to be stated.';

/** Holds a condition against a limit, at the filling and to the side that are worst for it. `data` is what else it needs. */
export function atWorst(
  { facts }: UnitContext,
  condition: OperatingCondition,
  requirement: Requirement<UnitEquilibrium>,
  data = () => {},
): Check {
  let note: string | undefined;
  const worst = once(() => {
    const [cases] = gather(() => facts.worstCases(condition), data);
    const state = cases.worst(requirement);
    note = caseOf(state, cases);
    afloat(state.position());
    return state;
  });
  const check = judge(requirement, worst);
  if (check.verdict === 'not-applicable' || check.verdict === 'missing-data') return check;
  const isOpen =
    check.verdict === 'pass' &&
    [condition.acrossCurrent, condition.inertiaMatters, condition.moments].includes(undefined);
  return { ...check, note: joinNotes(check.note, note, isOpen ? UNSTATED : undefined) };
}

export function trimOf(state: UnitEquilibrium): Worked {
  const { trim } = afloat(state.position());
  return stated(`θ, trim by the ${trim < 0 ? 'stern' : 'bow'}`, Math.abs(trim), '°');
}

/** A height that the heel and trim give. */
export const heightAt = (state: UnitEquilibrium, height: number, what: () => string): Worked =>
  explained(height, () => stated(what(), height, 'm', state.heel(), trimOf(state)));

/** A lever curve takes buoyancy from all of the hull, so one that stands above the deck needs review. */
export const depthMisfit = ({ vessel, facts }: UnitContext): Check[] =>
  misfits(vessel, () => facts.model().hull, ['depth']);

// Runs damage cases over loading conditions.
import type { LoadingCondition } from '@riverworthy/loading';
import { totalWeight } from '@riverworthy/stability';
import type { Sweep } from '@riverworthy/working';
import type { DamageCase } from './cases';
import { permeableSpaces } from './flooding';
import type { Limits, CaseOutcome } from './outcome';
import { limitFloodings } from './size';
import type { Ceilings, Proof } from './stages';
import type { Subdivision } from './subdivision';
import { damageTask } from './task';

const PILOTS_OF_A_KIND = 3;

export interface DamagePlan<Case extends DamageCase = DamageCase> {
  subdivision: Subdivision;
  cases: readonly Case[];
  conditions: readonly LoadingCondition[];
  proof: Proof;
}

export interface Run<Case extends DamageCase = DamageCase> {
  case: Case;
  condition: LoadingCondition;
  outcome: CaseOutcome;
}

async function runCases<Case extends DamageCase>(
  { subdivision, cases, conditions, proof }: DamagePlan<Case>,
  sweep: Sweep,
  ceilings: readonly Ceilings[] = [],
): Promise<Run<Case>[]> {
  limitFloodings(cases.length * conditions.length);
  const pairs = cases.flatMap((each) => conditions.map((_, condition) => ({ each, condition })));
  const items = pairs.map(({ each, condition }) => ({
    spaces: each.spaces,
    condition,
    ceilings: ceilings.at(condition),
  }));
  const outcomes = await sweep(damageTask, { vessel: subdivision.job, conditions, proof }, items);
  return pairs.map(({ each, condition }, i) => ({
    case: each,
    condition: conditions[condition],
    outcome: outcomes[i],
  }));
}

/** The cases that look worst: those of the greatest volume, heeling moment and trimming moment. */
function pilotsAmong<Case extends DamageCase>(subdivision: Subdivision, cases: readonly Case[]): Case[] {
  const [middle] = subdivision.model.hull.solid.centroid;
  const sizes = cases.map((each) => {
    const { mass, cog } = totalWeight(
      permeableSpaces(subdivision, each.spaces).map(({ solid, permeability }) => ({
        mass: permeability * solid.volume,
        cog: solid.centroid,
      })),
    );
    return { each, measures: [mass, Math.abs(mass * cog[1]), Math.abs(mass * (cog[0] - middle))] };
  });
  const ranked = [0, 1, 2].flatMap((kind) =>
    sizes.toSorted((a, b) => b.measures[kind] - a.measures[kind]).slice(0, PILOTS_OF_A_KIND),
  );
  return [...new Set(ranked.map(({ each }) => each))];
}

/** The least that the pilots reach, but never less than twice the limit, so that every case shows its margin. */
function ceilingsFrom(pilots: readonly Run[], limits: Limits): Ceilings {
  const stages = pilots.flatMap(({ outcome }) => outcome.stages);
  const ceiling = (measure: keyof Ceilings) => {
    const reached = stages.flatMap(({ measurements }) => measurements[measure]?.value ?? []);
    return Math.max(2 * (limits[measure] ?? 0), reached.length ? Math.min(...reached) : 0);
  };
  return { stageLever: ceiling('stageLever'), lever: ceiling('lever'), area: ceiling('area') };
}

/** Every verdict is sure, but a lever or area of more than twice its limit may be a lower bound. */
export const runForVerdicts = <Case extends DamageCase>(plan: DamagePlan<Case>, sweep: Sweep) =>
  runCases(
    plan,
    sweep,
    plan.conditions.map(() => ceilingsFrom([], plan.proof.limits)),
  );

/**
 * A few likely cases are followed to the end. The others stop once they have more in hand than the worst of those,
 * since they can then no longer govern. So the least lever and area of each condition are exact.
 */
export async function runForMargins<Case extends DamageCase>(
  plan: DamagePlan<Case>,
  sweep: Sweep,
): Promise<Run<Case>[]> {
  if (plan.proof.kind !== 'stages') return runCases(plan, sweep);
  const pilots = pilotsAmong(plan.subdivision, plan.cases);
  const first = await runCases({ ...plan, cases: pilots }, sweep);
  const ceilings = plan.conditions.map((condition) =>
    ceilingsFrom(
      first.filter((run) => run.condition === condition),
      plan.proof.limits,
    ),
  );
  const others = plan.cases.filter((each) => !pilots.includes(each));
  const rest = others.length ? await runCases({ ...plan, cases: others }, sweep, ceilings) : [];
  const places = new Map(plan.cases.map((each, i) => [each, i]));
  const placeOf = (run: Run<Case>) => places.get(run.case) ?? 0;
  return [...first, ...rest].sort((a, b) => placeOf(a) - placeOf(b));
}

// Runs damage cases over loading conditions.
import { totalWeight } from '@riverworthy/stability';
import { type Context, missing, type Sweep, type Undecided } from '@riverworthy/rulebook';
import type { LoadingCondition } from '@riverworthy/vessel';
import type { PassengerCondition } from '../passenger-loading';
import type { DamageCase } from './cases';
import { permeableSpaces } from './flooded';
import { type Outcome, QUANTITIES } from './outcome';
import type { Ship } from './ship';
import { limitFloodings } from './size';
import type { Ceilings } from './stages';
import { doubtsOf, type Subdivision } from './subdivision';
import { damageTask, type Proof } from './task';

const PILOTS_OF_A_KIND = 3;

export interface Run<Case extends DamageCase = DamageCase> {
  case: Case;
  condition: LoadingCondition & Partial<PassengerCondition>;
  outcome: Outcome;
}

export interface Study<Case extends DamageCase = DamageCase> {
  ship: Ship;
  cases: readonly Case[];
  conditions: readonly LoadingCondition[];
  runs: Run<Case>[];
  doubts: Undecided[];
  /** Why further loading conditions, which are asked for too, could not be built. */
  unbuilt?: Undecided;
}

export interface Plan<Case, Condition> {
  context: Context;
  subdivision: Subdivision;
  cases: readonly Case[];
  conditions: readonly Condition[];
  sweep: Sweep;
}

export async function runCases<Case extends DamageCase, Condition extends LoadingCondition>(
  { context, subdivision, cases, conditions, sweep }: Plan<Case, Condition>,
  proofFor: (condition: Condition) => Proof,
): Promise<Study<Case>> {
  const doubts = doubtsOf(context, subdivision);
  if (!cases.length) throw doubts.at(0) ?? missing('hull.compartments', 'There is no compartment to flood.');
  limitFloodings(cases.length * conditions.length);
  const proofs = conditions.map(proofFor);
  const pairs = cases.flatMap((each) => conditions.map((_, condition) => ({ each, condition })));
  const outcomes = await sweep(
    damageTask,
    { vessel: subdivision.job, conditions },
    pairs.map(({ each, condition }) => ({ rooms: each.rooms, condition, proof: proofs[condition] })),
  );
  const runs = pairs.map(({ each, condition }, i) => ({
    case: each,
    condition: conditions[condition],
    outcome: outcomes[i],
  }));
  return { ship: subdivision.ship, cases, conditions, runs, doubts };
}

/** The cases that look worst: those of the greatest volume, heeling moment and trimming moment. */
function pilotsAmong<Case extends DamageCase>(ship: Ship, cases: readonly Case[]): Case[] {
  const [middle] = ship.model.hull.solid.centroid;
  const sizes = cases.map((each) => {
    const { mass, cog } = totalWeight(
      permeableSpaces(ship, each.rooms).map(({ solid, permeability }) => ({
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
function ceilingsFrom(pilots: readonly Run[]): Ceilings {
  const stages = pilots.flatMap(({ outcome }) => outcome.stages);
  const ceiling = (key: keyof Ceilings) => {
    const reached = stages.flatMap(({ readings }) => readings[key]?.value ?? []);
    return Math.max(2 * QUANTITIES[key].limit, reached.length ? Math.min(...reached) : 0);
  };
  return { stageLever: ceiling('stageLever'), lever: ceiling('lever'), area: ceiling('area') };
}

const byStages = (
  { personsMoment: { starboard, port } }: PassengerCondition,
  ceilings?: Ceilings,
): Proof => ({
  kind: 'stages',
  moments: { starboard: starboard.value, port: port.value },
  ceilings,
});

/** Every verdict is sure, but a lever or area of more than twice its limit may be a lower bound. */
export const runForVerdicts = <Case extends DamageCase>(plan: Plan<Case, PassengerCondition>) =>
  runCases(plan, (condition) => byStages(condition, ceilingsFrom([])));

/**
 * A few likely cases are followed to the end. The others stop once they have more in hand than the worst of those,
 * since they can then no longer govern. So the least lever and area of each condition are exact.
 */
export async function runByStages<Case extends DamageCase>(
  plan: Plan<Case, PassengerCondition>,
): Promise<Study<Case>> {
  const pilots = pilotsAmong(plan.subdivision.ship, plan.cases);
  const first = await runCases({ ...plan, cases: pilots }, (condition) => byStages(condition));
  const others = plan.cases.filter((each) => !pilots.includes(each));
  const rest = others.length
    ? await runCases({ ...plan, cases: others }, (condition) =>
        byStages(condition, ceilingsFrom(first.runs.filter((run) => run.condition === condition))),
      )
    : { runs: [] };
  const places = new Map(plan.cases.map((each, i) => [each, i]));
  const placeOf = (run: Run<Case>) => places.get(run.case) ?? 0;
  return {
    ...first,
    cases: plan.cases,
    runs: [...first.runs, ...rest.runs].sort((a, b) => placeOf(a) - placeOf(b)),
  };
}

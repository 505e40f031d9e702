import type { Criterion, FillingRatios } from '@riverworthy/criteria';
import { failingFilling, worstFilling, worstOf } from '@riverworthy/criteria';
import type { VesselModel } from '@riverworthy/vessel';
import { oncePer } from '@riverworthy/working';
import { type UnitEquilibrium, equilibriaAt } from './equilibrium';
import type { OperatingPlan } from './plan';

export type UnitCriterion = Criterion<UnitEquilibrium>;

/** One operating condition, at whichever filling, side and trim is worst for a criterion. */
export interface WorstCases {
  plan: OperatingPlan;
  worst: (criterion: UnitCriterion) => UnitEquilibrium;
}

function byFilling<T>(work: (ratios: FillingRatios) => T): (ratios: FillingRatios) => T {
  const known = new Map<string, T>();
  return (ratios) => {
    const key = ratios.join();
    const value = known.get(key) ?? work(ratios);
    known.set(key, value);
    return value;
  };
}

function fillingsOf(model: VesselModel, plan: OperatingPlan) {
  const { x, y } = model.hull.solid.bounds;
  const tanks = plan.tanks.map((range) => {
    const [along = 0, across = 0] = model.tanks.get(range.tank)?.solid.centroid ?? [];
    return { ...range, x: along / (x[1] - x[0]), y: across / (y[1] - y[0]) };
  });
  const equilibria = byFilling((ratios) => equilibriaAt(model, plan, ratios));
  return {
    tanks,
    judgedBy: (criterion: UnitCriterion) => byFilling((ratios) => worstOf(criterion, equilibria(ratios))),
  };
}

export function worstCasesOf(model: VesselModel, plan: OperatingPlan): WorstCases {
  const { tanks, judgedBy } = fillingsOf(model, plan);
  const search = oncePer((_key: object, criterion: UnitCriterion) => {
    const at = judgedBy(criterion);
    return at(worstFilling(tanks, (ratios) => at(ratios).margin)).state;
  });
  // A fixed limit does not change which case is worst, so one search serves all criteria on the same quantity.
  const worst = (criterion: UnitCriterion) =>
    search(typeof criterion.required === 'function' ? criterion : criterion.actual, criterion);
  return { plan, worst };
}

/** The first of the limits that some filling breaks, with that filling. */
export function breachIn<Named extends UnitCriterion>(
  model: VesselModel,
  plan: OperatingPlan,
  limits: readonly Named[],
) {
  const { tanks, judgedBy } = fillingsOf(model, plan);
  for (const limit of limits) {
    const at = judgedBy(limit);
    const ratios = failingFilling(tanks, (each) => at(each).margin);
    if (ratios) return { limit, ratios };
  }
  return undefined;
}

import type { VesselModel } from '@riverworthy/vessel';
import type { Criterion } from './criteria';
import type { Plan } from './plan';
import { type Stance, stancesAt } from './stance';
import { type Shares, failingFilling, worstFilling } from './worst-filling';

/** One operating condition, at whichever filling, side and trim is worst for a criterion. */
export interface Survey {
  plan: Plan;
  worst: (criterion: Criterion) => Stance;
}

export function worstOf(
  stances: readonly Stance[],
  { margin }: Criterion,
): { stance: Stance; margin: number } {
  return stances
    .map((stance) => ({ stance, margin: margin(stance) }))
    .reduce((worst, next) => (next.margin < worst.margin - 1e-9 ? next : worst));
}

function kept<Key, T>(keyOf: (key: Key) => unknown, work: (key: Key) => T): (key: Key) => T {
  const known = new Map<unknown, T>();
  return (key) => {
    const name = keyOf(key);
    const value = known.get(name) ?? work(key);
    known.set(name, value);
    return value;
  };
}

const joined = (shares: Shares) => shares.join();

function fillingsOf(model: VesselModel, plan: Plan) {
  const { x, y } = model.hull.solid.bounds;
  const tanks = plan.tanks.map((range) => {
    const [along = 0, across = 0] = model.tanks.get(range.tank)?.solid.centroid ?? [];
    return { ...range, x: along / (x[1] - x[0]), y: across / (y[1] - y[0]) };
  });
  const stances = kept(joined, (shares) => stancesAt(model, plan, shares));
  return {
    tanks,
    judgedBy: (criterion: Criterion) => kept(joined, (shares) => worstOf(stances(shares), criterion)),
  };
}

export function surveyOf(model: VesselModel, plan: Plan): Survey {
  const { tanks, judgedBy } = fillingsOf(model, plan);
  const worst = kept(
    (criterion: Criterion) => criterion,
    (criterion) => {
      const at = judgedBy(criterion);
      return at(worstFilling(tanks, (shares) => at(shares).margin)).stance;
    },
  );
  return { plan, worst };
}

/** The first of the limits that some filling breaks, with that filling. */
export function breachIn(
  model: VesselModel,
  plan: Plan,
  limits: readonly Criterion[],
): { limit: Criterion; shares: Shares } | undefined {
  const { tanks, judgedBy } = fillingsOf(model, plan);
  for (const limit of limits) {
    const at = judgedBy(limit);
    const shares = failingFilling(tanks, (each) => at(each).margin);
    if (shares) return { limit, shares };
  }
  return undefined;
}

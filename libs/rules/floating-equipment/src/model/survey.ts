import type { VesselModel } from '@riverworthy/vessel-model';
import type { Criterion } from './criteria';
import type { Plan } from './plan';
import { type Stance, stancesAt } from './stance';
import { worstFilling } from './worst-filling';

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

const joined = (shares: readonly number[]) => shares.join();

export function surveyOf(model: VesselModel, plan: Plan): Survey {
  const { x, y } = model.hull.solid.bounds;
  const tanks = plan.tanks.map((range) => {
    const [along = 0, across = 0] = model.tanks.get(range.tank)?.solid.centroid ?? [];
    return { ...range, x: along / (x[1] - x[0]), y: across / (y[1] - y[0]) };
  });
  const stances = kept(joined, (shares) => stancesAt(model, plan, shares));
  const worst = kept(
    (criterion: Criterion) => criterion,
    (criterion) => {
      const at = kept(joined, (shares) => worstOf(stances(shares), criterion));
      return at(worstFilling(tanks, (shares) => at(shares).margin)).stance;
    },
  );
  return { plan, worst };
}

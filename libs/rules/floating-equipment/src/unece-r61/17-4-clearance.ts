import type { Dossier, OperatingCondition } from '@riverworthy/dossier';
import { type Check, type Context, figuresOf, informs, ruleFigures } from '@riverworthy/rulebook';
import { floatingUnits } from '@riverworthy/scopes';
import { lowestPoint } from '@riverworthy/stability';
import { downfloodingOpenings, positionsOf } from '@riverworthy/vessel';
import { notApplicable } from '@riverworthy/working';
import { afloat } from '../model/equilibrium';
import type { UnitCriterion } from '../model/worst-cases';
import type { UnitContext } from './facts';
import { eachCondition, proofRule } from './scope';
import { atWorst, heightAt } from './worst-case-check';

const CLOSURES = ['weathertight', 'none'] as const;
export type Closure = (typeof CLOSURES)[number];

const CLEARANCES = {
  weathertight: ruleFigures('floating.clearance.weathertight', { leastClearance: [0.3, 'm'] }),
  none: ruleFigures('floating.clearance.open', { leastClearance: [0.4, 'm'] }),
};

export const leastClearance = (context: Context, closure: Closure): number =>
  figuresOf(context, CLEARANCES[closure]).leastClearance;

/** The closures that the unit's apertures have. The gunwale of an open float has none. */
export const closuresOf = (hull: Dossier['hull']): Closure[] =>
  CLOSURES.filter((closure) =>
    downfloodingOpenings('watertight', hull, () => [[0, 0, 0]]).some((each) => each.closure === closure),
  );

export const clearanceOf = (hull: Dossier['hull'], closure: Closure, required: number): UnitCriterion => ({
  quantity: 'residualSafetyClearance',
  unit: 'm',
  relation: '>=',
  required,
  actual: (state) => {
    const apertures = downfloodingOpenings('watertight', hull, () => state.edges.deckEdge).filter(
      (each) => each.closure === closure,
    );
    const { height, index } = lowestPoint(afloat(state.position()), positionsOf(apertures));
    return heightAt(state, height, () => `Height above the water of "${apertures[index].name}"`);
  },
});

export function clearanceCheck(
  context: UnitContext,
  condition: OperatingCondition,
  closure: Closure,
  quantity?: string,
): Check {
  const criterion = clearanceOf(context.hull, closure, leastClearance(context, closure));
  return atWorst(context, condition, { ...criterion, quantity: quantity ?? criterion.quantity }, () => {
    if (!closuresOf(context.hull).includes(closure))
      throw notApplicable(
        closure === 'none' ? 'Every aperture can be closed.' : 'No aperture is merely weathertight.',
      );
  });
}

const clearanceRule = (closure: Closure, provision: string, title: string) =>
  proofRule({
    ...CLEARANCES[closure],
    provision,
    title,
    check: (context) => eachCondition(context, (condition) => clearanceCheck(context, condition, closure)),
  });

export const weathertightClearance = clearanceRule(
  'weathertight',
  '17-4.2',
  'Residual safety clearance of weathertight apertures',
);
export const openClearance = clearanceRule('none', '17-4.3', 'Residual safety clearance of open apertures');

export const clearanceRules = [
  ...informs({ appliesTo: floatingUnits }, [
    ['floating.clearance.meaning', '17-4.1', 'What residual safety clearance means here'],
  ]),
  weathertightClearance,
  openClearance,
];

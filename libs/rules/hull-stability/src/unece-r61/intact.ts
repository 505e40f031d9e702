// The intact stability and freeboard of Chapter 15.
import type { Context, Resources, Rule } from '@riverworthy/rulebook';
import { prepareVessel, vesselJob } from '@riverworthy/vessel';
import { once, prepared } from '@riverworthy/working';
import { lightshipRule } from './15-3.1-heeling-test';
import type { StandardLoading } from './15-3.2-loading-conditions';
import {
  halfFullLoading,
  loadingConditionsRule,
  requiredCondition,
  standardLoadings,
  withDayTrips,
} from './15-3.2-loading-conditions';
import { intactCriteria } from './15-3.3-intact-criteria';
import { personsRule } from './15-3.4-persons';
import { windRule } from './15-3.5-wind';
import { turningRule } from './15-3.6-turning';
import { freeboardRules } from './15-4-freeboard';
import { atGreatestDraught } from './15-4.3-greatest-draught';
import type { IntactFacts } from './facts';

export const intactRules: Rule<IntactFacts>[] = [
  lightshipRule,
  loadingConditionsRule,
  ...intactCriteria,
  personsRule,
  windRule,
  turningRule,
  ...freeboardRules,
];

/** The hull is read for a vessel of any type, as its repairs are reported. */
export async function prepareIntact(context: Context, { readFile }: Resources): Promise<IntactFacts> {
  const model = await prepared(() => prepareVessel(vesselJob(context), readFile));
  const required = (loadings: readonly StandardLoading[]) =>
    withDayTrips(context, loadings).map((loading) => requiredCondition(context, model, loading));
  const standard = once(() => required(standardLoadings(context)));
  return {
    model,
    standard,
    halfFull: once(() => required([halfFullLoading(context)])),
    greatestDraught: atGreatestDraught(context, standard),
  };
}

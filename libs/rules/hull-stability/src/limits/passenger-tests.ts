// The criteria of 15-3 as functions of the number of passengers.
import type { Context, Resources } from '@riverworthy/rulebook';
import type { VesselModel } from '@riverworthy/vessel';
import { type DamageChecker, damageChecker } from '../damage';
import { criteriaFor, judge } from '../intact/criteria';
import { trialAt } from '../intact/facts';
import { type Complement, HALF_FULL_STAGE, STANDARD_STAGES, standardConditions } from '../passenger-loading';
import type { Test } from './search';

type Service = Complement['service'];

export const intactWith =
  (context: Context, model: () => VesselModel, service: Service): Test =>
  (passengers) =>
    [...STANDARD_STAGES, HALF_FULL_STAGE].flatMap((stage) => {
      const trial = trialAt(context, model, stage, { service, passengers });
      return criteriaFor(stage).map((each) => ({
        ...judge(context, each, trial),
        provision: each.provision,
      }));
    });

/** Draws the damage cases when they are first needed. */
export function lazyChecker(context: Context, resources: Resources): DamageChecker {
  let checker: Promise<DamageChecker> | undefined;
  return async (conditions, options) =>
    (await (checker ??= damageChecker(context, resources)))(conditions, options);
}

export const damagedWith =
  (context: Context, checker: DamageChecker, service: Service): Test =>
  (passengers, cases) =>
    checker(standardConditions(context, { service, passengers }), { cases });

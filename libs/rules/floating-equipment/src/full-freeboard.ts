import type { OperatingCondition } from '@riverworthy/dossier';
import {
  type Context,
  type Worked,
  attempt,
  difference,
  gatherEach,
  stated,
  valueOf,
} from '@riverworthy/rulebook';
import type { UnitContext } from './facts';
import { FULL_FREEBOARD, freeboard } from './model/criteria';
import { conditionsOf } from './scope';

/** The residual freeboard that needs no proof under 17-8. Less than 0.30 m can be set only for a float that is no pontoon. */
export function fullFreeboard({
  floatingEquipment: { setFreeboard: set, float },
  date,
}: Context): number | Worked {
  if (!set || set.date > date) return FULL_FREEBOARD;
  if (set.freeboard < FULL_FREEBOARD && float !== 'other-shape' && float !== 'several-floats')
    return FULL_FREEBOARD;
  return stated(`Set under 17-5.4 by ${set.by} on ${set.date}`, set.freeboard, 'm');
}

/** 17-5.3 does not undo a greater freeboard that the Administration has asked for. */
export const mayBeReduced = (context: Context): boolean => valueOf(fullFreeboard(context)) <= FULL_FREEBOARD;

/** Whether any condition falls short of the full freeboard. One that does settles it, whatever the others lack. */
export function usesReducedFreeboard(context: UnitContext): boolean {
  const isShort = (condition: OperatingCondition) => {
    const left = freeboard.margin(context.facts.unit.survey(condition).worst(freeboard));
    return difference(left, valueOf(fullFreeboard(context))) < 0;
  };
  const conditions = conditionsOf(context);
  if (!mayBeReduced(context)) return false;
  return (
    conditions.some((each) => attempt(() => isShort(each)) === true) ||
    gatherEach(conditions, isShort).includes(true)
  );
}

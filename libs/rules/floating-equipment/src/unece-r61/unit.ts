import type { OperatingCondition } from '@riverworthy/dossier';
import type { Context } from '@riverworthy/rulebook';
import { floatingUnits } from '@riverworthy/scopes';
import { prepareVessel, vesselJob } from '@riverworthy/vessel';
import { type ReadFile, gather, oncePer, prepared } from '@riverworthy/working';
import { worstCasesOf } from '../model/worst-cases';
import { planOf } from './17-7.4-operating-plan';
import { shortcutOf } from './17-7.5-short-formula';
import { type UnitFacts, hasHull } from './facts';

/** The unit's hull, and each of its operating conditions worked out once. */
export async function prepareUnit(context: Context, readFile: ReadFile): Promise<UnitFacts> {
  const model = await prepared(() => {
    floatingUnits(context);
    return prepareVessel(vesselJob(context), readFile);
  });
  const worstCases = oncePer((condition: OperatingCondition) =>
    hasHull(context)
      ? worstCasesOf(...gather(model, () => planOf(context, condition)))
      : shortcutOf(condition, context).worstCases(),
  );
  return { model, worstCases };
}

// Damage checks for loadings other than the dossier's own, as the searches for limits need them.
import { type Context, prepared, type Resources } from '@riverworthy/rulebook';
import type { PassengerCondition } from '../passenger-loading';
import type { DamageCase } from './cases';
import { EQUALISATION, STAGE_CRITERIA, SYMMETRICAL_CRITERIA } from './criteria';
import { type CaseCheck, type Criterion, caseChecks } from './governing';
import { floodsSymmetrically, plannersOf, runSymmetrically } from './passenger';
import { type Plan, runForVerdicts, type Study } from './study';
import { prepareSubdivision } from './subdivision';

export interface DamageCheck extends CaseCheck {
  provision: string;
}

/**
 * One check for each criterion and condition, whose name is its `subject`. `cases` keeps the run to the cases of those
 * names: a search can close in on the few that govern, and then confirm on all.
 */
export type DamageChecker = (
  conditions: readonly PassengerCondition[],
  options?: { cases?: readonly string[] },
) => Promise<DamageCheck[]>;

const checksOf = (study: () => Study, criteria: Record<string, Criterion[]>): DamageCheck[] =>
  Object.entries(criteria).flatMap(([provision, own]) =>
    own.flatMap((criterion) => caseChecks(study, criterion)).map((check) => ({ ...check, provision })),
  );

/** Verdicts are exact; a lever or area far above its limit is a lower bound. */
export function checkerOver(context: Context, planners: ReturnType<typeof plannersOf>): DamageChecker {
  const timed = context.hull.crossFlooding?.length ? { '15-3.13(iv)': [EQUALISATION] } : undefined;
  return async (conditions, { cases } = {}) => {
    const chosen = (plan: Plan<DamageCase, PassengerCondition>) => ({
      ...plan,
      cases: plan.cases.filter(({ name }) => cases?.includes(name) ?? true),
    });
    if (floodsSymmetrically(context)) {
      const study = await prepared(async () =>
        runSymmetrically(chosen(planners.symmetrical(() => conditions))),
      );
      return checksOf(study, SYMMETRICAL_CRITERIA);
    }
    const study = await prepared(async () => runForVerdicts(chosen(planners.byStages(() => conditions))));
    return checksOf(study, { ...STAGE_CRITERIA, ...timed });
  };
}

/** Draws the cases of a passenger vessel once. */
export const damageChecker = async (context: Context, resources: Resources): Promise<DamageChecker> =>
  checkerOver(context, plannersOf(context, await prepareSubdivision(context, resources.readFile), resources));

// The damage stability of Chapters 15 and 20B.
import { runForMargins } from '@riverworthy/damage';
import type { Annex, Context, Resources, Rule } from '@riverworthy/rulebook';
import { seaZones } from '@riverworthy/scopes';
import { notApplicable, once } from '@riverworthy/working';
import { prepareSubdivision, studyOf } from '../damage/study';
import { symmetricalRules } from './15-14.1-symmetrical-flooding';
import { subdivisionRule } from './15-2.2-subdivision';
import { damageCriteriaRules } from './15-3.10-to-3.13-damage-criteria';
import { standardConditions, standardLoadings, withDayTrips } from './15-3.2-loading-conditions';
import { type DamageChecker, checkerOver, passengerDamageAnnexes, plannersOf } from './15-3.7-damage-studies';
import { proofRules } from './15-3.7-to-3.8-damage-proof';
import { extentRules, permeabilitiesOf } from './15-3.9-damage-extents';
import { floodingAtSeaAnnexes, studiesAtSea } from './20B-3.4-damage-studies';
import { floodingAtSeaRules } from './20B-3.4-flooding';
import type { DamageFacts } from './facts';

export const damageRules: Rule<DamageFacts>[] = [
  subdivisionRule,
  ...proofRules,
  ...extentRules,
  ...damageCriteriaRules,
  ...symmetricalRules,
  ...floodingAtSeaRules,
];

/** `checker` holds other loadings against the same cases. */
export async function prepareDamage(
  context: Context,
  { readFile, sweep }: Resources,
): Promise<DamageFacts & { checker: DamageChecker }> {
  const isConcerned = context.vessel.type === 'passenger' || seaZones(context.navigation).length > 0;
  const subdivision = isConcerned
    ? await prepareSubdivision(context, permeabilitiesOf(context), readFile)
    : () => {
        throw notApplicable('No proof of damage stability is asked of this vessel.');
      };
  const conditions = once(() =>
    standardConditions(context, withDayTrips(context, standardLoadings(context))),
  );
  const planners = plannersOf(context, subdivision);
  return {
    subdivision,
    checker: checkerOver(context, planners, sweep),
    byStages: await studyOf(() => planners.byStages(conditions), runForMargins, sweep),
    symmetrical: await studyOf(() => planners.symmetrical(conditions), runForMargins, sweep),
    floodedAtSea: await studiesAtSea(context, subdivision, sweep),
  };
}

export const damageAnnexes = (context: Context<DamageFacts>): Annex[] => [
  ...passengerDamageAnnexes(context),
  ...floodingAtSeaAnnexes(context),
];

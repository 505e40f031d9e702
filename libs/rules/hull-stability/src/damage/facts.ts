import { type Context, notApplicable, once, prepared, type Resources, seaZones } from '@riverworthy/rulebook';
import { passengerConditions } from '../passenger-loading';
import type { StatusCase } from './cases';
import { checkerOver, type DamageChecker } from './checker';
import { coastalStudy, type Item } from './coastal-cases';
import { passengerStudies, plannersOf } from './passenger';
import type { Study } from './study';
import { prepareSubdivision, type Subdivision } from './subdivision';

export interface DamageFacts {
  damage: {
    subdivision: () => Subdivision;
    /** 15-3.7 to 15-3.13. */
    byStages: () => Study<StatusCase>;
    /** 15-14.1. */
    symmetrical: () => Study;
    /** Either of those proofs, with the same cases, in other loadings. */
    checker: DamageChecker;
    /** 20B-3.4. */
    coastal: Record<Item, () => Study>;
  };
}

export async function prepareDamage(context: Context, resources: Resources): Promise<DamageFacts['damage']> {
  const isConcerned = context.vessel.type === 'passenger' || seaZones(context.navigation).length > 0;
  const subdivision = isConcerned
    ? await prepareSubdivision(context, resources.readFile)
    : () => {
        throw notApplicable('No proof of damage stability is asked of this vessel.');
      };
  const conditions = once(() => passengerConditions(context));
  const coastal = (item: Item) =>
    prepared(() => coastalStudy(context, subdivision, { item, sweep: resources.sweep }));
  const planners = plannersOf(context, subdivision, resources);
  return {
    subdivision,
    checker: checkerOver(context, planners),
    ...(await passengerStudies(planners, conditions)),
    coastal: { '(i)': await coastal('(i)'), '(ii)': await coastal('(ii)'), '(iii)': await coastal('(iii)') },
  };
}

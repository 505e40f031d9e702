import { damageTask } from '@riverworthy/damage';
import { section } from '@riverworthy/rulebook';
import { passengerVessels } from '@riverworthy/scopes';
import { UNECE_R61 } from '@riverworthy/unece-r61';
import { prepared } from '@riverworthy/working';
import { intactAnnexes } from './unece-r61/15-3.3-intact-annexes';
import { draughtEntries, draughtRule } from './unece-r61/15-4.3-greatest-draught';
import { passengerEntries, passengerNumberRule, proveNumbers } from './unece-r61/15-5.2-passenger-number';
import { seaAnnexes } from './unece-r61/20B-3-annexes';
import { calculationSweeps, calculations } from './unece-r61/calculations';
import { damageAnnexes, damageRules, prepareDamage } from './unece-r61/damage';
import type { DamageFacts, IntactFacts, LimitFacts, SeaFacts } from './unece-r61/facts';
import { intactRules, prepareIntact } from './unece-r61/intact';
import { seaFacts, seaRules } from './unece-r61/river-sea';
import { structureAnnexes, structureRules } from './unece-r61/structure';

type Facts = IntactFacts & DamageFacts & SeaFacts & LimitFacts;

export const hullStability = section<Facts>({
  service: 'hull-stability',
  rulebook: UNECE_R61,
  async prepare(context, resources) {
    const intact = await prepareIntact(context, resources);
    const { checker, ...damage } = await prepareDamage(context, resources);
    const facts = { ...intact, ...damage, ...seaFacts(context, intact.model) };
    const damagedAtMark = await prepared(() => {
      passengerVessels(context);
      return checker([intact.greatestDraught.vessel().condition]);
    });
    return {
      ...facts,
      damagedAtMark,
      passengerNumbers: await prepared(() => proveNumbers({ ...context, facts }, checker)),
    };
  },
  rules: [...structureRules, ...intactRules, ...damageRules, draughtRule, passengerNumberRule, ...seaRules],
  calculations,
  sweeps: [damageTask, ...calculationSweeps],
  annexes: (context) => [
    ...intactAnnexes(context),
    ...damageAnnexes(context),
    ...seaAnnexes(context),
    ...structureAnnexes(context),
  ],
  entries: (context, findings) => [...draughtEntries(context, findings), ...passengerEntries(findings)],
});

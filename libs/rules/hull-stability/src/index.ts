import { section } from '@riverworthy/rulebook';
import { UNECE_R61 } from '@riverworthy/unece-r61';
import { calculationSweeps, calculations } from './calculations';
import { type DamageFacts, damageAnnexes, damageRules, damageTask, prepareDamage } from './damage';
import { type IntactFacts, freeboardEntries, intactAnnexes, intactRules, prepareIntact } from './intact';
import { type LimitFacts, limitRules, passengerEntries, prepareLimits } from './limits';
import { type RiverSeaFacts, prepareRiverSea, riverSeaAnnexes, riverSeaRules } from './river-sea';
import { structureAnnexes, structureRules } from './unece-r61/structure';

// Each part adds one member, and its rules ask for that member alone.
type Facts = IntactFacts & DamageFacts & RiverSeaFacts & LimitFacts;

export const hullStability = section<Facts>({
  service: 'hull-stability',
  rulebook: UNECE_R61,
  async prepare(context, resources) {
    const facts = {
      intact: await prepareIntact(context, resources),
      damage: await prepareDamage(context, resources),
      riverSea: await prepareRiverSea(context, resources),
    };
    return { ...facts, ...(await prepareLimits({ ...context, facts })) };
  },
  rules: [...structureRules, ...intactRules, ...damageRules, ...limitRules, ...riverSeaRules],
  calculations,
  sweeps: [damageTask, ...calculationSweeps],
  annexes: (context) => [
    ...intactAnnexes(context),
    ...damageAnnexes(context),
    ...riverSeaAnnexes(context),
    ...structureAnnexes(context),
  ],
  entries: (context, findings) => [...freeboardEntries(context, findings), ...passengerEntries(findings)],
});

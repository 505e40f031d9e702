import { section } from '@riverworthy/rulebook';
import { type DamageFacts, damageAnnexes, damageRules, damageTask, prepareDamage } from './damage';
import { type IntactFacts, freeboardEntries, intactAnnexes, intactRules, prepareIntact } from './intact';
import { type RiverSeaFacts, prepareRiverSea, riverSeaAnnexes, riverSeaRules } from './river-sea';
import { structureAnnexes, structureRules } from './structure';

// Each part adds one member, and its rules ask for that member alone.
type Facts = IntactFacts & DamageFacts & RiverSeaFacts;

export const hullStability = section<Facts>({
  service: 'hull-stability',
  prepare: async (context, resources) => ({
    intact: await prepareIntact(context, resources),
    damage: await prepareDamage(context, resources),
    riverSea: await prepareRiverSea(context, resources),
  }),
  rules: [...structureRules, ...intactRules, ...damageRules, ...riverSeaRules],
  sweeps: [damageTask],
  annexes: (context) => [
    ...intactAnnexes(context),
    ...damageAnnexes(context),
    ...riverSeaAnnexes(context),
    ...structureAnnexes(context),
  ],
  entries: (context, findings) => [...freeboardEntries(context, findings)],
});

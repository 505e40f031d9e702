import { section } from '@riverworthy/rulebook';
import { type IntactFacts, freeboardEntries, intactAnnexes, intactRules, prepareIntact } from './intact';
import { structureAnnexes, structureRules } from './structure';

// Each part adds one member, and its rules ask for that member alone.
type Facts = IntactFacts;

export const hullStability = section<Facts>({
  service: 'hull-stability',
  prepare: async (context, resources) => ({ intact: await prepareIntact(context, resources) }),
  rules: [...structureRules, ...intactRules],
  sweeps: [],
  annexes: (context) => [...intactAnnexes(context), ...structureAnnexes(context)],
  entries: (context, findings) => [...freeboardEntries(context, findings)],
});

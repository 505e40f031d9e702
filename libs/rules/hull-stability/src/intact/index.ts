import type { Rule } from '@riverworthy/rulebook';
import type { IntactFacts } from './facts';
import { freeboardRules } from './freeboard-rules';
import { lightshipRule } from './lightship-rule';
import { stabilityRules } from './stability-rules';

export { intactAnnexes } from './annexes';
export { type IntactFacts, prepareIntact } from './facts';
export { freeboardEntries } from './freeboard-rules';

export const intactRules: Rule<IntactFacts>[] = [lightshipRule, ...stabilityRules, ...freeboardRules];

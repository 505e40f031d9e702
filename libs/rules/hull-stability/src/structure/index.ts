import type { Rule } from '@riverworthy/rulebook';
import { attestedRules } from './attested';
import { bulkheadRules } from './bulkheads';
import { bulkheadDoorRules } from './doors';
import { doubleHullRules } from './double-hull';
import { loadLineRules } from './load-line';
import { platingRules } from './plating';

export { loadLineAnnexes as structureAnnexes } from './load-line';

export const structureRules: Rule[] = [
  ...platingRules,
  ...bulkheadRules,
  ...bulkheadDoorRules,
  ...doubleHullRules,
  ...loadLineRules,
  ...attestedRules,
];

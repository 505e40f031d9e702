import type { Rule } from '@riverworthy/rulebook';
import { attestedRules } from './20B-3.1-class';
import { bulkheadRules } from './15-2.3-to-2.7-bulkheads';
import { bulkheadDoorRules } from './15-2.8-to-2.12-bulkhead-doors';
import { doubleHullRules } from './20B-3.2-double-hull';
import { loadLineRules } from './20B-5-load-line';
import { platingRules } from './15-2.1-plating';

export { platingRules };
export { loadLineAnnexes as structureAnnexes } from './20B-5-load-line';

export const structureRules: Rule[] = [
  ...platingRules,
  ...bulkheadRules,
  ...bulkheadDoorRules,
  ...doubleHullRules,
  ...loadLineRules,
  ...attestedRules,
];

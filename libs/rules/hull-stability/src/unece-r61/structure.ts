import { type Rule, informs } from '@riverworthy/rulebook';
import { passengerVessels } from '@riverworthy/scopes';
import { manualDoorRules } from './15-14.5-manual-door';
import { platingRules } from './15-2.1-plating';
import { pipeAndVoidRules } from './15-2.13-to-2.16-pipes-and-voids';
import { bulkheadRules } from './15-2.3-to-2.7-bulkheads';
import { bulkheadDoorRules } from './15-2.8-to-2.12-bulkhead-doors';
import { seaHullRules } from './20B-3.1-to-3.2-class-and-double-hull';
import { seaBulkheadRules } from './20B-3.4-bulkheads';
import { loadLineRules } from './20B-5-load-line';
import { nothingAhead } from './3-4.1.9-ahead-of-collision-bulkhead';

export { platingRules };
export { loadLineAnnexes as structureAnnexes } from './20B-5-load-line';

export const structureRules: Rule[] = [
  nothingAhead,
  ...informs({ appliesTo: passengerVessels }, [
    ['passenger.general.exclusions', '15-1.1', 'General provisions that do not apply to passenger vessels'],
  ]),
  ...platingRules,
  ...bulkheadRules,
  ...bulkheadDoorRules,
  ...pipeAndVoidRules,
  ...manualDoorRules,
  ...seaHullRules,
  ...seaBulkheadRules,
  ...loadLineRules,
];

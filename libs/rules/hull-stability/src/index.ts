import { section } from '@riverworthy/rulebook';
import { structureAnnexes, structureRules } from './structure';

export const hullStability = section({
  service: 'hull-stability',
  rules: structureRules,
  annexes: structureAnnexes,
});

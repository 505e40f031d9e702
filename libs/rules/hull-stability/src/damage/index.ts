import type { Rule } from '@riverworthy/rulebook';
import { symmetricalRules } from './15-14-symmetrical';
import { passengerDamageRules } from './15-3-damage';
import { coastalRules } from './20B-3-4-subdivision';
import type { DamageFacts } from './facts';

export { damageAnnexes } from './annexes';
export { type DamageCheck, type DamageChecker, damageChecker } from './checker';
export { type CoastalChecker, coastalChecker } from './coastal-checker';
export { type DamageFacts, prepareDamage } from './facts';
export { damageTask } from './task';

export const damageRules: Rule<DamageFacts>[] = [
  ...passengerDamageRules,
  ...symmetricalRules,
  ...coastalRules,
];

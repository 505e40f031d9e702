// What rests on intact and damage stability together: the number of passengers, and the greatest draught.
import { type Context, type Rule, findingsOf, prepared } from '@riverworthy/rulebook';
import { damageRules } from '../damage';
import type { DamageFacts } from '../damage/facts';
import type { IntactFacts } from '../intact';
import { stabilityRules } from '../intact/stability-rules';
import { type DraughtFacts, damagedAtMark, draughtRule } from './15-4-3-draught';
import { type NumberFacts, passengerNumberRule, proveNumbers } from './15-5-2-passengers';
import { asRuled } from './search';

export { passengerEntries } from './15-5-2-passengers';

export type LimitFacts = DraughtFacts & NumberFacts;
type Parts = IntactFacts & DamageFacts;

export const limitRules: Rule<IntactFacts & LimitFacts>[] = [draughtRule, passengerNumberRule];

const CRITERION = /^15-(3\.3\(|3\.9\(iii\)|3\.1[01]\(|3\.13\(iv\)|14\.1\()/;
const criteria: Rule<Parts>[] = [...stabilityRules, ...damageRules].filter(({ provision }) =>
  CRITERION.test(provision),
);

export async function prepareLimits(context: Context<Parts>): Promise<LimitFacts> {
  const { checker } = context.facts.damage;
  const atMark = await prepared(() => damagedAtMark(context, checker));
  if (context.vessel.type !== 'passenger') return { damagedAtMark: atMark, passengerNumbers: [] };
  // No credit is taken for cross-flooding that is not stated, so its time cannot matter.
  const rules = criteria.filter(({ provision }) => provision !== '15-3.13(iv)' || context.hull.crossFlooding);
  const checks = findingsOf('hull-stability', rules, context).map(asRuled);
  return { damagedAtMark: atMark, passengerNumbers: await proveNumbers(context, checks, checker) };
}

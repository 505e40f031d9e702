import type { Limits } from '@riverworthy/damage';
import type { Context, FigureValues, Figures, RuleHeading } from '@riverworthy/rulebook';
import { figuresOf } from '@riverworthy/rulebook';
import { type StabilityRule, type Subjects, stabilityRuleWith } from '@riverworthy/stability-checks';
import { type DamageLimit, caseChecks } from './governing';
import type { Study } from './study';

/** A rule that holds the cases of a damage study against limits. The engine is given the same limits. */
export interface DamageRule<Facts, F extends Figures = Figures> extends StabilityRule<Facts, () => Study, F> {
  limits: (context: Context) => DamageLimit[];
}

export interface DamageDeclaration<F extends Figures> extends RuleHeading {
  figures?: F;
  limits: (figures: FigureValues<F>, context: Context) => DamageLimit[];
}

export const damageRuleWith =
  <Facts>(common: Partial<RuleHeading> & Subjects<Facts, () => Study>) =>
  <F extends Figures = Record<never, never>>({
    limits,
    ...heading
  }: DamageDeclaration<F>): DamageRule<Facts, F> => {
    const declared = stabilityRuleWith(common)<F>({
      ...heading,
      judge: (context, study) => limits(context.figures, context).map((limit) => caseChecks(study, limit)),
    });
    return { ...declared, limits: (context) => limits(figuresOf(context, declared), context) };
  };

export function limitsOf(context: Context, rules: readonly Pick<DamageRule<never>, 'limits'>[]): Limits {
  const all = rules.flatMap(({ limits }) => limits(context));
  const milder = all.flatMap((limit) => (limit.milder ? { ...limit, measure: limit.milder.measure } : []));
  return Object.fromEntries([...all, ...milder].map(({ measure, required }) => [measure, required]));
}

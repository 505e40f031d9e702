// A rule whose criteria can be held against any loading, as the searches for a limit need.
import type {
  Check,
  Checks,
  Citation,
  Context,
  FigureValues,
  Figures,
  Rule,
  RuleHeading,
} from '@riverworthy/rulebook';
import { about, figuresOf, ruleWith } from '@riverworthy/rulebook';

/** `Subject` is what the criteria are held against: a loading condition, or the flooded cases. */
export interface StabilityRule<Facts, Subject, F extends Figures = Figures> extends Rule<Facts, F> {
  judge: (context: Context, subject: Subject) => Checks;
}

export type CitedCheck = Check & Citation;

export interface Subjects<Facts, Subject> {
  /** What an assessment holds the rule against. */
  subjects: (context: Context<Facts>) => readonly Subject[];
  /** Completes the checks of an assessment, and of no search. */
  complete?: (checks: Check[], context: Context<Facts>) => Checks;
}

export interface StabilityDeclaration<Facts, Subject, F extends Figures>
  extends RuleHeading, Partial<Subjects<Facts, Subject>> {
  figures?: F;
  judge: (context: Context & { figures: FigureValues<F> }, subject: Subject) => Checks;
}

export const stabilityRuleWith =
  <Facts, Subject>(common: Partial<RuleHeading> & Subjects<Facts, Subject>) =>
  <F extends Figures = Record<never, never>>(
    declaration: StabilityDeclaration<Facts, Subject, F>,
  ): StabilityRule<Facts, Subject, F> => {
    const {
      subjects,
      complete = (checks: Check[]) => checks,
      judge,
      ...heading
    } = { ...common, ...declaration };
    const declared = ruleWith<Facts>()<F>({
      ...heading,
      check: (context) =>
        complete(
          about({}, () => subjects(context).map((each) => judge(context, each))),
          context,
        ),
    });
    return {
      ...declared,
      judge: (context, subject) => judge({ ...context, figures: figuresOf(context, declared) }, subject),
    };
  };

/** What those of the rules that the rulebook has say of one subject. No record applies, as none was made on it. */
export const checksUnder = <Subject>(
  context: Context,
  rules: readonly StabilityRule<never, Subject>[],
  subject: Subject,
): CitedCheck[] =>
  rules.flatMap(({ id, judge }) => {
    const inForce = context.rules.get(id);
    if (!inForce) return [];
    const checks = about({}, () => {
      inForce.appliesTo?.(context);
      return judge(context, subject);
    });
    return checks.map((check) => ({ ...check, rule: id, provision: inForce.provision }));
  });

import type { Dossier, Edition } from '@riverworthy/dossier';
import { type Checks, toAttest } from './checks';
import { type FigureValues, type Figures, type RuleFigures, figureUnit, figuresOf } from './figures';
import type { Rulebook } from './rulebook';

/** What a rule reads: the dossier's sections, and whatever its own section prepared as `facts`. */
export type Context<Facts = unknown> = Dossier & {
  edition: Edition;
  date: string;
  rulebook: Rulebook;
  /** The service's rules in this edition, by id. */
  rules: ReadonlyMap<string, Rule<never>>;
  facts: Facts;
};

/** The vessels that a rule is for. It throws `notApplicable` with the reason for any other. */
export type Scope = (context: Context) => void;

/** A provision that lets the authority waive a rule, and the conditions under which it does. */
export interface Waiver {
  under: string;
  when?: (context: Context) => boolean;
  /** One derogation, recorded on `under` itself, covers every rule that has this waiver. */
  wholesale?: boolean;
}

export interface RuleHeading {
  /** Names the requirement for good, whatever its number or wording in an edition or a rulebook. */
  id: string;
  provision: string;
  formerProvision?: string;
  title: string;
  /** Keeps the rule to one edition, in which it replaces a common rule of the same id or number. */
  edition?: Edition;
  /** How we read the text where it is unclear. It goes into the catalogue and the note of each finding. */
  reading?: string;
  appliesTo?: Scope;
  waivers?: readonly Waiver[];
}

export interface Rule<Facts = unknown, F extends Figures = Figures> extends RuleHeading, RuleFigures<F> {
  method: 'computed' | 'attested' | 'informs';
  check: (context: Context<Facts>) => Checks;
}

export interface Declaration<Facts, F extends Figures> extends RuleHeading {
  figures?: F;
  check: (context: Context<Facts> & { figures: FigureValues<F> }) => Checks;
}

/** As `rule`, for rules that read the same `facts` and have part of their heading in common. */
export const ruleWith =
  <Facts = unknown>(common: Partial<RuleHeading> = {}) =>
  <F extends Figures = Record<never, never>>({
    check,
    ...heading
  }: Declaration<Facts, F>): Rule<Facts, F> => {
    const own = { id: heading.id, figures: heading.figures ?? ({} as F) };
    return {
      ...common,
      ...heading,
      ...own,
      method: 'computed',
      check: (context) => check({ ...context, figures: figuresOf(context, own) }),
    };
  };

export const rule = ruleWith();

type More = Partial<RuleHeading & RuleFigures>;
export type Row = readonly [id: string, provision: string, title: string, more?: More];

const fromRows =
  (method: Rule['method'], check: Rule['check']) =>
  (common: Partial<RuleHeading>, rows: readonly Row[]): Rule[] =>
    rows.map(([id, provision, title, more]) => ({
      ...common,
      id,
      provision,
      title,
      figures: {},
      ...more,
      method,
      check,
    }));

/** Provisions that take a surveyor's eye. */
export const attested = fromRows('attested', () => toAttest());

/** Provisions that ask nothing of the vessel: they are in the catalogue and give no finding. */
export const informs = fromRows('informs', () => []);

export interface Adoption<F extends Figures> extends Partial<Omit<RuleHeading, 'id'>> {
  provision: string;
  /** Those that differ, in the units of the rule. */
  figures?: Partial<FigureValues<F>>;
}

/**
 * The same requirement in another rulebook or edition, under its number and figures there. Its edition, former number and
 * waivers belong to the text that it came from, so they do not come along.
 */
export function adopt<Facts, F extends Figures>(
  original: Rule<Facts, F>,
  adoption: Adoption<F>,
): Rule<Facts, F> {
  const { edition, formerProvision, waivers, ...kept } = original;
  const changed = Object.entries(adoption.figures ?? {}).map(([name, value]) => {
    if (!Object.hasOwn(original.figures, name))
      throw new Error(`The rule ${original.id} has no figure ${name}`);
    return [name, [value, figureUnit(original.figures[name])]] as const;
  });
  const figures = changed.length ? { ...original.figures, ...Object.fromEntries(changed) } : original.figures;
  return { ...kept, ...adoption, figures };
}

export function inEdition<R extends Pick<RuleHeading, 'id' | 'provision' | 'edition'>>(
  rules: readonly R[],
  edition: Edition,
): R[] {
  const own = new Set(rules.flatMap((each) => (each.edition === edition ? [each.id, each.provision] : [])));
  return rules.filter((each) =>
    each.edition ? each.edition === edition : !own.has(each.id) && !own.has(each.provision),
  );
}

export interface Citation {
  rule: string;
  provision: string;
}

/** A rule's id, and the number that it has in the rulebook being assessed: for annexes, entries and notes. */
export function citation({ rules }: Context, { id }: { id: string }): Citation {
  const cited = rules.get(id);
  if (!cited) throw new Error(`The rulebook has no rule ${id} in this service`);
  return { rule: id, provision: cited.provision };
}

import type { Dossier, Edition } from '@riverworthy/dossier';
import { type Checks, toAttest } from './checks';

/** What a rule reads: the dossier's sections, and whatever its own section prepared as `facts`. */
export type Context<Facts = unknown> = Dossier & { edition: Edition; date: string; facts: Facts };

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
  provision: string;
  formerProvision?: string;
  title: string;
  /** Keeps the rule to one edition. An `early-draft` rule also replaces a common one of the same number. */
  edition?: Edition;
  /** How we read the text where it is unclear. It goes into the catalogue and the note of each finding. */
  reading?: string;
  /** The dossier paths that the rule reads, without list indices. */
  inputs?: readonly string[];
  appliesTo?: Scope;
  waivers?: readonly Waiver[];
}

export interface Rule<Facts = unknown> extends RuleHeading {
  method: 'computed' | 'attested' | 'informs';
  check: (context: Context<Facts>) => Checks;
}

export const rule = <Facts = unknown>(
  declaration: RuleHeading & Required<Pick<Rule<Facts>, 'inputs' | 'check'>>,
): Rule<Facts> => ({ ...declaration, method: 'computed' });

type Row = readonly [provision: string, title: string, more?: Partial<RuleHeading>];

const fromRows =
  (method: Rule['method'], check: Rule['check']) =>
  (common: Partial<RuleHeading>, rows: readonly Row[]): Rule[] =>
    rows.map(([provision, title, more]) => ({ ...common, provision, title, ...more, method, check }));

/** Provisions that take a surveyor's eye. */
export const attested = fromRows('attested', () => toAttest());

/** Provisions that ask nothing of the vessel: they are in the catalogue and give no finding. */
export const informs = fromRows('informs', () => []);

export function inEdition<R extends RuleHeading>(rules: readonly R[], edition: Edition): R[] {
  const own = new Set(rules.filter((each) => each.edition === edition).map(({ provision }) => provision));
  return rules.filter((each) => (each.edition ? each.edition === edition : !own.has(each.provision)));
}

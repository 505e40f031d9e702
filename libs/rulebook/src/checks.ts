import {
  type Amount,
  type Cause,
  type Gap,
  type Step,
  Undecided,
  attempt,
  combine,
  difference,
  formatApart,
  formatNumber,
  needsReview,
  stepsOf,
  valueOf,
  withUnit,
} from '@riverworthy/working';
import type { Finding, Relation } from './finding';

/** What a rule says of one limit. The rulebook turns it into a finding. */
export interface Check extends Pick<
  Finding,
  | 'verdict'
  | 'subject'
  | 'quantity'
  | 'relation'
  | 'required'
  | 'actual'
  | 'unit'
  | 'margin'
  | 'working'
  | 'note'
> {
  gaps?: readonly Gap[];
  /** Why it needs review. One with no actual value must have them. */
  causes?: readonly Cause[];
  /** The damage case that governs, on which a search for a limit closes in. */
  damageCase?: string;
  /** The verdict is left to an attestation. */
  attested?: boolean;
  /** A provision that lets the authority waive this check, beside those of its rule. */
  waivableUnder?: string;
}
export type Checks = Check | readonly Checks[];

/** A value, or a function that works it out and may find data missing. */
export type Lazy<T> = T | (() => T);

const force = <T>(lazy: Lazy<T>): T | Undecided =>
  attempt(() => (typeof lazy === 'function' ? (lazy as () => T)() : lazy));

export const flatten = (checks: Checks): Check[] =>
  'verdict' in checks ? [checks] : checks.flatMap(flatten);

export const joinNotes = (...notes: (string | undefined)[]): string | undefined =>
  [...new Set(notes.filter(Boolean))].join(' ') || undefined;

type Labels = Pick<Check, 'subject' | 'note' | 'waivableUnder'>;

export const undecided = (
  { verdict, reason, gaps, causes }: Undecided,
  labels: Partial<Check> = {},
): Check => ({
  ...labels,
  verdict,
  gaps,
  causes: [...causes, ...(labels.causes ?? [])],
  note: joinNotes(reason, verdict === 'not-applicable' ? undefined : labels.note),
});

/** Leaves a check to the authority, with the reason ahead of its own note. */
export const forReview = (why: Cause, check: Partial<Check> = {}): Check => ({
  ...check,
  verdict: 'needs-review',
  causes: [why, ...(check.causes ?? [])],
  note: joinNotes(why.text, check.note),
});

export interface Limit extends Labels {
  required: Lazy<Amount>;
  actual: Lazy<Amount>;
  /** The milder of two readings, `required` being the stricter. Meeting this one alone needs review. */
  otherReading?: { required: Lazy<Amount>; why: string };
  /** Why a shortfall is for the authority to judge, and not a failure. */
  reviewIfShort?: string;
}

const SIGNS: Record<Relation, string> = { '>=': '≥', '>': '>', '<=': '≤', '<': '<', '=': '=' };
export const relationSign = (relation: Relation): string => SIGNS[relation];

function compare(relation: Relation, actual: number, required: number) {
  const margin = relation.startsWith('>') ? difference(actual, required) : difference(required, actual);
  return { margin, met: relation.endsWith('=') ? margin >= 0 : margin > 0 };
}

function comparisonStep(relation: Relation, actual: number, required: number, unit: string): Step {
  const [left, right] = formatApart(actual, required, 6).map((figure) => withUnit(figure, unit));
  return {
    formula: `actual ${SIGNS[relation]} required`,
    numbers: `${left} ${SIGNS[relation]} ${right}`,
    result: compare(relation, actual, required).met ? 'holds' : 'does not hold',
  };
}

function finite(lazy: Lazy<Amount>): Amount | Undecided {
  const amount = force(lazy);
  if (amount instanceof Undecided || Number.isFinite(valueOf(amount))) return amount;
  return needsReview('no-finite-value', 'The formula gives no finite value for this vessel.');
}

function shortfall(
  check: Check,
  relation: Relation,
  actual: number,
  { otherReading, reviewIfShort }: Limit,
): Check {
  const milder = otherReading && finite(otherReading.required);
  if (milder instanceof Undecided && milder.verdict !== 'not-applicable') return undecided(milder, check);
  if (
    milder instanceof Undecided ||
    (milder !== undefined && compare(relation, actual, valueOf(milder)).met)
  ) {
    const asks =
      milder instanceof Undecided ? 'nothing' : withUnit(formatNumber(valueOf(milder)), check.unit);
    const note = joinNotes(
      otherReading?.why,
      `The milder reading asks for ${asks}, which is met.`,
      check.note,
    );
    return { ...check, verdict: 'needs-review', note };
  }
  return {
    ...check,
    verdict: reviewIfShort ? 'needs-review' : 'fail',
    note: joinNotes(reviewIfShort, check.note),
  };
}

const limit =
  (relation: Relation) =>
  (quantity: string, unit: string, terms: Limit): Check => {
    const sides = [finite(terms.required), finite(terms.actual)];
    const amounts = sides.map((side) => (side instanceof Undecided ? undefined : side));
    const [required, actual] = amounts.map((amount) => (amount === undefined ? undefined : valueOf(amount)));
    const { subject, note, waivableUnder } = terms;
    const working = stepsOf(...amounts);
    const base = {
      subject,
      quantity,
      relation,
      required,
      actual,
      unit: unit || undefined,
      working,
      note,
      waivableUnder,
    };
    if (required === undefined || actual === undefined) {
      const open = combine(sides.filter((side) => side instanceof Undecided));
      return undecided(open, open.verdict === 'not-applicable' ? { subject, quantity } : base);
    }
    const { margin, met } = compare(relation, actual, required);
    working.push(comparisonStep(relation, actual, required, unit));
    const check: Check = { ...base, margin, verdict: 'pass' };
    return met ? check : shortfall(check, relation, actual, terms);
  };

export const atLeast = limit('>=');
export const atMost = limit('<=');
export const moreThan = limit('>');
export const lessThan = limit('<');

/** A stated word against a required one, such as a type of partition. */
export function matches(
  quantity: string,
  terms: Labels & {
    required: string;
    actual: Lazy<string>;
    accepts?: (actual: string) => boolean;
    statement?: string;
  },
): Check {
  const { required, actual: lazy, accepts = (word) => word === required, statement, ...labels } = terms;
  const actual = force(lazy);
  if (actual instanceof Undecided) {
    const asked = actual.verdict === 'not-applicable' ? {} : { required };
    return undecided(actual, { ...labels, quantity, ...asked });
  }
  const working = [{ formula: statement ?? `Required: ${required}`, result: actual }];
  return { ...labels, quantity, required, actual, working, verdict: accepts(actual) ? 'pass' : 'fail' };
}

/** A statement that the dossier's data make true or false. */
export function holds(quantity: string, statement: string, test: Lazy<boolean>, labels: Labels = {}): Check {
  const actual = () => ((typeof test === 'function' ? test() : test) ? 'yes' : 'no');
  return matches(quantity, { ...labels, required: 'yes', actual, statement });
}

export const NOT_MET = 'not met';

/** A limit that cannot be met at all, as when the vessel sinks. */
export const fails = (quantity: string, why: string, labels: Partial<Check> = {}): Check => ({
  ...labels,
  quantity,
  verdict: 'fail',
  working: [...(labels.working ?? []), { formula: why, result: NOT_MET }],
  note: joinNotes(why, labels.note),
});

/** The part of a computed rule that takes a surveyor's eye. */
export const toAttest = (quantity?: string, labels: Labels = {}): Check => ({
  ...labels,
  quantity,
  verdict: 'missing-data',
  attested: true,
});

/** Checks that stand apart: what leaves these undecided does not touch the rest of the rule. */
export function about(labels: Pick<Check, 'subject' | 'quantity'>, work: () => Checks): Check[] {
  const checks = attempt(work);
  if (checks instanceof Undecided) return [undecided(checks, labels)];
  return flatten(checks).map((check) => ({
    ...check,
    subject: check.subject ?? labels.subject,
    quantity: check.quantity ?? labels.quantity,
  }));
}

/** Checks each item under its own name, or as "`noun` 1", "`noun` 2" where it has none. */
export function each<Item extends { name?: string }>(
  items: readonly Item[],
  noun: string,
  work: (item: Item) => Checks,
): Check[] {
  const checks = items.flatMap((item, i) =>
    about({ subject: item.name ?? `${noun} ${i + 1}` }, () => work(item)),
  );
  return checks.length
    ? checks
    : [{ verdict: 'not-applicable', note: `There is no ${noun} that this concerns.` }];
}

/** For a note. Each name stands once, as several items may be parts of one thing. */
export const namesOf = (items: readonly { name: string }[]): string =>
  [...new Set(items.map(({ name }) => name))].join(', ');

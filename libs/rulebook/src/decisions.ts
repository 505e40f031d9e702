// What ties a decision to the finding that was reviewed, so that it passes no other and none that has changed.
import type { Decision } from '@riverworthy/dossier';
import type { Cause } from '@riverworthy/working';
import type { Check } from './checks';
import type { Rulebook } from './rulebook';

const TERMS = ['subject', 'quantity', 'required', 'actual'] as const;
type Term = (typeof TERMS)[number];
type Reviewed = Pick<Check, Term | 'note' | 'causes'>;

// A dossier's text holds 2,000 characters, so a long note can be quoted only in part.
const COMPARED = 1000;

/** FNV-1a of 64 bits: short enough to type, and the same in Node and in a browser. */
function digest(facts: readonly string[]): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(JSON.stringify(facts)))
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(36);
}

/** Stands in where a rule gave no code, so that the decision is at least tied to the note. */
const UNCODED = 'uncoded';

/** A finding with an actual value is known by its figures. Any other is known by this. */
export function reviewCodeOf({ actual, causes, note = '' }: Reviewed): string | undefined {
  if (actual !== undefined) return undefined;
  const codes = (causes?.length ? causes : [{ code: UNCODED, facts: [note] }]).map(({ code, facts }) =>
    facts.length ? `${code}:${digest(facts)}` : code,
  );
  return [...new Set(codes)].sort().join('+');
}

const isSame = (reviewed: number | string, now: number | string | undefined): boolean =>
  typeof reviewed === 'number' && typeof now === 'number'
    ? Math.abs(reviewed - now) <= 1e-5 * Math.abs(now)
    : String(reviewed) === String(now);

const unwrapped = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** A decision without a code quotes the note: as it reads now, or in the words that the rulebook keeps for its causes. */
function quotesCauses(
  reason: string,
  { note = '', causes = [] }: Reviewed,
  { quotedReasons }: Rulebook,
): boolean {
  const quotes = (text: string) => unwrapped(reason).includes(unwrapped(text).slice(0, COMPARED));
  const asQuoted = ({ code, text, facts }: Cause) =>
    quotedReasons?.[code]?.replace(/\{(\d)\}/g, (_, i: string) => facts[Number(i)]) ?? text;
  return quotes(note) || (causes.length > 0 && causes.map(asQuoted).every(quotes));
}

function isOnCause({ verdict, reviewCode, reason }: Decision, check: Reviewed, rulebook: Rulebook): boolean {
  if (reviewCode !== undefined) return reviewCode === reviewCodeOf(check);
  if (reason === undefined) return verdict === 'fail' || check.actual !== undefined;
  // A pass on a finding with an actual value must repeat that value, which is tie enough.
  return (verdict === 'pass' && check.actual !== undefined) || quotesCauses(reason, check, rulebook);
}

/** A pass must state all that the finding has. A fail is against the vessel, so it need only not differ. */
const termsAmiss = (decision: Decision, check: Reviewed): Term[] =>
  TERMS.filter((term) => {
    const reviewed = decision[term];
    if (reviewed !== undefined) return !isSame(reviewed, check[term]);
    return decision.verdict === 'pass' && check[term] !== undefined;
  });

export const isOnFinding = (decision: Decision, check: Reviewed, rulebook: Rulebook): boolean =>
  termsAmiss(decision, check).length === 0 && isOnCause(decision, check, rulebook);

/** Why a decision leaves the finding open, and what a new one must state. */
export function whyWithoutEffect(decision: Decision, check: Reviewed, rulebook: Rulebook): string {
  const amiss = termsAmiss(decision, check);
  const lapsed = `The decision of ${decision.date}`;
  if (amiss.some((term) => decision[term] !== undefined)) return `${lapsed} was on other figures.`;
  const lacksCause = !isOnCause(decision, check, rulebook);
  if (lacksCause && (decision.reviewCode ?? decision.reason) !== undefined)
    return `${lapsed} was on another reason.`;
  const shown = (value?: number | string) =>
    typeof value === 'number' ? Number(value.toPrecision(7)) : `"${value}"`;
  const wanted = [
    ...amiss.map((term) => `${term}: ${shown(check[term])}`),
    ...(lacksCause ? [`reviewCode: ${shown(reviewCodeOf(check))}`] : []),
  ];
  return `${lapsed} has no effect until it states ${wanted.join(', ')}.`;
}

// What ties a decision to the finding that was reviewed, so that it passes no other and none that has changed.
import type { Decision } from '@riverworthy/dossier';
import type { Finding } from './finding';

const TERMS = ['subject', 'quantity', 'required', 'actual'] as const;
type Reviewed = Pick<Finding, (typeof TERMS)[number] | 'note'>;

// A dossier's text holds 2,000 characters, and a finding's note may have more before and after the reason.
const [LONGEST_QUOTE, COMPARED] = [2000, 1000];

/** The `reason` for a decision on this finding. One with no actual value is known by its note alone. */
export const reasonToQuote = ({ actual, note }: Reviewed): string | undefined =>
  actual === undefined ? note?.slice(0, LONGEST_QUOTE) : undefined;

const isSame = (reviewed: number | string, now: number | string | undefined): boolean =>
  typeof reviewed === 'number' && typeof now === 'number'
    ? Math.abs(reviewed - now) <= 1e-5 * Math.abs(now)
    : String(reviewed) === String(now);

const unwrapped = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** A pass must state all that the finding has. A fail is against the vessel, so it need only not differ. */
function termsAmiss(decision: Decision, check: Reviewed): (keyof Decision)[] {
  const mayOmit = decision.verdict === 'fail';
  const terms = TERMS.filter((term) => {
    const reviewed = decision[term];
    return reviewed === undefined ? !mayOmit && check[term] !== undefined : !isSame(reviewed, check[term]);
  });
  const quotesReason =
    decision.reason === undefined
      ? mayOmit || reasonToQuote(check) === undefined
      : unwrapped(decision.reason).includes(unwrapped(check.note ?? '').slice(0, COMPARED));
  return quotesReason ? terms : [...terms, 'reason'];
}

export const isOnFinding = (decision: Decision, check: Reviewed): boolean =>
  termsAmiss(decision, check).length === 0;

/** Why a decision leaves the finding open, and what a new one must state. */
export function whyUnsettled(decision: Decision, check: Reviewed): string {
  const amiss = termsAmiss(decision, check);
  const stated = amiss.filter((term) => decision[term] !== undefined);
  if (stated.length)
    return `The decision of ${decision.date} was on ${String(stated) === 'reason' ? 'another reason' : 'other figures'}.`;
  const shown = (value?: number | string) =>
    typeof value === 'number' ? Number(value.toPrecision(7)) : `"${value}"`;
  const wanted = [
    ...TERMS.filter((term) => amiss.includes(term)).map((term) => `${term}: ${shown(check[term])}`),
    ...(amiss.includes('reason') ? ['the rest of this note as its reason'] : []),
  ];
  return `The decision of ${decision.date} has no effect until it states ${wanted.join(', ')}.`;
}

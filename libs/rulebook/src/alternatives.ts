import { type Cause, Undecided, attempt, formatNumber, withUnit } from '@riverworthy/working';
import { type Check, type Checks, about, forReview, joinNotes, undecided } from './checks';

const isClear = ({ verdict }: Check): boolean => verdict === 'pass' || verdict === 'not-applicable';
const agree = (a: Check, b: Check): boolean => a.verdict === b.verdict || (isClear(a) && isClear(b));

/** How much a check asks. One that does not apply asks least. */
function demand({ verdict, relation, required }: Check): number {
  if (verdict === 'not-applicable') return -Infinity;
  if (typeof required !== 'number') return -Number.MAX_VALUE;
  return relation?.startsWith('<') ? -required : required;
}

/** Each check of `a` with its counterpart in `b`. A lone undecided check stands for all on its side. */
function paired(a: Check[], b: Check[]): [Check, Check][] {
  const length = Math.max(a.length, b.length);
  if (a.length !== b.length && Math.min(a.length, b.length) !== 1)
    throw new Error('Alternatives must give like checks');
  return Array.from({ length }, (_, i) => [a[i] ?? a[0], b[i] ?? b[0]]);
}

/** The figure in which the milder reading differs. */
function otherReading(strict: Check, { required, actual, unit, note }: Check): string | undefined {
  const [verb, figure] = required === strict.required ? ['gives', actual] : ['asks for', required];
  return typeof figure === 'number'
    ? `The other reading ${verb} ${withUnit(formatNumber(figure), unit)}.`
    : note;
}

function reconcile(why: Cause, a: Check, b: Check): Check {
  const [strict, mild] = demand(b) > demand(a) ? [b, a] : [a, b];
  if (agree(strict, mild)) return strict;
  const lacking = [strict, mild].find(({ verdict }) => verdict === 'missing-data');
  if (lacking)
    return { ...strict, verdict: 'missing-data', gaps: lacking.gaps, note: joinNotes(why.text, strict.note) };
  return forReview(why, { ...strict, note: joinNotes(otherReading(strict, mild), strict.note) });
}

/** Checks under every reading of an unclear text. The stricter is reported; disagreement needs review. */
export function underEachReading<T>(
  why: Cause,
  readings: readonly T[],
  work: (reading: T) => Checks,
): Check[] {
  return readings
    .map((reading) => about({}, () => work(reading)))
    .reduce((held, next) => paired(held, next).map(([a, b]) => reconcile(why, a, b)));
}

/**
 * Checks that turn on a yes or no. Where the dossier does not say, the verdict stands if it is the same
 * either way, and the figures are those for "no".
 */
export function eitherWay(question: () => boolean, work: (answer: boolean) => Checks): Check[] {
  const answer = attempt(question);
  if (!(answer instanceof Undecided)) return about({}, () => work(answer));
  const [no, yes] = [false, true].map((assumed) => about({}, () => work(assumed)));
  return paired(no, yes).map(([a, b]) => {
    const shown = a.verdict === 'not-applicable' ? b : a;
    if (agree(a, b) && a.verdict !== 'missing-data') return shown;
    return { ...undecided(answer, shown), gaps: [...(shown.gaps ?? []), ...answer.gaps] };
  });
}

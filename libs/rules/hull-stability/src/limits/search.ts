// The greatest value at which some criteria hold.
import { type Check, type Finding, Undecided, VERDICTS, combine, marginRank } from '@riverworthy/rulebook';

/** A check that knows its provision and, for damage, its governing case. */
export interface Ruled extends Check {
  provision: string;
  case?: string;
}

/** The criteria at a whole number of steps. `cases` keeps a damage run to those named. */
export type Test = (value: number, cases?: readonly string[]) => Ruled[] | Promise<Ruled[]>;

export interface Found {
  /** Every criterion was seen to hold at this value. Undefined when none was found. */
  value?: number;
  /** What falls short one step further. Undefined when the criteria hold at the end of the range. */
  governing?: Ruled;
}

export interface Range {
  low: number;
  high: number;
  /** How many values to try on the way down, where the criteria may also fail at the low end. */
  strides?: number;
}

export const asRuled = ({ missing, waivableUnder, ...finding }: Finding): Ruled => ({
  ...finding,
  gaps: missing,
});

/** A shortfall on the stricter of two readings counts, so that no answer rests on the milder. */
export const fallsShort = ({ verdict, margin, working }: Check): boolean =>
  verdict === 'fail' ||
  (verdict === 'needs-review' && ((margin ?? 0) < 0 || working?.at(-1)?.result === 'not met'));

/** The gravest verdict first, and then the least margin as a share of its limit. */
export const worstFirst = (a: Check, b: Check): number =>
  VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict) ||
  (marginRank(a) ?? -Number.MAX_VALUE) - (marginRank(b) ?? -Number.MAX_VALUE);

/** What keeps these checks from a verdict, if anything does. */
export function doubtIn(checks: readonly Ruled[]): Undecided | undefined {
  const open = checks.filter(({ verdict }) => verdict === 'missing-data' || verdict === 'needs-review');
  if (!open.length) return undefined;
  const provisions = [...new Set(open.map(({ provision }) => provision))].join(', ');
  const review = open.find(({ verdict }) => verdict === 'needs-review')?.note;
  const reason = [`Not yet decided: ${provisions}.`, review].filter(Boolean).join(' ');
  return combine(open.map(({ gaps }) => new Undecided('needs-review', reason, gaps)));
}

/** Throws when nothing falls short but something cannot be evaluated. */
function shortfalls(checks: readonly Ruled[]): Ruled[] {
  const short = checks.filter(fallsShort).sort(worstFirst);
  const doubt = short.length ? undefined : doubtIn(checks);
  if (doubt) throw doubt;
  return short;
}

/** Steps down from `high`, which is known to fall short, to a value that holds, and then halves the gap. */
async function closeIn(test: Test, { low, high, strides = 1 }: Range, atHigh: Ruled): Promise<Found> {
  const stride = Math.ceil((high - low) / strides);
  let [short, governing] = [high, atHigh];
  let holds: number | undefined;
  while (short - (holds ?? low - 1) > 1) {
    const value = holds === undefined ? Math.max(low, short - stride) : Math.floor((holds + short) / 2);
    const worst = shortfalls(await test(value)).at(0);
    if (worst) [short, governing] = [value, worst];
    else holds = value;
  }
  return { value: holds, governing };
}

/** Damage is narrowed to the cases that fell short, and the result is then confirmed on all of them. */
export async function greatestPassing(test: Test, range: Range): Promise<Found> {
  const suspects = new Set<string>();
  let found: Found = { value: range.high };
  while (found.value !== undefined) {
    const short = shortfalls(await test(found.value));
    if (!short.length) break;
    for (const { case: name } of short) if (name) suspects.add(name);
    const cases = suspects.size ? [...suspects] : undefined;
    found = await closeIn((value) => test(value, cases), { ...range, high: found.value }, short[0]);
  }
  return found;
}

/** A test, with a value at which it is known to hold. */
export interface Tried {
  test: Test;
  value?: number;
}

/** The greatest value at which all hold together. One that holds at a value may yet fail at a lower one. */
export async function greatestPassingAll(tests: readonly Tried[], range: Range): Promise<Found> {
  const holdsAt = tests.map(({ value }) => value);
  let found: Found = { value: range.high };
  while (found.value !== undefined) {
    const high = found.value;
    const untried = holdsAt.findIndex((value) => value !== high);
    if (untried < 0) break;
    const next = await greatestPassing(tests[untried].test, { ...range, high });
    holdsAt[untried] = next.value;
    if (next.governing) found = next;
  }
  return found;
}

/**
 * How far down the criteria hold from `high`, where they do. Undefined when they hold at every stride to `low`. The
 * strides start short, as a value just under a limit is the likeliest to be used.
 */
export async function leastPassing(
  test: Test,
  { low, high, strides = 1 }: Range,
): Promise<number | undefined> {
  const after = (i: number) => Math.round(high - (high - low) * (i / strides) ** 2);
  for (let i = 0; i < strides; i++) {
    const [holds, next] = [after(i), after(i + 1)];
    const worst = shortfalls(await test(next)).at(0);
    if (!worst) continue;
    const { value = -holds } = await closeIn(
      (negated) => test(-negated),
      { low: -holds, high: -next },
      worst,
    );
    return -value;
  }
  return undefined;
}

/** Such as "15-3.11(i), heel, end-of-voyage, case C3 + C4". */
export function describe({ provision, quantity, subject, case: name, verdict }: Ruled): string {
  const words = quantity?.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  const reading = verdict === 'needs-review' && 'on the stricter reading';
  return [provision, words, subject, name && `case ${name}`, reading].filter(Boolean).join(', ');
}

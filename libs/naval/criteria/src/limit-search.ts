// The greatest value, in whole steps, at which some criteria hold.

/** A criterion that is not met, with its governing damage case if it has one. */
export interface Shortfall {
  damageCase?: string;
}

/** What falls short at a value, the worst first. `cases` keeps a damage run to those named. */
export type Test<S> = (value: number, cases?: readonly string[]) => Promise<S[]>;

export interface Found<S> {
  /** Every criterion was seen to hold at this value. Undefined when none was found. */
  value?: number;
  /** What falls short one step further. Undefined when the criteria hold at the end of the range. */
  governing?: S;
}

export interface SearchRange {
  low: number;
  high: number;
  /** How many values to try on the way down, where the criteria may also fail at the low end. */
  strides?: number;
}

/** Bisects between a value that is taken to hold and a greater one that does not. */
export function lastHolding(low: number, high: number, holds: (value: number) => boolean): number {
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** Steps down from `high`, which is known to fall short, to a value that holds, and then halves the gap. */
async function closeIn<S>(
  test: Test<S>,
  { low, high, strides = 1 }: SearchRange,
  atHigh: S,
): Promise<Found<S>> {
  const stride = Math.ceil((high - low) / strides);
  let [short, governing] = [high, atHigh];
  let holds: number | undefined;
  while (short - (holds ?? low - 1) > 1) {
    const value = holds === undefined ? Math.max(low, short - stride) : Math.floor((holds + short) / 2);
    const worst = (await test(value)).at(0);
    if (worst) [short, governing] = [value, worst];
    else holds = value;
  }
  return { value: holds, governing };
}

/** Damage is narrowed to the cases that fell short, and the result is then confirmed on all of them. */
export async function greatestPassing<S extends Shortfall>(
  test: Test<S>,
  range: SearchRange,
): Promise<Found<S>> {
  const suspects = new Set<string>();
  let found: Found<S> = { value: range.high };
  while (found.value !== undefined) {
    const short = await test(found.value);
    if (!short.length) break;
    for (const { damageCase } of short) if (damageCase) suspects.add(damageCase);
    const cases = suspects.size ? [...suspects] : undefined;
    found = await closeIn((value) => test(value, cases), { ...range, high: found.value }, short[0]);
  }
  return found;
}

/**
 * The greatest value at which all hold together. One that holds at a value may yet fail at a lower one, so each is tried
 * again whenever another lowers the answer. `value` is where a test is already known to hold.
 */
export async function greatestPassingAll<S extends Shortfall>(
  tests: readonly { test: Test<S>; value?: number }[],
  range: SearchRange,
): Promise<Found<S>> {
  const holdsAt = tests.map(({ value }) => value);
  let found: Found<S> = { value: range.high };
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
export async function leastPassing<S>(
  test: Test<S>,
  { low, high, strides = 1 }: SearchRange,
): Promise<number | undefined> {
  const after = (i: number) => Math.round(high - (high - low) * (i / strides) ** 2);
  for (let i = 0; i < strides; i++) {
    const [holds, next] = [after(i), after(i + 1)];
    const worst = (await test(next)).at(0);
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

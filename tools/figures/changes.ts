// The changes to figures that tests must notice, and the search for those that one test does notice.

/** One figure of one rule, moved up or down. An adopted rule that keeps a figure's value shares its changes. */
export interface Change {
  service: string;
  rule: string;
  name: string;
  unit: string;
  from: number;
  to: number;
}

// They differ from figure to figure, so that two figures changed together do not cancel in a ratio.
const FRACTIONS = [0.03, 0.034, 0.026, 0.038, 0.022];
const STEP_FROM_ZERO = 0.05;

const GREATEST_BARE_COUNT = 100;

/** A whole number with a word such as "persons" for its unit, or a small one with none. */
const isCount = (value: number, unit: string) =>
  Number.isInteger(value) && (unit ? /^[a-z]{3,}s$/.test(unit) : value <= GREATEST_BARE_COUNT);

/** Down and up. `place` is the figure's place among those of its rule. */
export function changedValues(value: number, unit: string, place: number): number[] {
  const step = isCount(value, unit)
    ? 1
    : Math.abs(value) * FRACTIONS[place % FRACTIONS.length] || STEP_FROM_ZERO;
  return [value - step, value + step].map((changed) => Number(changed.toPrecision(10)));
}

export const figureKey = (rule: string, name: string, value: number): string => `${rule} ${name} ${value}`;

/**
 * The changes that each make a test fail when made alone. A test notices few, so all are made at once,
 * and only a set that fails is halved.
 */
export async function noticed<T>(
  changes: readonly T[],
  fails: (made: readonly T[]) => Promise<boolean>,
): Promise<T[]> {
  if (changes.length === 0 || !(await fails(changes))) return [];
  if (changes.length === 1) return [...changes];
  const half = Math.ceil(changes.length / 2);
  return [...(await noticed(changes.slice(0, half), fails)), ...(await noticed(changes.slice(half), fails))];
}

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** The first of the items with the greatest measure. There must be one. */
export function greatest<T>(items: readonly T[], measure: (item: T) => number): T {
  const measures = items.map(measure);
  return items[measures.reduce((best, value, i) => (value > measures[best] ? i : best), 0)];
}

/** The first place in a rising list whose value is at least `value`. */
export function firstAtLeast(sorted: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export type Span = readonly [from: number, to: number];

/** The length that two spans share; negative when they are apart. */
export const overlap = (a: Span, b: Span): number => Math.min(a[1], b[1]) - Math.max(a[0], b[0]);

/** The length of `spans` that no cover reaches. */
export function uncovered(spans: readonly Span[], covers: readonly Span[]): number {
  const cuts = [...new Set([...spans, ...covers].flat())].sort((a, b) => a - b);
  const inside = (list: readonly Span[], piece: Span) => list.some((span) => overlap(span, piece) > 0);
  return cuts
    .slice(1)
    .map((to, i): Span => [cuts[i], to])
    .filter((piece) => inside(spans, piece) && !inside(covers, piece))
    .reduce((sum, [from, to]) => sum + to - from, 0);
}

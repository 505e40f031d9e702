import type { Verdict } from '@riverworthy/rulebook';

export const COLOURS = {
  ink: '#1c2530',
  quiet: '#566270',
  rule: '#c9d0d8',
  grid: '#e6eaee',
  wash: '#f3f5f7',
  accent: '#17507e',
} as const;

/** Each `ink` has a contrast of 4.5 or more on white and on its `wash`. */
export const VERDICT_COLOURS: Record<Verdict, { ink: string; wash: string }> = {
  fail: { ink: '#b3261e', wash: '#fbeae8' },
  'needs-review': { ink: '#8a5300', wash: '#fdf2dc' },
  'missing-data': { ink: '#5d4a9c', wash: '#efecf8' },
  waived: { ink: '#17507e', wash: '#e6f0f8' },
  pass: { ink: '#1d6b40', wash: '#e7f4ec' },
  'not-applicable': { ink: COLOURS.quiet, wash: COLOURS.wash },
};

export interface Pen {
  colour: string;
  width?: number;
  dash?: string;
}

const SERIES_COLOURS = [COLOURS.accent, '#b4530a', '#1d7a6c', '#7a4a9c', '#6b6b14', '#a83268'];
const DASHES = ['none', '7 3', '2 2.5', '9 3 2 3', '13 4'];

/** Lines differ in dash as well as in colour, for grey print and for colour-blind readers. */
export const seriesPen = (index: number): Pen => ({
  colour: SERIES_COLOURS[index % SERIES_COLOURS.length],
  dash: DASHES[index % DASHES.length],
  width: 1.4,
});

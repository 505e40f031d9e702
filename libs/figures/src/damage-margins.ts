import { type DamageResult, VERDICTS } from '@riverworthy/rulebook';
import { VERDICT_COLOURS } from './palette';
import { VERDICT_LABELS } from './wording';

/** Worst first: by verdict, then by margin, a lost vessel before all. */
export const compareDamageResults = (a: DamageResult, b: DamageResult): number =>
  VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict) ||
  (a.margin ?? -Number.MAX_VALUE) - (b.margin ?? -Number.MAX_VALUE);

export interface Band {
  text: string;
  fill: string;
  ink: string;
  sign: string;
}

const passing = (text: string, fill: string, sign: string): Band => ({ text, fill, ink: '#12324d', sign });

export const BANDS = {
  lost: { text: 'Vessel lost', fill: '#3d0c09', ink: '#fff', sign: '#' },
  fail: { text: 'Fail', fill: VERDICT_COLOURS.fail.ink, ink: '#fff', sign: '×' },
  'needs-review': { text: VERDICT_LABELS['needs-review'], fill: '#f2c261', ink: '#3d2500', sign: '!' },
  'missing-data': { text: VERDICT_LABELS['missing-data'], fill: '#cfc6ec', ink: '#2c2058', sign: '?' },
  waived: { text: VERDICT_LABELS.waived, fill: '#bfe0d6', ink: '#12324d', sign: 'w' },
  'not-applicable': { text: VERDICT_LABELS['not-applicable'], fill: '#f3f5f7', ink: '#566270', sign: '–' },
  narrow: passing('Pass, margin under 10 % or 0.1 m', '#86b1d4', '•'),
  fair: passing('Pass, under 50 % or 0.5 m', '#bbd4e8', '·'),
  wide: passing('Pass, with more', '#e2edf6', ''),
} satisfies Record<string, Band>;

/** The verdict decides the band, and the margin only grades the passes. */
export function bandOf({ verdict, margin }: DamageResult): Band {
  if (verdict === 'fail' && margin === null) return BANDS.lost;
  if (verdict !== 'pass') return BANDS[verdict];
  if (margin === null || margin < 0.1) return BANDS.narrow;
  return margin < 0.5 ? BANDS.fair : BANDS.wide;
}

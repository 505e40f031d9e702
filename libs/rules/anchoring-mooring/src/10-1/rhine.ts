// Figures that section 10-1 relies on but the text in hand lacks, from the Rhine vessel inspection regulation.
import type { Anchor } from '@riverworthy/dossier';
import { type Worked, formula, valueOf } from '@riverworthy/rulebook';
import { ordinaryMass } from '../anchors';

export const BORROWED =
  'The figure is borrowed from the Rhine regulation, so a shortfall is for the authority to judge.';

export function chainBreakingLoad(anchor: Anchor, date: string): Worked {
  const P = ordinaryMass(anchor, date);
  const factor = valueOf(P) <= 500 ? '0.35' : valueOf(P) <= 2000 ? '(0.35 − (P′ − 500) / 15000)' : '0.25';
  return formula(`R (Rhine) = ${factor} × P′`, { 'P′': P }, 'kN');
}

export function lineBreakingLoad(symbols: { L: number; B: number; T: number }): Worked {
  const isSmall = symbols.L * symbols.B * symbols.T <= 1000;
  return formula(`Rs (Rhine) = ${isSmall ? '60 + L × B × T / 10' : '150 + L × B × T / 100'}`, symbols, 'kN');
}

export const LINE_NAMES = ['first line', 'second line', 'third line'];

export function lineLengths(L: number): Worked[] {
  const first = formula('l1 (Rhine) = min(L + 20, 100)', { L }, 'm');
  const shorter = ['l2 = 2 × l1 / 3', 'l3 = l1 / 3'].map((equation) => formula(equation, { l1: first }, 'm'));
  return [first, ...shorter].slice(0, L < 20 ? 2 : 3);
}

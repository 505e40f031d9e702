import { VERDICT_LABELS } from '@riverworthy/figures';
import type { Verdict } from '@riverworthy/rulebook';
import type { Block, Cell, Column, Line, Row } from '../document';

/** Whatever is absent is left out. */
type Text = Line | string | undefined;

const styled =
  (style: Line['style']) =>
  (text: string | undefined): Line | undefined =>
    text ? { text, style } : undefined;

export const strong = styled('strong');
export const quiet = styled('quiet');
export const working = styled('working');
export const code = styled('code');

export const verdictLine = (verdict: Verdict, text = VERDICT_LABELS[verdict]): Line => ({ text, verdict });

export const lines = (...texts: Text[]): Line[] =>
  texts.flatMap((text) => (!text ? [] : typeof text === 'string' ? { text } : text));

export const cell = (...texts: Text[]): Cell => ({ lines: lines(...texts) });

export const row = (...cells: (Cell | Text)[]): Row => ({
  cells: cells.map((each) => (typeof each === 'object' && 'lines' in each ? each : cell(each))),
});

export const column = (label: string, width: number): Column => ({ label, width });
export const figureColumn = (label: string, width: number): Column => ({ label, width, align: 'right' });

export const table = (columns: Column[], rows: Row[]): Block[] =>
  rows.length ? [{ kind: 'table', columns, rows }] : [];

export const paragraph = (text: Text): Block[] => lines(text).map((line) => ({ kind: 'paragraph', line }));

export type Fact = [label: string, value: Text];

export const facts = (columns: 1 | 2, entries: Fact[]): Block => ({
  kind: 'facts',
  columns,
  facts: entries.flatMap(([label, text]) => lines(text).map((value) => ({ label, value }))),
});

/** Nothing, where there is nothing to put under the heading. */
export const headed = (text: string, blocks: Block[], aside?: string): Block[] =>
  blocks.length ? [{ kind: 'heading', text, aside }, ...blocks] : [];

export const sentences = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(' ');

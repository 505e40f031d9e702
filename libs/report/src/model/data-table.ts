import { chunks, labelWithUnit } from '@riverworthy/figures';
import type { Cell, TableAnnex } from '@riverworthy/rulebook';
import { formatNumber } from '@riverworthy/working';
import type { Block } from '../document';
import { row, strong, table } from './blocks';

type Data = Pick<TableAnnex, 'columns' | 'rows'>;

// The characters that fit across a page. A wider table is set in parts, each with the first column.
const PAGE_CHARACTERS = 124;
const WIDEST_TEXT = 36;

export function printed(value: Cell | undefined, decimals?: number): string {
  if (typeof value !== 'number') return value ?? '–';
  if (decimals === undefined) return formatNumber(value, 5);
  return value
    .toFixed(decimals)
    .replace(/^-(?=[0.]*$)/, '')
    .replace('-', '−');
}

/** A table of values, with columns as wide as their contents need. */
export function dataTable({ columns, rows }: Data): Block[] {
  const measured = columns.map((column) => {
    const label = labelWithUnit(column);
    const texts = rows.map((values) => printed(values[column.key], column.decimals));
    const longest = [...texts, ...label.split(' ')].reduce(
      (most, { length }) => Math.max(most, length),
      label.length / 3,
    );
    const isNumeric = rows.some((values) => typeof values[column.key] === 'number');
    return {
      label,
      texts,
      width: Math.min(longest, WIDEST_TEXT) + 3,
      align: isNumeric ? ('right' as const) : undefined,
    };
  });
  if (!measured.length) return [];
  const [first, ...rest] = measured;
  const isTotal = (i: number) => i === rows.length - 1 && first.texts[i] === 'Total';
  const parts = Math.ceil(rest.reduce((sum, { width }) => sum + width, 0) / (PAGE_CHARACTERS - first.width));
  return (rest.length ? chunks(rest, Math.ceil(rest.length / parts)) : [[]]).flatMap((some) => {
    const shown = [first, ...some];
    return table(
      shown.map(({ texts, ...column }) => column),
      rows.map((_, i) => row(...shown.map(({ texts }) => (isTotal(i) ? strong(texts[i]) : texts[i])))),
    );
  });
}

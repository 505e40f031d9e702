import type { Cell, TableAnnex } from '@riverworthy/rulebook';
import { formatNumber } from '@riverworthy/working';
import { table } from './text';

function cellText(cell: Cell | undefined, decimals?: number): string {
  if (typeof cell !== 'number') return cell ?? '';
  // Adding zero turns the −0 of a rounded trace into 0.
  return decimals === undefined ? formatNumber(cell) : (Number(cell.toFixed(decimals)) + 0).toFixed(decimals);
}

export const annexTable = ({ columns, rows }: Pick<TableAnnex, 'columns' | 'rows'>): string =>
  table(
    columns.map(({ label, unit }) => (unit ? `${label} (${unit})` : label)),
    rows.map((row) => columns.map(({ key, decimals }) => cellText(row[key], decimals))),
  );

import type { TableAnnex } from '@riverworthy/rulebook';
import { Option } from 'commander';

export const csvOption = () => new Option('--csv', 'write CSV to standard output').conflicts('json');

/** Writes a table to standard output, headed by its keys. */
export async function printCsv({ columns, rows }: Pick<TableAnnex, 'columns' | 'rows'>): Promise<void> {
  const { writeCsv } = await import('@riverworthy/tables');
  const sheet = {
    columns: columns.map(({ key }) => ({ header: key })),
    rows: rows.map((row) => columns.map(({ key }) => row[key])),
  };
  process.stdout.write(await writeCsv(sheet));
}

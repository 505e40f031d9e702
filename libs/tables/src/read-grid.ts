import { InputError } from '@riverworthy/input';
import { type GridRow, TABLE_LIMITS, type TableFile, fold, mebibytes } from './cell';
import { errorValue, isErrorValue, refuseFaults } from './cell-faults';
import type { GridOptions, GridSource } from './grid';
import { type Notation, NotationTally } from './notation';
import { otherFormatOf } from './other-formats';

const startsWith = (bytes: Uint8Array, signature: readonly number[]) =>
  signature.every((byte, i) => bytes[i] === byte);

/** Whether the content is zipped, as an XLSX workbook is. */
export const isWorkbook = (content: Uint8Array): boolean => startsWith(content, [0x50, 0x4b, 3, 4]);

async function* filledRows(file: string, source: GridSource, options: GridOptions): AsyncGenerator<GridRow> {
  const { columns, rows, cellCharacters } = TABLE_LIMITS;
  const taken = options.takesNotAvailable && source.sheet === undefined ? '#N/A' : undefined;
  let count = 0;
  for await (const row of source.rows()) {
    const { line, cells } = row;
    const refusal = (message: string) => new InputError({ file, line, message });
    cells.length = cells.findLastIndex((cell) => cell !== '') + 1;
    if (cells.length > columns) throw refusal(`The row has more than ${columns} columns`);
    if (++count > rows) throw refusal(`The table has more than ${rows} rows`);
    if (cells.some((cell) => typeof cell === 'string' && cell.length > cellCharacters))
      throw refusal(`A cell holds more than ${cellCharacters} characters`);
    cells.forEach((cell, i) => {
      if (typeof cell !== 'string' || cell === taken || !isErrorValue(cell)) return;
      if (!row.faults?.some(({ index }) => index === i)) (row.faults ??= []).push(errorValue(i, line, cell));
    });
    if (cells.length > 0) yield row;
  }
}

async function sourcesIn(file: TableFile, options: GridOptions): Promise<GridSource[]> {
  const refusal = (message: string) => new InputError({ file: file.name, message });
  if (file.content.length > TABLE_LIMITS.fileBytes)
    throw refusal(`The file is larger than ${mebibytes(TABLE_LIMITS.fileBytes)}`);
  if (startsWith(file.content, [0xd0, 0xcf, 0x11, 0xe0]))
    throw refusal(
      'This is an XLS workbook, or one with a password. Save it as XLSX without a password, or as CSV',
    );
  const other = otherFormatOf(file.content);
  if (other) throw refusal(`This is ${other}. Expected a table in CSV or XLSX`);
  if (!isWorkbook(file.content)) return [(await import('./csv-reader')).openCsv(file, options)];

  const sheets = await (await import('./xlsx-reader')).openWorkbook(file);
  const sheet = options.sheet ?? options.likelySheet;
  const named =
    sheets.find((one) => one.sheet === sheet) ??
    sheets.find((one) => fold(one.sheet ?? '') === fold(sheet ?? ''));
  if (named && sheet) return [named];
  if (options.sheet === undefined) return sheets.filter(({ isHidden }) => !isHidden);
  throw refusal(
    `There is no sheet "${sheet}". The workbook has ${sheets.map((one) => `"${one.sheet}"`).join(', ')}`,
  );
}

/** The named sheet, or else all that are visible. Blank rows, and empty cells at the end of a row, are left out. */
export async function openGrids(file: TableFile, options: GridOptions = {}): Promise<GridSource[]> {
  const sources = await sourcesIn(file, options);
  return sources.map((source) => ({ ...source, rows: () => filledRows(file.name, source, options) }));
}

/** Holds rows in memory, up to the limit on cells. */
export async function collect<Row>(
  file: string,
  rows: AsyncIterable<Row> | Iterable<Row>,
  width: (row: Row) => number,
): Promise<Row[]> {
  const all: Row[] = [];
  let cells = 0;
  for await (const row of rows) {
    if ((cells += width(row)) > TABLE_LIMITS.cellsInMemory)
      throw new InputError({ file, message: `The table has more than ${TABLE_LIMITS.cellsInMemory} cells` });
    all.push(row);
  }
  return all;
}

/** The cells of a CSV file, or of the first sheet that has any, with no row taken as a header. */
export async function readGrid(
  file: TableFile,
  options: GridOptions = {},
): Promise<{ sheet?: string; rows: GridRow[]; notation: Notation }> {
  for (const source of await openGrids(file, options)) {
    const rows = await collect(file.name, source.rows(), ({ cells }) => cells.length);
    refuseFaults(rows, file.name);
    const tally = new NotationTally();
    for (const { cells } of rows) for (const cell of cells) tally.add(cell);
    if (rows.length > 0)
      return { sheet: source.sheet, rows, notation: tally.settle({ decimal: source.decimal }) };
  }
  throw new InputError({ file: file.name, message: 'The table is empty' });
}

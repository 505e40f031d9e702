import { InputError } from '@riverworthy/input';
import { type Cell, type GridRow, type TableFile, columnLetters, fold } from './cell';
import { refuseFaults } from './cell-faults';
import type { GridOptions, GridSource } from './grid';
import { type Notation, NotationTally } from './notation';
import { collect, openGrids } from './read-grid';

const TITLE_ROWS = 30;

export interface TableOptions<Key extends string> extends GridOptions {
  /** The columns to look for, each with its other names. Case, spacing and punctuation do not count. */
  columns: Readonly<Record<Key, readonly string[]>>;
}

export interface TableColumn<Key extends string> {
  /** As typed. */
  header: string;
  /** From 1. */
  column: number;
  /** Absent when the header is none of those looked for. */
  key?: Key;
}

export interface TableRow<Key extends string> extends GridRow {
  /** The cells that are not empty, by the key of their column. */
  values: Partial<Record<Key, Cell>>;
  /** Set when the values cannot be trusted: the cells do not line up with the header, or one has no value to give. */
  problem?: string;
}

interface TableHead<Key extends string> {
  sheet?: string;
  /** Other sheets whose header fits as well as this one's. */
  rivalSheets: string[];
  headerLine: number;
  columns: TableColumn<Key>[];
}

export interface StreamedTable<Key extends string> extends TableHead<Key> {
  rows(): AsyncGenerator<TableRow<Key>>;
  /** Goes through the table once, to settle how each column writes numbers and dates. */
  notations(): Promise<Record<Key, Notation>>;
}

export interface Table<Key extends string> extends TableHead<Key> {
  rows: TableRow<Key>[];
  notations: Record<Key, Notation>;
}

interface Header<Key extends string> {
  source: GridSource;
  line: number;
  columns: TableColumn<Key>[];
  known: number;
  faults?: GridRow['faults'];
}

/** The row near the top that names the most columns. Any rows above it are titles. */
async function findHeader<Key extends string>(
  source: GridSource,
  keys: ReadonlyMap<string, Key>,
): Promise<Header<Key>> {
  let best: Header<Key> = { source, line: 0, columns: [], known: 0 };
  let seen = 0;
  for await (const { line, cells, faults } of source.rows()) {
    const columns = cells.map((cell, i) => ({
      header: String(cell),
      column: i + 1,
      key: keys.get(fold(String(cell))),
    }));
    const known = new Set(columns.flatMap(({ key }) => key ?? [])).size;
    if (known > best.known)
      best = { source, line, columns: columns.filter(({ header }) => header !== ''), known, faults };
    if (++seen === TITLE_ROWS) break;
  }
  return best;
}

function refuseRepeats<Key extends string>(file: string, { line, columns }: Header<Key>): void {
  const problems = columns.flatMap(({ key, header, column }) => {
    const first = columns.find((other) => other.key === key);
    if (!key || !first || first.column === column) return [];
    return [
      {
        file,
        line,
        column,
        message: `"${header}" repeats column ${columnLetters(first.column - 1)}, "${first.header}"`,
      },
    ];
  });
  if (problems.length > 0) throw new InputError(problems);
}

async function* tableRows<Key extends string>({
  source,
  line: headerLine,
  columns,
}: Header<Key>): AsyncGenerator<TableRow<Key>> {
  const width = columns[columns.length - 1].column;
  for await (const { line, cells, faults } of source.rows()) {
    // Printed and joined lists repeat their header.
    if (line <= headerLine || columns.every(({ header, column }) => cells[column - 1] === header)) continue;
    const row: TableRow<Key> = { line, cells, values: {} };
    for (const { key, column } of columns)
      if (key && (cells[column - 1] ?? '') !== '') row.values[key] = cells[column - 1];
    // A fault in a column that is not read, such as one of remarks, does no harm.
    const used = faults?.filter(({ index }) =>
      columns.some(({ key, column }) => key && column === index + 1),
    );
    if (used?.length) row.problem = used.map(({ message }) => message).join('. ');
    if (source.sheet === undefined && cells.length > width)
      row.problem = `The row has ${cells.length} cells and the header ${width}. Put quotation marks around a value that holds the delimiter`;
    yield row;
  }
}

async function settleNotations<Key extends string>(
  rows: AsyncIterable<TableRow<Key>> | Iterable<TableRow<Key>>,
  keys: readonly Key[],
  implied: Notation,
): Promise<Record<Key, Notation>> {
  const whole = new NotationTally();
  const tallies = new Map(keys.map((key) => [key, new NotationTally()]));
  for await (const { values } of rows)
    for (const [key, cell] of Object.entries(values) as [Key, Cell][]) {
      whole.add(cell);
      tallies.get(key)?.add(cell);
    }
  const otherwise = whole.settle(implied);
  return Object.fromEntries([...tallies].map(([key, tally]) => [key, tally.settle(otherwise)])) as Record<
    Key,
    Notation
  >;
}

/** Finds the header of a CSV or XLSX table. Only the file is held in memory; rows are parsed as they are asked for. */
export async function streamTable<Key extends string>(
  file: TableFile,
  options: TableOptions<Key>,
): Promise<StreamedTable<Key>> {
  const keys = Object.keys(options.columns) as Key[];
  const keysByName = new Map([
    ...keys.flatMap((key) => options.columns[key].map((name) => [fold(name), key] as const)),
    ...keys.map((key) => [fold(key), key] as const),
  ]);
  keysByName.delete('');
  const headers: Header<Key>[] = [];
  for (const source of await openGrids(file, options)) headers.push(await findHeader(source, keysByName));
  const [header, ...others] = headers.filter(({ known }) => known > 0).sort((a, b) => b.known - a.known);
  if (!header) {
    const some = keys.slice(0, 12).join(', ');
    throw new InputError({
      file: file.name,
      message: `No header row found. Expected column names such as ${some}`,
    });
  }
  refuseFaults([{ ...header, cells: [] }], file.name);
  refuseRepeats(file.name, header);
  return {
    sheet: header.source.sheet,
    rivalSheets: others.flatMap(({ known, source }) => (known === header.known && source.sheet) || []),
    headerLine: header.line,
    columns: header.columns,
    rows: () => tableRows(header),
    notations: () => settleNotations(tableRows(header), keys, { decimal: header.source.decimal }),
  };
}

/** Reads a CSV or XLSX table whole. */
export async function readTable<Key extends string>(
  file: TableFile,
  options: TableOptions<Key>,
): Promise<Table<Key>> {
  const table = await streamTable(file, options);
  const rows = await collect(file.name, table.rows(), ({ cells }) => cells.length);
  return { ...table, rows, notations: await table.notations() };
}

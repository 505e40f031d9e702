import { LONGEST_LIST, type Shape, type ShapeOf, fieldsOf } from '@riverworthy/dossier';
import { InputError, type Problem } from '@riverworthy/input';
import {
  type GridOptions,
  type StreamedTable,
  type TableFile,
  type TableRow,
  columnLetters,
  fold,
  isTotal,
  streamTable,
} from '@riverworthy/tables';
import { type Written, type WrittenMap, entryOf, problemAt } from '../written';
import { columnsFor, headersOf } from './columns';
import { type Layout, isAside, unknownColumn, writtenRow } from './rows';

/** Columns that are there for people. Any other is ignored when its header starts with `#`. */
const FOR_PEOPLE = new Set(
  'no nr pos id index note notes remark remarks comment comments title requirement guidance'.split(' '),
);
const ANSWERS = ['met', 'verdict'];

export interface TableSource extends GridOptions {
  file: TableFile;
  /** The dossier key that the table stands for. A sheet of that name is taken unless another is named. */
  key: string;
}

function strayColumns(
  rows: readonly TableRow<string>[],
  table: StreamedTable<string>,
  { file, fields }: Layout,
): Problem[] {
  const filled = new Set(
    rows.flatMap(({ cells, problem }) =>
      problem ? [] : cells.flatMap((cell, i) => (cell === '' ? [] : i + 1)),
    ),
  );
  return [...filled].flatMap((column) => {
    const { header, key } = table.columns.find((each) => each.column === column) ?? {};
    // A first column without a header numbers the rows.
    if (key || (header === undefined ? column === 1 : header.startsWith('#') || FOR_PEOPLE.has(fold(header))))
      return [];
    const cause =
      header === undefined
        ? `Column ${columnLetters(column - 1)} has values but no header.`
        : unknownColumn(header, fields);
    return {
      file,
      line: table.headerLine,
      column,
      message: `${cause} To have a column ignored, start its header with #`,
    };
  });
}

async function readRows(
  source: TableSource,
  shape: Shape,
  problems: Problem[],
): Promise<{ rows: TableRow<string>[]; layout: Layout }> {
  const fields = columnsFor(shape);
  const { sheet, encoding, key: likelySheet } = source;
  const stateWith = '`{ file: …, encoding: windows-1250 }`';
  const table = await streamTable(source.file, {
    columns: headersOf(fields),
    sheet,
    likelySheet,
    encoding,
    stateWith,
  });
  const file = table.sheet === undefined ? source.file.name : `${source.file.name}[${table.sheet}]`;
  if (table.rivalSheets.length > 0)
    throw new InputError({
      file,
      message: `The sheet "${table.rivalSheets[0]}" fits as well. Name one with \`{ file: …, sheet: … }\``,
    });

  const rows: TableRow<string>[] = [];
  for await (const row of table.rows())
    if (!isAside(row, { fields }) && rows.push(row) > LONGEST_LIST)
      throw new InputError({ file, line: row.line, message: `A list has at most ${LONGEST_LIST} items` });
  const layout = { file, shape, fields, columns: table.columns, notations: await table.notations() };
  problems.push(...strayColumns(rows, table, layout));
  return { rows: rows.filter(({ values, problem }) => problem ?? Object.keys(values).length > 0), layout };
}

/** A total, a subheading or a footnote would be counted as one more item. */
function whyNoItem({ cells, values }: TableRow<string>, hasFullerRows: boolean): string | undefined {
  if (isTotal(values.name ?? cells.find(Boolean)))
    return 'This row is a total, and would be counted as one more item. Delete it';
  const [only, ...others] = Object.values(values);
  if (!hasFullerRows || others.length > 0 || typeof only !== 'string' || /^[\d.,]+$/.test(only))
    return undefined;
  return 'This row holds only text. If it is an item, give it a value. If it is a note, start it with "# "';
}

/** The items of a list, one from each row. */
export async function listTable(
  source: TableSource,
  { item }: ShapeOf<'list'>,
  problems: Problem[],
): Promise<Written[]> {
  const { rows, layout } = await readRows(source, item, problems);
  // A table not yet filled in must not pass for the statement that there are none.
  if (rows.length === 0)
    throw new InputError({
      file: layout.file,
      message: `The table has no rows. If there are none, write \`${source.key}: []\``,
    });
  const hasFullerRows = rows.some(({ values }) => Object.keys(values).length > 1);
  return rows.map((row) => {
    const doubt = rows.length > 1 && whyNoItem(row, hasFullerRows);
    if (!doubt) return writtenRow(row, layout, problems);
    const place = { file: layout.file, line: row.line };
    problems.push(problemAt(place, doubt));
    return { kind: 'failed', place };
  });
}

/** Records by provision, one from each row that has been answered. */
export async function recordTable(
  source: TableSource,
  shape: ShapeOf<'record'>,
  problems: Problem[],
): Promise<WrittenMap['entries']> {
  const fields = new Map([
    ['provision', { kind: 'text', isOptional: false }],
    ...fieldsOf(shape),
  ] satisfies (readonly [string, Shape])[]);
  const { rows, layout } = await readRows(source, { kind: 'group', fields, isOptional: false }, problems);
  const answer = layout.columns.find(({ key = '' }) => ANSWERS.includes(key));
  // Name and date are often filled down a whole checklist, so beside a column of answers they say nothing.
  const statements = answer?.key ? [answer.key, 'evidence'] : ['by', 'date', 'evidence'];

  return rows.flatMap((row) => {
    if (!row.problem && statements.every((key) => row.values[key] === undefined)) return [];
    const written = writtenRow(row, layout, problems);
    if (written.kind !== 'map') return [];
    const provision = entryOf(written, 'provision');
    if (answer?.key === 'met' && row.values.met === undefined)
      problems.push(
        problemAt(
          { ...written.place, column: answer.column, header: answer.header },
          'Expected yes or no, as the row gives evidence',
        ),
      );
    if (provision?.kind !== 'value') {
      problems.push(problemAt(written.place, 'The row names no provision'));
      return [];
    }
    const value = { ...written, entries: written.entries.filter(({ key }) => key !== 'provision') };
    return { key: String(provision.cell), place: { ...provision.place, header: undefined }, value };
  });
}

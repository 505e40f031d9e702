import { InputError } from '@riverworthy/input';
import {
  NotationTally,
  type TableFile,
  type TableRow,
  decodeText,
  fold,
  streamTable,
  unitsIn,
} from '@riverworthy/tables';
import type { Column, Layout } from '../api';
import { type Notations, type RawRow, type ReadRow, UNITS, readRow } from './cells';
import { type ColumnSource, sourcesOf } from './columns';
import { RecordReader, jsonItems } from './json-rows';

export interface VesselFile {
  rows: AsyncIterable<ReadRow>;
  ignoredColumns: string[];
}

interface Opened {
  rows: () => AsyncIterable<RawRow> | Iterable<RawRow>;
  notations: Notations;
  found: Set<Column>;
  ignoredColumns: string[];
}

const isJson = ({ content }: TableFile): boolean =>
  /^[^!-~]*(?:\{|\[\s*[{\]])/.test(
    Buffer.from(content.subarray(0, 400)).toString('latin1').replaceAll('\0', ''),
  );

function openJson(file: TableFile, sources: ColumnSource[], { encoding, items }: Layout): Opened {
  const text = decodeText(file.content, { file: file.name, encoding });
  const reader = new RecordReader(sources);
  function* rows(): Generator<RawRow> {
    let row = 0;
    for (const item of jsonItems(file.name, text, items)) yield reader.read(item, ++row);
  }
  const tallies = new Map<Column, NotationTally>();
  let isEmpty = true;
  for (const { values } of rows()) {
    isEmpty = false;
    for (const [column, value] of Object.entries(values) as [Column, unknown][]) {
      if (value !== undefined && !tallies.has(column)) tallies.set(column, new NotationTally());
      if (typeof value === 'string') tallies.get(column)?.add(value);
    }
  }
  return {
    rows,
    notations: Object.fromEntries([...tallies].map(([column, tally]) => [column, tally.settle()])),
    found: new Set(isEmpty && !items ? sources.map(({ column }) => column) : tallies.keys()),
    ignoredColumns: [...reader.ignored],
  };
}

/** A row of units is passed over, so it must not say that the figures under it mean something else. */
function refuseOtherUnits(
  units: Map<Column, string>,
  sources: ColumnSource[],
  place: { file: string; line: number },
): void {
  const problems = sources.flatMap(({ column, scale }) => {
    const [stated, kept] = [units.get(column), UNITS.get(column)];
    if (!stated || !kept || kept === '1' || stated === kept || scale) return [];
    return {
      ...place,
      message: `${column} is given in ${stated}, but is kept in ${kept}. Convert it, or give it a scale in a mapping`,
    };
  });
  if (problems.length) throw new InputError(problems);
}

async function openTable(
  file: TableFile,
  sources: ColumnSource[],
  { sheet, encoding }: Layout,
): Promise<Opened> {
  // A header that the mapping names is no longer what it usually is.
  const taken = new Set(sources.flatMap(({ isMapped, names }) => (isMapped ? fold(names[0]) : [])));
  const keyed = sources.flatMap(({ column, names, isMapped }) => {
    const free = isMapped ? names : names.filter((name) => !taken.has(fold(name)));
    return free.length ? { column, key: isMapped ? fold(free[0]) : free[0], names: free } : [];
  });
  const columns = Object.fromEntries(keyed.map(({ key, names }) => [key, names]));
  const table = await streamTable(file, { sheet, encoding, columns, takesNotAvailable: true });
  if (table.rivalSheets.length) {
    const sheets = [table.sheet, ...table.rivalSheets].map((name) => `"${name}"`).join(', ');
    throw new InputError({
      file: file.name,
      message: `Several sheets list vessels: ${sheets}. Name the one to read`,
    });
  }
  const present = keyed.filter(({ key }) => table.columns.some((each) => each.key === key));
  const byColumn = <T>(values: Partial<Record<string, T>>) =>
    Object.fromEntries(present.map(({ column, key }) => [column, values[key]]));
  const { value: first } = (await table.rows().next()) as IteratorResult<TableRow<string>, undefined>;
  const units = first && unitsIn<Column>(byColumn(first.values));
  if (units) refuseOtherUnits(units, sources, { file: file.name, line: first.line });
  return {
    async *rows() {
      for await (const { line, values, problem } of table.rows())
        if (!units || line !== first.line) yield { row: line, values: byColumn(values), problem };
    },
    notations: byColumn(await table.notations()),
    found: new Set(present.map(({ column }) => column)),
    ignoredColumns: table.columns.flatMap(({ key, header }) => (key ? [] : header)),
  };
}

/** Opens a list of vessels in CSV, XLSX or JSON. It is read through once first, so a broken file gives no row. */
export async function openVesselFile(file: TableFile, layout: Layout): Promise<VesselFile> {
  const sources = sourcesOf(layout.mapping);
  const { rows, notations, found, ignoredColumns } = isJson(file)
    ? openJson(file, sources, layout)
    : await openTable(file, sources, layout);
  const absent = sources.filter(
    ({ column, isMapped }) => !found.has(column) && (isMapped || column === 'eni'),
  );
  const others = ignoredColumns.length ? ` Not recognised: ${ignoredColumns.slice(0, 30).join(', ')}` : '';
  if (absent.length)
    throw new InputError(
      absent.map(({ column, names, isMapped }) => ({
        file: file.name,
        message: isMapped
          ? `The mapping reads ${column} from "${names[0]}", which the file does not have.${others}`
          : `Nothing here holds the ENI. Name its column in a mapping or, in JSON, the list with "items".${others}`,
      })),
    );
  async function* read(): AsyncGenerator<ReadRow> {
    for await (const row of rows()) yield readRow(row, sources, notations);
  }
  return { rows: read(), ignoredColumns };
}

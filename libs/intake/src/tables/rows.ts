import { type Shape, shapeAt, unitOf } from '@riverworthy/dossier';
import { InputError, type Problem, nearest, quoted } from '@riverworthy/input';
import { type Notation, type TableColumn, type TableRow, fold, unitsIn } from '@riverworthy/tables';
import { isSameUnit } from '../values';
import { type Place, type Written, type WrittenValue, problemAt } from '../written';
import { readYaml } from '../yaml-reader';
import type { FieldColumn } from './columns';

/** A table's header, matched with the fields of `shape`. */
export interface Layout {
  file: string;
  shape: Shape;
  fields: ReadonlyMap<string, FieldColumn>;
  columns: readonly TableColumn<string>[];
  notations: Record<string, Notation>;
}

interface Filled {
  keys: FieldColumn['keys'];
  written: Written;
}

export function unknownColumn(header: string, fields: Layout['fields']): string {
  const byName = new Map(
    [...fields.values()].flatMap((field) => field.names.map((name) => [fold(name), field])),
  );
  const bare = header.replace(/\s*[([,].*/, '');
  const meant = byName.get(nearest(fold(bare), byName.keys()) ?? nearest(fold(header), byName.keys()) ?? '');
  const unit = meant && unitOf(meant.shape);
  return `Unknown column ${quoted(header)}.${meant ? ` Did you mean "${meant.names[0]}"${unit ? `, in ${unit}` : ''}?` : ''}`;
}

/** Brackets in a cell hold what is too deep for columns, as in the dossier itself. */
function cellContent(value: WrittenValue, shape: Shape, problems: Problem[]): Written {
  if (shape.kind === 'text' || !/^[[{]/.test(String(value.cell))) return value;
  try {
    const read = readYaml(String(value.cell), value.place);
    problems.push(...read.problems);
    return read.written;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    problems.push(...error.problems);
    return { kind: 'failed', place: value.place };
  }
}

function assembled(
  cells: readonly Filled[],
  shape: Shape | undefined,
  row: Place,
  problems: Problem[],
): Written {
  const whole = cells.find(({ keys }) => keys.length === 0);
  if (whole && cells.length > 1)
    problems.push(problemAt(whole.written.place, 'Other columns give parts of this value. Fill in either'));
  if (whole) return whole.written;

  const keys = [...new Set(cells.map(({ keys }) => keys[0]))];
  const part = (key: string | number) =>
    assembled(
      cells
        .filter(({ keys }) => keys[0] === key)
        .map(({ keys, written }) => ({ keys: keys.slice(1), written })),
      shapeAt([key], shape),
      row,
      problems,
    );
  if (shape?.kind === 'tuple') {
    const blank: Written = { kind: 'value', place: row, cell: '', notation: {} };
    return {
      kind: 'list',
      place: row,
      items: shape.items.map((_, i) => (keys.includes(i) ? part(i) : blank)),
    };
  }
  if (shape?.kind === 'list') return { kind: 'list', place: row, items: keys.sort().map(part) };
  const entries = keys.map((key) => ({ key: String(key), value: part(key) }));
  return {
    kind: 'map',
    place: row,
    entries: entries.map((entry) => ({ ...entry, place: entry.value.place })),
  };
}

/** A row as it would have been written in the dossier. */
export function writtenRow(row: TableRow<string>, layout: Layout, problems: Problem[]): Written {
  const { file, shape, fields, columns, notations } = layout;
  const place = { file, line: row.line };
  if (row.problem) {
    problems.push(problemAt(place, row.problem));
    return { kind: 'failed', place };
  }
  const cells = columns.flatMap(({ key = '', header, column }) => {
    const [field, cell] = [fields.get(key), row.values[key]];
    if (!field || cell === undefined) return [];
    const value: WrittenValue = {
      kind: 'value',
      place: { ...place, column, header },
      cell,
      notation: notations[key],
    };
    return { keys: field.keys, written: cellContent(value, field.shape, problems) };
  });
  return assembled(cells, shape, place, problems);
}

/** Refuses a table whose first row gives units, if one is not that of its field. Every figure under it would be misread. */
export function refuseOtherUnits(
  { line, values }: TableRow<string>,
  { file, fields }: Pick<Layout, 'file' | 'fields'>,
): void {
  const problems = [...(unitsIn(values) ?? [])].flatMap(([key, stated]) => {
    const unit = fields.get(key)?.shape.unit;
    if (!unit || unit === '1' || isSameUnit(stated, unit.toLowerCase())) return [];
    return {
      file,
      line,
      message: `${key} is given in ${stated}, but is read in ${unit}. Convert the column`,
    };
  });
  if (problems.length > 0) throw new InputError(problems);
}

/** A comment, a row of dashes, or the units under the header. */
export function isAside({ cells, values }: TableRow<string>, { fields }: Pick<Layout, 'fields'>): boolean {
  const [first, ...more] = cells.filter((cell) => cell !== '');
  if (more.length === 0 && /^#\s/.test(String(first))) return true;
  const filled = Object.entries(values)
    .map(([key, cell]) => ({
      text: String(cell).replace(/^[([](.*)[)\]]$/, '$1'),
      unit: fields.get(key)?.shape.unit,
    }))
    .filter(({ text }) => !/^[-–]$/.test(text));
  return (
    Object.keys(values).length > 0 &&
    filled.every(({ text, unit }) => unit && unit !== '1' && isSameUnit(text, unit))
  );
}

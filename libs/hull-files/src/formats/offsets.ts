import type { HullFileOptions } from '@riverworthy/dossier';
import { InputError } from '@riverworthy/input';
import {
  type Cell,
  decodeText,
  type GridRow,
  type GridSource,
  isTotal,
  isWorkbook,
  notationOf,
  openGrids,
  refuseFaults,
  type TableFile,
} from '@riverworthy/tables';
import { counted, HULL_LIMITS } from '../limits';
import type { Report } from '../repairs';
import { type Drawing, oneBody } from './drawing';
import { readOffsetGrid } from './offset-grid';
import { OffsetCells, partsOf, roleOf, unitIn } from './offset-labels';
import { pointColumnsIn, readOffsetPoints } from './offset-points';
import { EXPECTED } from './recognise';
import { hasStationBlocks, stationRows } from './station-blocks';

const MOST_TITLE_ROWS = 50;

const filled = ({ cells }: GridRow): Cell[] => cells.filter((cell) => cell !== '');

async function rowsOf(sheet: GridSource, split = (cells: Cell[]) => cells): Promise<GridRow[]> {
  const rows: GridRow[] = [];
  let count = 0;
  for await (const { line, cells, faults } of sheet.rows()) {
    const row = { line, cells: split(cells), faults };
    if ((count += row.cells.length) > HULL_LIMITS.tableCells)
      throw new InputError({
        line,
        message: `The table has more than ${counted(HULL_LIMITS.tableCells, 'cell')}`,
      });
    rows.push(row);
  }
  return rows;
}

/** Some programs set off their figures by spaces, which leaves one cell on each line. */
async function cellsOf(sheet: GridSource): Promise<GridRow[]> {
  const rows = await rowsOf(sheet);
  if (rows.some(({ cells }) => cells.length > 1)) return rows;
  // Only points: in a grid, spaces cannot show which cell is empty.
  return rowsOf(sheet, ([text]) => {
    const words = String(text).split(/ +(?![ ([])/, 4);
    return words.length === 3 ? words : [text];
  });
}

/** Where the table starts, under any titles, and which kind it is. */
function findTable(
  rows: readonly GridRow[],
  cells: OffsetCells,
): { start: number; isGrid: boolean } | undefined {
  const head = rows.slice(0, MOST_TITLE_ROWS);
  const headed = head.findIndex(pointColumnsIn);
  if (headed >= 0) return { start: headed, isGrid: false };
  const start = head.findIndex((row) => row.cells.filter((cell) => cells.label(cell)).length >= 2);
  if (start < 0) return undefined;
  refuseFaults(rows.slice(Math.max(0, start - 1), start).filter((row) => filled(row).length > 1));
  const first = rows[start].cells;
  const isFigures = first.every((cell) => cells.label(cell));
  const above = rows.at(start - 1);
  // Headings that were not understood leave the order of the columns open.
  if (isFigures && start > 0 && above && filled(above).length >= first.length - 1)
    throw new InputError({
      line: above.line,
      message: 'Expected the headings x, y and z; or x, and then the height of each waterline as a number',
    });
  return { start, isGrid: !(isFigures && first.length === 3) };
}

/** The unit of the half-breadths, or failing that the last that the headings name. */
function unitOfTable(titles: readonly GridRow[], { cells: headings }: GridRow) {
  // "Offsets in mm" and "Units: mm" give the unit. "110 m tanker" does not.
  const phrases = titles.flatMap(
    (row) =>
      filled(row)
        .join(' ')
        .match(/(\bin |\bunits?\W+|[([])\p{L}+[)\]]?/giu) ?? [],
  );
  const parts = headings.flatMap((cell) => String(cell).split(/[\\/|]/));
  return [...parts.filter((part) => roleOf(part) === 'y'), ...phrases, ...parts.toReversed()]
    .map(unitIn)
    .find(Boolean);
}

/** A line of words alone, such as a remark under the table. */
function isNote(row: GridRow, cells: OffsetCells): boolean {
  const [first, ...others] = filled(row);
  return others.length === 0 && /\p{L}{2}|```/u.test(String(first)) && !cells.label(first);
}

/** Reads the first sheet that holds offsets: stations by waterlines, or a list of points. */
export async function readOffsets(
  file: TableFile,
  options: HullFileOptions,
  report: Report,
): Promise<Drawing> {
  // Of the headings that matter, only the Russian ones go beyond ASCII.
  const sheets = await openGrids(file, { encoding: 'windows-1251' });
  const isOffsets = (name = '') => Number(/offset|aufma|ординат/i.test(name));
  const text = isWorkbook(file.content) ? '' : decodeText(file.content, { lenient: true });
  if (hasStationBlocks(text.slice(0, 2 ** 16))) {
    const surface = readOffsetPoints(stationRows(text), new OffsetCells({}), options);
    return { bodies: oneBody(surface), isLofted: true };
  }
  let faulty: GridRow | undefined;
  for (const sheet of sheets.sort((a, b) => isOffsets(b.sheet) - isOffsets(a.sheet))) {
    const all = await cellsOf(sheet);
    const figures = all.flatMap((row) =>
      row.cells.map((cell) => (typeof cell === 'string' ? partsOf(cell)[1] : cell)),
    );
    const notation = notationOf(figures, { decimal: sheet.decimal });
    // A fault among the headings may be why no table is found.
    faulty ??= all.find(({ faults }) => faults);
    const table = findTable(all, new OffsetCells(notation));
    if (!table) continue;
    refuseFaults(all.slice(table.start));
    const cells = new OffsetCells(notation, unitOfTable(all.slice(0, table.start), all[table.start]));
    const rows = all.slice(table.start).filter((row) => !isNote(row, cells));
    const total = rows.find((row) => isTotal(filled(row)[0]));
    if (total)
      throw new InputError({ line: total.line, message: 'This row is a total, not an offset. Delete it' });
    if (table.isGrid && rows.length > HULL_LIMITS.sections + 1)
      throw new InputError(
        `The table has more than ${counted(HULL_LIMITS.sections, 'row')}. For a list of points, head the columns x, y and z`,
      );
    const surface = table.isGrid
      ? readOffsetGrid(rows, cells, report)
      : readOffsetPoints(rows, cells, options);
    return { bodies: oneBody(surface), stated: { unit: cells.unit }, isLofted: true };
  }
  if (faulty) refuseFaults([faulty]);
  throw new InputError(
    `Found no hull. Expected ${EXPECTED}. Offsets are columns headed x, y and z, or half-breadths with the x of the stations down the side and the z of the waterlines along the top`,
  );
}

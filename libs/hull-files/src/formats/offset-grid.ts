import { InputError } from '@riverworthy/input';
import { type Cell, columnLetters, type GridRow } from '@riverworthy/tables';
import type { Surface } from '../geometry/surface';
import { counted } from '../limits';
import { figure, type Report } from '../repairs';
import { checkCounts, type Section } from './loft';
import { type Label, mayBeNumbering, type OffsetCells, type Role, roleOf, unitIn } from './offset-labels';
import { flipped, type Offset, plate, type Rib } from './plating';

interface Entry {
  cell: Cell;
  line: number;
  column: number;
}

/** A row or a column of the table: its heading, and an entry for each station. */
interface Strip {
  head: Entry;
  role?: Role;
  entries: Entry[];
}

interface Waterline extends Strip {
  z: number;
}

interface Station extends Section {
  /** Empty cells between its offsets. */
  gaps: Entry[];
  /** How many lie under or over them. */
  unreached: number;
}

const PROFILE = new Set<Role | undefined>(['deckY', 'deckZ', 'keelZ']);
const IGNORED = new Set<Role | undefined>(['station', 'waterline', 'remark']);
const IS_ALONG = new Map<Role | undefined, boolean>([
  ['x', true],
  ['station', true],
  ['z', false],
  ['waterline', false],
]);

const fault = ({ line, column }: Entry, message: string) =>
  new InputError({ line, message: `Column ${columnLetters(column)}: ${message}` });
const spanOf = (values: number[]) => Math.max(...values) - Math.min(...values);
const stripOf = ([head, ...entries]: Entry[]): Strip => ({ head, role: roleOf(head.cell), entries });

/** The column that gives the place of each row, and then the columns of figures. */
function columnsOf(rows: readonly GridRow[], cells: OffsetCells): Strip[] {
  const width = Math.max(...rows.map((row) => row.cells.length));
  const columns = Array.from({ length: width }, (_, column) =>
    rows.map((row): Entry => ({ cell: row.cells[column] ?? '', line: row.line, column })),
  )
    .filter((column) => column.some(({ cell }) => cell !== ''))
    .map(stripOf);
  // A column of station numbers or names may stand beside the places.
  const lead = columns
    .slice(
      0,
      columns.findIndex(({ head }) => cells.label(head.cell)),
    )
    .filter(({ role }) => !PROFILE.has(role));
  const places =
    lead.find(({ role }) => role === 'x' || role === 'z') ?? lead.findLast(({ role }) => role !== 'remark');
  if (!places) throw fault(columns[0].head, 'Expected a heading such as "x" over the places of the stations');
  // Any other column there might be a waterline whose heading was not understood.
  const isAside = (column: Strip) =>
    IGNORED.has(column.role) || (lead.includes(column) && column.head.column < places.head.column);
  return [places, ...columns.filter((column) => column !== places && !isAside(column))];
}

/** By the headings, or else because a hull is longer than it is deep. */
function stationsRunDown([places, ...figures]: Strip[], cells: OffsetCells): boolean {
  const [down, across] = [places.entries, figures.map(({ head }) => head)].map((entries) =>
    entries.flatMap(({ cell }) => cells.label(cell) ?? []),
  );
  const reach = (labels: Label[]) => spanOf(labels.map(({ value, unit }) => cells.converted(value, unit)));
  if (IS_ALONG.has(across.at(0)?.role)) return !IS_ALONG.get(across[0].role);
  return IS_ALONG.get(down.at(0)?.role) ?? IS_ALONG.get(places.role) ?? reach(down) >= reach(across);
}

const transposed = (strips: Strip[]): Strip[] => [
  stripOf(strips.map(({ head }) => head)),
  ...strips[0].entries.map((_, i) => stripOf(strips.map(({ entries }) => entries[i]))),
];

/** The places of stations or waterlines. */
function placesOf(
  entries: Entry[],
  cells: OffsetCells,
  { axis, heading }: { axis: 'x' | 'z'; heading: string },
): number[] {
  const thing = axis === 'x' ? 'station' : 'waterline';
  const labels = entries.map((entry): Label => {
    const label = cells.label(entry.cell);
    if (label) return { ...label, unit: label.unit ?? unitIn(heading), role: label.role ?? roleOf(heading) };
    throw fault(
      entry,
      `Expected the ${axis} of a ${thing}, ${entry.cell === '' ? 'but the cell is empty' : `not "${entry.cell}"`}`,
    );
  });
  const isFrames = axis === 'x' && /^(fr|spant|шп)/i.test(heading || String(entries[0]?.cell));
  if (
    labels.every(({ role, unit }) => role === thing && !unit) &&
    labels.length > 0 &&
    (isFrames || mayBeNumbering(labels.map(({ value }) => value)))
  )
    throw fault(
      entries[0],
      `These may be the numbers of the ${thing}s, not their places. Give each its ${axis}, headed "${axis}" or written as "${axis} = 1"`,
    );
  const places = labels.map(({ value, unit }, i) => cells.converted(value, unit, entries[i].line));
  const twice = places.findIndex((value, i) => places.indexOf(value) < i);
  if (twice >= 0)
    throw fault(entries[twice], `The ${thing} at ${axis} = ${figure(places[twice])} is given twice`);
  return places;
}

/** The points of one station from the keel up. */
function offsetsAt(
  station: number,
  { waterlines, profile }: { waterlines: Waterline[]; profile: Strip[] },
  cells: OffsetCells,
) {
  const [keel, deckY, deckZ] = (['keelZ', 'deckY', 'deckZ'] as const).map((wanted) => {
    const strip = profile.find(({ role }) => role === wanted);
    return (
      strip && cells.length(strip.entries[station].cell, strip.entries[station].line, unitIn(strip.head.cell))
    );
  });
  if ((deckY === undefined) !== (deckZ === undefined) || (deckY ?? 0) < 0)
    throw fault(
      profile[0].entries[station],
      'Expected both "deck y", of zero or more, and "deck z" for the station, or neither',
    );
  const levels = waterlines
    .filter(({ z }) => z >= (keel ?? -Infinity) && z < (deckZ ?? Infinity))
    .map(({ z, entries: { [station]: entry } }) => ({ z, entry, y: cells.length(entry.cell, entry.line) }));
  const negative = levels.find(({ y = 0 }) => y < 0);
  if (negative) throw fault(negative.entry, 'Expected a half-breadth of zero or more');

  const points = levels.flatMap(({ y, z }): Offset[] => (y === undefined ? [] : [[y, z]]));
  if (deckY !== undefined && deckZ !== undefined) points.push([deckY, deckZ]);
  if (keel !== undefined && keel < points[0]?.[1]) points.unshift([0, keel]);
  const empty = levels.filter(({ y }) => y === undefined);
  const gaps = empty
    .filter(({ z }) => z > points[0]?.[1] && z < points[points.length - 1][1])
    .map(({ entry }) => entry);
  return { points, gaps, unreached: empty.length - gaps.length };
}

function reportEmptyCells(stations: readonly Station[], report: Report): void {
  const gaps = stations.flatMap((station) => station.gaps);
  if (gaps.length > 0)
    report(
      'empty-cells',
      `Drew a straight line across ${counted(gaps.length, 'empty cell')} between two offsets of a station, the first on line ${gaps[0].line}, column ${columnLetters(gaps[0].column)}.`,
    );
  const bare = stations.filter(({ points }) => points.length === 0);
  if (bare.length > 0)
    report(
      'empty-cells',
      `Left out ${counted(bare.length, 'station')} without offsets, the first at x = ${figure(bare[0].x)}.`,
    );
  const short = stations.filter(({ points, unreached }) => points.length > 0 && unreached > 0);
  if (short.length > 0)
    report(
      'empty-cells',
      `Took empty cells under or over the offsets of ${counted(short.length, 'station')} to mean that the hull does not reach that waterline, the first at x = ${figure(short[0].x)}.`,
    );
}

/** Points of neighbouring stations are joined along the waterlines, and the centreline to the centreline. */
function ribOf({ x, points }: Section, far: number): Rib {
  const ends = [points[0], points[points.length - 1]].map(([, z]): Offset => [0, z]);
  const side = [ends[0], ...points, ends[1]];
  const keys = [ends[0], ...points.map(([, z]): Offset => [far, z]), ends[1]];
  return { x, port: { points: side, keys }, starboard: { points: flipped(side), keys } };
}

/** Half-breadths, by station one way and by waterline the other. The first row holds the headings. */
export function readOffsetGrid(rows: readonly GridRow[], cells: OffsetCells, report: Report): Surface {
  const columns = columnsOf(rows, cells);
  const runDown = stationsRunDown(columns, cells);
  const [places, ...strips] = runDown ? columns : transposed(columns);
  const [down, across = ''] = String(places.head.cell).split(/[\\/|]/);
  const xs = placesOf(places.entries, cells, { axis: 'x', heading: runDown ? down : across });
  const levels = strips.filter(({ role }) => !PROFILE.has(role) && role !== 'remark');
  const zs = placesOf(
    levels.map(({ head }) => head),
    cells,
    { axis: 'z', heading: runDown ? across : down },
  );
  const table = {
    waterlines: levels.map((strip, i) => ({ ...strip, z: zs[i] })).sort((a, b) => a.z - b.z),
    profile: strips.filter(({ role }) => PROFILE.has(role)),
  };
  const stations = xs.map((x, i): Station => ({
    x,
    line: places.entries[i].line,
    ...offsetsAt(i, table, cells),
  }));
  const drawn = stations.filter(({ points }) => points.length > 0).sort((a, b) => a.x - b.x);
  checkCounts(drawn);
  reportEmptyCells(stations, report);
  const far = 10 * spanOf(drawn.flatMap(({ points }) => [points[0][1], points[points.length - 1][1]]));
  return plate(drawn.map((section) => ribOf(section, far)));
}

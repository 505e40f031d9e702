import type { HullFileOptions } from '@riverworthy/dossier';
import type { Point } from '@riverworthy/hydrostatics';
import { InputError } from '@riverworthy/input';
import type { GridRow } from '@riverworthy/tables';
import { extentsAround, type Surface } from '../geometry/surface';
import { vesselAxesOf } from '../placement';
import { checkCounts, loftBothSides, type Section } from './loft';
import { mayBeNumbering, type OffsetCells, roleOf, unitIn } from './offset-labels';

/** Points this close along the hull, as a share of its length, belong to one section. */
const SAME_STATION = 1e-6;

/** The columns of x, y and z, if the row heads a list of points. */
export function pointColumnsIn({ cells }: GridRow): number[] | undefined {
  const roles = cells.map(roleOf);
  const columns = (
    [
      ['x', 'station'],
      ['y', 'y'],
      ['z', 'waterline'],
    ] as const
  ).map(([role, otherwise]) => roles.indexOf(roles.includes(role) ? role : otherwise));
  return columns.includes(-1) ? undefined : columns;
}

function pointsIn(rows: readonly GridRow[], cells: OffsetCells): { at: Point; line: number }[] {
  const headed = pointColumnsIn(rows[0]);
  const columns = headed ?? [0, 1, 2];
  const headings = columns.map((column) => (headed ? rows[0].cells[column] : ''));
  const units = headings.map(unitIn);
  // Merged cells give the x of a station on its first row only. Where it is repeated, an empty one is a slip.
  const xs = rows.map((row) => row.cells[columns[0]] ?? '');
  const isMerged = !xs.some((x, i) => x !== '' && x === xs[i - 1]);
  let stationX: number | undefined;
  const points = rows.slice(headed ? 1 : 0).flatMap(({ cells: row, line }) => {
    if (headed && columns.every((column, axis) => row[column] === headings[axis])) return [];
    if (row.length > Math.max(3, rows[0].cells.length))
      throw new InputError({
        line,
        message: 'The row has more cells than the first. Is a decimal comma taken for a separator?',
      });
    const [x = stationX, y, z] = columns.map((column, axis) => cells.length(row[column], line, units[axis]));
    if (isMerged) stationX = x;
    if (y === undefined && z === undefined) return [];
    if (x === undefined || y === undefined || z === undefined)
      throw new InputError({
        line,
        message: `The point has no ${x === undefined ? 'x' : y === undefined ? 'y' : 'z'}. Fill it in, or delete the row`,
      });
    return [{ at: [x, y, z] as Point, line }];
  });
  for (const axis of [0, 2]) {
    const role = roleOf(headings[axis]);
    if (
      (role === 'station' || role === 'waterline') &&
      !units[axis] &&
      mayBeNumbering(points.map(({ at }) => at[axis]))
    )
      throw new InputError({
        line: rows[0].line,
        message: `"${headings[axis]}" may hold the numbers of the ${role}s, not their places. Give their places in a column headed "${'xyz'[axis]}"`,
      });
  }
  return points;
}

/** Sections from rows of x, y and z. The points of a section follow its outline in the order of the rows. */
export function readOffsetPoints(
  rows: readonly GridRow[],
  cells: OffsetCells,
  { axes }: HullFileOptions,
): Surface {
  const vesselAxes = vesselAxesOf(axes);
  const [along, across, up] = [0, 1, 2].map((axis) => vesselAxes.indexOf(axis));
  const points = pointsIn(rows, cells).map((point, place) => ({ ...point, place }));
  const tolerance = SAME_STATION * extentsAround(points.map(({ at }) => at)).size[along];

  const stations: (typeof points)[] = [];
  for (const point of points.toSorted((a, b) => a.at[along] - b.at[along])) {
    const station = stations.at(-1);
    if (station && point.at[along] - station[0].at[along] <= tolerance) station.push(point);
    else stations.push([point]);
  }
  const lone = stations.slice(1, -1).find(({ length }) => length === 1);
  if (lone)
    throw new InputError({
      line: lone[0].line,
      message: `No other point lies at ${'xyz'[along]} = ${lone[0].at[along]}. Expected the points in transverse sections`,
    });
  const sections = stations.map((station): Section => {
    const inOrder = station.toSorted((a, b) => a.place - b.place);
    return {
      x: station[0].at[along],
      line: inOrder[0].line,
      points: inOrder.map(({ at }) => [at[across], at[up]]),
    };
  });
  checkCounts(sections);
  const { positions, triangles } = loftBothSides(sections);
  return { positions: positions.map((_, i) => positions[i - (i % 3) + vesselAxes[i % 3]]), triangles };
}

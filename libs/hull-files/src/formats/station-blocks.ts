import { InputError } from '@riverworthy/input';
import type { GridRow } from '@riverworthy/tables';
import { greatest } from '../geometry/lists';
import { counted, HULL_LIMITS } from '../limits';
import { finiteNumber } from './scanner';

// FreeShip and DELFTship list each curve of the lines plan under a heading such as "Station 6.000".

const HEADING = /^(station|buttock|waterline|diagonal)\s+[-+]?[\d.,]+$/i;

interface Marker {
  at: number[];
  line: number;
}

const linesOf = (text: string) => text.split(/\r\n?|\n/, HULL_LIMITS.tableCells).map((line) => line.trim());

function pointIn(line: string): number[] | undefined {
  const words = line.replace(/\s+knuckle$/i, '').split(/\s+/, 4);
  const point = words.flatMap((word) => finiteNumber(word.replace(',', '.')) ?? []);
  return words.length === 3 && point.length === 3 ? point : undefined;
}

export function hasStationBlocks(head: string): boolean {
  const lines = linesOf(head).filter(Boolean);
  return lines.some((line, i) => HEADING.test(line) && pointIn(lines[i + 1] ?? ''));
}

const gap = (a: Marker, b: Marker) => Math.hypot(...a.at.map((value, axis) => value - b.at[axis]));
const endsOf = (curve: Marker[]) => [curve[0], curve[curve.length - 1]];

/** A station comes in several curves where it crosses layers, in any order and either way round. */
function chained([first, ...others]: Marker[][]): Marker[] {
  let chain = first;
  for (let left = others; left.length > 0;) {
    const joints = left.flatMap((curve) =>
      endsOf(chain).flatMap((from, atTail) =>
        endsOf(curve).map((to, isBackward) => ({ curve, atTail, isBackward, gap: gap(from, to) })),
      ),
    );
    const { curve, atTail, isBackward, gap: width } = greatest(joints, (joint) => -joint.gap);
    const girth = greatest(chain, (marker) => gap(marker, chain[0]));
    if (width > 0.01 * gap(girth, chain[0]))
      throw new InputError({
        line: curve[0].line,
        message:
          'This curve does not join the others of its station. Export the stations of the shell alone, or the hull as IGES or STL',
      });
    chain = [...(atTail ? chain : chain.toReversed()), ...(isBackward ? curve.toReversed() : curve)];
    left = left.filter((each) => each !== curve);
  }
  return chain;
}

/** The points of the stations, as rows of x, y and z. Buttocks, waterlines and diagonals repeat them, and are passed over. */
export function stationRows(text: string): GridRow[] {
  const lines = linesOf(text);
  if (lines.length === HULL_LIMITS.tableCells)
    throw new InputError(`The file has more than ${counted(HULL_LIMITS.tableCells - 1, 'line')}`);
  const curves: Marker[][] = [];
  let block = '';
  for (const [i, line] of lines.entries()) {
    const heading = HEADING.exec(line)?.[1].toLowerCase();
    block = heading ?? block;
    if (block !== 'station' || /^(eof|```|\cZ)$/i.test(line)) continue;
    const at = pointIn(line);
    if (at) curves[curves.length - 1].push({ at, line: i + 1 });
    else if (heading) curves.push([]);
    else if (line !== '')
      throw new InputError({
        line: i + 1,
        message: 'Expected a point as x, y and z, or a heading such as "Station 6.000"',
      });
  }

  const stations = new Map<number, Marker[][]>();
  for (const curve of curves.filter(({ length }) => length > 0)) {
    const [x] = curve[0].at;
    const own = stations.get(x) ?? [];
    if (own.push(curve) > HULL_LIMITS.stationCurves)
      throw new InputError({
        line: curve[0].line,
        message: `The station has more than ${HULL_LIMITS.stationCurves} curves`,
      });
    stations.set(x, own);
  }
  if (stations.size === 0)
    throw new InputError('The file lists no stations. Add some to the lines plan, and export it again');
  return [...stations.values()].flatMap(chained).map(({ at, line }) => ({ line, cells: at }));
}

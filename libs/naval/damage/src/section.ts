// A transverse section, as unordered segments of [x, y, z] points.
import type { Range, Segment } from '@riverworthy/hydrostatics';

export interface Rectangle {
  y: Range;
  z: Range;
}

// A shape that reaches less than this, in metres, into a rectangle only touches it.
const TOUCH = 1e-5;

/** The y at which the section passes a height. */
export function crossingsAt(contour: readonly Segment[], z: number): number[] {
  const crossings: number[] = [];
  for (const { 0: a, 1: b } of contour)
    if (a[2] < z !== b[2] < z) crossings.push(a[1] + ((b[1] - a[1]) * (z - a[2])) / (b[2] - a[2]));
  return crossings;
}

const isBetween = (crossings: readonly number[], y: number): boolean =>
  crossings.filter((at) => at > y).length % 2 === 1;

export const encloses = (contour: readonly Segment[], y: number, z: number): boolean =>
  isBetween(crossingsAt(contour, z), y);

/** The fractions of the way from `from` to `to` between which a coordinate lies in a range. */
function fractionsWithin(from: number, to: number, [low, high]: Range): Range {
  if (from === to) return from < low || from > high ? [1, 0] : [0, 1];
  const [a, b] = [(low - from) / (to - from), (high - from) / (to - from)];
  return a < b ? [a, b] : [b, a];
}

const inset = ([from, to]: Range): Range => [from + TOUCH, to - TOUCH];

const spanOf = (values: readonly number[], [from, to]: Range): Range => {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  return [least < from + 2 * TOUCH ? from : least, most > to - 2 * TOUCH ? to : most];
};

/** The bounds of the part of a section that lies in a rectangle, if any does. */
export function partIn(contour: readonly Segment[], cell: Rectangle): Rectangle | undefined {
  const [across, up] = [inset(cell.y), inset(cell.z)];
  const ys: number[] = [];
  const zs: number[] = [];
  for (const { 0: a, 1: b } of contour) {
    if ((a[2] < up[0] && b[2] < up[0]) || (a[2] > up[1] && b[2] > up[1])) continue;
    if ((a[1] < across[0] && b[1] < across[0]) || (a[1] > across[1] && b[1] > across[1])) continue;
    const inY = fractionsWithin(a[1], b[1], across);
    const inZ = fractionsWithin(a[2], b[2], up);
    const enters = Math.max(0, inY[0], inZ[0]);
    const leaves = Math.min(1, inY[1], inZ[1]);
    if (enters > leaves) continue;
    ys.push(a[1] + enters * (b[1] - a[1]), a[1] + leaves * (b[1] - a[1]));
    zs.push(a[2] + enters * (b[2] - a[2]), a[2] + leaves * (b[2] - a[2]));
  }
  for (const z of up) {
    const crossings = crossingsAt(contour, z);
    for (const y of across)
      if (isBetween(crossings, y)) {
        ys.push(y);
        zs.push(z);
      }
  }
  return ys.length ? { y: spanOf(ys, cell.y), z: spanOf(zs, cell.z) } : undefined;
}

/** Whether any of the segments enters a rectangle, or lies along its lower edge. */
export function touches(segments: readonly Segment[], { y, z }: Rectangle): boolean {
  return segments.some(([a, b]) => {
    const inY = fractionsWithin(a[1], b[1], inset(y));
    const inZ = fractionsWithin(a[2], b[2], [z[0] - TOUCH, z[1]]);
    return Math.max(0, inY[0], inZ[0]) <= Math.min(1, inY[1], inZ[1]);
  });
}

/** The ranges between neighbouring cuts, from end to end of `whole`. */
export function rangesBetween(cuts: readonly number[], whole: Range): Range[] {
  const apart = 10 * TOUCH;
  const inner = [...new Set(cuts)]
    .filter((at) => at > whole[0] + apart && at < whole[1] - apart)
    .sort((a, b) => a - b);
  const ends = [whole[0], ...inner.filter((at, i) => !i || at - inner[i - 1] > apart), whole[1]];
  return ends.slice(1).map((to, i) => [ends[i], to]);
}

export const middleOf = ([from, to]: Range): number => (from + to) / 2;
export const meets = (a: Range, b: Range): boolean => a[0] < b[1] && b[0] < a[1];
export const isSame = (a: Range, b: Range): boolean => a[0] === b[0] && a[1] === b[1];

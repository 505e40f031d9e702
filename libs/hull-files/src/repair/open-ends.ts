import { dot, minus, norm, type Point, scaled } from '@riverworthy/hydrostatics';
import { greatest } from '../geometry/lists';
import { areaVectorOf, mean, pointsOf, sidesOf } from '../geometry/polygon';
import { type Extents, extentsAround, vertexAt } from '../geometry/surface';
import { WIDEST_GAP } from './stitch';

/** Rakes from the vertical, in degrees. The smaller are tried where a steep sheer runs into the end. */
const RAKES = [60, 40, 20, 5];
/** How far the rim of a flat end may leave its plane, as a share of its breadth. It allows a little round in a transom. */
const FLAT = 0.05;
/** Of the length of the hull. A bulb, skeg or rudder may reach this far past an open end. */
const NEAR_THE_END = 0.1;
// As shares of the height of the hull.
const LEAST_DIP = 0.005;
const DEEP_DIP = 0.05;
const LOPSIDED = 0.1;
const MOST_SAMPLES = 400;

/** How far a stretch of rim hangs under the lower of its two ends. */
function dipOf(points: readonly Point[]): number {
  return Math.min(points[0][2], points[points.length - 1][2]) - extentsAround(points).min[2];
}

/** The stretches of a rim that go down, across the hull and up again, as the edge of a missing transom does. */
function dipsIn(positions: Float64Array, rim: number[], hull: Extents, rake: number): number[][] {
  const noise = 2 * WIDEST_GAP * hull.size[0];
  const steps = sidesOf(pointsOf(positions, rim)).map(([from, to]) => minus(to, from));
  const slope = Math.tan((rake * Math.PI) / 180);
  const isAthwart = ([dx, dy, dz]: Point) => Math.abs(dx) <= slope * Math.abs(dz) + Math.abs(dy) / 2 + noise;
  // Steeper than any sheer.
  const climb = ([dx, , dz]: Point) => (Math.abs(dx) <= slope * Math.abs(dz) + 1e-3 * noise ? dz : 0);

  const start = steps.findIndex((step) => !isAthwart(step));
  const runs: number[][] = [[]];
  for (let i = 1; start >= 0 && i < rim.length; i++) {
    const side = (start + i) % rim.length;
    if (isAthwart(steps[side])) runs[runs.length - 1].push(side);
    else if (runs[runs.length - 1].length > 0) runs.push([]);
  }
  return runs.flatMap((run) => {
    const first = run.findIndex((side) => climb(steps[side]) < -1e-3 * noise);
    const last = run.findLastIndex((side) => climb(steps[side]) > 1e-3 * noise);
    if (first < 0 || last < first) return [];
    const dip = [...run.slice(first, last + 1), (run[last] + 1) % rim.length].map((corner) => rim[corner]);
    return dipOf(pointsOf(positions, dip)) > LEAST_DIP * hull.size[2] ? [dip] : [];
  });
}

/** Whether an outline is flat, and looks out of the stern or the bow. */
function isFlatEnd(points: readonly Point[], hull: Extents): boolean {
  const areaVector = areaVectorOf(points);
  const normal = scaled(areaVector, 1 / norm(areaVector));
  const { min, max, size } = extentsAround(points);
  const centre = mean(points);
  const beyond = normal[0] < 0 ? min[0] - hull.min[0] : hull.max[0] - max[0];
  return (
    Math.abs(normal[0]) >= 0.49 &&
    Math.abs(normal[1]) < 0.3 &&
    beyond <= NEAR_THE_END * hull.size[0] &&
    points.every((point) => Math.abs(dot(minus(point, centre), normal)) <= FLAT * size[1])
  );
}

/** Parts a rim into the outlines of its flat ends and what is left of it once they are closed. */
export function partEnds(
  positions: Float64Array,
  rim: number[],
  hull: Extents,
): { ends: number[][]; rest?: number[] } {
  // Otherwise x does not run along the hull, and what looks like an end is a deck or a side.
  if (hull.size[0] <= Math.max(hull.size[1] / 2, hull.size[2])) return { ends: [], rest: rim };
  const isEnd = (outline: number[]) => isFlatEnd(pointsOf(positions, outline), hull);
  if (isEnd(rim)) return { ends: [rim] };
  const ends: number[][] = [];
  let rest = rim;
  for (const rake of RAKES) {
    const found = dipsIn(positions, rest, hull, rake).filter(isEnd);
    const covered = new Set(found.flatMap((end) => end.slice(1, -1)));
    rest = rest.filter((vertex) => !covered.has(vertex));
    ends.push(...found);
  }
  return { ends, rest };
}

/** Whether a rim falls so far at an end that a deck laid on it would cut through the hull. */
export const dipsDeeply = (positions: Float64Array, rim: number[], hull: Extents): boolean =>
  dipsIn(positions, rim, hull, RAKES[0]).some(
    (dip) => dipOf(pointsOf(positions, dip)) > DEEP_DIP * hull.size[2],
  );

/** The point of a side that is nearest to `point`, as both are seen from abeam. */
function nearestInProfile([x, , z]: Point, [a, b]: [Point, Point]): { distance: number; z: number } {
  const [dx, , dz] = minus(b, a);
  const along = Math.min(1, Math.max(0, ((x - a[0]) * dx + (z - a[2]) * dz) / (dx * dx + dz * dz) || 0));
  return { distance: Math.hypot(a[0] + along * dx - x, a[2] + along * dz - z), z: a[2] + along * dz };
}

/** Whether one side of a rim lies well under the other, as where a strake is missing. A deck on it would slope athwartships. */
export function isLopsided(positions: Float64Array, rim: number[], hull: Extents): boolean {
  const points = pointsOf(positions, rim);
  const { min, max, size } = extentsAround(points);
  if (size[2] <= LOPSIDED * hull.size[2]) return false;
  const middle = (min[1] + max[1]) / 2;
  const [port, starboard] = [1, -1].map((sign) =>
    sidesOf(points).filter((side) => side.some(([, y]) => sign * (y - middle) >= 0)),
  );
  const lowest = vertexAt(
    positions,
    greatest(rim, (vertex) => -positions[3 * vertex + 2]),
  );
  const step = Math.ceil(points.length / MOST_SAMPLES);
  return [lowest, ...points.filter((_, i) => i % step === 0)].some((point) => {
    const opposite = (point[1] > middle ? starboard : port).map((side) => nearestInProfile(point, side));
    return greatest(opposite, ({ distance }) => -distance).z - point[2] > LOPSIDED * hull.size[2];
  });
}

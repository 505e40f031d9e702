import { dot, minus, norm, type Point, scaled } from '@riverworthy/hydrostatics';
import { nextCorner, oppositeCorner, triangleOf } from '../geometry/edges';
import { firstAtLeast, greatest } from '../geometry/lists';
import { type Surface, vertexAt } from '../geometry/surface';
import { type Mended, verticesOn } from './near-vertices';

// Bounds the search in a mesh that is nothing but open edges. What stays open is refused later, with its place.
const MOST_TRIALS = 20_000_000;

/** Finds a short list of vertices that includes all those near a line from a to b. */
function finderOf(positions: Float64Array, vertices: Uint32Array, tolerance: number) {
  const byAxis = [0, 1, 2].map((axis) => {
    const sorted = vertices.toSorted((a, b) => positions[3 * a + axis] - positions[3 * b + axis]);
    return { sorted, values: Float64Array.from(sorted, (vertex) => positions[3 * vertex + axis]) };
  });
  return (a: Point, b: Point) =>
    greatest(
      byAxis.map(({ sorted, values }, axis) =>
        sorted.subarray(
          firstAtLeast(values, Math.min(a[axis], b[axis]) - tolerance),
          firstAtLeast(values, Math.max(a[axis], b[axis]) + tolerance),
        ),
      ),
      ({ length }) => -length,
    );
}

/** Cuts a triangle at the vertices that lie along each of its three sides. */
function cut(corners: number[], along: number[][]): number[] {
  const first = along.findIndex(({ length }) => length > 0);
  if (first < 0) return corners;
  const [a, b, c] = [0, 1, 2].map((i) => corners[(first + i) % 3]);
  const base = [a, ...along[first], b];
  return base.slice(1).flatMap((to, i) => {
    const [after, before] = [to === b ? along[(first + 1) % 3] : [], i === 0 ? along[(first + 2) % 3] : []];
    return cut([base[i], to, c], [[], after, before]);
  });
}

/** Where patches meet with different vertices, cuts each free side at the vertices that lie on it. */
export function closeCracks(
  surface: Surface,
  free: Uint32Array,
  tolerance: number,
): Mended & { surface: Surface } {
  const { positions, triangles } = surface;
  const near = finderOf(positions, verticesOn(surface, free), tolerance);
  const cuts = new Map<number, number[]>();
  let [trials, count, widestGap] = [0, 0, 0];
  for (const side of free) {
    const corners = [side, nextCorner(side), oppositeCorner(side)].map((corner) => triangles[corner]);
    const [from, to] = corners.map((vertex) => vertexAt(positions, vertex));
    const run = minus(to, from);
    const found: { vertex: number; share: number }[] = [];
    const candidates = near(from, to);
    if ((trials += candidates.length) > MOST_TRIALS) break;
    for (const vertex of candidates) {
      const offset = minus(vertexAt(positions, vertex), from);
      const share = dot(offset, run) / dot(run, run);
      const gap = norm(minus(offset, scaled(run, share)));
      if (!(share > 0 && share < 1 && gap <= tolerance) || corners.includes(vertex)) continue;
      found.push({ vertex, share });
      widestGap = Math.max(widestGap, gap);
    }
    count += found.length;
    found.sort((a, b) => a.share - b.share);
    if (found.length > 0)
      cuts.set(
        side,
        found.map(({ vertex }) => vertex),
      );
  }

  const cutTriangles = [...new Set([...cuts.keys()].map(triangleOf))];
  const all = new Uint32Array(triangles.length + 3 * count);
  all.set(triangles);
  let filled = triangles.length;
  for (const triangle of cutTriangles) {
    const sides = [0, 1, 2].map((i) => 3 * triangle + i);
    const pieces = cut(
      sides.map((side) => triangles[side]),
      sides.map((side) => cuts.get(side) ?? []),
    );
    all.set(pieces.slice(0, 3), 3 * triangle);
    all.set(pieces.slice(3), filled);
    filled += pieces.length - 3;
  }
  return { surface: { positions, triangles: all }, count, widestGap };
}

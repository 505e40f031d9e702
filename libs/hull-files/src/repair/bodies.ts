import { dot } from '@riverworthy/hydrostatics';
import { nextCorner } from '../geometry/edges';
import {
  facing,
  joined,
  partition,
  spanOf,
  type Surface,
  triangleCount,
  vertexAt,
} from '../geometry/surface';
import { hashOf } from '../geometry/surface-builder';
import { HULL_LIMITS } from '../limits';

/** Sums to zero over a closed surface, where every edge is passed once each way. */
const tally = (from: number, to: number) => (from < to ? hashOf(from, to, 0) : -hashOf(to, from, 0));

/**
 * Programs write one body after another. Bodies that overlap and have faces in common would be tangled once their
 * vertices are one, so each closed run of triangles gets vertices of its own. A repeat of a body stays with it.
 */
export function separateBodies(surface: Surface): Surface {
  const { positions, triangles } = surface;
  const count = triangleCount(surface);
  if (count > HULL_LIMITS.mergedTriangles) return surface;
  const least = 1e-12 * spanOf(surface) ** 3;
  const bodyOf = new Uint32Array(count);
  const bodies = new Map<string, number>();
  let [start, open, likeness, volume] = [0, 0, 0, 0];
  for (let triangle = 0; triangle < count; triangle++) {
    for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
      const edge = tally(triangles[side], triangles[nextCorner(side)]);
      open += edge;
      likeness += Math.abs(edge);
    }
    volume += dot(facing(surface, triangle), vertexAt(positions, triangles[3 * triangle])) / 3;
    if (open !== 0 || Math.abs(volume) <= least) continue;
    const key = `${triangle - start} ${likeness}`;
    const body = bodies.get(key) ?? bodies.size;
    bodies.set(key, body);
    bodyOf.fill(body, start, triangle + 1);
    [start, likeness, volume] = [triangle + 1, 0, 0];
  }
  if (start < count || bodies.size < 2 || bodies.size > HULL_LIMITS.pieces) return surface;
  return joined(partition(surface, bodies.size, (triangle) => bodyOf[triangle]));
}

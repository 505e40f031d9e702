import { boundsOf, type Mesh, minus, type Point, pointAt } from '@riverworthy/hydrostatics';
import { sum } from './lists';

/** Triangles as they stand during repair: not yet known to be closed, or to face outward. */
export type Surface = Mesh;

/** A part of a hull, and the volumes that are deducted from that part alone. */
export interface CutPart {
  surface: Surface;
  cutouts: Surface[];
}

export interface Extents {
  min: Point;
  max: Point;
  size: Point;
}

export const vertexAt = (positions: Float64Array, vertex: number): Point => pointAt(positions, 3 * vertex);

export const triangleCount = ({ triangles }: Surface): number => triangles.length / 3;

export const cornersOf = ({ positions, triangles }: Surface, triangle: number): Point[] =>
  [0, 1, 2].map((corner) => vertexAt(positions, triangles[3 * triangle + corner]));

export function extentsOf(positions: Float64Array): Extents {
  const { x, y, z } = boundsOf(positions);
  const [min, max] = [0, 1].map((end): Point => [x[end], y[end], z[end]]);
  return { min, max, size: minus(max, min) };
}

export const extentsAround = (points: readonly Point[]): Extents =>
  extentsOf(Float64Array.from(points.flat()));

/** The length on which tolerances are based. */
export const spanOf = ({ positions }: Surface): number => Math.max(...extentsOf(positions).size);

/** The area vector of one triangle. */
export function facing({ positions: p, triangles }: Surface, triangle: number): Point {
  const a = 3 * triangles[3 * triangle];
  const b = 3 * triangles[3 * triangle + 1];
  const c = 3 * triangles[3 * triangle + 2];
  const ux = p[b] - p[a];
  const uy = p[b + 1] - p[a + 1];
  const uz = p[b + 2] - p[a + 2];
  const vx = p[c] - p[a];
  const vy = p[c + 1] - p[a + 1];
  const vz = p[c + 2] - p[a + 2];
  return [(uy * vz - uz * vy) / 2, (uz * vx - ux * vz) / 2, (ux * vy - uy * vx) / 2];
}

/** The area, and the volume of the cones from `apex`: for a closed surface, the volume within it. */
export function measure(surface: Surface, apex = vertexAt(surface.positions, 0)) {
  const { positions: p, triangles } = surface;
  let [area, volume] = [0, 0];
  for (let triangle = 0; triangle < triangles.length / 3; triangle++) {
    const n = facing(surface, triangle);
    const a = 3 * triangles[3 * triangle];
    area += Math.sqrt(n[0] * n[0] + n[1] * n[1] + n[2] * n[2]);
    volume += (n[0] * (p[a] - apex[0]) + n[1] * (p[a + 1] - apex[1]) + n[2] * (p[a + 2] - apex[2])) / 3;
  }
  return { area, volume };
}

/** Reverses a triangle in place. */
export function turn(triangles: Uint32Array, triangle: number): void {
  const second = triangles[3 * triangle + 1];
  triangles[3 * triangle + 1] = triangles[3 * triangle + 2];
  triangles[3 * triangle + 2] = second;
}

export function insideOut({ positions, triangles }: Surface): Surface {
  const turned = triangles.slice();
  for (let triangle = 0; triangle < turned.length / 3; triangle++) turn(turned, triangle);
  return { positions, triangles: turned };
}

/** The mirror image in the plane y = 0, facing the same way. */
export const reflected = ({ positions, triangles }: Surface): Surface =>
  insideOut({ positions: positions.map((value, i) => (i % 3 === 1 ? 0 - value : value)), triangles });

/** Sorts triangles into `count` surfaces, each with its own vertices alone. A part below zero is left out. */
export function partition(
  { positions, triangles }: Surface,
  count: number,
  partOf: (triangle: number) => number,
): Surface[] {
  const parts = new Int32Array(triangles.length / 3).map((_, triangle) => partOf(triangle));
  const filled = new Uint32Array(count);
  for (const part of parts) if (part >= 0) filled[part] += 3;
  const corners = Array.from(filled, (length) => new Uint32Array(length));
  filled.fill(0);
  parts.forEach((part, triangle) => {
    if (part >= 0) for (let i = 0; i < 3; i++) corners[part][filled[part]++] = triangles[3 * triangle + i];
  });

  const lastPart = new Int32Array(positions.length / 3).fill(-1);
  const renumbered = new Uint32Array(lastPart.length);
  const used = new Uint32Array(lastPart.length);
  return corners.map((own, part) => {
    let vertices = 0;
    for (let i = 0; i < own.length; i++) {
      const vertex = own[i];
      if (lastPart[vertex] !== part) {
        lastPart[vertex] = part;
        used[vertices] = vertex;
        renumbered[vertex] = vertices++;
      }
      own[i] = renumbered[vertex];
    }
    const kept = new Float64Array(3 * vertices);
    for (let i = 0; i < kept.length; i++) kept[i] = positions[3 * used[Math.floor(i / 3)] + (i % 3)];
    return { positions: kept, triangles: own };
  });
}

export const keeping = (surface: Surface, keep: (triangle: number) => boolean): Surface =>
  partition(surface, 1, (triangle) => (keep(triangle) ? 0 : -1))[0];

export function joined(surfaces: readonly Surface[]): Surface {
  if (surfaces.length === 1) return surfaces[0];
  const positions = new Float64Array(sum(surfaces.map((each) => each.positions.length)));
  const triangles = new Uint32Array(sum(surfaces.map((each) => each.triangles.length)));
  let [coordinates, corners] = [0, 0];
  for (const each of surfaces) {
    positions.set(each.positions, coordinates);
    for (const vertex of each.triangles) triangles[corners++] = vertex + coordinates / 3;
    coordinates += each.positions.length;
  }
  return { positions, triangles };
}

/** Adds triangles on the vertices that are there. */
export function withTriangles({ positions, triangles }: Surface, added: readonly number[]): Surface {
  const all = new Uint32Array(triangles.length + added.length);
  all.set(triangles);
  all.set(added, triangles.length);
  return { positions, triangles: all };
}

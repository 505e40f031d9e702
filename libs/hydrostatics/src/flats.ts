// A flat of side, a deck or a strake of the parallel body comes in many triangles, but its outline alone decides its integrals.
import { matesOf, nextCorner, NONE, verticesOf } from './adjacency';
import { fillOutline, straightened } from './clip';
import { type Facets, type Point, pointAt } from './geometry';

// In metres. This is rounding, far below the precision of any hull file.
const IN_PLANE = 1e-10;
// Fewer triangles than this are not worth replacing.
const LEAST_FLAT = 3;

interface Surface {
  facets: Facets;
  vertices: Int32Array;
  mates: Int32Array;
  /** For each triangle, the first triangle of its flat. */
  seeds: Int32Array;
}

/** The triangles that hang together with a seed and lie in its plane, of those that no flat has yet. */
// prettier-ignore
function flatAround({ facets: f, mates, seeds }: Surface, seed: number): number[] {
  const i = 9 * seed;
  const ux = f[i + 3] - f[i], uy = f[i + 4] - f[i + 1], uz = f[i + 5] - f[i + 2];
  const vx = f[i + 6] - f[i], vy = f[i + 7] - f[i + 1], vz = f[i + 8] - f[i + 2];
  const nx = uy * vz - uz * vy, ny = uz * vx - ux * vz, nz = ux * vy - uy * vx;
  const tolerance = IN_PLANE * Math.sqrt(nx * nx + ny * ny + nz * nz);
  // A triangle without area has no plane. It is left for a neighbour to take.
  if (!(tolerance > IN_PLANE ** 2)) return [];
  const flat = [seed];
  seeds[seed] = seed;
  for (let k = 0; k < flat.length; k++)
    for (let edge = 3 * flat[k]; edge < 3 * flat[k] + 3; edge++) {
      const mate = mates[edge];
      const beyond = Math.floor(mate / 3);
      if (mate === NONE || seeds[beyond] !== NONE) continue;
      const far = 3 * nextCorner(nextCorner(mate));
      const off = nx * (f[far] - f[i]) + ny * (f[far + 1] - f[i + 1]) + nz * (f[far + 2] - f[i + 2]);
      if (Math.abs(off) > tolerance) continue;
      seeds[beyond] = seed;
      flat.push(beyond);
    }
  return flat;
}

/** Closed loops, each ending where it starts. As many edges of a border reach a vertex as leave it. */
function outlineOf({ facets, vertices, mates, seeds }: Surface, flat: readonly number[]): Point[][] {
  const leaving = new Map<number, number[]>();
  for (const triangle of flat)
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (mates[edge] !== NONE && seeds[Math.floor(mates[edge] / 3)] === flat[0]) continue;
      const ends = leaving.get(vertices[edge]);
      if (ends) ends.push(vertices[nextCorner(edge)]);
      else leaving.set(vertices[edge], [vertices[nextCorner(edge)]]);
    }
  const loops: Point[][] = [];
  for (const [start, ends] of leaving) {
    if (!ends.length) continue;
    const loop: Point[] = [];
    for (let at: number | undefined = start; at !== undefined; at = leaving.get(at)?.pop())
      loop.push(pointAt(facets, 3 * at));
    loops.push(straightened(loop));
  }
  return loops;
}

/**
 * The same surface with each flat in as few triangles as its outline needs. They may overlap and cancel, and they meet
 * their neighbours in T-junctions, so they serve for integrals only.
 */
export function withPlainFlats(facets: Facets): Facets {
  const vertices = verticesOf(facets);
  const seeds = new Int32Array(facets.length / 9).fill(NONE);
  const surface = { facets, vertices, mates: matesOf(vertices), seeds };
  const replaced = new Uint8Array(seeds.length);
  const plain = new Float64Array(facets.length);
  let length = 0;
  for (let seed = 0; seed < seeds.length; seed++) {
    if (seeds[seed] !== NONE) continue;
    const flat = flatAround(surface, seed);
    if (flat.length < LEAST_FLAT) continue;
    const filling: number[] = [];
    fillOutline(filling, outlineOf(surface, flat));
    if (filling.length >= 9 * flat.length) continue;
    for (const triangle of flat) replaced[triangle] = 1;
    plain.set(filling, length);
    length += filling.length;
  }
  for (let triangle = 0; triangle < seeds.length; triangle++)
    if (!replaced[triangle]) for (let k = 0; k < 9; k++) plain[length++] = facets[9 * triangle + k];
  return plain.subarray(0, length);
}

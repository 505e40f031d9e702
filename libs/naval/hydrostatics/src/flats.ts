// A flat of side, a deck or a strake of the parallel body comes in many triangles, but its outline alone decides its integrals.
import { matesOf, nextCorner, NONE, verticesOf } from './adjacency';
import { fillOutline } from './clip';
import { FacetList } from './facets';
import { cross, type Facets, minus, norm, type Point, pointAt } from './geometry';

// In metres. This is rounding, far below the precision of any hull file.
const IN_PLANE = 1e-10;
// A corner this near a straight line lies on it.
const IN_LINE = 1e-12;
// The plane of a narrower triangle is too much a matter of rounding.
const NARROWEST_SEED = 1e-6;
// Fewer triangles than this are not worth replacing.
const LEAST_FLAT = 3;

interface Surface {
  facets: Facets;
  vertices: Int32Array;
  mates: Int32Array;
  /** For each triangle, the first triangle of its flat. */
  seeds: Int32Array;
}

/** Roughly the least height of a triangle. */
// prettier-ignore
function widthOf(f: Facets, i: number): number {
  const ux = f[i + 3] - f[i], uy = f[i + 4] - f[i + 1], uz = f[i + 5] - f[i + 2];
  const vx = f[i + 6] - f[i], vy = f[i + 7] - f[i + 1], vz = f[i + 8] - f[i + 2];
  const nx = uy * vz - uz * vy, ny = uz * vx - ux * vz, nz = ux * vy - uy * vx;
  return Math.sqrt((nx * nx + ny * ny + nz * nz) / (ux * ux + uy * uy + uz * uz + vx * vx + vy * vy + vz * vz)) || 0;
}

/** The triangles that hang together with a seed and lie in its plane, of those that no flat has yet. */
// prettier-ignore
function flatAround({ facets: f, mates, seeds }: Surface, seed: number): number[] {
  const i = 9 * seed;
  const ux = f[i + 3] - f[i], uy = f[i + 4] - f[i + 1], uz = f[i + 5] - f[i + 2];
  const vx = f[i + 6] - f[i], vy = f[i + 7] - f[i + 1], vz = f[i + 8] - f[i + 2];
  const nx = uy * vz - uz * vy, ny = uz * vx - ux * vz, nz = ux * vy - uy * vx;
  const size = Math.sqrt(nx * nx + ny * ny + nz * nz);
  const flat = [seed];
  seeds[seed] = seed;
  for (let k = 0; k < flat.length; k++)
    for (let edge = 3 * flat[k]; edge < 3 * flat[k] + 3; edge++) {
      const mate = mates[edge];
      const beyond = Math.floor(mate / 3);
      if (mate === NONE || seeds[beyond] !== NONE) continue;
      const far = 3 * nextCorner(nextCorner(mate));
      const off = nx * (f[far] - f[i]) + ny * (f[far + 1] - f[i + 1]) + nz * (f[far + 2] - f[i + 2]);
      if (Math.abs(off) > IN_PLANE * size) continue;
      seeds[beyond] = seed;
      flat.push(beyond);
    }
  return flat;
}

function turnsAt(corner: Point, before: Point, after: Point): boolean {
  const [back, ahead] = [minus(corner, before), minus(after, before)];
  return norm(cross(back, ahead)) > IN_LINE * Math.max(norm(back), norm(ahead));
}

/** A closed loop without the corners along its straight runs, which would only add triangles. */
function straightened(loop: readonly Point[]): Point[] {
  const kept = [loop[0]];
  for (let i = 1; i < loop.length - 1; i++)
    if (turnsAt(loop[i], kept[kept.length - 1], loop[i + 1])) kept.push(loop[i]);
  if (kept.length > 3 && !turnsAt(kept[0], kept[kept.length - 1], kept[1])) kept.shift();
  return [...kept, kept[0]];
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

function fillingOf(outline: Point[][]): Facets {
  const filling = new FacetList();
  fillOutline(filling, outline);
  return filling.facets;
}

/**
 * The same surface with each flat in as few triangles as its outline needs. They may overlap and cancel, and they meet
 * their neighbours in T-junctions, so they serve for integrals only.
 */
export function withPlainFlats(facets: Facets): Facets {
  const vertices = verticesOf(facets);
  const seeds = new Int32Array(facets.length / 9).fill(NONE);
  const surface = { facets, vertices, mates: matesOf(vertices), seeds };
  const plain = new FacetList();
  const keep = (source: Facets, at: number) => {
    if (widthOf(source, at) > IN_LINE) plain.copy(source, at);
  };
  for (let seed = 0; seed < seeds.length; seed++) {
    if (seeds[seed] !== NONE || widthOf(facets, 9 * seed) < NARROWEST_SEED) continue;
    const flat = flatAround(surface, seed);
    const filling = flat.length < LEAST_FLAT ? undefined : fillingOf(outlineOf(surface, flat));
    if (filling && filling.length <= 9 * flat.length)
      for (let at = 0; at < filling.length; at += 9) keep(filling, at);
    else for (const triangle of flat) keep(facets, 9 * triangle);
  }
  for (let sliver = 0; sliver < seeds.length; sliver++) if (seeds[sliver] === NONE) keep(facets, 9 * sliver);
  return plain.facets;
}

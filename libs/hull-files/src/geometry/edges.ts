import type { Surface } from './surface';

// A corner of a triangle also stands for the side that starts there.
export const nextCorner = (corner: number): number => (corner % 3 === 2 ? corner - 2 : corner + 1);
export const oppositeCorner = (corner: number): number => (corner % 3 === 0 ? corner + 2 : corner - 1);
export const triangleOf = (corner: number): number => Math.floor(corner / 3);

/** Whether a side runs from its lower vertex number to its higher. */
export const ascends = (triangles: Uint32Array, side: number): boolean =>
  triangles[side] < triangles[nextCorner(side)];

/** A surface whose sides are linked, in rising order, into one ring for each edge. */
export interface Linked extends Surface {
  ring: Uint32Array;
}

export function linked({ positions, triangles }: Surface): Linked {
  const vertices = positions.length / 3;
  const first = new Int32Array(vertices).fill(-1);
  const following = new Int32Array(triangles.length);
  for (let side = triangles.length - 1; side >= 0; side--) {
    const lower = Math.min(triangles[side], triangles[nextCorner(side)]);
    following[side] = first[lower];
    first[lower] = side;
  }

  const ring = new Uint32Array(triangles.length);
  const metFrom = new Int32Array(vertices).fill(-1);
  const latest = new Uint32Array(vertices);
  for (let lower = 0; lower < vertices; lower++)
    for (let side = first[lower]; side >= 0; side = following[side]) {
      const higher = Math.max(triangles[side], triangles[nextCorner(side)]);
      if (metFrom[higher] === lower) {
        ring[side] = ring[latest[higher]];
        ring[latest[higher]] = side;
      } else ring[side] = side;
      metFrom[higher] = lower;
      latest[higher] = side;
    }
  return { positions, triangles, ring };
}

/** Whether just two triangles meet at this side, as they do all over a sound surface. */
export const isPaired = (ring: Uint32Array, side: number): boolean =>
  ring[side] !== side && ring[ring[side]] === side;

export function sidesAround(ring: Uint32Array, start: number): number[] {
  const sides = [start];
  for (let side = ring[start]; side !== start; side = ring[side]) sides.push(side);
  return sides;
}

/** The sides that no other triangle shares. */
export function freeSides({ ring }: Linked): Uint32Array {
  const free = new Uint32Array(ring.reduce((count, next, side) => count + Number(next === side), 0));
  for (let side = 0, found = 0; found < free.length; side++) if (ring[side] === side) free[found++] = side;
  return free;
}

/** Chains edges, as many leaving each vertex as entering it, into loops that pass no vertex twice. */
export function loopsOf(edges: Iterable<readonly [from: number, to: number]>): number[][] {
  const leaving = new Map<number, number[]>();
  for (const [from, to] of edges) if (!leaving.get(from)?.push(to)) leaving.set(from, [to]);
  const loops: number[][] = [];
  for (const start of leaving.keys()) {
    const path: number[] = [];
    const steps = new Map<number, number>();
    for (let at: number | undefined = start; at !== undefined; at = leaving.get(at)?.pop()) {
      const step = steps.get(at);
      if (step !== undefined) {
        const loop = path.splice(step);
        for (const vertex of loop) steps.delete(vertex);
        loops.push(loop);
      }
      steps.set(at, path.push(at) - 1);
    }
  }
  return loops;
}

/** The rims of the holes in a surface that faces one way. Each runs as the patch that closes it must. */
export function rimsOf(surface: Surface): number[][] {
  const { triangles, ring } = linked(surface);
  const edges: [number, number][] = [];
  for (let side = 0; side < ring.length; side++) {
    if (ring[side] > side) continue;
    let surplus = 0;
    for (let each = ring[side]; ; each = ring[each]) {
      surplus += triangles[each] === triangles[side] ? 1 : -1;
      if (each === side) break;
    }
    if (surplus === 0) continue;
    const [from, to] = [triangles[side], triangles[nextCorner(side)]];
    for (let i = Math.abs(surplus); i > 0; i--) edges.push(surplus > 0 ? [to, from] : [from, to]);
  }
  return loopsOf(edges);
}

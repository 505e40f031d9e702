import { cross, dot, minus, norm, plus, type Point, scaled } from '@riverworthy/hydrostatics';
import {
  ascends,
  isPaired,
  type Linked,
  nextCorner,
  oppositeCorner,
  sidesAround,
  triangleOf,
} from '../geometry/edges';
import { greatest } from '../geometry/lists';
import { facing, triangleCount, vertexAt } from '../geometry/surface';
import { counted, HULL_LIMITS } from '../limits';
import { place, untrusted } from '../repairs';

/** Triangles joined across edges that just two share, all facing the way of the first. */
export interface Patch {
  area: number;
  /** Seen from above, with every layer counted. */
  planArea: number;
  areaVector: Point;
  /** Of the cones from the origin. */
  volume: number;
  lowest: number;
  highest: number;
  freeLength: number;
  /** The middle of the free edges, times their length. */
  freeMoment: Point;
}

/** One of the triangles at an edge that three or more share. */
export interface Leaf {
  patch: number;
  /** Around the edge. */
  angle: number;
  /** Whether the front of the patch looks towards greater angles. */
  facesOn: boolean;
}

export interface Patchwork {
  patches: Patch[];
  patchOf: Int32Array;
  /** 1 for a triangle that faces against its patch. */
  against: Uint8Array;
  junctions: Leaf[][];
}

const MOST_LEAVES = 64;

function spread({ positions, triangles, ring }: Linked) {
  const patchOf = new Int32Array(triangles.length / 3).fill(-1);
  const against = new Uint8Array(patchOf.length);
  const waiting = new Uint32Array(patchOf.length);
  const at = (corner: number) => place(vertexAt(positions, triangles[corner]));
  let count = 0;
  for (let seed = patchOf.indexOf(-1); seed >= 0; seed = patchOf.indexOf(-1, seed), count++) {
    if (count === HULL_LIMITS.pieces)
      throw untrusted(
        `The surface is in more than ${counted(count, 'piece')}, one of them at ${at(3 * seed)}`,
      );
    patchOf[seed] = count;
    waiting[0] = seed;
    for (let left = 1; left > 0;) {
      const triangle = waiting[--left];
      for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
        if (!isPaired(ring, side)) continue;
        const neighbour = triangleOf(ring[side]);
        const way = against[triangle] ^ Number(triangles[side] === triangles[ring[side]]);
        if (patchOf[neighbour] < 0) {
          patchOf[neighbour] = count;
          against[neighbour] = way;
          waiting[left++] = neighbour;
        } else if (against[neighbour] !== way)
          throw untrusted(`The surface is twisted, so that its inside joins its outside near ${at(side)}`);
      }
    }
  }
  return { count, patchOf, against };
}

function addTriangle(patch: Patch, surface: Linked, triangle: number, sign: number): void {
  const { positions, triangles, ring } = surface;
  const normal = facing(surface, triangle);
  patch.area += norm(normal);
  patch.planArea += Math.abs(normal[2]);
  for (let axis = 0; axis < 3; axis++) {
    const side = 3 * triangle + axis;
    patch.areaVector[axis] += sign * normal[axis];
    patch.volume += (sign * normal[axis] * positions[3 * triangles[3 * triangle] + axis]) / 3;
    patch.lowest = Math.min(patch.lowest, positions[3 * triangles[side] + 2]);
    patch.highest = Math.max(patch.highest, positions[3 * triangles[side] + 2]);
    if (ring[side] !== side) continue;
    const [from, to] = [side, nextCorner(side)].map((corner) => vertexAt(positions, triangles[corner]));
    const length = norm(minus(to, from));
    patch.freeLength += length;
    patch.freeMoment = plus(patch.freeMoment, scaled(plus(from, to), length / 2));
  }
}

function anglesAround({ positions, triangles }: Linked, sides: number[]): number[] {
  const ends = [triangles[sides[0]], triangles[nextCorner(sides[0])]].sort((a, b) => a - b);
  const [from, to] = ends.map((vertex) => vertexAt(positions, vertex));
  if (sides.length > MOST_LEAVES)
    throw untrusted(`${counted(sides.length, 'triangle')} meet in one edge at ${place(from)}`);
  const axis = minus(to, from);
  // Angles start from an odd direction, in which no plating lies.
  const odd: Point[] = [
    [0.83, 0.47, 0.29],
    [0.31, -0.89, 0.37],
  ];
  const start = greatest(
    odd.map((direction) => cross(axis, direction)),
    norm,
  );
  const quarter = scaled(cross(axis, start), 1 / norm(axis));
  return sides.map((side) => {
    const reach = minus(vertexAt(positions, triangles[oppositeCorner(side)]), from);
    return Math.atan2(dot(reach, quarter), dot(reach, start));
  });
}

export function patchworkOf(surface: Linked): Patchwork {
  const { count, patchOf, against } = spread(surface);
  const patches = Array.from({ length: count }, (): Patch => ({
    area: 0,
    planArea: 0,
    areaVector: [0, 0, 0],
    volume: 0,
    lowest: Infinity,
    highest: -Infinity,
    freeLength: 0,
    freeMoment: [0, 0, 0],
  }));
  for (let triangle = 0; triangle < triangleCount(surface); triangle++)
    addTriangle(patches[patchOf[triangle]], surface, triangle, against[triangle] ? -1 : 1);

  const { ring, triangles } = surface;
  const junctions: Leaf[][] = [];
  for (let last = 0; last < ring.length; last++) {
    if (ring[last] >= last || isPaired(ring, last)) continue;
    const sides = sidesAround(ring, last);
    junctions.push(
      anglesAround(surface, sides).map((angle, i) => ({
        patch: patchOf[triangleOf(sides[i])],
        angle,
        facesOn: ascends(triangles, sides[i]) !== Boolean(against[triangleOf(sides[i])]),
      })),
    );
  }
  return { patches, patchOf, against, junctions };
}

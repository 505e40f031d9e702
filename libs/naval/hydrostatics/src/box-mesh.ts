import type { Mesh } from './mesh';

// Bits 0, 1 and 2 of a corner's number choose its end in x, y and z.
const FACES = [
  [0, 2, 3, 1],
  [4, 5, 7, 6],
  [0, 1, 5, 4],
  [2, 6, 7, 3],
  [0, 4, 6, 2],
  [1, 3, 7, 5],
];

/** A box hull from x = 0 and z = 0, about the centreline. */
export function boxMesh({
  length,
  breadth,
  depth,
}: {
  length: number;
  breadth: number;
  depth: number;
}): Mesh {
  const corners = Array.from({ length: 8 }, (_, i) => [
    i & 1 ? length : 0,
    (i & 2 ? breadth : -breadth) / 2,
    i & 4 ? depth : 0,
  ]);
  return {
    positions: new Float64Array(corners.flat()),
    triangles: new Uint32Array(FACES.flatMap(([a, b, c, d]) => [a, b, c, a, c, d])),
  };
}

import type { Mesh } from '../src';

/** Joins rings of [x, y, z] corners, which run anticlockwise seen from ahead, and closes both ends. */
export function loft(rings: number[][][]): Mesh {
  const n = rings[0].length;
  const triangles: number[] = [];
  const last = (rings.length - 1) * n;
  for (let ring = 0; ring < last; ring += n)
    for (let i = 0; i < n; i++) {
      const [a, b] = [ring + i, ring + ((i + 1) % n)];
      triangles.push(a, b, b + n, a, b + n, a + n);
    }
  for (let i = 1; i < n - 1; i++) triangles.push(0, i + 1, i, last, last + i, last + i + 1);
  return { positions: new Float64Array(rings.flat(2)), triangles: new Uint32Array(triangles) };
}

export const prism = (section: number[][], xs: number[]) =>
  loft(xs.map((x) => section.map(([y, z]) => [x, y, z])));

export const rectangle = ([y0, y1]: number[], [z0, z1]: number[]) => [
  [y0, z0],
  [y1, z0],
  [y1, z1],
  [y0, z1],
];

export const steps = (from: number, to: number, count: number) =>
  Array.from({ length: count + 1 }, (_, i) => from + ((to - from) * i) / count);

export const circle = (radius: number, centreZ: number, sides: number) =>
  steps(0, 2 * Math.PI, sides)
    .slice(0, -1)
    .map((angle) => [radius * Math.cos(angle), centreZ + radius * Math.sin(angle)]);

export const together = (a: Mesh, b: Mesh): Mesh => ({
  positions: new Float64Array([...a.positions, ...b.positions]),
  triangles: new Uint32Array([
    ...a.triangles,
    ...b.triangles.map((vertex) => vertex + a.positions.length / 3),
  ]),
});

/** Two floats of 20 × 2 × 2 m, their centres 6 m apart. */
export const twinHull = () =>
  together(
    prism(rectangle([-4, -2], [0, 2]), steps(0, 20, 10)),
    prism(rectangle([2, 4], [0, 2]), steps(0, 20, 10)),
  );

/** The twin hull with a bridge from z = 1.5 to 2: one shell with a hollow section. */
export const tunnelHull = () =>
  prism(
    [
      [-4, 0],
      [-2, 0],
      [-2, 1.5],
      [2, 1.5],
      [2, 0],
      [4, 0],
      [4, 2],
      [-4, 2],
    ],
    steps(0, 20, 10),
  );

/** L 100, B 10, T 6.25, wall-sided from there to a deck at 10. */
export function wigley(divisions: number): Mesh {
  return loft(
    steps(0, 100, divisions).map((x) => {
      const half = 5 * (1 - (x / 50 - 1) ** 2);
      const side = [
        ...steps(0, 6.25, divisions).map((z) => [half * (1 - (1 - z / 6.25) ** 2), z]),
        [half, 10],
      ];
      return [...side.map(([y, z]) => [x, y, z]), ...side.toReversed().map(([y, z]) => [x, -y, z])];
    }),
  );
}

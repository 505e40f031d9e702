import { areaVector, plus, type Point, scaled } from '@riverworthy/hydrostatics';
import earcut, { refine } from 'earcut';
import { loopsOf } from './edges';
import { greatest } from './lists';
import { vertexAt } from './surface';

export const pointsOf = (positions: Float64Array, loop: readonly number[]): Point[] =>
  loop.map((vertex) => vertexAt(positions, vertex));

const total = (points: readonly Point[]): Point => points.reduce((a, b) => plus(a, b), [0, 0, 0]);

export const mean = (points: readonly Point[]): Point => scaled(total(points), 1 / points.length);

/** Normal to a polygon, and as long as its area. */
export const areaVectorOf = (corners: readonly Point[]): Point =>
  total(corners.slice(2).map((corner, i) => areaVector(corners[0], corners[i + 1], corner)));

/** Each item with the next, and the last with the first. */
export const sidesOf = <T>(loop: readonly T[]): [T, T][] =>
  loop.map((item, i) => [item, loop[(i + 1) % loop.length]]);

/** Ear clipping passes over corners that fall in line as it sees them. This gives the gaps that are left. */
function gapsLeft(loops: readonly number[][], triangles: readonly number[]): number[][] {
  const owed = new Map<string, [number, number][]>();
  const owe = ([from, to]: [number, number]) => {
    if (from === to || owed.get(`${to} ${from}`)?.pop()) return;
    if (!owed.get(`${from} ${to}`)?.push([from, to])) owed.set(`${from} ${to}`, [[from, to]]);
  };
  loops.flatMap(sidesOf).forEach(owe);
  for (let i = 0; i < triangles.length; i += 3) sidesOf(triangles.slice(i, i + 3).reverse()).forEach(owe);
  return loopsOf([...owed.values()].flat());
}

/** Triangles that span a polygon, which may be concave or warped. They use every side of it and of its holes. */
export function triangulate(positions: Float64Array, outline: number[], holes: number[][] = []): number[] {
  if (outline.length === 3 && holes.length === 0) return outline;
  const normal = areaVectorOf(pointsOf(positions, outline));
  const along = greatest([0, 1, 2], (axis) => Math.abs(normal[axis]));
  const [u, v] = (normal[along] < 0 ? [2, 1] : [1, 2]).map((step) => (along + step) % 3);
  const loops = [outline, ...holes];
  const vertices = loops.flat();
  const flat = vertices.flatMap((vertex) => [positions[3 * vertex + u], positions[3 * vertex + v]]);
  let passed = 0;
  const holeStarts = loops.slice(0, -1).map((loop) => (passed += loop.length));
  const ears = earcut(flat, holeStarts);
  refine(ears, flat);
  const triangles = ears.map((corner) => vertices[corner]);
  const fans = gapsLeft(loops, triangles).flatMap((gap) =>
    gap.slice(2).flatMap((vertex, i) => [gap[0], gap[i + 1], vertex]),
  );
  return triangles.concat(fans);
}

/** Spans a rim with straight beams athwartships, if each station cuts it just twice. */
export function spanAthwartships(positions: Float64Array, rim: number[]): number[] | undefined {
  const x = (vertex: number) => positions[3 * vertex];
  const aft = x(greatest(rim, (vertex) => -x(vertex)));
  const atStern = rim.filter((vertex) => x(vertex) === aft);
  const aftmost = rim.indexOf(greatest(atStern, (vertex) => -positions[3 * vertex + 2]));
  const loop = [...rim.slice(aftmost), ...rim.slice(0, aftmost + 1)];
  const offBeam = (a: number, b: number) => Math.abs(positions[3 * a + 2] - positions[3 * b + 2]);
  const triangles = [loop[0], loop[1], loop[rim.length - 1]];
  for (let [starboard, port] = [1, rim.length - 1]; starboard + 1 < port;) {
    const [here, there, ahead, across] = [loop[starboard], loop[port], loop[starboard + 1], loop[port - 1]];
    // At a step in the sheer, both sides climb together.
    const lead = x(ahead) - x(across) || offBeam(ahead, there) - offBeam(across, here);
    triangles.push(here, loop[lead <= 0 ? ++starboard : --port], there);
  }
  const plan = areaVectorOf(pointsOf(positions, rim))[2];
  for (let i = 0; i < triangles.length; i += 3)
    if (areaVectorOf(pointsOf(positions, triangles.slice(i, i + 3)))[2] < -1e-9 * plan) return undefined;
  return triangles;
}

/** A deck without camber on a rim that runs anticlockwise when seen from above. */
export const deckOver = (positions: Float64Array, rim: number[], holes: number[][]): number[] =>
  (holes.length === 0 && spanAthwartships(positions, rim)) || triangulate(positions, rim, holes);

export function enclosesInPlan(outline: readonly Point[], [x, y]: Point): boolean {
  const crossed = sidesOf(outline).filter(
    ([a, b]) => a[0] > x !== b[0] > x && a[1] + ((b[1] - a[1]) * (x - a[0])) / (b[0] - a[0]) > y,
  );
  return crossed.length % 2 === 1;
}

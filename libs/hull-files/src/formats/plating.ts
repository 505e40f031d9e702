import { greatest } from '../geometry/lists';
import { mean, pointsOf, sidesOf, triangulate } from '../geometry/polygon';
import type { Surface } from '../geometry/surface';
import { SurfaceBuilder } from '../geometry/surface-builder';

export type Offset = [y: number, z: number];

/** One side of a section, from the middle of its bottom to the middle of its top. */
export interface Girth {
  points: Offset[];
  /** Points of neighbouring sections are joined where these are nearest. */
  keys: Offset[];
}

export interface Rib {
  x: number;
  port: Girth;
  starboard: Girth;
}

export const flipped = (points: readonly Offset[]): Offset[] => points.map(([y, z]) => [0 - y, z]);

/** The pairs of points to join: those that keep their order and are nearest in sum. */
function pairsOf(a: readonly Offset[], b: readonly Offset[]): [number, number][] {
  const width = b.length + 1;
  const least = new Float64Array((a.length + 1) * width).fill(Infinity);
  least[0] = 0;
  for (let i = 0; i < a.length; i++)
    for (let j = 0, at = i * width; j < b.length; j++, at++)
      least[at + width + 1] =
        (a[i][0] - b[j][0]) ** 2 +
        (a[i][1] - b[j][1]) ** 2 +
        Math.min(least[at], least[at + 1], least[at + width]);
  const pairs: [number, number][] = [];
  for (let [i, j] = [a.length, b.length]; i > 0 && j > 0;) {
    pairs.push([i - 1, j - 1]);
    [i, j] = greatest(
      [
        [i - 1, j - 1],
        [i - 1, j],
        [i, j - 1],
      ],
      ([row, column]) => -least[row * width + column],
    );
  }
  return pairs.reverse();
}

/** Where two sides meet in the centre plane there is no plating. A body on one side only may have a wall there. */
function addPanel(builder: SurfaceBuilder, panel: number[], isOneSided: boolean): void {
  const corners = [...new Set(panel)];
  const points = pointsOf(builder.positions, corners);
  if (corners.length < 3 || (!isOneSided && points.every(([, y]) => y === 0))) return;
  if (corners.length === 3) return builder.triangle(corners[0], corners[1], corners[2]);
  // Four triangles about the middle hold the same volume as the ruled surface.
  const hub = builder.vertex(...mean(points));
  for (const [from, to] of sidesOf(corners)) builder.triangle(hub, from, to);
}

/** Plates ribs, given in order along the hull, with straight lines between them and flat ends. */
export function plate(ribs: readonly Rib[]): Surface {
  const builder = new SurfaceBuilder();
  const reaches = (sign: number) =>
    ribs.some(({ port, starboard }) => [...port.points, ...starboard.points].some(([y]) => sign * y > 0));
  const isOneSided = reaches(1) !== reaches(-1);
  const verticesOf = (rib: Rib, side: 'port' | 'starboard') =>
    rib[side].points.map(([y, z]) => builder.vertex(rib.x, y, z));
  const addEnd = (rib: Rib) => {
    const [port, starboard] = [verticesOf(rib, 'port'), verticesOf(rib, 'starboard')];
    const outline = sidesOf([...port, ...starboard.reverse()]).flatMap(([from, to]) =>
      from === to ? [] : [from],
    );
    if (outline.length < 3) return;
    const triangles = triangulate(builder.positions, outline);
    for (let i = 0; i < triangles.length; i += 3) addPanel(builder, triangles.slice(i, i + 3), isOneSided);
  };
  addEnd(ribs[0]);
  for (let i = 1; i < ribs.length; i++)
    for (const side of ['port', 'starboard'] as const) {
      const [a, b] = [verticesOf(ribs[i - 1], side), verticesOf(ribs[i], side)];
      const pairs = pairsOf(ribs[i - 1][side].keys, ribs[i][side].keys);
      pairs
        .slice(1)
        .forEach(([p, q], k) => addPanel(builder, [a[pairs[k][0]], a[p], b[q], b[pairs[k][1]]], isOneSided));
    }
  addEnd(ribs[ribs.length - 1]);
  return builder.finish();
}

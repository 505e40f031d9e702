import type { Point } from '@riverworthy/hydrostatics';
import { InputError } from '@riverworthy/input';
import { firstAtLeast } from './lists';
import { extentsOf, type Surface } from './surface';

/** A stretch of a vertical line. `layers` is 1 within a sound hull, 0 outside, and more where it overlaps itself. */
export interface Stretch {
  from: number;
  to: number;
  layers: number;
}

type Crossing = [z: number, entering: number];

const SOUNDINGS = 4096;
const GOLDEN = (Math.sqrt(5) - 1) / 2;
const MOST_CROSSINGS = 2_000_000;

function stretchesOf(crossings: Crossing[]): Stretch[] {
  crossings.sort(([a], [b]) => a - b);
  let layers = 0;
  return crossings
    .slice(1)
    .map(([to], i) => ({ from: crossings[i][0], to, layers: (layers += crossings[i][1]) }));
}

/** Drops a vertical line through a closed surface at each point. */
export function plumb({ positions: p, triangles }: Surface, points: readonly Point[]): Stretch[][] {
  const order = points.map((_, i) => i).sort((a, b) => points[a][0] - points[b][0]);
  const [xs, ys] = [0, 1].map((axis) => Float64Array.from(order, (i) => points[i][axis]));
  const crossings = points.map((): Crossing[] => []);
  // Worked out from the lower vertex, so that two triangles agree on which of them a line through their edge meets.
  const leftOf = (a: number, b: number, i: number): number =>
    a > b
      ? -leftOf(b, a, i)
      : (p[b] - p[a]) * (ys[i] - p[a + 1]) - (p[b + 1] - p[a + 1]) * (xs[i] - p[a]) || 1e-200;
  let count = 0;
  for (let corner = 0; corner < triangles.length; corner += 3) {
    const a = 3 * triangles[corner];
    const b = 3 * triangles[corner + 1];
    const c = 3 * triangles[corner + 2];
    const fore = Math.max(p[a], p[b], p[c]);
    const port = Math.max(p[a + 1], p[b + 1], p[c + 1]);
    const starboard = Math.min(p[a + 1], p[b + 1], p[c + 1]);
    for (let i = firstAtLeast(xs, Math.min(p[a], p[b], p[c])); i < xs.length && xs[i] <= fore; i++) {
      if (ys[i] > port || ys[i] < starboard) continue;
      const wa = leftOf(b, c, i);
      const wb = leftOf(c, a, i);
      const wc = leftOf(a, b, i);
      if (wa > 0 !== wb > 0 || wb > 0 !== wc > 0) continue;
      if (++count > MOST_CROSSINGS) throw new InputError('The surface lies in too many layers to be a hull');
      crossings[order[i]].push([
        (wa * p[a + 2] + wb * p[b + 2] + wc * p[c + 2]) / (wa + wb + wc),
        wa > 0 ? -1 : 1,
      ]);
    }
  }
  return crossings.map(stretchesOf);
}

export const isWithin = (stretches: readonly Stretch[], z: number, tolerance = 0): boolean =>
  stretches.some(({ from, to, layers }) => layers > 0 && z >= from - tolerance && z <= to + tolerance);

export interface Sounding {
  at: Point;
  stretches: Stretch[];
}

/** Vertical lines spread evenly over the plan, in a pattern that no mesh shares. */
export function soundingsOf(surface: Surface): Sounding[] {
  const { min, size } = extentsOf(surface.positions);
  const points = Array.from({ length: SOUNDINGS }, (_, i): Point => {
    const [along, across] = [(i + GOLDEN) / SOUNDINGS, ((i + 1) * GOLDEN) % 1];
    return [min[0] + along * size[0], min[1] + across * size[1], 0];
  });
  return plumb(surface, points).map((stretches, i) => ({ at: points[i], stretches }));
}

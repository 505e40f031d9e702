import { clipBelow, ON_PLANE, type Segment } from './clip';
import { facetsReaching } from './facets';
import { AXES, type Point, type Range } from './geometry';
import type { Solid } from './solid';

/** The outline of a hull in the plane `axis = at`, as unordered segments. A plane along an end face gives that face. */
export function sectionOf(hull: Solid, axis: (typeof AXES)[number], at: number): Segment[] {
  const index = AXES.indexOf(axis);
  const sign = at <= hull.envelope[axis][0] + ON_PLANE ? -1 : 1;
  const normal: Point = [0, 0, 0];
  normal[index] = sign;
  return clipBelow(facetsReaching(hull.facets, index, [at - ON_PLANE, at + ON_PLANE]), {
    normal,
    offset: sign * at,
  }).rim;
}

/** The y of the outermost shell to starboard and to port, where a level section passes `x`. */
export function sidesAt(waterline: readonly Segment[], x: number): Range | undefined {
  const crossings = waterline.flatMap(([[x0, y0], [x1, y1]]) => {
    if (x < Math.min(x0, x1) || x > Math.max(x0, x1)) return [];
    return x0 === x1 ? [y0, y1] : [y0 + ((y1 - y0) * (x - x0)) / (x1 - x0)];
  });
  return crossings.length ? [Math.min(...crossings), Math.max(...crossings)] : undefined;
}

/** The greatest distance of the shell from the centreline; zero where there is no hull. */
export function halfBreadthAt(hull: Solid, x: number, z: number): number {
  const [starboard, port] = sidesAt(sectionOf(hull, 'z', z), x) ?? [0, 0];
  return Math.max(Math.abs(starboard), Math.abs(port));
}

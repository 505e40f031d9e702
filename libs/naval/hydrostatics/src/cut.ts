import { cutBelow } from './clip';
import { facetsReaching, joinFacets } from './facets';
import {
  areaVector,
  AXES,
  type Bounds,
  boundsOf,
  type Box,
  cornersAt,
  dot,
  type Facets,
  minus,
  norm,
  type Plane,
  type Point,
  type Range,
  scaled,
} from './geometry';
import { Solid } from './solid';

const UNBOUNDED: Range = [-Infinity, Infinity];
const bounded = ({ x = UNBOUNDED, y = UNBOUNDED, z = UNBOUNDED }: Box): Bounds => ({ x, y, z });
const isRoomy = (box: Bounds) => AXES.every((axis) => box[axis][0] < box[axis][1]);

function overlap(a: Bounds, b: Bounds): Bounds {
  const [x, y, z] = AXES.map((axis): Range => [
    Math.max(a[axis][0], b[axis][0]),
    Math.min(a[axis][1], b[axis][1]),
  ]);
  return { x, y, z };
}

/** The boxes that two sets of boxes share. */
export const commonBoxes = (first: readonly Box[], second: readonly Box[]): Bounds[] =>
  first.flatMap((a) => second.map((b) => overlap(bounded(a), bounded(b)))).filter(isRoomy);

function without(box: Bounds, hole: Bounds): Bounds[] {
  const shared = overlap(box, hole);
  if (!isRoomy(shared)) return [box];
  const pieces: Bounds[] = [];
  let rest = box;
  for (const axis of AXES) {
    pieces.push({ ...rest, [axis]: [rest[axis][0], shared[axis][0]] });
    pieces.push({ ...rest, [axis]: [shared[axis][1], rest[axis][1]] });
    rest = { ...rest, [axis]: shared[axis] };
  }
  return pieces.filter(isRoomy);
}

const disjoint = (boxes: readonly Bounds[]): Bounds[] =>
  boxes.flatMap((box, i) =>
    boxes.slice(0, i).reduce((pieces, hole) => pieces.flatMap((piece) => without(piece, hole)), [box]),
  );

function cutToBox(facets: Facets, box: Bounds): Facets {
  return AXES.reduce((whole, name, axis) => {
    const [from, to] = box[name];
    const along = (sign: number): Point => [
      axis === 0 ? sign : 0,
      axis === 1 ? sign : 0,
      axis === 2 ? sign : 0,
    ];
    if (from === -Infinity && to === Infinity) return whole;
    // A lid needs only the triangles that reach its plane.
    let part = facetsReaching(whole, axis, box[name]);
    if (to < Infinity) part = cutBelow(part, { normal: along(1), offset: to });
    if (from > -Infinity) part = cutBelow(part, { normal: along(-1), offset: -from });
    return part;
  }, facets);
}

/** The part of a solid inside any of the boxes. Where boxes overlap it counts once. */
export const partInside = (solid: Solid, boxes: readonly Box[]): Solid =>
  new Solid(
    joinFacets(disjoint(boxes.map(bounded).filter(isRoomy)).map((box) => cutToBox(solid.facets, box))),
  );

function planeThrough(point: Point, direction: Point): Plane {
  const normal = scaled(direction, 1 / norm(direction));
  return { normal, offset: dot(normal, point) };
}

/** The volume of a solid straight under a triangle; negative when the triangle faces down. */
function volumeUnder(facets: Facets, corners: [Point, Point, Point]): number {
  const facing = areaVector(...corners);
  if (Math.abs(facing[2]) < 1e-12) return 0;
  const sign = Math.sign(facing[2]);
  const { x, y } = boundsOf(new Float64Array(corners.flat()));
  const column = corners.reduce(
    (part, corner, i) => {
      const [dx, dy] = minus(corners[(i + 1) % 3], corner);
      return cutBelow(part, planeThrough(corner, [sign * dy, -sign * dx, 0]));
    },
    cutToBox(facets, bounded({ x, y })),
  );
  return sign * new Solid(column).volumeBelow(planeThrough(corners[0], scaled(facing, sign)));
}

/** The volume that two solids of any shape share. For parts of one hull, `commonBoxes` is much quicker. */
export function commonVolume(first: Solid, second: Solid): number {
  const shared = overlap(first.envelope, second.envelope);
  if (!isRoomy(shared)) return 0;
  const [simpler, other] = [first, second].map(({ facets }) => facets).sort((a, b) => a.length - b.length);
  const near = cutToBox(other, shared);
  let volume = 0;
  for (let i = 0; i < simpler.length; i += 9) volume += volumeUnder(near, cornersAt(simpler, i));
  return Math.max(volume, 0);
}

export type Point = [x: number, y: number, z: number];
export type Range = readonly [from: number, to: number];

/** A box along the axes. An absent range is unbounded. */
export interface Box {
  x?: Range;
  y?: Range;
  z?: Range;
}
export type Bounds = Required<Box>;

/** The plane `normal · p = offset`. "Below" is the side that the unit normal points away from. */
export interface Plane {
  normal: Point;
  offset: number;
}

/** Triangles as nine numbers each: x, y, z of three corners, anticlockwise from outside. */
export type Facets = Float64Array;

export const AXES = ['x', 'y', 'z'] as const;
export const RADIANS = Math.PI / 180;

export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scaled = (a: Point, factor: number): Point => [a[0] * factor, a[1] * factor, a[2] * factor];
export const norm = (a: Point): number => Math.sqrt(dot(a, a));

/** `a + factor · b` */
export const plus = (a: Point, b: Point, factor = 1): Point => [
  a[0] + factor * b[0],
  a[1] + factor * b[1],
  a[2] + factor * b[2],
];

export const cross = (a: Point, b: Point): Point => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** The outward normal of a triangle, as long as its area. */
export const areaVector = (a: Point, b: Point, c: Point): Point =>
  scaled(cross(minus(b, a), minus(c, a)), 0.5);

export const pointAt = (coordinates: Float64Array, at: number): Point => [
  coordinates[at],
  coordinates[at + 1],
  coordinates[at + 2],
];

export const cornersAt = (facets: Facets, at: number): [Point, Point, Point] => [
  pointAt(facets, at),
  pointAt(facets, at + 3),
  pointAt(facets, at + 6),
];

export function boundsOf(coordinates: Float64Array): Bounds {
  const [x, y, z] = AXES.map((_, axis): Range => {
    let from = Infinity;
    let to = -Infinity;
    for (let i = axis; i < coordinates.length; i += 3) {
      if (coordinates[i] < from) from = coordinates[i];
      if (coordinates[i] > to) to = coordinates[i];
    }
    return [from, to];
  });
  return { x, y, z };
}

/** The earth's directions in the vessel's axes. `forward` and `port` lie in the water surface. */
export interface Attitude {
  forward: Point;
  port: Point;
  up: Point;
}

/** Heel about the vessel's own x axis (starboard down), then trim about the level axis across (bow down). In radians. */
export function attitudeOf(heel: number, trim: number): Attitude {
  const sinHeel = Math.sin(heel);
  const cosHeel = Math.cos(heel);
  const sinTrim = Math.sin(trim);
  const cosTrim = Math.cos(trim);
  return {
    forward: [cosTrim, sinHeel * sinTrim, cosHeel * sinTrim],
    port: [0, cosHeel, -sinHeel],
    up: [0 - sinTrim, sinHeel * cosTrim, cosHeel * cosTrim],
  };
}

export const UPRIGHT = attitudeOf(0, 0);

/** Any attitude whose `up` is the given unit vector. */
export const attitudeFacing = ([x, y, z]: Point): Attitude => ({
  ...attitudeOf(Math.atan2(y, z), Math.atan2(-x, Math.hypot(y, z))),
  up: [x, y, z],
});

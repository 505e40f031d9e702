import { type Direction, DIRECTIONS, type HullFileOptions, type LengthUnit } from '@riverworthy/dossier';
import type { Point } from '@riverworthy/hydrostatics';
import type { Drawing } from './formats/drawing';
import { extentsOf, insideOut, joined, type Surface } from './geometry/surface';

export const METRES_IN: Record<LengthUnit, number> = { m: 1, cm: 0.01, mm: 0.001, ft: 0.3048, in: 0.0254 };

export type Axes = NonNullable<HullFileOptions['axes']>;
export const VESSEL_AXES: Axes = ['forward', 'port', 'up'];

/** How a file was read: the user's options, then the file's own word, then metres on the vessel's axes. */
export interface Reading extends HullFileOptions {
  unit: LengthUnit;
  scale: number;
  axes: Axes;
}

export const readingOf = (
  { unit, scale, axes, origin, mirror }: HullFileOptions,
  { stated }: Pick<Drawing, 'stated'>,
): Reading => ({
  unit: unit ?? stated?.unit ?? 'm',
  scale: scale ?? 1,
  axes: axes ?? stated?.axes ?? VESSEL_AXES,
  origin,
  mirror,
});

/** For each axis of the file, the vessel's axis along which it lies. */
export const vesselAxesOf = (axes: Axes = VESSEL_AXES): number[] =>
  axes.map((direction) => DIRECTIONS.indexOf(direction) >> 1);

const signOf = (direction: Direction) => (DIRECTIONS.indexOf(direction) % 2 ? -1 : 1);

/** Whether the axes turn the hull into its mirror image. */
export function isLeftHanded(axes: Axes): boolean {
  const [x, y] = vesselAxesOf(axes);
  return axes.reduce((sign, direction) => sign * signOf(direction), y === (x + 1) % 3 ? 1 : -1) < 0;
}

/** A point of the vessel, in the coordinates of the file. */
export function inFile(point: Point, { unit, scale, axes, origin }: Reading): number[] {
  const from = Array.isArray(origin) ? origin : [0, 0, 0];
  return vesselAxesOf(axes).map(
    (axis, i) => from[i] + (signOf(axes[i]) * point[axis]) / (METRES_IN[unit] * scale),
  );
}

/** The point of the file that `origin` stands for. */
export function originOf(hull: readonly Surface[], { axes, origin }: Reading): Point {
  if (origin !== 'aft-keel') return origin ?? [0, 0, 0];
  const { min, max } = extentsOf(joined(hull).positions);
  return vesselAxesOf(axes).map((axis, i) =>
    axis === 1 ? 0 : signOf(axes[i]) > 0 ? min[i] : max[i],
  ) as Point;
}

/** A surface in metres on the vessel's axes. It takes over the positions of the one given. */
export function toVessel(surface: Surface, { unit, scale, axes }: Reading, [ox, oy, oz]: Point): Surface {
  const [a, b, c] = vesselAxesOf(axes);
  const [fx, fy, fz] = axes.map((direction) => signOf(direction) * METRES_IN[unit] * scale);
  const { positions } = surface;
  for (let at = 0; at < positions.length; at += 3) {
    // Adding zero turns −0 into 0.
    const x = (positions[at] - ox) * fx + 0;
    const y = (positions[at + 1] - oy) * fy + 0;
    positions[at + c] = (positions[at + 2] - oz) * fz + 0;
    positions[at + a] = x;
    positions[at + b] = y;
  }
  return isLeftHanded(axes) ? insideOut(surface) : surface;
}

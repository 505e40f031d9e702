import { dot, type Plane, type Point } from '@riverworthy/hydrostatics';
import type { PermeableSpace } from './loading';

/** How a vessel floats, in its own axes. Heel is positive starboard down and trim bow down, in degrees. */
export interface Flotation {
  heel: number;
  trim: number;
  /** The normal points up out of the water. */
  waterPlane: Plane;
  centreOfBuoyancy: Point;
  /** With the liquids where they have run to. */
  centreOfGravity: Point;
}

/** A vessel held at a heel, and balanced in sinkage and trim. */
export interface Position extends Flotation {
  /** Positive when it turns the vessel to port. */
  gz: number;
  /** Metacentric height at this heel, corrected for free surfaces. */
  gm: number;
  /** What the free surfaces have taken from `gm`. */
  freeSurfaceCorrection: number;
  longitudinalGm: number;
  centreOfFlotation: Point;
  /** The change of trim with heel. */
  trimRate: number;
  /** The change of `gz` with heel, in metres a radian. */
  leverRate: number;
  /** Potential energy for each unit of weight, in metres. */
  energy: number;
  /** The centre of each free surface, the water outside first. */
  pivots: Point[];
}

export function flotationOf(position: Flotation): Flotation {
  const { heel, trim, waterPlane, centreOfBuoyancy, centreOfGravity } = position;
  return { heel, trim, waterPlane, centreOfBuoyancy, centreOfGravity };
}

type Waterborne = Pick<Flotation, 'waterPlane'>;

/** Measured square to the water surface; negative under it. */
export const heightAboveWater = ({ waterPlane }: Waterborne, point: Point): number =>
  dot(waterPlane.normal, point) - waterPlane.offset;

/** The point nearest the water, or deepest under it. With no points the height is infinite. */
export function lowestPoint(
  position: Waterborne,
  points: readonly Point[],
): { height: number; index: number } {
  let height = Infinity;
  let index = -1;
  for (let i = 0; i < points.length; i++) {
    const each = heightAboveWater(position, points[i]);
    if (each >= height) continue;
    height = each;
    index = i;
  }
  return { height, index };
}

/** The height of the water above the baseline, along the vessel's own z, as draught marks show it. */
export const draughtAt = ({ waterPlane: { normal, offset } }: Waterborne, x: number, y = 0): number =>
  (offset - normal[0] * x - normal[1] * y) / normal[2];

/** The volume of water in spaces that are open to the outside. */
export const floodwaterIn = ({ waterPlane }: Waterborne, spaces: readonly PermeableSpace[]): number =>
  spaces.reduce((sum, { solid, permeability }) => sum + permeability * solid.volumeBelow(waterPlane), 0);

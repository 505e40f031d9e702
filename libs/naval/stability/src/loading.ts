import { plus, type Point, scaled, type Solid } from '@riverworthy/hydrostatics';

export interface Weight {
  mass: number;
  cog: Point;
}

/** A space, and the fraction of it that liquid can fill. A negative permeability takes a dry space out of the one around it. */
export interface PermeableSpace {
  solid: Solid;
  permeability: number;
}

/** A fixed volume with one free surface across all its spaces: the content of a tank, or floodwater. */
export interface Liquid {
  spaces: readonly PermeableSpace[];
  /** What exceeds the permeable volume of the spaces is left out. */
  volume: number;
  density: number;
  /** Stays where it lies with the vessel upright and on an even keel. */
  frozen?: boolean;
}

export interface Loading {
  hull: Solid;
  waterDensity: number;
  weights: readonly Weight[];
  liquids?: readonly Liquid[];
  /** Open to the water outside, and so lost as buoyancy. They must not overlap. */
  flooded?: readonly PermeableSpace[];
  /** An outside moment in t·m, positive bow down, that stays the same at any heel. */
  trimmingMoment?: number;
}

export const capacityOf = (spaces: readonly PermeableSpace[]): number =>
  spaces.reduce((sum, { solid, permeability }) => sum + permeability * solid.volume, 0);

export function totalWeight(weights: readonly Weight[]): Weight {
  const mass = weights.reduce((sum, weight) => sum + weight.mass, 0);
  const moment = weights.reduce<Point>((sum, weight) => plus(sum, weight.cog, weight.mass), [0, 0, 0]);
  return { mass, cog: scaled(moment, mass && 1 / mass) };
}

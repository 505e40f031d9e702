import type { Attitude, Point } from './geometry';
import { Kernel } from './kernel/kernel';
import type { Tree } from './tree';

/**
 * Integrals over what lies below a water surface, and over the waterplane. All are taken about the origin,
 * so those of several solids add up. In the waterplane, u runs along the attitude's `forward` and v along `port`.
 */
export class Immersion {
  volume = 0;
  momentX = 0;
  momentY = 0;
  momentZ = 0;
  area = 0;
  areaU = 0;
  areaV = 0;
  areaUU = 0;
  areaUV = 0;
  areaVV = 0;

  clear(): this {
    this.volume = this.momentX = this.momentY = this.momentZ = 0;
    this.area = this.areaU = this.areaV = this.areaUU = this.areaUV = this.areaVV = 0;
    return this;
  }

  get centroid(): Point {
    return [this.momentX / this.volume, this.momentY / this.volume, this.momentZ / this.volume];
  }

  /** Second moment of the waterplane about its own fore-and-aft axis. */
  get transverseInertia(): number {
    return this.area > 0 ? this.areaVV - this.areaV ** 2 / this.area : 0;
  }

  /** Second moment of the waterplane about its own transverse axis. */
  get longitudinalInertia(): number {
    return this.area > 0 ? this.areaUU - this.areaU ** 2 / this.area : 0;
  }

  get productOfInertia(): number {
    return this.area > 0 ? this.areaUV - (this.areaU * this.areaV) / this.area : 0;
  }
}

/** A tree that counts `weight` times: 1 for a hull, minus the permeability for a flooded space. */
export interface WeightedTree {
  tree: Tree;
  weight: number;
}

let kernel: Kernel | undefined;

/** Adds the part of a solid below `up · p = level` to `total`. A corner on the surface counts as dry. */
export function addImmersion(total: Immersion, part: WeightedTree, attitude: Attitude, level: number): void {
  const sums = (kernel ??= new Kernel()).immerse(part.tree, attitude, level);
  const { forward, port, up } = attitude;
  const { weight } = part;
  const clipped = sums[4] + sums[5];
  const volume = sums[0] + clipped;
  const u = sums[6] + sums[7];
  const v = sums[8] + sums[9];
  // The apex is a corner of every tetrahedron, and the other three corners of a clipped one were measured from it.
  const h = sums[10] + sums[11] + level * (volume + 3 * clipped);
  total.volume += (weight * volume) / 6;
  total.momentX += (weight * (sums[1] + u * forward[0] + v * port[0] + h * up[0])) / 24;
  total.momentY += (weight * (sums[2] + u * forward[1] + v * port[1] + h * up[1])) / 24;
  total.momentZ += (weight * (sums[3] + u * forward[2] + v * port[2] + h * up[2])) / 24;
  total.area += (weight * (sums[12] + sums[13])) / 2;
  total.areaU += (weight * (sums[14] + sums[15])) / 6;
  total.areaV += (weight * (sums[16] + sums[17])) / 6;
  total.areaUU += (weight * (sums[18] + sums[19])) / 12;
  total.areaUV += (weight * (sums[20] + sums[21])) / 24;
  total.areaVV += (weight * (sums[22] + sums[23])) / 12;
}

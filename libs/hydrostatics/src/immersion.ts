import type { Attitude, Point } from './geometry';
import { BOX_SIZE, LINKS_SIZE, SUMS_SIZE, type Tree } from './tree';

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

/**
 * Adds the part of a solid below `up · p = level` to `total`. Each triangle spans a tetrahedron with an apex o on the
 * water surface, so the waterplane itself adds no volume. A corner on the surface counts as dry.
 *
 * This is the hot loop: it is one function so that every sum stays in a register, and it allocates nothing.
 */
// prettier-ignore
export function addImmersion(total: Immersion, part: WeightedTree, attitude: Attitude, level: number): void {
  const { facets, boxes, sums, links } = part.tree;
  const { forward, port, up } = attitude;
  const nx = up[0], ny = up[1], nz = up[2];
  const reachX = Math.abs(nx), reachY = Math.abs(ny), reachZ = Math.abs(nz);
  const ox = level * nx, oy = level * ny, oz = level * nz;
  let volume6 = 0, mx = 0, my = 0, mz = 0;
  let area2 = 0, u6 = 0, v6 = 0, uu12 = 0, uv24 = 0, vv12 = 0;

  for (let node = 0, nodes = links.length / LINKS_SIZE; node < nodes; ) {
    const box = BOX_SIZE * node;
    const height = nx * boxes[box] + ny * boxes[box + 1] + nz * boxes[box + 2] - level;
    const reach = reachX * boxes[box + 3] + reachY * boxes[box + 4] + reachZ * boxes[box + 5];
    const link = LINKS_SIZE * node;
    const after = links[link];
    if (height > reach) {
      node = after;
      continue;
    }
    if (height < -reach) {
      const s = SUMS_SIZE * node;
      volume6 += sums[s] - ox * sums[s + 1] - oy * sums[s + 2] - oz * sums[s + 3];
      mx += sums[s + 4] - ox * sums[s + 5] - oy * sums[s + 6] - oz * sums[s + 7];
      my += sums[s + 8] - ox * sums[s + 9] - oy * sums[s + 10] - oz * sums[s + 11];
      mz += sums[s + 12] - ox * sums[s + 13] - oy * sums[s + 14] - oz * sums[s + 15];
      node = after;
      continue;
    }
    if (after !== ++node) continue;

    for (let i = links[link + 1], end = links[link + 2]; i < end; i += 9) {
      const h0 = nx * facets[i] + ny * facets[i + 1] + nz * facets[i + 2] - level;
      const h1 = nx * facets[i + 3] + ny * facets[i + 4] + nz * facets[i + 5] - level;
      const h2 = nx * facets[i + 6] + ny * facets[i + 7] + nz * facets[i + 8] - level;
      const wet = (h0 < 0 ? 1 : 0) + (h1 < 0 ? 1 : 0) + (h2 < 0 ? 1 : 0);
      if (wet === 0) continue;

      // Corner a is the one that is alone on its side of the water.
      let a = i, b = i + 3, c = i + 6, ha = h0, hb = h1, hc = h2;
      if (h0 < 0 === h1 < 0) {
        a = i + 6; b = i; c = i + 3; ha = h2; hb = h0; hc = h1;
      } else if (h0 < 0 === h2 < 0) {
        a = i + 3; b = i + 6; c = i; ha = h1; hb = h2; hc = h0;
      }
      const ax = facets[a], ay = facets[a + 1], az = facets[a + 2];
      const bx = facets[b] - ax, by = facets[b + 1] - ay, bz = facets[b + 2] - az;
      const cx = facets[c] - ax, cy = facets[c + 1] - ay, cz = facets[c + 2] - az;
      const whole =
        (ax - ox) * (by * cz - bz * cy) + (ay - oy) * (bz * cx - bx * cz) + (az - oz) * (bx * cy - by * cx);
      if (wet > 1) {
        volume6 += whole;
        mx += whole * (3 * ax + bx + cx);
        my += whole * (3 * ay + by + cy);
        mz += whole * (3 * az + bz + cz);
        if (wet === 3) continue;
      }

      // The tip a, p, q is added when it is wet, and taken from the whole when it is dry.
      const sign = wet === 1 ? 1 : -1;
      const tb = ha / (ha - hb), tc = ha / (ha - hc);
      const px = ax + tb * bx, py = ay + tb * by, pz = az + tb * bz;
      const qx = ax + tc * cx, qy = ay + tc * cy, qz = az + tc * cz;
      const tip = sign * tb * tc * whole;
      volume6 += tip;
      mx += tip * (ax + px + qx);
      my += tip * (ay + py + qy);
      mz += tip * (az + pz + qz);

      const pu = forward[0] * px + forward[1] * py + forward[2] * pz;
      const qu = forward[0] * qx + forward[1] * qy + forward[2] * qz;
      const pv = port[0] * px + port[1] * py + port[2] * pz;
      const qv = port[0] * qx + port[1] * qy + port[2] * qz;
      const swept = sign * (qu * pv - pu * qv);
      const su = pu + qu, sv = pv + qv;
      area2 += swept;
      u6 += swept * su;
      v6 += swept * sv;
      uu12 += swept * (su * su - pu * qu);
      vv12 += swept * (sv * sv - pv * qv);
      uv24 += swept * (su * sv + pu * pv + qu * qv);
    }
  }

  const { weight } = part;
  total.volume += (weight * volume6) / 6;
  total.momentX += (weight * (mx + volume6 * ox)) / 24;
  total.momentY += (weight * (my + volume6 * oy)) / 24;
  total.momentZ += (weight * (mz + volume6 * oz)) / 24;
  total.area += (weight * area2) / 2;
  total.areaU += (weight * u6) / 6;
  total.areaV += (weight * v6) / 6;
  total.areaUU += (weight * uu12) / 12;
  total.areaUV += (weight * uv24) / 24;
  total.areaVV += (weight * vv12) / 12;
}

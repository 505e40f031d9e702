import { facetsOf } from './facets';
import { withPlainFlats } from './flats';
import {
  type Attitude,
  attitudeFacing,
  type Bounds,
  boundsOf,
  type Facets,
  type Plane,
  type Point,
  type Range,
} from './geometry';
import { addImmersion, Immersion } from './immersion';
import type { Mesh } from './mesh';
import { immersionByClipping } from './plain-clipping';
import { buildTree, type Tree } from './tree';

// A fraction of the volume that is rounding noise.
const NOTHING = 1e-10;
// The console's content security policy forbids WebAssembly, and it asks for too few integrals to need a tree.
const IN_A_PAGE = 'document' in globalThis;

/** Volume and moments, from tetrahedra with their apex at the first corner. */
// prettier-ignore
function wholeOf(f: Facets): Immersion {
  const [ox = 0, oy = 0, oz = 0] = f;
  let volume6 = 0, mx = 0, my = 0, mz = 0;
  for (let i = 0; i < f.length; i += 9) {
    const ax = f[i] - ox, ay = f[i + 1] - oy, az = f[i + 2] - oz;
    const bx = f[i + 3] - ox, by = f[i + 4] - oy, bz = f[i + 5] - oz;
    const cx = f[i + 6] - ox, cy = f[i + 7] - oy, cz = f[i + 8] - oz;
    const det = ax * (by * cz - bz * cy) + ay * (bz * cx - bx * cz) + az * (bx * cy - by * cx);
    volume6 += det;
    mx += det * (ax + bx + cx);
    my += det * (ay + by + cy);
    mz += det * (az + bz + cz);
  }
  const whole = new Immersion();
  whole.volume = volume6 / 6;
  whole.momentX = mx / 24 + whole.volume * ox;
  whole.momentY = my / 24 + whole.volume * oy;
  whole.momentZ = mz / 24 + whole.volume * oz;
  return whole;
}

/** A hull, tank or compartment, ready to be integrated below any plane. It never changes. */
export class Solid {
  readonly volume: number;
  readonly centroid: Point;
  /** A box around every triangle. For a cut solid it may be larger than `bounds`. */
  readonly envelope: Bounds;
  private tightBounds?: Bounds;
  private builtTree?: Tree;

  constructor(readonly facets: Facets) {
    this.envelope = boundsOf(facets);
    const whole = wholeOf(facets);
    this.volume = whole.volume;
    this.centroid = whole.centroid;
  }

  static of(mesh: Mesh): Solid {
    const solid = new Solid(facetsOf(mesh));
    solid.tightBounds = solid.envelope;
    return solid;
  }

  /** Built when first needed: many solids are cut only for their volume. */
  get tree(): Tree {
    return (this.builtTree ??= buildTree(withPlainFlats(this.facets)));
  }

  /** The least box that holds the volume. */
  get bounds(): Bounds {
    return (this.tightBounds ??= { x: this.extent(0), y: this.extent(1), z: this.extent(2) });
  }

  immersion(attitude: Attitude, level: number): Immersion {
    if (IN_A_PAGE) return immersionByClipping(this.facets, attitude, level);
    const total = new Immersion();
    addImmersion(total, { tree: this.tree, weight: 1 }, attitude, level);
    return total;
  }

  volumeBelow({ normal, offset }: Plane): number {
    return this.immersion(attitudeFacing(normal), offset).volume;
  }

  /** The lids of a cut solid may cancel outside it, so its ends are found from where the volume starts. */
  private extent(axis: number): Range {
    const [from, to] = [1, -1].map((sign) => {
      const normal: Point = [0, 0, 0];
      normal[axis] = sign;
      const { facets } = this.tree;
      const offsets = Float64Array.from({ length: facets.length / 3 }, (_, i) => sign * facets[3 * i + axis]);
      offsets.sort();
      let empty = 0;
      for (let holding = offsets.length; holding - empty > 1;) {
        const middle = (empty + holding) >>> 1;
        if (this.volumeBelow({ normal, offset: offsets[middle] }) > NOTHING * this.volume) holding = middle;
        else empty = middle;
      }
      return sign * offsets[empty] + 0;
    });
    return [from, to];
  }
}

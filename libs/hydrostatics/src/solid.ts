import { facetsOf } from './facets';
import {
  type Attitude,
  attitudeFacing,
  type Bounds,
  boundsOf,
  type Facets,
  type Plane,
  type Point,
  type Range,
  UPRIGHT,
} from './geometry';
import { addImmersion, Immersion } from './immersion';
import type { Mesh } from './mesh';
import { buildTree, type Tree } from './tree';

// A share of the volume that is rounding noise.
const NOTHING = 1e-10;

/** A hull, tank or compartment, ready to be integrated below any plane. It never changes. */
export class Solid {
  readonly tree: Tree;
  readonly volume: number;
  readonly centroid: Point;
  /** A box around every triangle. For a cut solid it may be larger than `bounds`. */
  readonly envelope: Bounds;
  private tightBounds?: Bounds;

  constructor(facets: Facets) {
    this.tree = buildTree(facets);
    this.envelope = boundsOf(facets);
    const whole = this.immersion(UPRIGHT, facets.length ? this.envelope.z[1] + 1 : 0);
    this.volume = whole.volume;
    this.centroid = whole.centroid;
  }

  static of(mesh: Mesh): Solid {
    const solid = new Solid(facetsOf(mesh));
    solid.tightBounds = solid.envelope;
    return solid;
  }

  /** The least box that holds the volume. */
  get bounds(): Bounds {
    return (this.tightBounds ??= { x: this.extent(0), y: this.extent(1), z: this.extent(2) });
  }

  immersion(attitude: Attitude, level: number): Immersion {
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

import {
  addImmersion,
  type Attitude,
  dot,
  Immersion,
  type Point,
  UPRIGHT,
  type WeightedTree,
} from '@riverworthy/hydrostatics';
import { capacityOf, type Liquid, type PermeableSpace, totalWeight, type Weight } from './loading';

const MOST_STEPS = 200;
/** In metres: a surface this close to its place is there. */
export const EXACT = 1e-10;
// Newton's step is trusted when it moves less than this fraction of the liquid, or of the room above it.
const TRUSTED_FRACTION = 0.1;

/** A tank that floods with the room around it is both taken out and put in, so it need not be integrated twice. */
function partsOf(spaces: readonly PermeableSpace[]): WeightedTree[] {
  const parts: WeightedTree[] = [];
  for (const { solid, permeability } of spaces) {
    const known = parts.find(({ tree }) => tree === solid.tree);
    if (known) known.weight += permeability;
    else parts.push({ tree: solid.tree, weight: permeability });
  }
  return parts.length > 1 ? parts.filter(({ weight }) => weight !== 0) : parts;
}

/** The surface under which some spaces hold a given volume: the water outside, or a liquid on board. */
export class Level {
  /** The centre of the surface. Turning about it keeps the volume, so it is the guess for the next attitude. */
  readonly pivot: Point = [0, 0, 0];
  /** The first moment of the volume. */
  readonly moment: Point = [0, 0, 0];
  /** The last integration, which gives the inertia of the surface. */
  readonly immersion = new Immersion();
  /** How far any part of the surface was moved after that integration. The error of `moment` goes with its square. */
  drift = 0;

  /** How far above the pivot the next search starts. */
  private lift = 0;
  private readonly parts: WeightedTree[];
  private readonly centre: Point = [0, 0, 0];
  private readonly halfSize: Point = [0, 0, 0];
  private readonly capacity: number;

  constructor(
    spaces: readonly PermeableSpace[],
    readonly volume: number,
  ) {
    this.parts = partsOf(spaces);
    this.capacity = capacityOf(spaces);
    for (let k = 0; k < 3; k++) {
      let from = Infinity;
      let to = -Infinity;
      for (const { solid } of spaces) {
        const { x, y, z } = solid.envelope;
        const range = k === 0 ? x : k === 1 ? y : z;
        from = Math.min(from, range[0]);
        to = Math.max(to, range[1]);
      }
      this.centre[k] = (from + to) / 2;
      this.halfSize[k] = (to - from) / 2;
    }
    this.restart();
  }

  /** Guesses as if the spaces were one box. */
  restart(): void {
    for (let k = 0; k < 3; k++) this.pivot[k] = this.centre[k];
    this.lift = this.halfSize[2] * ((2 * this.volume) / this.capacity - 1);
  }

  /** First guess of the level, from the surface's centres at two nearby heels. */
  startFrom(near: Point, far: Point, rise: Point): void {
    for (let k = 0; k < 3; k++) this.pivot[k] = near[k];
    this.lift = dot(rise, far) - dot(rise, near);
  }

  /** Newton's method inside a shrinking bracket, until the step left is under `tolerance`. That step is taken linearly. */
  solve(attitude: Attitude, tolerance: number): void {
    const { up } = attitude;
    const { immersion, halfSize } = this;
    const reach =
      Math.abs(up[0]) * halfSize[0] + Math.abs(up[1]) * halfSize[1] + Math.abs(up[2]) * halfSize[2];
    const trusted = TRUSTED_FRACTION * Math.min(this.volume, this.capacity - this.volume);
    let low = dot(up, this.centre) - reach;
    let high = low + 2 * reach;
    let level = dot(up, this.pivot) + this.lift;
    for (let steps = 0; steps < MOST_STEPS; steps++) {
      if (!(level > low && level < high) || steps % 8 === 7) level = (low + high) / 2;
      immersion.clear();
      for (const part of this.parts) addImmersion(immersion, part, attitude, level);
      const lacking = this.volume - immersion.volume;
      const step = lacking / immersion.area;
      if (Math.abs(step) <= tolerance && Math.abs(lacking) <= trusted)
        return this.finish(attitude, level, step);
      if (high - low < EXACT) break;
      if (lacking > 0) low = level;
      else high = level;
      level += step;
    }
    this.finish(attitude, (low + high) / 2, 0);
  }

  private finish({ forward, port, up }: Attitude, level: number, step: number): void {
    const { area, areaU, areaV, momentX, momentY, momentZ } = this.immersion;
    const { pivot, moment } = this;
    const u = area > EXACT ? areaU / area : dot(forward, this.centre);
    const v = area > EXACT ? areaV / area : dot(port, this.centre);
    moment[0] = momentX;
    moment[1] = momentY;
    moment[2] = momentZ;
    for (let k = 0; k < 3; k++) {
      pivot[k] = u * forward[k] + v * port[k] + (level + step) * up[k];
      moment[k] += area * step * (pivot[k] - (step / 2) * up[k]);
    }
    this.drift = Math.abs(step);
    this.lift = 0;
  }

  /** Follows a small further trim, in radians, by the wedge that it moves. */
  tilt({ forward, port, up }: Attitude, trim: number): void {
    const { longitudinalInertia, productOfInertia } = this.immersion;
    for (let k = 0; k < 3; k++)
      this.moment[k] +=
        trim * (longitudinalInertia * (forward[k] + (trim / 2) * up[k]) + productOfInertia * port[k]);
    this.drift += Math.abs(trim) * this.halfSize[0];
  }
}

const NEARLY = 1e-9;

/** Whether a liquid has a surface to move: its spaces are neither empty nor pressed full. */
export function isSlack({ spaces, volume }: Liquid): boolean {
  const ratio = volume / capacityOf(spaces);
  return ratio > NEARLY && ratio < 1 - NEARLY;
}

/** A liquid upright and on an even keel, with its free-surface moment in t·m. */
export function liquidAtRest(liquid: Liquid): Weight & { freeSurfaceMoment: number } {
  const { spaces, volume, density } = liquid;
  if (!isSlack(liquid)) {
    const full = totalWeight(
      spaces.map(({ solid, permeability }) => ({ mass: permeability * solid.volume, cog: solid.centroid })),
    );
    return { mass: density * Math.min(volume, full.mass), cog: full.cog, freeSurfaceMoment: 0 };
  }
  const level = new Level(spaces, volume);
  level.solve(UPRIGHT, EXACT);
  const [x, y, z] = level.moment;
  return {
    mass: density * volume,
    cog: [x / volume, y / volume, z / volume],
    freeSurfaceMoment: density * level.immersion.transverseInertia,
  };
}

import {
  type Attitude,
  attitudeOf,
  dot,
  minus,
  type Point,
  RADIANS,
  scaled,
} from '@riverworthy/hydrostatics';
import { forecastAt, LONGEST_TRIM_STEP, type Neighbours } from './forecast';
import { EXACT, isSlack, Level, liquidAtRest } from './level';
import { capacityOf, type Loading, totalWeight, type Weight } from './loading';
import type { Position } from './position';
import { STRIDE } from './search';

// Newton's method stops at this fraction of the depth or breadth. Its last step is linear, so the error is about its square.
const CLOSE = 1e-4;
// Tighter between the 5° steps: an equilibrium lies there, and the last linear step does not correct its GM.
const CLOSER_BETWEEN_STRIDES = 0.05;
const NEWTON_STEPS = 8;
const BRACKET_STEPS = 200;
// A vessel that finds no balance within this trim has gone down by the head or the stern.
const STEEPEST_TRIM = 80 * RADIANS;

/** The moments at one attitude, with every surface at its level. */
interface TrimState {
  trim: number;
  /** The moment that lifts the bow, and its rate with trim. */
  moment: number;
  stiffness: number;
}

/** Finds sinkage and trim at a given heel. */
export class Balance {
  readonly displacement: number;
  /** The mass that the hull could float when wholly immersed, beyond what it carries. */
  readonly reserveBuoyancy: number;

  private readonly fixed: Weight;
  /** The water outside, then each free liquid. A liquid weighs where water would lift, so its density is negative. */
  private readonly surfaces: { level: Level; density: number }[];
  private readonly close: number;
  private readonly trimmingMoment: number;

  constructor({ hull, waterDensity, weights, liquids = [], flooded = [], trimmingMoment = 0 }: Loading) {
    const free = liquids.filter((liquid) => !liquid.frozen && isSlack(liquid));
    this.fixed = totalWeight([
      ...weights,
      ...liquids.filter((each) => !free.includes(each)).map(liquidAtRest),
    ]);
    this.displacement = free.reduce((sum, { volume, density }) => sum + volume * density, this.fixed.mass);
    if (!(this.displacement > 0 && Number.isFinite(this.displacement + dot(this.fixed.cog, this.fixed.cog))))
      throw new RangeError('A floating body needs a finite mass above zero, and a finite centre of gravity');

    const buoyant = [
      { solid: hull, permeability: 1 },
      ...flooded.map(({ solid, permeability }) => ({ solid, permeability: -permeability })),
    ];
    this.reserveBuoyancy = waterDensity * capacityOf(buoyant) - this.displacement;
    this.surfaces = [
      { level: new Level(buoyant, this.displacement / waterDensity), density: waterDensity },
      ...free.map(({ spaces, volume, density }) => ({ level: new Level(spaces, volume), density: -density })),
    ];
    const { y, z } = hull.envelope;
    this.close = CLOSE * Math.min(y[1] - y[0], z[1] - z[0]);
    this.trimmingMoment = trimmingMoment;
  }

  get sinks(): boolean {
    return this.reserveBuoyancy <= 1e-9 * this.displacement;
  }

  /** The position at a heel in degrees, reached from others nearby. It depends on these two arguments alone. */
  solve(heel: number, neighbours?: Neighbours): Position | undefined {
    if (this.sinks) return undefined;
    const state =
      (neighbours ? this.fromNeighbours(heel, neighbours) : this.fromNothing(heel)) ??
      this.byBracketing(heel, (neighbours?.near.trim ?? 0) * RADIANS);
    return state && this.positionOf(heel, state);
  }

  private fromNothing(heel: number): TrimState | undefined {
    for (const { level } of this.surfaces) level.restart();
    // The first position gives GM, which the last linear step does not correct.
    return this.byNewton(heel, 0, 10 * EXACT);
  }

  private fromNeighbours(heel: number, neighbours: Neighbours): TrimState | undefined {
    const { near, far = near } = neighbours;
    const { trim, rise } = forecastAt(heel, neighbours);
    for (let i = 0; i < this.surfaces.length; i++)
      this.surfaces[i].level.startFrom(near.pivots[i], far.pivots[i], rise);
    return this.byNewton(heel, trim, heel % STRIDE ? this.close * CLOSER_BETWEEN_STRIDES : this.close);
  }

  /** The moments, once the surfaces have been brought to this attitude. */
  private trimStateAt(attitude: Attitude, trim: number): TrimState {
    const { forward, up } = attitude;
    const { mass, cog } = this.fixed;
    let moment = -mass * dot(forward, cog) - this.trimmingMoment;
    let stiffness = -mass * dot(up, cog);
    for (const { level, density } of this.surfaces) {
      moment += density * dot(forward, level.moment);
      stiffness += density * (dot(up, level.moment) + level.immersion.longitudinalInertia);
    }
    return { trim, moment, stiffness };
  }

  /** Moves the trim and the water outside at once, with one integration of the hull for a step. Liquids follow. */
  private byNewton(heel: number, guess: number, tolerance: number): TrimState | undefined {
    const { surfaces } = this;
    const sea = surfaces[0].level;
    for (let steps = 0, trim = guess; steps < NEWTON_STEPS && Math.abs(trim) < STEEPEST_TRIM; steps++) {
      const attitude = attitudeOf(heel * RADIANS, trim);
      sea.solve(attitude, Infinity);
      for (let i = 1; i < surfaces.length; i++)
        if (!steps || surfaces[i].level.drift >= tolerance) surfaces[i].level.solve(attitude, tolerance / 2);
      const state = this.trimStateAt(attitude, trim);
      const step = -state.moment / state.stiffness;
      if (!(state.stiffness > 0 && Math.abs(step) < LONGEST_TRIM_STEP)) break;
      for (const { level } of surfaces) level.tilt(attitude, step);
      state.trim = trim += step;
      if (sea.drift < tolerance) return state;
    }
    return undefined;
  }

  /** Trims the way that the moment turns the vessel until it changes sign, so the balance found is a stable one. */
  private byBracketing(heel: number, start: number): TrimState | undefined {
    let [low, high, trim] = [-Infinity, Infinity, start];
    for (let steps = 0; steps < BRACKET_STEPS && Math.abs(trim) < STEEPEST_TRIM; steps++) {
      const attitude = attitudeOf(heel * RADIANS, trim);
      for (const { level } of this.surfaces) level.solve(attitude, EXACT);
      const state = this.trimStateAt(attitude, trim);
      const downhill = state.moment > 0 ? -1 : 1;
      const step = state.stiffness > 0 ? Math.abs(state.moment) / state.stiffness : Infinity;
      if (Math.min(step, high - low) < EXACT) return state;
      if (downhill > 0) low = trim;
      else high = trim;
      trim += downhill * Math.min(step, LONGEST_TRIM_STEP);
      if (high - low < Infinity && (trim <= low || trim >= high || steps % 4 === 3)) trim = (low + high) / 2;
    }
    return undefined;
  }

  private positionOf(heel: number, { trim, stiffness }: TrimState): Position {
    const { forward, port, up } = attitudeOf(heel * RADIANS, trim);
    const { displacement, surfaces } = this;
    const sea = surfaces[0].level;
    const centreOfGravity = scaled(this.fixed.cog, this.fixed.mass / displacement);
    let freeSurface = 0;
    let coupling = surfaces[0].density * sea.immersion.productOfInertia;
    for (let i = 1; i < surfaces.length; i++) {
      const { level, density } = surfaces[i];
      for (let k = 0; k < 3; k++) centreOfGravity[k] -= (density * level.moment[k]) / displacement;
      freeSurface -= density * level.immersion.transverseInertia;
      coupling += density * level.immersion.productOfInertia;
    }
    const centreOfBuoyancy = scaled(sea.moment, 1 / sea.volume);
    const apart = minus(centreOfGravity, centreOfBuoyancy);
    const gz = dot(port, apart);
    const compliance = stiffness > 0 ? 1 / stiffness : 0;
    const sinTrim = -up[0];
    const cosTrim = forward[0];
    const trimRate = (cosTrim * coupling + sinTrim * displacement * gz) * compliance;
    const gmAtFixedTrim =
      sea.immersion.transverseInertia / sea.volume - dot(up, apart) - freeSurface / displacement;
    const pivots = surfaces.map(({ level: { pivot } }): Point => [pivot[0], pivot[1], pivot[2]]);
    return {
      heel,
      trim: trim / RADIANS,
      waterPlane: { normal: up, offset: dot(up, sea.pivot) },
      centreOfBuoyancy,
      centreOfGravity,
      gz,
      // An unsymmetrical waterplane trims as it heels, which softens it.
      gm: gmAtFixedTrim - (coupling ** 2 * compliance) / displacement,
      freeSurfaceCorrection: freeSurface / displacement,
      longitudinalGm: stiffness / displacement,
      centreOfFlotation: pivots[0],
      trimRate,
      leverRate:
        cosTrim * gmAtFixedTrim + (sinTrim * this.trimmingMoment - coupling * trimRate) / displacement,
      energy: dot(up, apart) - (this.trimmingMoment * trim) / displacement,
      pivots,
    };
  }
}

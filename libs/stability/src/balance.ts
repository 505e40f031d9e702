import {
  type Attitude,
  attitudeOf,
  dot,
  minus,
  plus,
  type Point,
  RADIANS,
  scaled,
} from '@riverworthy/hydrostatics';
import { EXACT, isSlack, Level, liquidAtRest } from './level';
import { capacityOf, type Loading, totalWeight, type Weight } from './loading';
import type { Position } from './position';

// In metres. The last step is taken linearly, so what remains is of the order of this squared.
const CLOSE = 2e-5;
const NEWTON_STEPS = 8;
const BRACKET_STEPS = 200;
const LONGEST_TRIM_STEP = 2 * RADIANS;
// A vessel that finds no balance within this trim has gone down by the head or the stern.
const STEEPEST_TRIM = 80 * RADIANS;

/** The moments at one attitude, with every surface at its level. */
interface Trial {
  attitude: Attitude;
  trim: number;
  /** The moment that lifts the bow, and its rate with trim. */
  moment: number;
  stiffness: number;
  /** The greatest linear correction of any surface. */
  correction: number;
}

/** Finds sinkage and trim at a given heel. */
export class Balance {
  readonly displacement: number;
  /** The mass that the hull could float when wholly immersed, beyond what it carries. */
  readonly reserveBuoyancy: number;

  private readonly fixed: Weight;
  /** The water outside, then each free liquid with its density negated: it is buoyancy turned over. */
  private readonly surfaces: { level: Level; density: number }[];
  private readonly firstPivots: Point[];
  private readonly trimmingMoment: number;
  private readonly halfLength: number;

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
    this.firstPivots = this.pivots();
    this.trimmingMoment = trimmingMoment;
    this.halfLength = (hull.envelope.x[1] - hull.envelope.x[0]) / 2;
  }

  get sinks(): boolean {
    return this.reserveBuoyancy <= 1e-9 * this.displacement;
  }

  /** The position at a heel in degrees, reached from one nearby. It depends on these two arguments alone. */
  solve(heel: number, near?: Position): Position | undefined {
    if (this.sinks) return undefined;
    const pivots = near?.pivots ?? this.firstPivots;
    this.surfaces.forEach(({ level }, i) => {
      for (let k = 0; k < 3; k++) level.pivot[k] = pivots[i][k];
    });
    const trim = (near?.trim ?? 0) * RADIANS;
    const turn = near ? near.trimRate * (heel - near.heel) * RADIANS : 0;
    const guess = Math.abs(turn) < LONGEST_TRIM_STEP ? trim + turn : trim;
    // The first position gives GM, which the last linear step does not correct.
    const tolerance = near ? CLOSE : 10 * EXACT;
    const trial = this.byNewton(heel, guess, tolerance) ?? this.byBracketing(heel, trim);
    return trial && this.positionOf(heel, trial);
  }

  private pivots(): Point[] {
    return this.surfaces.map(({ level: { pivot } }) => [pivot[0], pivot[1], pivot[2]]);
  }

  private attempt(heel: number, trim: number, tolerance: number): Trial {
    const attitude = attitudeOf(heel * RADIANS, trim);
    const { forward, up } = attitude;
    const { mass, cog } = this.fixed;
    let moment = -mass * dot(forward, cog) - this.trimmingMoment;
    let stiffness = -mass * dot(up, cog);
    let correction = 0;
    for (const { level, density } of this.surfaces) {
      level.settle(attitude, tolerance);
      moment += density * dot(forward, level.moment);
      stiffness += density * (dot(up, level.moment) + level.immersion.longitudinalInertia);
      correction = Math.max(correction, level.correction);
    }
    return { attitude, trim, moment, stiffness, correction };
  }

  /** Moves the trim and all the surfaces at once, with one integration each for a step. */
  private byNewton(heel: number, guess: number, tolerance: number): Trial | undefined {
    for (let steps = 0, trim = guess; steps < NEWTON_STEPS && Math.abs(trim) < STEEPEST_TRIM; steps++) {
      const trial = this.attempt(heel, trim, Infinity);
      const step = -trial.moment / trial.stiffness;
      if (!(trial.stiffness > 0 && Math.abs(step) < LONGEST_TRIM_STEP)) break;
      if (Math.max(trial.correction, Math.abs(step) * this.halfLength) < tolerance)
        return this.tilted(trial, step);
      trim += step;
    }
    return undefined;
  }

  private tilted(trial: Trial, step: number): Trial {
    for (const { level } of this.surfaces) level.tilt(trial.attitude, step);
    return { ...trial, trim: trial.trim + step };
  }

  /** Trims the way that the moment turns the vessel until it changes sign, so the balance found is a stable one. */
  private byBracketing(heel: number, start: number): Trial | undefined {
    let [low, high, trim] = [-Infinity, Infinity, start];
    for (let steps = 0; steps < BRACKET_STEPS && Math.abs(trim) < STEEPEST_TRIM; steps++) {
      const trial = this.attempt(heel, trim, EXACT);
      const downhill = trial.moment > 0 ? -1 : 1;
      const step = trial.stiffness > 0 ? Math.abs(trial.moment) / trial.stiffness : Infinity;
      if (Math.min(step, high - low) < EXACT) return trial;
      if (downhill > 0) low = trim;
      else high = trim;
      trim += downhill * Math.min(step, LONGEST_TRIM_STEP);
      if (high - low < Infinity && (trim <= low || trim >= high || steps % 4 === 3)) trim = (low + high) / 2;
    }
    return undefined;
  }

  private positionOf(heel: number, { trim, stiffness }: Trial): Position {
    const { port, up } = attitudeOf(heel * RADIANS, trim);
    const { displacement, surfaces } = this;
    const sea = surfaces[0].level;
    let weightMoment = scaled(this.fixed.cog, this.fixed.mass);
    let freeSurface = 0;
    let coupling = surfaces[0].density * sea.immersion.productOfInertia;
    for (const { level, density } of surfaces.slice(1)) {
      weightMoment = plus(weightMoment, level.moment, -density);
      freeSurface -= density * level.immersion.transverseInertia;
      coupling += density * level.immersion.productOfInertia;
    }
    const centreOfGravity = scaled(weightMoment, 1 / displacement);
    const centreOfBuoyancy = scaled(sea.moment, 1 / sea.volume);
    const apart = minus(centreOfGravity, centreOfBuoyancy);
    const gz = dot(port, apart);
    const compliance = stiffness > 0 ? 1 / stiffness : 0;
    const [sinTrim, cosTrim] = [Math.sin(trim), Math.cos(trim)];
    const trimRate = (cosTrim * coupling + sinTrim * displacement * gz) * compliance;
    const gmAtFixedTrim =
      sea.immersion.transverseInertia / sea.volume - dot(up, apart) - freeSurface / displacement;
    const pivots = this.pivots();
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

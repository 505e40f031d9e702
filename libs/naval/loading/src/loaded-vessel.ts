import { attitudeFacing, type Point } from '@riverworthy/hydrostatics';
import type { FloatingBody, LeverCurve, Loss, Position, Side } from '@riverworthy/stability';
import { SIDES } from '@riverworthy/stability';
import type { VesselModel } from '@riverworthy/vessel';
import { type Cause, once } from '@riverworthy/working';
import { type BodyOptions, bodyOf, type LoadingCondition, type NamedWeight } from './condition';

/** What a flooded vessel was undergoing: a fraction of the final floodwater, or the persons crowding to one side. */
export type LossStage = { floodwater: number } | { crowdedTo: Side };

/** Thrown from any depth when there is no equilibrium to measure. Whatever criterion asked for one is not met. */
export class VesselLost extends Error {
  constructor(
    readonly how: Loss,
    /** `why` is for a rule that finds the vessel lost and has words of its own for it. */
    readonly detail: { why?: Cause; stage?: LossStage } = {},
  ) {
    super(how);
  }
}

/** A vessel afloat in one loading condition. */
export class LoadedVessel {
  readonly body: FloatingBody;
  /** Starboard, then port. */
  readonly sides: readonly Heeling[];
  private readonly balanced = once(() => this.body.equilibrium());

  constructor(
    readonly model: VesselModel,
    readonly condition: LoadingCondition,
    options?: BodyOptions,
  ) {
    this.body = bodyOf(model, condition, options);
    this.sides = SIDES.map((side) => new Heeling(this, side));
  }

  /** With its list or loll. Throws `VesselLost`. */
  equilibrium(): Position {
    const balanced = this.balanced();
    if (balanced.state !== 'afloat') throw new VesselLost(balanced.state);
    return balanced.position;
  }

  /** Held upright and free to trim. Throws `VesselLost`. */
  upright(): Position {
    const equilibrium = this.equilibrium();
    return this.body.upright() ?? equilibrium;
  }

  towards(side: Side): Heeling {
    return this.sides[SIDES.indexOf(side)];
  }

  /** The weight that sinks the vessel in parallel by `sinkage` metres, and leaves its KG as it is. */
  weightToSink(sinkage: number): Omit<NamedWeight, 'name'> {
    const { waterPlane, centreOfGravity } = this.upright();
    const [before, after] = [0, sinkage * waterPlane.normal[2]].map((rise) =>
      this.model.hull.solid.immersion(attitudeFacing(waterPlane.normal), waterPlane.offset + rise),
    );
    const layer = after.volume - before.volume;
    const cog: Point = [(after.momentX - before.momentX) / layer, centreOfGravity[1], centreOfGravity[2]];
    return { mass: layer * this.condition.waterDensity, cog };
  }
}

/** A loaded vessel heeling to one side. */
export class Heeling {
  constructor(
    readonly vessel: LoadedVessel,
    readonly side: Side,
  ) {}

  /** Throws `VesselLost`. */
  get curve(): LeverCurve {
    this.vessel.equilibrium();
    return this.vessel.body.curve(this.side);
  }

  /** The equilibrium under a constant heeling lever. Throws `VesselLost`, with the caller's reason, where there is none. */
  under(lever: number, why?: () => Cause): { heel: number; position: Position } {
    const { curve } = this;
    const heel = curve.heelUnder(lever);
    const position = heel === undefined ? undefined : curve.at(heel);
    if (heel === undefined || !position) throw new VesselLost('capsizes', { why: why?.() });
    return { heel, position };
  }
}

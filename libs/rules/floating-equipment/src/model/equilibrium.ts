import { type FillingRatios, GRAVITY, leverOf, turningMoment } from '@riverworthy/criteria';
import type { Point } from '@riverworthy/hydrostatics';
import { LoadedVessel, type LoadingCondition, bodyOf } from '@riverworthy/loading';
import type { Flotation } from '@riverworthy/rulebook';
import { FloatingBody, LeverCurve, SIDES, type Side, draughtAt } from '@riverworthy/stability';
import { capsizes } from '@riverworthy/stability-checks';
import type { VesselModel } from '@riverworthy/vessel';
import { type Worked, cause, formula, missing, once, stated, total } from '@riverworthy/working';
import { type End, type OperatingPlan, heelingTowards, outerMoments, trimmingMoment } from './plan';

export type Waterborne = Pick<Flotation, 'heel' | 'trim' | 'waterPlane'>;

/** What only a hull can tell. */
export interface WithHull {
  vessel: LoadedVessel;
  /** The end that the stated trimming moments press down. */
  end: End;
  heelingLever: number;
  /** With the centre of gravity where the loads put it. */
  curve: LeverCurve;
  /** With the centre of gravity moved across until the unit floats upright. */
  centredCurve: () => LeverCurve;
}

/** The unit at one tank filling, with the wind and every reversible moment to one side. */
export interface UnitEquilibrium {
  side: Side;
  edges: { deckEdge: readonly Point[]; bottom: readonly Point[] };
  /** Undefined when the unit sinks or capsizes. */
  position: () => Waterborne | undefined;
  /** Undefined when the unit sinks. */
  upright?: { gm: number; draught: number };
  turning?: Worked;
  /** How the heel was found. */
  heel: () => Worked;
  withHull?: WithHull;
}

const LOST = cause('unit-lost', 'The unit sinks or capsizes.');

/** Throws `VesselLost` in place of an undefined position. */
export function afloat<T>(known: T | undefined): T {
  if (known === undefined) throw capsizes(LOST);
  return known;
}

export function hullPartOf({ withHull }: UnitEquilibrium): WithHull {
  if (withHull) return withHull;
  throw missing('hull.file', 'This needs the lever curve. Give the hull as `hull.file` or `hull.box`.');
}

function centred({ model, condition, body }: LoadedVessel): FloatingBody {
  const solids = condition.weights.reduce((sum, { mass }) => sum + mass, 0);
  const shift = ((body.upright()?.gz ?? 0) * body.displacement) / solids;
  const weights = condition.weights.map(({ cog: [x, y, z], ...weight }) => ({
    ...weight,
    cog: [x, y - shift, z] as Point,
  }));
  return bodyOf(model, { ...condition, weights }, { trimmingMoment: body.loading.trimmingMoment });
}

export const amidships = ({ hull: { solid } }: VesselModel): number =>
  (solid.bounds.x[0] + solid.bounds.x[1]) / 2;

function bothSides(
  model: VesselModel,
  plan: OperatingPlan,
  condition: LoadingCondition,
  end: End,
): UnitEquilibrium[] {
  const vessel = new LoadedVessel(model, condition, {
    trimmingMoment: trimmingMoment(end, plan.moments) / GRAVITY,
  });
  const [{ displacement }, level] = [vessel.body, vessel.body.upright()];
  const upright = level && { gm: level.gm, draught: draughtAt(level, amidships(model)) };
  const turning =
    level &&
    upright &&
    plan.turn &&
    turningMoment(plan.turn, { D: displacement, KG: level.centreOfGravity[2], T: upright.draught });
  const edges = { deckEdge: model.deckEdge(), bottom: model.hull.bottomOutline() };
  const centredBody = once(() => centred(vessel));
  return SIDES.map((side) => {
    const moment = heelingTowards(side, plan.moments).reduce(
      (sum, { heelingKnm }) => sum + heelingKnm,
      plan.wind.value + (turning?.value ?? 0),
    );
    const [heelingLever, curve] = [leverOf(moment, displacement), vessel.body.curve(side)];
    const position = once(() => {
      const angle = curve.heelUnder(heelingLever);
      return angle === undefined ? undefined : curve.at(angle);
    });
    const heel = () => {
      const M = total(`M, towards ${side}`, outerMoments(side, plan, turning), 'kN·m');
      const lever = formula('Heeling lever = M / (g × Δ)', { M, g: GRAVITY, Δ: displacement }, 'm');
      const angle = position()?.heel ?? 0;
      return stated(
        `φ, to ${angle < 0 ? 'port' : 'starboard'}, where the lever curve as loaded meets that lever`,
        Math.abs(angle),
        '°',
        lever,
      );
    };
    const withHull = { vessel, end, heelingLever, curve, centredCurve: () => centredBody().curve(side) };
    return { side, edges, position, upright, turning, heel, withHull };
  });
}

/** Every way that the moments of a condition can act at one filling. */
export function equilibriaAt(
  model: VesselModel,
  plan: OperatingPlan,
  ratios: FillingRatios,
): UnitEquilibrium[] {
  const fillings = plan.tanks.map(({ tank, density }, i) => ({ tank, density, ratio: ratios[i] }));
  const ends: End[] = plan.moments.some(({ trimmingKnm }) => trimmingKnm) ? ['bow', 'stern'] : ['bow'];
  return plan.waterDensities.flatMap((waterDensity) =>
    ends.flatMap((end) =>
      bothSides(model, plan, { name: plan.name, waterDensity, weights: plan.masses, fillings }, end),
    ),
  );
}

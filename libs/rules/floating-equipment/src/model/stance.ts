import type { Point } from '@riverworthy/hydrostatics';
import { type Worked, formula, missing, once, stated, total } from '@riverworthy/rulebook';
import {
  type FloatingBody,
  type Flotation,
  type LeverCurve,
  SIDES,
  type Side,
  draughtAt,
} from '@riverworthy/stability';
import {
  type LoadingCondition,
  type VesselModel,
  bodyOf,
  deckEdgeOf,
  turningMoment,
} from '@riverworthy/vessel';
import { type End, GRAVITY, heelingFigure, heelingTowards, trimmingMoment } from './moments';
import type { Plan } from './plan';

export type Attitude = Pick<Flotation, 'heel' | 'trim' | 'waterPlane'>;

export interface Outline {
  deckEdge: readonly Point[];
  bottom: readonly Point[];
}

/** What only a hull can tell of a stance. */
export interface Afloat {
  model: VesselModel;
  loading: LoadingCondition;
  body: FloatingBody;
  /** The end that the stated trimming moments press down. */
  end: End;
  heelingLever: number;
  /** With the centre of gravity where the loads put it. */
  curve: LeverCurve;
  /** With the centre of gravity moved across until the unit floats upright. */
  centredCurve: () => LeverCurve;
}

/** The unit at one tank filling, with the wind and every reversible moment to one side. */
export interface Stance {
  side: Side;
  outline: Outline;
  /** Undefined when the unit sinks or capsizes. */
  position: () => Attitude | undefined;
  /** Upright; undefined when the unit sinks. */
  upright?: { gm: number; draught: number };
  turning?: Worked;
  /** How the heel was found. */
  heel: () => Worked;
  withHull?: Afloat;
}

export function afloat({ withHull }: Stance): Afloat {
  if (withHull) return withHull;
  throw missing('hull.file', 'This needs the lever curve. Give the hull as `hull.file` or `hull.box`.');
}

function centred(model: VesselModel, loading: LoadingCondition, body: FloatingBody): FloatingBody {
  const solids = loading.weights.reduce((sum, { mass }) => sum + mass, 0);
  const shift = ((body.upright()?.gz ?? 0) * body.displacement) / solids;
  const weights = loading.weights.map(({ cog: [x, y, z], ...weight }) => ({
    ...weight,
    cog: [x, y - shift, z] as Point,
  }));
  return bodyOf(model, { ...loading, weights }, { trimmingMoment: body.loading.trimmingMoment });
}

export const amidships = ({ hull: { solid } }: VesselModel): number =>
  (solid.bounds.x[0] + solid.bounds.x[1]) / 2;

function bothSides(model: VesselModel, plan: Plan, loading: LoadingCondition, end: End): Stance[] {
  const body = bodyOf(model, loading, { trimmingMoment: trimmingMoment(end, plan.moments) / GRAVITY });
  const { displacement } = body;
  const level = body.upright();
  const upright = level && { gm: level.gm, draught: draughtAt(level, amidships(model)) };
  const turning =
    level &&
    upright &&
    plan.turning &&
    turningMoment({ ...plan.turning, displacement, kg: level.centreOfGravity[2], draught: upright.draught });
  const outline = { deckEdge: deckEdgeOf(model.hull, plan.depth), bottom: model.hull.bottomOutline() };
  const centredBody = once(() => centred(model, loading, body));

  return SIDES.map((side) => {
    const others = heelingTowards(side, plan.moments);
    const moment = others.reduce(
      (sum, { heelingKnm }) => sum + heelingKnm,
      plan.wind.value + (turning?.value ?? 0),
    );
    const heelingLever = moment / (GRAVITY * displacement);
    const curve = body.curve(side);
    const position = once(() => {
      const angle = curve.heelUnder(heelingLever);
      return angle === undefined ? undefined : curve.at(angle);
    });
    const heel = () => {
      const terms = [
        stated('Mw, by 17-7.4.2', plan.wind.value, 'kN·m'),
        turning ?? [],
        others.map(heelingFigure),
      ];
      const M = total(`M, towards ${side}`, terms.flat(), 'kN·m');
      const lever = formula('Heeling lever = M / (g × Δ)', { M, g: GRAVITY, Δ: displacement }, 'm');
      const angle = position()?.heel ?? 0;
      const source = `φ, to ${angle < 0 ? 'port' : 'starboard'}, where the lever curve as loaded meets that lever`;
      return stated(source, Math.abs(angle), '°', lever);
    };
    const withHull = {
      model,
      loading,
      body,
      end,
      heelingLever,
      curve,
      centredCurve: () => centredBody().curve(side),
    };
    return { side, outline, position, upright, turning, heel, withHull };
  });
}

/** Every way that the moments of a condition can act at one filling. */
export function stancesAt(model: VesselModel, plan: Plan, shares: readonly number[]): Stance[] {
  const fillings = plan.tanks.map(({ tank, density }, i) => ({ tank, density, share: shares[i] }));
  const ends: End[] = plan.moments.some(({ trimmingKnm }) => trimmingKnm) ? ['bow', 'stern'] : ['bow'];
  return plan.waterDensities.flatMap((waterDensity) =>
    ends.flatMap((end) =>
      bothSides(model, plan, { name: plan.name, waterDensity, weights: plan.masses, fillings }, end),
    ),
  );
}

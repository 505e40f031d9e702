import type { Dossier } from '@riverworthy/dossier';

import { type Worked, formula, gather, given, once, stated, valueOf } from '@riverworthy/rulebook';
import {
  type FloatingBody,
  type LeverCurve,
  type Loss,
  type Position,
  SIDES,
  type Side,
  draughtAt,
  lowestPoint,
} from '@riverworthy/stability';
import { type VesselModel, bodyOf, deckEdgeOf, gunwaleOf, openingsNot } from '@riverworthy/vessel';
import type { PassengerCondition } from '../passenger-loading';
import { type Upright, turningMoment, windMoment } from './moments';

/** Thrown from any depth when there is no position to measure. The criterion that asked then fails. */
export class Lost extends Error {}

const LOSSES: Record<Loss, string> = {
  sinks: 'The vessel sinks in this condition.',
  plunges: 'The vessel goes down by the head or the stern in this condition.',
  capsizes: 'The vessel capsizes in this condition.',
};

/** A passenger vessel in one loading condition. Each figure is worked out once. */
export class LoadedVessel {
  readonly body: FloatingBody;
  readonly sides: readonly Heeling[];

  constructor(
    readonly dossier: Dossier,
    readonly model: VesselModel,
    readonly condition: PassengerCondition,
  ) {
    this.body = bodyOf(model, condition);
    this.sides = SIDES.map((side) => new Heeling(this, side));
  }

  readonly equilibrium = once(() => this.body.equilibrium());
  readonly deckEdge = once(() => deckEdgeOf(this.model.hull, this.dossier.vessel.depth));
  readonly wind = once(() => windMoment(this.dossier, this.model.hull.solid.bounds, this.upright()));
  readonly turning = once(() => turningMoment(this.dossier, this.upright()));

  atRest(): Position {
    const equilibrium = this.equilibrium();
    if (equilibrium.state !== 'afloat') throw new Lost(LOSSES[equilibrium.state]);
    return equilibrium.position;
  }

  upright(): Upright {
    const atRest = this.atRest();
    const position = this.body.upright() ?? atRest;
    const draught = draughtAt(position, given(this.dossier.vessel, 'lengthWaterline') / 2);
    return {
      position,
      displacement: this.body.displacement,
      draught: stated('T, the draught amidships in this condition', draught, 'm'),
    };
  }
}

/** The heel under some moments, and the lever that they make. */
export interface Heel {
  name: string;
  lever: Worked;
  angle: Worked;
  position: Position;
}

/** A loaded vessel heeling to one side. */
export class Heeling {
  constructor(
    readonly vessel: LoadedVessel,
    readonly side: Side,
  ) {}

  get curve(): LeverCurve {
    this.vessel.atRest();
    return this.vessel.body.curve(this.side);
  }

  readonly peak = once(() =>
    stated(`φmax, the heel of the greatest lever to ${this.side}`, this.curve.greatestLever().heel, '°'),
  );

  /** Undefined when every opening stays dry up to 90°. */
  readonly flooding = once(() => {
    const { curve } = this;
    const { hull } = this.vessel.dossier;
    const openings = [...openingsNot('watertight', hull), ...gunwaleOf(hull, this.vessel.deckEdge)];
    const points = openings.map(({ position }) => position);
    const angle = curve.immersionAngle(points);
    if (angle === undefined) return undefined;
    return { angle, name: openings[lowestPoint(curve.at(angle) ?? this.vessel.atRest(), points).index].name };
  });

  readonly withWind = once(() => this.under('persons and wind', { Mw: this.vessel.wind() }));
  readonly withTurning = once(() => this.under('persons and turning', { Mcf: this.vessel.turning() }));
  readonly withAll = once(() => {
    const [Mw, Mcf] = gather(this.vessel.wind, this.vessel.turning);
    return this.under('persons, wind and turning', { Mw, Mcf });
  });

  floodingAngle(): Worked {
    const first = this.flooding();
    return first
      ? stated(`φf, the heel to ${this.side} at which "${first.name}" goes under`, first.angle, '°')
      : stated(`φf: no opening goes under to ${this.side}, as far as`, 90, '°');
  }

  /** φmom of 15-3.3(v). */
  momentAngle(): Worked {
    const [wind, turning] = gather(this.withWind, this.withTurning);
    return formula('φmom = max(φw, φcf)', { φw: wind.angle, φcf: turning.angle }, '°');
  }

  private under(name: string, others: Record<string, Worked>): Heel {
    const { curve, side, vessel } = this;
    const moments = { Mp: vessel.condition.personsMoment[side], ...others };
    const equation = `h = (${Object.keys(moments).join(' + ')}) / (9.81 × D)`;
    const lever = formula(equation, { ...moments, D: vessel.body.displacement }, 'm');
    const heel = curve.heelUnder(valueOf(lever));
    const position = heel === undefined ? undefined : curve.at(heel);
    if (heel === undefined || !position) throw new Lost(`The vessel capsizes to ${side} under ${name}.`);
    return {
      name,
      lever,
      position,
      angle: stated(`Heel to ${side} under ${name}, where GZ = h`, heel, '°', lever),
    };
  }
}

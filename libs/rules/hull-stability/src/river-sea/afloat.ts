// A loading condition on the water, and the way every criterion is held against it.
import {
  type Check,
  type Context,
  type Amount,
  type Limit,
  Undecided,
  type atLeast,
  fails,
  once,
} from '@riverworthy/rulebook';
import {
  type FloatingBody,
  type LeverCurve,
  type Loss,
  type Position,
  SIDES,
  type Side,
} from '@riverworthy/stability';
import { type VesselModel, bodyOf } from '@riverworthy/vessel';
import type { SeaCase, SeaCondition } from './sea-condition';

export interface Afloat {
  model: VesselModel;
  condition: SeaCondition;
  body: FloatingBody;
  upright: Position;
  atRest: Position;
}

export interface Loaded extends SeaCase {
  model: () => VesselModel;
  /** Throws what is missing, or `Lost`. */
  afloat: () => Afloat;
  /** The same with no free surfaces. */
  frozen: () => Afloat;
}

export interface RiverSeaFacts {
  riverSea: readonly Loaded[];
}
export type SeaContext = Context<RiverSeaFacts>;

/** The vessel cannot meet the criterion at all. `criterion` turns it into a failure. */
export class Lost extends Undecided {
  constructor(why: string) {
    super('needs-review', why);
  }
}

const LOSSES: Record<Loss, string> = {
  sinks: 'The vessel sinks in this condition.',
  plunges: 'The vessel goes down by the head or the stern in this condition.',
  capsizes: 'The vessel capsizes in this condition.',
};

export function launch(each: SeaCase, modelOf: () => VesselModel): Loaded {
  const float = (frozen: boolean): Afloat => {
    const condition = each.condition();
    const model = modelOf();
    const body = bodyOf(model, condition, { frozen });
    const [rest, upright] = [body.equilibrium(), body.upright()];
    if (rest.state !== 'afloat') throw new Lost(LOSSES[rest.state]);
    return { model, condition, body, upright: upright ?? rest.position, atRest: rest.position };
  };
  return { ...each, model: modelOf, afloat: once(() => float(false)), frozen: once(() => float(true)) };
}

/** From the heel at rest to that of vanishing stability, which is 90° at most. */
export function stableRange(curve: LeverCurve): { rest: number; vanishing: number } {
  const [rest, vanishing] = [curve.heelUnder(0), curve.vanishingAngle(0, { to: 90 })];
  if (rest === undefined || vanishing === undefined) throw new Lost(`The vessel capsizes to ${curve.side}.`);
  return { rest, vanishing };
}

interface Terms extends Omit<Limit, 'subject'> {
  actual: () => Amount;
}

/** One limit in one condition. A vessel that is lost fails it. */
export function criterion(
  { name: subject }: Pick<SeaCase, 'name'>,
  [limit, quantity, unit]: readonly [typeof atLeast, string, string],
  terms: Terms,
): Check {
  let lost: Lost | undefined;
  const actual = () => {
    try {
      return terms.actual();
    } catch (error) {
      if (error instanceof Lost) lost = error;
      throw error;
    }
  };
  const check = limit(quantity, unit, { ...terms, subject, actual });
  if (!lost || check.verdict === 'not-applicable') return check;
  const { relation, required, working } = check;
  return fails(quantity, lost.message, { subject, relation, required, working, unit: check.unit });
}

const GRAVITY: Check['verdict'][] = ['fail', 'needs-review', 'missing-data', 'pass'];
// Mirror images differ by rounding noise alone.
const SAME_MARGIN = 1e-7;

/** Starboard, unless port is worse. */
export function worseSide(checkOn: (side: Side) => Check): { side: Side; check: Check } {
  const [starboard, port] = SIDES.map((side) => ({ side, check: checkOn(side) }));
  const graver = GRAVITY.indexOf(starboard.check.verdict) - GRAVITY.indexOf(port.check.verdict);
  const closer = (starboard.check.margin ?? 0) - (port.check.margin ?? 0) > SAME_MARGIN;
  return graver > 0 || (graver === 0 && closer) ? port : starboard;
}

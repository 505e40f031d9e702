// Guesses the trim and the surfaces at a heel from positions beside it. A good guess needs only one integration.
import { attitudeOf, plus, type Point, RADIANS, scaled } from '@riverworthy/hydrostatics';
import type { Position } from './position';

export const LONGEST_TRIM_STEP = 2 * RADIANS;

/** The position nearest to a heel, and another on either side of it. */
export interface Neighbours {
  near: Position;
  far?: Position;
}

export interface Forecast {
  /** In radians. */
  trim: number;
  /** First-order change in water level when the surface's centre moves: Δh = rise · (far − near). */
  rise: Point;
}

const NO_RISE: Point = [0, 0, 0];

/** The cubic that has the values and the slopes of both positions. */
function alongCubic(heel: number, near: Position, far: Position): Forecast {
  const span = (far.heel - near.heel) * RADIANS;
  const t = (heel - near.heel) / (far.heel - near.heel);
  const ofValue = t * t * (3 - 2 * t);
  const ofSlope = t * t * (t - 1) * span;
  const offTangent = (far.trim - near.trim) * RADIANS - near.trimRate * span;
  const { forward, port, up } = attitudeOf(far.heel * RADIANS, far.trim * RADIANS);
  const upRate = plus(scaled(port, forward[0]), forward, -far.trimRate);
  return {
    trim:
      near.trim * RADIANS +
      near.trimRate * span * t +
      ofValue * offTangent +
      ofSlope * (far.trimRate - near.trimRate),
    rise: plus(scaled(up, ofValue), upRate, ofSlope),
  };
}

export function forecastAt(heel: number, { near, far }: Neighbours): Forecast {
  const trim = near.trim * RADIANS;
  const forecast = far
    ? alongCubic(heel, near, far)
    : { trim: trim + near.trimRate * (heel - near.heel) * RADIANS, rise: NO_RISE };
  return Math.abs(forecast.trim - trim) < LONGEST_TRIM_STEP ? forecast : { trim, rise: NO_RISE };
}

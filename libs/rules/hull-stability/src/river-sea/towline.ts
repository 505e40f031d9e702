// A tug under the jerk of its towline.
import {
  type Check,
  type Context,
  atLeast,
  formula,
  given,
  need,
  stated,
  underEachReading,
} from '@riverworthy/rulebook';
import type { Side } from '@riverworthy/stability';
import { type Loaded, Lost, criterion, stableRange, worseSide } from './afloat';
import { displacementOf, rollInputs, rollOf } from './roll';
import { afloatWith, floodingAngle } from './weather';

const ADMISSIBLE_HEELS = ['greatest lever', 'vanishing stability'] as const;
type AdmissibleHeel = (typeof ADMISSIBLE_HEELS)[number];

/** Levers of dynamic stability are areas under the GZ curve, counted from the heel at rest. */
export function jerkOn(context: Context, loaded: Loaded, side: Side, reading: AdmissibleHeel) {
  afloatWith(
    loaded,
    () => need(context.hull, 'openings', 'hasBulkheadDeck'),
    () => rollInputs(context),
  );
  const afloat = loaded.frozen();
  const curve = afloat.body.curve(side);
  const { rest, vanishing } = stableRange(curve);
  const set = context.riverSea.towline.admissibleHeel;
  const end =
    set !== undefined
      ? stated('Admissible heel as set, short of vanishing stability, φe', Math.min(set, vanishing), '°')
      : stated(
          `Heel of ${reading}, φe`,
          reading === 'greatest lever' ? curve.greatestLever({ from: rest, to: vanishing }).heel : vanishing,
          '°',
        );
  const φf = stated(
    'Flooding angle (90° if no opening goes under before), φf',
    floodingAngle(context, afloat, side) ?? 90,
    '°',
  );
  const admissible = formula('φperm = min(φf, φe)', { φf, φe: end }, '°');
  const roll = rollOf(context, afloat);
  const rolled = formula(
    'φk = φr + φ1',
    { φr: stated(`Heel at rest, towards ${side}, φr`, rest, '°'), φ1: roll.angle },
    '°',
  );
  if (rolled.value >= admissible.value)
    throw new Lost(`The roll alone takes the vessel past the admissible heel to ${side}.`);
  const dperm = stated(
    'Area under GZ from φr to φperm, dperm',
    curve.area(rest, admissible.value),
    'm',
    admissible,
  );
  const dk = stated('Area under GZ from φr to φk, dk', curve.area(rest, rolled.value), 'm', rolled);
  const moment = formula('Δ × 9.81 × (dperm − dk)', { Δ: displacementOf(afloat), dperm, dk }, 'kN·m');
  return { curve, rest, rolled, admissible, moment };
}

export const jerkCheck = (context: Context, loaded: Loaded, reading: AdmissibleHeel = ADMISSIBLE_HEELS[0]) =>
  worseSide((side) =>
    criterion(loaded, [atLeast, 'towlineMoment', 'kN·m'], {
      required: () => stated('Moment of the jerk, Mp', given(context.riverSea.towline, 'momentKNm'), 'kN·m'),
      actual: () => jerkOn(context, loaded, side, reading).moment,
    }),
  );

export const towlineJerk = (context: Context, loaded: Loaded): Check[] =>
  underEachReading(
    'The tug meets the limit if the admissible heel is that of vanishing stability, but not if it is that of the greatest lever. State riverSea.towline.admissibleHeel.',
    ADMISSIBLE_HEELS,
    (reading) => jerkCheck(context, loaded, reading).check,
  );

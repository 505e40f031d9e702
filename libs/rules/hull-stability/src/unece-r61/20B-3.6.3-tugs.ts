// 20B-3.6.4 in the early draft.
import { GRAVITY, notUnder } from '@riverworthy/criteria';
import { type Context, informs, underEachReading } from '@riverworthy/rulebook';
import type { Side } from '@riverworthy/stability';
import { capsizes } from '@riverworthy/stability-checks';
import { cause, formula, given, need, stated } from '@riverworthy/working';
import {
  afloatWith,
  alsoInDraft,
  displacementOf,
  floodingAngle,
  seaRule,
  stableRange,
  statedFloodingAngle,
  worseSide,
} from './20B-3-conditions';
import { tugs } from './20B-3-scopes';
import { rollInputs, rollOf } from './20B-3.5.1-roll';
import type { SeaCondition } from './facts';

const ADMISSIBLE_HEELS = ['greatest lever', 'vanishing stability'] as const;
type AdmissibleHeel = (typeof ADMISSIBLE_HEELS)[number];

/** Levers of dynamic stability are areas under the GZ curve, counted from the heel at rest. */
export function jerkOn(
  context: Context,
  condition: SeaCondition,
  side: Side,
  reading: AdmissibleHeel = 'greatest lever',
) {
  afloatWith(
    condition,
    () => need(context.hull, 'openings', 'hasBulkheadDeck'),
    () => rollInputs(context),
  );
  const heeling = condition.frozen().towards(side);
  const [{ curve, vessel }, { list, vanishing }] = [heeling, stableRange(heeling)];
  const set = context.riverSea.towline.admissibleHeel;
  const φe =
    set !== undefined
      ? stated('Admissible heel as set, short of vanishing stability, φe', Math.min(set, vanishing), '°')
      : stated(
          `Heel of ${reading}, φe`,
          reading === 'greatest lever' ? curve.greatestLever({ from: list, to: vanishing }).heel : vanishing,
          '°',
        );
  const admissible = formula(
    'φperm = min(φf, φe)',
    { φf: statedFloodingAngle(floodingAngle(context, heeling)), φe },
    '°',
  );
  const φr = stated(`Heel at rest, towards ${side}, φr`, list, '°');
  const rolled = formula('φk = φr + φ1', { φr, φ1: rollOf(context, vessel).angle }, '°');
  if (rolled.value >= admissible.value)
    throw capsizes(
      cause(
        'rolled-past-admissible',
        `The roll alone takes the vessel past the admissible heel to ${side}.`,
        side,
      ),
    );
  const dperm = stated(
    'Area under GZ from φr to φperm, dperm',
    curve.area(list, admissible.value),
    'm',
    admissible,
  );
  const dk = stated('Area under GZ from φr to φk, dk', curve.area(list, rolled.value), 'm', rolled);
  const moment = formula(`Δ × ${GRAVITY} × (dperm − dk)`, { Δ: displacementOf(vessel), dperm, dk }, 'kN·m');
  return { curve, list, rolled, admissible, moment };
}

export const jerkCheck = (context: Context, condition: SeaCondition, reading?: AdmissibleHeel) =>
  worseSide(
    condition,
    notUnder(
      'towlineMoment',
      'kN·m',
      () => stated('Moment of the jerk, Mp', given(context.riverSea.towline, 'momentKNm'), 'kN·m'),
      (side) => jerkOn(context, condition, side, reading).moment,
    ),
  );

const TWO_HEELS = cause(
  'admissible-heel-unset',
  'The tug meets the limit if the admissible heel is that of vanishing stability, but not if it is that of the greatest lever. State riverSea.towline.admissibleHeel.',
);

export const towlineJerk = seaRule({
  id: 'sea.stability.towline-jerk',
  provision: '20B-3.6.3(ii)',
  edition: '2011',
  title: 'Tug under the jerk of the towline',
  appliesTo: tugs,
  reading:
    'The roll is that of the weather criterion. The admissible heel is never beyond the flooding angle. Unless class has set it, it is the heel of the greatest lever or, on a milder reading, of vanishing stability.',
  judge: (context, condition) =>
    underEachReading(TWO_HEELS, ADMISSIBLE_HEELS, (reading) => jerkCheck(context, condition, reading).check),
});

// prettier-ignore
const [freeSurfaces] = informs({ appliesTo: tugs, edition: '2011' }, [
  ['sea.stability.towline-free-surfaces', '20B-3.6.3(iii)', 'Free surfaces are left out for the jerk of the towline'],
]);

export const tugRules = [
  ...alsoInDraft(towlineJerk, '20B-3.6.4(ii)'),
  ...alsoInDraft(freeSurfaces, '20B-3.6.4(iii)'),
];

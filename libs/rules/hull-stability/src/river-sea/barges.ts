// 20B-3.6.5(iv) of the early draft.
import {
  type Check,
  type Context,
  type Worked,
  atLeast,
  atMost,
  formula,
  given,
  need,
  stated,
  underEachReading,
} from '@riverworthy/rulebook';
import type { Side } from '@riverworthy/stability';
import { type Loaded, criterion, stableRange, worseSide } from './afloat';
import { afloatWith, deckEdgeAngle, floodingAngle, steadyWind } from './weather';

function bargeCurve(context: Context, loaded: Loaded, side: Side, endsAtFlooding: boolean) {
  const afloat = afloatWith(loaded, () => need(context.hull, 'openings', 'hasBulkheadDeck'));
  const curve = afloat.body.curve(side);
  const { rest, vanishing } = stableRange(curve);
  const from = Math.max(rest, 0);
  const cutOff = Math.max(from, (endsAtFlooding ? floodingAngle(context, afloat, side) : undefined) ?? 90);
  const orFlooding = endsAtFlooding ? ', or of flooding if less' : '';
  const peak = Math.min(curve.greatestLever({ from, to: vanishing }).heel, cutOff);
  const φr = stated(`Heel at rest, towards ${side}, φr`, from, '°');
  const φm = stated(`Heel of the greatest lever${orFlooding}, φm`, peak, '°');
  const φv = stated(
    `Heel of vanishing stability (90° at most)${orFlooding}, φv`,
    Math.min(vanishing, cutOff),
    '°',
  );
  return {
    area: stated('Area under GZ from φr to φm', curve.area(from, peak), 'm·rad', φr, φm),
    range: formula('φv − φr', { φv, φr }, '°'),
  };
}

function leastRange({ vessel }: Context): Worked {
  const L = given(vessel, 'length');
  return formula('20 − 5 × (min(max(L, 100), 150) − 100) / 50', { L }, '°');
}

export function bargeCriteria(context: Context, loaded: Loaded): Check[] {
  const onCurve = underEachReading(
    'The limit is met only if the curve counts beyond the angle at which an opening floods.',
    [true, false],
    (endsAtFlooding) => [
      worseSide((side) =>
        criterion(loaded, [atLeast, 'areaToGreatestLever', 'm·rad'], {
          required: 0.08,
          actual: () => bargeCurve(context, loaded, side, endsAtFlooding).area,
        }),
      ).check,
      worseSide((side) =>
        criterion(loaded, [atLeast, 'stabilityRange', '°'], {
          required: () => leastRange(context),
          actual: () => bargeCurve(context, loaded, side, endsAtFlooding).range,
        }),
      ).check,
    ],
  );
  const underWind = worseSide((side) =>
    criterion(loaded, [atMost, 'steadyWindHeel', '°'], {
      required: () => formula('φd / 2', { φd: deckEdgeAngle(context, loaded.afloat(), side) }, '°'),
      actual: () => steadyWind(context, loaded, side).heel,
    }),
  );
  return [...onCurve, underWind.check];
}

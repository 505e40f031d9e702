// 20B-3.6.3 of the early draft.
import { type Check, type Context, atMost, formula, given, stated } from '@riverworthy/rulebook';
import type { Side } from '@riverworthy/stability';
import { turningMoment } from '../intact/moments';
import { type Loaded, Lost, criterion, worseSide } from './afloat';
import { displacementOf, meanDraught } from './roll';
import { afloatWith } from './weather';

function heelInTurn(context: Context, loaded: Loaded, side: Side) {
  // The kind of propulsion decides whether the formula for the turning moment holds.
  const afloat = afloatWith(
    loaded,
    () => context.stability.turningMomentKNm ?? given(context.systems, 'mainPropulsion'),
  );
  const { body, upright, condition } = afloat;
  const Mcf = turningMoment(context, {
    position: upright,
    displacement: body.displacement,
    draught: meanDraught(context, afloat),
  });
  const Mp = condition.personsMoment?.[side] ?? stated('Mp, with no passengers on board', 0, 'kN·m');
  const lever = formula('l = (Mp + Mcf) / (9.81 × Δ)', { Mp, Mcf, Δ: displacementOf(afloat) }, 'm');
  const heel = body.curve(side).heelUnder(lever.value);
  if (heel === undefined) throw new Lost(`The persons and the turn capsize the vessel to ${side}.`);
  return stated(`Heel to ${side} at which GZ = l`, heel, '°', lever);
}

export const crowdingInTurn = (context: Context, loaded: Loaded): Check =>
  worseSide((side) =>
    criterion(loaded, [atMost, 'heelInTurn', '°'], {
      required: 12,
      actual: () => heelInTurn(context, loaded, side),
    }),
  ).check;

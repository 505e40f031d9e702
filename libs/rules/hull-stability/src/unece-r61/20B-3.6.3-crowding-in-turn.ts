import { heelingLever, notOver } from '@riverworthy/criteria';
import type { Context } from '@riverworthy/rulebook';
import { allOf, passengerVessels, riverSeaVessels } from '@riverworthy/scopes';
import type { Side } from '@riverworthy/stability';
import { type Worked, cause, given, stated } from '@riverworthy/working';
import { personsMomentTo } from './15-3.4-persons';
import { turningAt } from './15-3.6-turning';
import { afloatWith, displacementOf, meanDraught, seaRule, worseSide } from './20B-3-conditions';
import type { SeaCondition } from './facts';

function heelInTurn(context: Context, condition: SeaCondition, side: Side): Worked {
  // The kind of propulsion decides whether the formula for the turning moment holds.
  const vessel = afloatWith(
    condition,
    () => context.stability.turningMomentKNm ?? given(context.systems, 'mainPropulsion'),
  );
  const moments = {
    Mp: personsMomentTo(side, vessel.condition),
    Mcf: turningAt(context, vessel, meanDraught(context, vessel)),
  };
  const lever = heelingLever('l', moments, { Δ: displacementOf(vessel) });
  const why = () =>
    cause('capsized-in-turn', `The persons and the turn capsize the vessel to ${side}.`, side);
  return stated(
    `Heel to ${side} at which GZ = l`,
    vessel.towards(side).under(lever.value, why).heel,
    '°',
    lever,
  );
}

export const crowdingInTurn = seaRule({
  id: 'sea.stability.crowding-in-turn',
  provision: '20B-3.6.3',
  edition: 'early-draft',
  title: 'Heel from crowding passengers in a turn',
  appliesTo: allOf(riverSeaVessels, passengerVessels),
  reading: '"In II cases" is taken for "in all cases". The moments are those of 15-3.4 and 15-3.6.',
  figures: { greatestHeel: [12, '°'] },
  judge: (context, condition) =>
    worseSide(
      condition,
      notOver('heelInTurn', '°', context.figures.greatestHeel, (side) =>
        heelInTurn(context, condition, side),
      ),
    ).check,
});

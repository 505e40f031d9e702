// The angles on which the criteria of 15-3.3 rest, each worked out once for a condition and a side.
import { heelingLever } from '@riverworthy/criteria';
import { Heeling } from '@riverworthy/loading';
import type { Context } from '@riverworthy/rulebook';
import { lowestPoint } from '@riverworthy/stability';
import { downfloodingOpenings, positionsOf } from '@riverworthy/vessel';
import { type Worked, cause, formula, gather, once, oncePer, stated } from '@riverworthy/working';
import { personsMomentTo } from './15-3.4-persons';
import { windOn } from './15-3.5-wind';
import { turningOf } from './15-3.6-turning';

function heelUnder(heeling: Heeling, name: string, others: Record<string, Worked>) {
  const { side, vessel } = heeling;
  const lever = heelingLever(
    'h',
    { Mp: personsMomentTo(side, vessel.condition), ...others },
    { D: vessel.body.displacement },
  );
  const why = () =>
    cause(
      'capsized-by-moments',
      `The vessel capsizes to ${side} under ${name}.`,
      side,
      ...Object.keys(others),
    );
  const { heel, position } = heeling.under(lever.value, why);
  return {
    name,
    lever,
    position,
    angle: stated(`Heel to ${side} under ${name}, where GZ = h`, heel, '°', lever),
  };
}

export const anglesOf = oncePer((heeling: Heeling, context: Context) => {
  const { vessel, side } = heeling;
  const [wind, turning] = [() => windOn(vessel, context), () => turningOf(vessel, context)];
  const withWind = once(() => heelUnder(heeling, 'persons and wind', { Mw: wind() }));
  const withTurning = once(() => heelUnder(heeling, 'persons and turning', { Mcf: turning() }));
  /** Undefined when every opening stays dry up to 90°. */
  const downflooding = once(() => {
    const { curve } = heeling;
    const openings = downfloodingOpenings('watertight', context.hull, vessel.model.deckEdge);
    const points = positionsOf(openings);
    const angle = curve.immersionAngle(points);
    if (angle === undefined) return undefined;
    return { angle, name: openings[lowestPoint(curve.at(angle) ?? vessel.equilibrium(), points).index].name };
  });
  return {
    heeling,
    withWind,
    withTurning,
    withAll: once(() => {
      const [Mw, Mcf] = gather(wind, turning);
      return heelUnder(heeling, 'persons, wind and turning', { Mw, Mcf });
    }),
    downflooding,
    φmax: once(() =>
      stated(`φmax, the heel of the greatest lever to ${side}`, heeling.curve.greatestLever().heel, '°'),
    ),
    φf: (): Worked => {
      const first = downflooding();
      return first
        ? stated(`φf, the heel to ${side} at which "${first.name}" goes under`, first.angle, '°')
        : stated(`φf: no opening goes under to ${side}, as far as`, 90, '°');
    },
    φmom: once(() => {
      const [φw, φcf] = gather(withWind, withTurning).map(({ angle }) => angle);
      return formula('φmom = max(φw, φcf)', { φw, φcf }, '°');
    }),
  };
});

export type Angles = ReturnType<typeof anglesOf>;

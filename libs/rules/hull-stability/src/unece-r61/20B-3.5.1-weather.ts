// The vessel under a steady wind, a roll to windward and a gust.
import { windLever } from '@riverworthy/criteria';
import { Heeling, LoadedVessel } from '@riverworthy/loading';
import { type Check, type Context, figuresOf, ruleFigures } from '@riverworthy/rulebook';
import { SIDES, type Side } from '@riverworthy/stability';
import { type Requirement, capsizes, ifKnown, misfits } from '@riverworthy/stability-checks';
import type { Cause, Worked } from '@riverworthy/working';
import { cause, formatNumber, formula, given, need, once, stated } from '@riverworthy/working';
import { profileFit } from '../particulars';
import {
  afloatWith,
  displacementOf,
  floodingAngle,
  meanDraught,
  seaRule,
  sideAreaOf,
  stableRange,
  statedFloodingAngle,
  worseSide,
} from './20B-3-conditions';
import { isDraftBarge } from './20B-3-scopes';
import { rollInputs, rollOf } from './20B-3.5.1-roll';
import { deckCargoFit } from './20B-3.6-deck-loads';
import type { SeaCondition } from './facts';

const WEATHER = ruleFigures('sea.stability.weather', {
  windPressure: [504, 'Pa'],
  greatestSteadyHeel: [16, '°'],
  deckEdgeRatio: 0.8,
  gustFactor: 1.5,
  lastHeel: [50, '°'],
});

/** The early draft states its wind pressure in a paragraph of its own. */
const STEADY_WIND = ruleFigures('sea.stability.steady-wind-heel', { windPressure: [252, 'Pa'] });

function windPressure(context: Context): Worked {
  if (context.rules.has(STEADY_WIND.id))
    return stated('Wind pressure, P', figuresOf(context, STEADY_WIND).windPressure, 'Pa');
  const granted = context.riverSea.grantedWindPressure;
  return granted && granted.date <= context.date
    ? stated(
        `Wind pressure granted by ${granted.by} on ${granted.date} (${granted.evidence}), P`,
        granted.pressurePa,
        'Pa',
      )
    : stated('Wind pressure, P', figuresOf(context, WEATHER).windPressure, 'Pa');
}

function capsizedBy(code: string, wind: string, lever: Worked, side: Side): Cause {
  const metres = formatNumber(lever.value, 4);
  return cause(code, `${wind}, with a lever of ${metres} m, capsizes the vessel to ${side}.`, metres, side);
}

function steadyWind(context: Context, condition: SeaCondition, side: Side) {
  const vessel = afloatWith(
    condition,
    () => given(context.hull, 'windageProfile'),
    () => need(context.vessel, 'lengthWaterline'),
  );
  const { A, height } = sideAreaOf(context, vessel.model, vessel.upright(), vessel.condition);
  const h = stated('Centre of that area above the water, h', height, 'm');
  const lever = windLever({
    P: windPressure(context),
    A,
    h,
    d: meanDraught(context, vessel),
    Δ: displacementOf(vessel),
  });
  const heeling = vessel.towards(side);
  const { heel } = heeling.under(lever.value, () =>
    capsizedBy('capsized-by-wind', 'The steady wind', lever, side),
  );
  return { heeling, lever, heel: stated(`Heel to ${side} at which GZ = lw1, φ0`, heel, '°', lever) };
}

export function deckEdgeAngle(vessel: LoadedVessel, side: Side): Worked {
  const angle = vessel.towards(side).curve.immersionAngle(vessel.model.deckEdge()) ?? 90;
  return stated(`Heel to ${side} at which the deck edge goes under, φd`, angle, '°');
}

/** Past vanishing stability the lever changes sign, so area a would shrink as the vessel capsizes. */
function requireReturnFromRoll({ vessel, side }: Heeling, start: Worked): void {
  const { vanishing } = stableRange(vessel.towards(side === 'port' ? 'starboard' : 'port'));
  if (-start.value <= vanishing) return;
  const [roll, end] = [-start.value, vanishing].map((heel) => formatNumber(heel, 4));
  throw capsizes(
    cause(
      'capsized-by-roll',
      `The roll takes the vessel ${roll}° to windward, and its stability vanishes at ${end}°.`,
      roll,
      end,
    ),
  );
}

export function gustOn(context: Context, condition: SeaCondition, side: Side) {
  afloatWith(
    condition,
    () => need(context.hull, 'windageProfile', 'openings', 'hasBulkheadDeck'),
    () => rollInputs(context),
  );
  const { gustFactor, lastHeel } = figuresOf(context, WEATHER);
  const { heeling, lever, heel } = steadyWind(context, condition, side);
  const [{ curve }, roll] = [heeling, rollOf(context, heeling.vessel)];
  const gust = formula(`lw2 = ${gustFactor} × lw1`, { lw1: lever }, 'm');
  const start = formula('φa = φ0 − φ1', { φ0: heel, φ1: roll.angle }, '°');
  const [first, second] = [curve.heelUnder(gust.value), curve.vanishingAngle(gust.value, { to: 90 })];
  if (first === undefined || second === undefined)
    throw capsizes(capsizedBy('capsized-by-gust', 'The gust', gust, side));
  requireReturnFromRoll(heeling, start);
  const flooding = floodingAngle(context, heeling);
  const crossing = stated('First crossing of GZ and lw2, φg', first, '°', gust);
  const φc = stated('Second crossing of GZ and lw2 (90° at most), φc', second, '°', gust);
  const end = formula(`φ2 = min(φf, ${lastHeel}, φc)`, { φf: statedFloodingAngle(flooding), φc }, '°');
  const a = stated(
    'Area a, between lw2 and GZ from φa to φg',
    -curve.area(start.value, first, gust.value),
    'm·rad',
    start,
    crossing,
  );
  const reserve = end.value > first ? curve.area(first, end.value, gust.value) : 0;
  const b = stated('Area b, between GZ and lw2 from φg to φ2', reserve, 'm·rad', end);
  return { curve, lever, gust, heel, roll, start, crossing, flooding, end, a, b };
}

/** The early draft calls a towed barge stable when it meets criteria of its own. */
const forBarges = (context: Context) =>
  isDraftBarge(context)
    ? '20B-3.6.5(iv) may stand in place of the weather criterion for a towed barge.'
    : undefined;

export function steadyHeelWithin(
  context: Context,
  condition: SeaCondition,
  limit: Pick<Requirement<Side>, 'quantity' | 'required' | 'reviewIfShort'>,
): Check {
  const actual = (side: Side) => steadyWind(context, condition, side).heel;
  return worseSide(condition, { ...limit, unit: '°', relation: '<=', actual }).check;
}

function steadyHeelChecks(context: Context, condition: SeaCondition): Check[] {
  const { greatestSteadyHeel, deckEdgeRatio } = figuresOf(context, WEATHER);
  const toDeckEdge = (side: Side) =>
    formula(`${deckEdgeRatio} × φd`, { φd: deckEdgeAngle(condition.vessel(), side) }, '°');
  return [
    { quantity: 'steadyWindHeel', required: greatestSteadyHeel },
    { quantity: 'steadyWindHeelToDeckEdge', required: toDeckEdge },
  ].map((limit) => steadyHeelWithin(context, condition, { ...limit, reviewIfShort: forBarges(context) }));
}

export function weatherAreas(context: Context, condition: SeaCondition) {
  const [starboard, port] = SIDES.map((side) => once(() => gustOn(context, condition, side)));
  const gusts = { starboard, port };
  const areas = { required: (side: Side) => gusts[side]().a, actual: (side: Side) => gusts[side]().b };
  return worseSide(
    condition,
    { quantity: 'weatherArea', unit: 'm·rad', relation: '>=', ...areas, reviewIfShort: forBarges(context) },
    (side) => ifKnown(gusts[side]).at(0)?.roll.note,
  );
}

export const weather = seaRule({
  ...WEATHER,
  provision: '20B-3.5.1',
  title: 'Weather criterion',
  reading:
    'The weather criterion is that of the IMO Code on Intact Stability, as in resolution A.749(18), on the worse side. A roll to windward past vanishing stability fails it. Its tables are interpolated and their end values held. The flooding angle counts openings that are not weathertight and, without a bulkhead deck, the top of the side. The limit of 80 % of the deck-edge angle was not checked against the Code.',
  judge: (context, condition) => [
    context.rules.has(STEADY_WIND.id) ? [] : steadyHeelChecks(context, condition),
    weatherAreas(context, condition).check,
  ],
  complete: (checks, context) => [
    checks,
    misfits(context.vessel, () => context.facts.model().hull, ['depth', 'breadth', 'lengthWaterline']),
    profileFit(context),
    deckCargoFit(context),
  ],
});

export const steadyWindHeel = seaRule({
  ...STEADY_WIND,
  provision: '20B-3.5.2',
  edition: 'early-draft',
  title: 'Heel under a steady wind of 252 Pa',
  reading: 'The limits are those of the weather criterion: 16°, and 80 % of the deck-edge angle.',
  judge: steadyHeelChecks,
});

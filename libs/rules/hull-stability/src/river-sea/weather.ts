// 20B-3.5: the vessel under a steady wind, a roll to windward and a gust.
import {
  type Check,
  type Context,
  type Amount,
  Undecided,
  type Worked,
  atLeast,
  atMost,
  attempt,
  formatNumber,
  formula,
  gather,
  given,
  need,
  stated,
} from '@riverworthy/rulebook';
import type { Side } from '@riverworthy/stability';
import { deckEdgeOf, gunwaleOf, openingsNot } from '@riverworthy/vessel';
import { type Afloat, type Loaded, Lost, criterion, stableRange, worseSide } from './afloat';
import { isTowedBarge } from './conditions';
import { displacementOf, meanDraught, rollInputs, rollOf } from './roll';
import { sideView } from './windage';

const GREATEST_HEEL = 50;

function windPressure({ edition, date, riverSea }: Context): Worked {
  if (edition === 'early-draft') return stated('Wind pressure, P', 252, 'Pa');
  const granted = riverSea.grantedWindPressure;
  return granted && granted.date <= date
    ? stated(
        `Wind pressure granted by ${granted.by} on ${granted.date} (${granted.evidence}), P`,
        granted.pressurePa,
        'Pa',
      )
    : stated('Wind pressure, P', 504, 'Pa');
}

export const windLever = (symbols: Record<'P' | 'A' | 'Z' | 'Δ', Amount>): Worked =>
  formula('lw1 = P × A × Z / (1000 × 9.81 × Δ)', symbols, 'm');

/** The vessel afloat, after naming at once all that it and the criterion lack. */
export function afloatWith(loaded: Loaded, ...inputs: (() => unknown)[]): Afloat {
  gather(loaded.condition, ...inputs);
  return loaded.afloat();
}

export function steadyWind(context: Context, loaded: Loaded, side: Side) {
  const afloat = afloatWith(
    loaded,
    () => given(context.hull, 'windageProfile'),
    () => need(context.vessel, 'lengthWaterline'),
  );
  const { A, height } = sideView(context, afloat.model, afloat.condition.stows ?? [], afloat.upright);
  const h = stated('Centre of that area above the water, h', height, 'm');
  const Z = formula('Z = h + d / 2', { h, d: meanDraught(context, afloat) }, 'm');
  const lever = windLever({ P: windPressure(context), A, Z, Δ: displacementOf(afloat) });
  const curve = afloat.body.curve(side);
  const heel = curve.heelUnder(lever.value);
  if (heel === undefined)
    throw new Lost(
      `The steady wind, with a lever of ${formatNumber(lever.value, 4)} m, capsizes the vessel to ${side}.`,
    );
  return { afloat, curve, lever, heel: stated(`Heel to ${side} at which GZ = lw1, φ0`, heel, '°', lever) };
}

/** Where an opening that is not even weathertight goes under; undefined if none does up to 90°. */
export function floodingAngle(
  { hull, vessel }: Context,
  { model, body }: Afloat,
  side: Side,
): number | undefined {
  need(hull, 'openings', 'hasBulkheadDeck');
  const gunwale = gunwaleOf(hull, () => deckEdgeOf(model.hull, vessel.depth));
  const openings = [...openingsNot('weathertight', hull), ...gunwale];
  return body.curve(side).immersionAngle(openings.map(({ position }) => position));
}

export function deckEdgeAngle({ vessel }: Context, { model, body }: Afloat, side: Side): Worked {
  const angle = body.curve(side).immersionAngle(deckEdgeOf(model.hull, vessel.depth)) ?? 90;
  return stated(`Heel to ${side} at which the deck edge goes under, φd`, angle, '°');
}

/** Past vanishing stability the lever changes sign, so area a would shrink as the vessel capsizes. */
function requireReturnFromRoll({ body }: Afloat, leeward: Side, start: Worked): void {
  const { vanishing } = stableRange(body.curve(leeward === 'port' ? 'starboard' : 'port'));
  if (-start.value > vanishing)
    throw new Lost(
      `The roll takes the vessel ${formatNumber(-start.value, 4)}° to windward, and its stability vanishes at ${formatNumber(vanishing, 4)}°.`,
    );
}

export function gustOn(context: Context, loaded: Loaded, side: Side) {
  const { hull } = context;
  afloatWith(
    loaded,
    () => need(hull, 'windageProfile', 'openings', 'hasBulkheadDeck'),
    () => rollInputs(context),
  );
  const { afloat, curve, lever, heel } = steadyWind(context, loaded, side);
  const roll = rollOf(context, afloat);
  const gust = formula('lw2 = 1.5 × lw1', { lw1: lever }, 'm');
  const start = formula('φa = φ0 − φ1', { φ0: heel, φ1: roll.angle }, '°');
  const [first, second] = [curve.heelUnder(gust.value), curve.vanishingAngle(gust.value, { to: 90 })];
  if (first === undefined || second === undefined)
    throw new Lost(
      `The gust, with a lever of ${formatNumber(gust.value, 4)} m, capsizes the vessel to ${side}.`,
    );
  requireReturnFromRoll(afloat, side, start);
  const flooding = floodingAngle(context, afloat, side);
  const crossing = stated('First crossing of GZ and lw2, φg', first, '°', gust);
  const limits = {
    φf: stated('Flooding angle (90° if no opening goes under before), φf', flooding ?? 90, '°'),
    φc: stated('Second crossing of GZ and lw2 (90° at most), φc', second, '°', gust),
  };
  const end = formula(`φ2 = min(φf, ${GREATEST_HEEL}, φc)`, limits, '°');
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
  context.edition === 'early-draft' && isTowedBarge(context)
    ? { reviewIfShort: '20B-3.6.5(iv) may stand in place of the weather criterion for a towed barge.' }
    : {};

export function steadyHeelChecks(context: Context, loaded: Loaded): Check[] {
  const heelWithin = (quantity: string, required: (side: Side) => Amount) =>
    worseSide((side) =>
      criterion(loaded, [atMost, quantity, '°'], {
        required: () => required(side),
        actual: () => steadyWind(context, loaded, side).heel,
        ...forBarges(context),
      }),
    ).check;
  return [
    heelWithin('steadyWindHeel', () => 16),
    heelWithin('steadyWindHeelToDeckEdge', (side) =>
      formula('0.8 × φd', { φd: deckEdgeAngle(context, loaded.afloat(), side) }, '°'),
    ),
  ];
}

export const areaCheck = (context: Context, loaded: Loaded) =>
  worseSide((side) => {
    const gust = attempt(() => gustOn(context, loaded, side));
    const figures = () => {
      if (gust instanceof Undecided) throw gust;
      return gust;
    };
    return criterion(loaded, [atLeast, 'weatherArea', 'm·rad'], {
      required: () => figures().a,
      actual: () => figures().b,
      note: gust instanceof Undecided ? undefined : gust.roll.note,
      ...forBarges(context),
    });
  });

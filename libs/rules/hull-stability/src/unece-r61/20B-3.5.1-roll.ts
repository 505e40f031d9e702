// The angle of roll in the weather criterion of the IMO Code on Intact Stability.
import type { Dossier } from '@riverworthy/dossier';
import { LoadedVessel } from '@riverworthy/loading';
import { capsizes } from '@riverworthy/stability-checks';
import { waterlineLength } from '@riverworthy/vessel';
import type { Amount, Worked } from '@riverworthy/working';
import {
  cause,
  formatNumber,
  formula,
  gather,
  given,
  interpolate,
  need,
  stated,
  valueOf,
} from '@riverworthy/working';
import { correctedGm, displacementOf, meanDraught } from './20B-3-conditions';

type Table = readonly (readonly [number, number])[];

// prettier-ignore
const TABLES = {
  X1: [[2.4, 1], [2.5, 0.98], [2.6, 0.96], [2.7, 0.95], [2.8, 0.93], [2.9, 0.91], [3, 0.9], [3.1, 0.88], [3.2, 0.86], [3.4, 0.82], [3.5, 0.8]],
  X2: [[0.45, 0.75], [0.5, 0.82], [0.55, 0.89], [0.6, 0.95], [0.65, 0.97], [0.7, 1]],
  k: [[0, 1], [1, 0.98], [1.5, 0.95], [2, 0.88], [2.5, 0.79], [3, 0.74], [3.5, 0.72], [4, 0.7]],
  s: [[6, 0.1], [7, 0.098], [8, 0.093], [12, 0.065], [14, 0.053], [16, 0.044], [18, 0.038], [20, 0.035]],
} satisfies Record<string, Table>;

const lookUp = (factor: keyof typeof TABLES, by: string, argument: Amount): Worked =>
  stated(`From the table by ${by}, ${factor}`, interpolate(TABLES[factor], valueOf(argument)), '', argument);

export interface RollData extends Record<'B' | 'd' | 'L' | 'CB' | 'KG' | 'GM', Amount> {
  /** The area of the keels, unless the bilge is sharp. */
  keels: number | 'sharp-bilge';
}

export interface Roll {
  angle: Worked;
  period: Worked;
  /** Says how the vessel lies outside the ships on which the tables rest. */
  note?: string;
}

function outsideBasis(breadthRatio: number, heightRatio: number, period: number): string | undefined {
  const reasons = [
    breadthRatio >= 3.5 && `B/d is ${formatNumber(breadthRatio, 3)}, not under 3.5`,
    (heightRatio < -0.3 || heightRatio > 0.5) &&
      `KG/d − 1 is ${formatNumber(heightRatio, 3)}, not from −0.3 to 0.5`,
    period >= 20 && `the period is ${formatNumber(period, 3)} s, not under 20 s`,
  ].filter(Boolean);
  return reasons.length
    ? `The vessel lies outside the basis of the roll tables: ${reasons.join('; ')}.`
    : undefined;
}

export function rollAngle({ B, d, L, CB, KG, GM, keels }: RollData): Roll {
  const ratio = formula('B / d', { B, d });
  const X1 = lookUp('X1', 'B/d', ratio);
  const X2 = lookUp('X2', 'CB', CB);
  const k =
    keels === 'sharp-bilge'
      ? stated('For a sharp bilge, k', 0.7)
      : lookUp('k', 'the keel area', formula('100 × Ak / (L × B)', { Ak: keels, L, B }));
  const r = formula('r = 0.73 + 0.6 × (KG − d) / d', { KG, d });
  const C = formula('C = 0.373 + 0.023 × B / d − 0.043 × L / 100', { B, d, L });
  const period = formula('T = 2 × C × B / √(GM)', { C, B, GM }, 's');
  const s = lookUp('s', 'the period T', period);
  return {
    angle: formula('φ1 = 109 × k × X1 × X2 × √(r × s)', { k, X1, X2, r, s }, '°'),
    period,
    note: outsideBasis(ratio.value, valueOf(KG) / valueOf(d) - 1, period.value),
  };
}

/** What the roll needs of the dossier. */
export function rollInputs({ vessel, riverSea }: Dossier): Pick<RollData, 'B' | 'keels'> {
  const [{ breadth }, keels] = gather(
    () => need(vessel, 'breadth', 'lengthWaterline'),
    () => (given(riverSea, 'bilge') === 'sharp' ? ('sharp-bilge' as const) : given(riverSea, 'keelArea')),
  );
  return { B: breadth, keels };
}

export function rollOf(dossier: Dossier, vessel: LoadedVessel): Roll {
  const [{ B, keels }, upright] = [rollInputs(dossier), vessel.upright()];
  if (upright.gm <= 0)
    throw capsizes(
      cause('no-roll-period', 'The vessel has no positive metacentric height, and so no period of roll.'),
    );
  const d = meanDraught(dossier, vessel);
  const L = stated(
    'Length of this waterline, L',
    waterlineLength(vessel.model.hull, upright.waterPlane),
    'm',
  );
  const CB = formula('CB = Δ / (ρ × L × B × d)', {
    Δ: displacementOf(vessel),
    ρ: vessel.condition.waterDensity,
    L,
    B,
    d,
  });
  return rollAngle({ B, d, L, CB, KG: upright.centreOfGravity[2], GM: correctedGm(vessel), keels });
}

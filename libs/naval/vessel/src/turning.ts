import { type Amount, type Worked, formula, stated } from '@riverworthy/rulebook';

export interface Turning {
  speedKmh: number;
  /** At the waterline. */
  length: number;
  blockCoefficient?: number;
  displacement: Amount;
  kg: Amount;
  draught: Amount;
}

/** Mcf of 15-3.6. A vessel turns either way, so only the size of the arm counts. */
export function turningMoment({
  speedKmh,
  length,
  blockCoefficient,
  displacement,
  kg,
  draught,
}: Turning): Worked {
  const CB = blockCoefficient ?? stated('CB, as none is stated', 1);
  const v = formula('v = V / 3.6', { V: speedKmh }, 'm/s');
  const symbols = { CB, v, D: displacement, LWL: length, KG: kg, T: draught };
  return formula('Mcf = 0.45 × CB × v^2 × D / LWL × abs(KG − T / 2)', symbols, 'kN·m');
}

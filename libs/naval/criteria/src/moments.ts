// The heeling moments, in kN·m. Their factors come from the rule, and so do the symbols of its text.
import { type Amount, type Worked, formula, stated } from '@riverworthy/working';

export const GRAVITY = 9.81;

type Symbols = Record<string, Amount>;

/** The heeling lever in metres of a moment on a displacement in tonnes. */
export const leverOf = (moment: number, displacement: number): number => moment / (GRAVITY * displacement);

/** As `leverOf`, with its working: `heelingLever('h', { Mp, Mw }, { D })`. */
export function heelingLever(name: string, moments: Symbols, displacement: Symbols): Worked {
  const terms = Object.keys(moments);
  const sum = terms.length > 1 ? `(${terms.join(' + ')})` : terms[0];
  return formula(
    `${name} = ${sum} / (${GRAVITY} × ${Object.keys(displacement)[0]})`,
    { ...moments, ...displacement },
    'm',
  );
}

/** The wind acts `height` above the water, and the water resists at half the draught. */
const windArm = (height: string, draught: string): string => `${height} + ${draught} / 2`;

/** The factors of `force` multiply to kN: a pressure, an area, and any shape factor. */
export const windMoment = (name: string, force: Symbols, lw: Amount, T: Amount): Worked =>
  formula(
    `${name} = ${Object.keys(force).join(' × ')} × (${windArm('lw', 'T')})`,
    { ...force, lw, T },
    'kN·m',
  );

/** The same wind as a heeling lever, from a pressure P in pascals. */
export function windLever({ P, A, h, d, Δ }: Record<'P' | 'A' | 'h' | 'd' | 'Δ', Amount>): Worked {
  const Z = formula(`Z = ${windArm('h', 'd')}`, { h, d }, 'm');
  return formula(`lw1 = P × A × Z / (1000 × ${GRAVITY} × Δ)`, { P, A, Z, Δ }, 'm');
}

/** A turn at full speed. */
export interface Turn {
  factor: number;
  speedKmh: number;
  /** At the waterline. */
  length: number;
  blockCoefficient?: number;
}

/** A vessel turns either way, so only the size of the arm counts. */
export function turningMoment(turn: Turn, loaded: Record<'D' | 'KG' | 'T', Amount>): Worked {
  const CB = turn.blockCoefficient ?? stated('CB, as none is stated', 1);
  const v = formula('v = V / 3.6', { V: turn.speedKmh }, 'm/s');
  const { D, KG, T } = loaded;
  return formula(
    `Mcf = ${turn.factor} × CB × v^2 × D / LWL × abs(KG − T / 2)`,
    { CB, v, D, LWL: turn.length, KG, T },
    'kN·m',
  );
}

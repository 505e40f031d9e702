import type { Dossier, Opening } from '@riverworthy/dossier';
import { type LeverCurve, heightAboveWater, lowestPoint } from '@riverworthy/stability';
import { gunwaleOf, openingsNot } from '@riverworthy/vessel';
import { type Attitude, type Outline, type Stance, afloat } from './stance';

/** A limit as the searches for the worst filling and the greatest hook load see it. */
export interface Criterion {
  name: string;
  /** Negative when the limit is broken, and −∞ when the unit is lost. */
  margin: (stance: Stance) => number;
}

export const GREATEST_ANGLE = 10;
export const FULL_FREEBOARD = 0.3;
export const REDUCED_FREEBOARD = 0.05;
export const LEAST_GM = 0.15;
export const LEAST_RANGE = { degrees: 20, radians: 0.35 };
export const RADIANS_A_DEGREE = 0.01745;
export const CLEARANCES = { weathertight: 0.3, none: 0.4 };
export type Closure = keyof typeof CLEARANCES;

/** h = base − slope · φn, of 17-8(ii) and (vi). */
export const LEVERS = { greatest: { base: 0.3, slope: 0.28 }, residual: { base: 0.2, slope: 0.23 } };
export const GREATEST_RANGE_RADIANS = 0.52;

const atRest = (name: string, margin: (position: Attitude, stance: Stance) => number): Criterion => ({
  name,
  margin: (stance) => {
    const position = stance.position();
    return position ? margin(position, stance) : -Infinity;
  },
});

export const heelPlusTrim = atRest(
  'heel plus trim (17-7.1)',
  ({ heel, trim }) => GREATEST_ANGLE - Math.abs(heel) - Math.abs(trim),
);

export const bottomImmersion = atRest('bottom emergence (17-7.1)', (position, { outline }) =>
  outline.bottom.reduce((least, point) => Math.min(least, -heightAboveWater(position, point)), Infinity),
);

export const freeboardOf = (least: number, provision: string): Criterion =>
  atRest(
    `residual freeboard (${provision})`,
    (position, { outline }) => lowestPoint(position, outline.deckEdge).height - least,
  );

/** Its margin is the residual freeboard itself. */
export const freeboard = freeboardOf(0, '17-5.1');

/** What cannot be closed watertight, the gunwale of an open float included. */
export const aperturesOf = (hull: Dossier['hull'], { deckEdge }: Outline): Opening[] => [
  ...openingsNot('watertight', hull),
  ...gunwaleOf(hull, () => deckEdge),
];

export const aperturesWith = (closure: Closure, hull: Dossier['hull'], outline: Outline): Opening[] =>
  aperturesOf(hull, outline).filter((opening) => opening.closure === closure);

export const hasAperture = (closure: Closure, hull: Dossier['hull']): boolean =>
  openingsNot('watertight', hull).some((opening) => opening.closure === closure) ||
  (closure === 'none' && hull.hasBulkheadDeck === false);

export function clearanceOf(closure: Closure, hull: Dossier['hull']): Criterion {
  const name =
    closure === 'none'
      ? 'clearance of open apertures (17-4.3)'
      : 'clearance of weathertight apertures (17-4.2)';
  return atRest(name, (position, { outline }) => {
    const points = aperturesWith(closure, hull, outline).map((aperture) => aperture.position);
    return lowestPoint(position, points).height - CLEARANCES[closure];
  });
}

export const draughtOf = (greatest: number): Criterion => ({
  name: 'greatest draught',
  margin: ({ upright }) => greatest - (upright?.draught ?? Infinity),
});

export const metacentricHeight: Criterion = {
  name: 'metacentric height (17-8(i))',
  margin: ({ upright }) => (upright?.gm ?? -Infinity) - LEAST_GM,
};

/** The lever curve of 17-8: with the loads where they are, or with their moment taken out. */
export type CurveReading = 'as-loaded' | 'centred';

export const curveOf = (stance: Stance, reading: CurveReading): LeverCurve =>
  reading === 'centred' ? afloat(stance).centredCurve() : afloat(stance).curve;

/** φn in degrees. */
export const rangeOf = (curve: LeverCurve, to = 90): number =>
  Math.max(0, curve.vanishingAngle(0, { to }) ?? 0);

const leverAsked = ({ base, slope }: typeof LEVERS.greatest, curve: LeverCurve): number =>
  base - slope * Math.min(RADIANS_A_DEGREE * rangeOf(curve, 30), GREATEST_RANGE_RADIANS);

/** The heel at which the residual lever counts, and the opening that cuts it short. */
export function residualHeel(stance: Stance, hull: Dossier['hull']): { heel: number; flooded: boolean } {
  const { curve } = afloat(stance);
  const peak = curve.greatestLever({ to: 30 }).heel;
  const points = aperturesOf(hull, stance.outline).map(({ position }) => position);
  const flooding = curve.immersionAngle(points, { to: peak });
  return { heel: flooding ?? peak, flooded: flooding !== undefined };
}

export const stabilityRange = (reading: CurveReading): Criterion =>
  atRest(
    'range of stability (17-8(ii))',
    (_, stance) => rangeOf(curveOf(stance, reading)) - LEAST_RANGE.radians / RADIANS_A_DEGREE,
  );

export const greatestLever = (reading: CurveReading): Criterion =>
  atRest('righting lever (17-8(ii))', (_, stance) => {
    const curve = curveOf(stance, reading);
    return curve.greatestLever({ to: 30 }).gz - leverAsked(LEVERS.greatest, curve);
  });

export const residualLever = (reading: CurveReading, hull: Dossier['hull']): Criterion =>
  atRest('residual lever (17-8(vi))', (_, stance) => {
    const { curve, heelingLever } = afloat(stance);
    const lever = curve.gz(residualHeel(stance, hull).heel) - heelingLever;
    return lever - leverAsked(LEVERS.residual, curveOf(stance, reading));
  });

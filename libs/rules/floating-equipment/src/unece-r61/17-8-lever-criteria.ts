// The criteria of 17-8 on the lever curve. They take plain figures, as the load chart needs them in a sweep.
import { notUnder } from '@riverworthy/criteria';
import type { Dossier } from '@riverworthy/dossier';
import { type Context, type FigureValues, figuresOf, ruleFigures } from '@riverworthy/rulebook';
import { LeverCurve } from '@riverworthy/stability';
import type { Requirement } from '@riverworthy/stability-checks';
import { downfloodingOpenings, positionsOf } from '@riverworthy/vessel';
import { type Worked, explained, formula, stated } from '@riverworthy/working';
import { type UnitEquilibrium, afloat, hullPartOf } from '../model/equilibrium';
import type { UnitCriterion } from '../model/worst-cases';

/** The lever curve with the loads where they are, or with their moment taken out. */
export type CurveReading = 'as-loaded' | 'centred';

export const LEVER = ruleFigures('floating.reduced-freeboard.lever', {
  leverBase: [0.3, 'm'],
  leverPerRadian: [0.28, 'm/rad'],
  leastRange: [20, '°'],
  leastRangeInRadians: [0.35, 'rad'],
  greatestRange: [0.52, 'rad'],
  lastHeel: [30, '°'],
});

export const RESIDUAL_LEVER = ruleFigures('floating.reduced-freeboard.residual-lever', {
  leverBase: [0.2, 'm'],
  leverPerRadian: [0.23, 'm/rad'],
});

export type LeverFigures = FigureValues<typeof LEVER.figures>;

// As the text rounds it.
const RADIANS_A_DEGREE = 0.01745;

const uprightGm = ({ upright }: UnitEquilibrium): Worked => {
  const { gm } = afloat(upright);
  return explained(gm, () => stated('GM upright, less free surfaces', gm, 'm'));
};

export const gmOf = (required: number): UnitCriterion => notUnder('gm', 'm', required, uprightGm);

function curveOf(state: UnitEquilibrium, reading: CurveReading): LeverCurve {
  afloat(state.position());
  return reading === 'centred' ? hullPartOf(state).centredCurve() : hullPartOf(state).curve;
}

/** φn in degrees. */
export const stabilityRangeOf = (curve: LeverCurve, to = 90): number =>
  Math.max(0, curve.vanishingAngle(0, { to }) ?? 0);

const statedRange = (curve: LeverCurve): Worked =>
  stated('φn, where the righting lever turns negative (followed to 90°)', stabilityRangeOf(curve), '°');

/** A range beyond the greatest makes no difference, so a search follows the curve no further. */
function leverAsked({ leverBase, leverPerRadian, greatestRange }: LeverFigures, curve: LeverCurve): Worked {
  const range = stabilityRangeOf(curve, Math.ceil(greatestRange / RADIANS_A_DEGREE));
  return explained(leverBase - leverPerRadian * Math.min(RADIANS_A_DEGREE * range, greatestRange), () =>
    formula(
      `h = ${leverBase} − ${leverPerRadian} × min(${RADIANS_A_DEGREE} × φn, ${greatestRange})`,
      { φn: statedRange(curve) },
      'm',
    ),
  );
}

export const rangeOfStability = (
  { leastRange, leastRangeInRadians }: LeverFigures,
  reading: CurveReading,
): Requirement<UnitEquilibrium> => ({
  quantity: 'rangeOfStability',
  unit: '°',
  relation: '>=',
  required: formula(`${leastRangeInRadians} / ${RADIANS_A_DEGREE}`, {}, '°'),
  otherReading: {
    required: leastRange,
    why: `The text gives both ${leastRange}° and ${leastRangeInRadians} rad.`,
  },
  actual: (state) => statedRange(curveOf(state, reading)),
});

export const rightingLever = (figures: LeverFigures, reading: CurveReading): UnitCriterion => ({
  quantity: 'rightingLever',
  unit: 'm',
  relation: '>=',
  required: (state) => leverAsked(figures, curveOf(state, reading)),
  actual: (state) => {
    const { gz, heel } = curveOf(state, reading).greatestLever({ to: figures.lastHeel });
    return explained(gz, () =>
      stated(`Greatest righting lever up to ${figures.lastHeel}°`, gz, 'm', stated('Its heel', heel, '°')),
    );
  },
});

/** `figures` are those of 17-8(ii), with those of 17-8(vi) laid over them. */
export const residualLever = (
  figures: LeverFigures,
  reading: CurveReading,
  hull: Dossier['hull'],
): UnitCriterion => ({
  ...rightingLever(figures, reading),
  quantity: 'residualLever',
  actual: (state) => {
    const curve = curveOf(state, 'as-loaded');
    const peak = curve.greatestLever({ to: figures.lastHeel }).heel;
    const flooding = curve.immersionAngle(
      positionsOf(downfloodingOpenings('watertight', hull, () => state.edges.deckEdge)),
      { to: peak },
    );
    const [heel, { heelingLever }] = [flooding ?? peak, hullPartOf(state)];
    return explained(curve.gz(heel) - heelingLever, () => {
      const where =
        flooding === undefined
          ? `Heel of the greatest difference up to ${figures.lastHeel}°`
          : 'Heel at which an opening reaches the water';
      const GZ = stated(
        'GZ of the unit as loaded, at that heel',
        curve.gz(heel),
        'm',
        stated(where, heel, '°'),
      );
      return formula(
        'GZ − hk',
        { GZ, hk: stated('hk, the lever of wind and the other moments', heelingLever, 'm') },
        'm',
      );
    });
  },
});

export const residualLeverFigures = (context: Context): LeverFigures => ({
  ...figuresOf(context, LEVER),
  ...figuresOf(context, RESIDUAL_LEVER),
});

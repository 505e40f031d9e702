import type { OperatingCondition } from '@riverworthy/dossier';
import {
  type Check,
  type Checks,
  type Worked,
  formula,
  notApplicable,
  rule,
  stated,
  underEachReading,
} from '@riverworthy/rulebook';
import type { Facts, UnitContext } from './facts';
import { usesReducedFreeboard } from './full-freeboard';
import {
  HEEL_PLUS_TRIM,
  type Terms,
  type Worst,
  atWorst,
  depthMisfit,
  residualClearance,
  residualFreeboard,
} from './limits';
import * as criteria from './model/criteria';
import { afloat } from './model/stance';
import { PROOF_OF_STABILITY, STABILITY_INPUTS, eachCondition } from './scope';

type Reading = criteria.CurveReading;

const TWO_CURVES =
  'The righting lever curve may be that of the unit as loaded, or that with the heeling moment of the loads taken out.';

/** The curve as loaded is the lower on the worse side, so what passes on it needs no second reading. */
function onEitherCurve(
  context: UnitContext,
  condition: OperatingCondition,
  terms: (reading: Reading) => Terms,
): Checks {
  const check = (reading: Reading) => atWorst(context, condition, terms(reading));
  const asLoaded = check('as-loaded');
  if (asLoaded.verdict === 'pass' || asLoaded.verdict === 'missing-data') return asLoaded;
  return underEachReading(TWO_CURVES, [asLoaded, check('centred')], (each) => each);
}

const rangeAt = ({ stance }: Worst, reading: Reading): Worked =>
  stated(
    'φn, where the righting lever turns negative (followed to 90°)',
    criteria.rangeOf(criteria.curveOf(stance, reading)),
    '°',
  );

const leverAsked = ({ base, slope }: typeof criteria.LEVERS.greatest, φn: Worked): Worked =>
  formula(
    `h = ${base} − ${slope} × min(${criteria.RADIANS_A_DEGREE} × φn, ${criteria.GREATEST_RANGE_RADIANS})`,
    { φn },
    'm',
  );

const METACENTRIC_HEIGHT: Terms = {
  quantity: 'gm',
  unit: 'm',
  relation: '>=',
  criterion: () => criteria.metacentricHeight,
  required: criteria.LEAST_GM,
  actual: ({ stance }) => stated('GM upright, less free surfaces', stance.upright?.gm ?? NaN, 'm'),
};

const range = (reading: Reading): Terms => ({
  quantity: 'rangeOfStability',
  unit: '°',
  relation: '>=',
  criterion: () => criteria.stabilityRange(reading),
  required: formula(`${criteria.LEAST_RANGE.radians} / ${criteria.RADIANS_A_DEGREE}`, {}, '°'),
  otherReading: { required: criteria.LEAST_RANGE.degrees, why: 'The text gives both 20° and 0.35 rad.' },
  actual: (worst) => rangeAt(worst, reading),
});

const rightingLever = (reading: Reading): Terms => ({
  quantity: 'rightingLever',
  unit: 'm',
  relation: '>=',
  criterion: () => criteria.greatestLever(reading),
  required: (worst) => leverAsked(criteria.LEVERS.greatest, rangeAt(worst, reading)),
  actual: ({ stance }) => {
    const { gz, heel } = criteria.curveOf(stance, reading).greatestLever({ to: 30 });
    return stated('Greatest righting lever up to 30°', gz, 'm', stated('Its heel', heel, '°'));
  },
});

const residualLever = ({ hull }: UnitContext, reading: Reading): Terms => ({
  quantity: 'residualLever',
  unit: 'm',
  relation: '>=',
  criterion: () => criteria.residualLever(reading, hull),
  required: (worst) => leverAsked(criteria.LEVERS.residual, rangeAt(worst, reading)),
  actual: ({ stance }) => {
    const { curve, heelingLever } = afloat(stance);
    const { heel, flooded } = criteria.residualHeel(stance, hull);
    const at = stated(
      flooded ? 'Heel at which an opening reaches the water' : 'Heel of the greatest difference up to 30°',
      heel,
      '°',
    );
    const GZ = stated('GZ of the unit as loaded, at that heel', curve.gz(heel), 'm', at);
    return formula(
      'GZ − hk',
      { GZ, hk: stated('hk, the lever of wind and the other moments', heelingLever, 'm') },
      'm',
    );
  },
});

interface Item {
  provision: string;
  title: string;
  reading?: string;
  check: (context: UnitContext, condition: OperatingCondition) => Checks;
}

const ITEMS: Item[] = [
  {
    provision: '17-8(i)',
    title: 'Reduced freeboard: metacentric height',
    check: (context, condition) => atWorst(context, condition, METACENTRIC_HEIGHT),
  },
  {
    provision: '17-8(ii)',
    title: 'Reduced freeboard: righting lever and range of stability',
    reading: `${TWO_CURVES} The first is the stricter, and is reported.`,
    check: (context, condition) => [
      [range, rightingLever].map((terms) => onEitherCurve(context, condition, terms)),
      depthMisfit(context),
    ],
  },
  {
    provision: '17-8(iii)',
    title: 'Reduced freeboard: heel plus trim',
    check: (context, condition) => atWorst(context, condition, HEEL_PLUS_TRIM),
  },
  {
    provision: '17-8(iv)',
    title: 'Reduced freeboard: residual safety clearance',
    check: (context, condition) => [
      atWorst(context, condition, residualClearance(context, 'weathertight', 'weathertightClearance')),
      atWorst(context, condition, residualClearance(context, 'none', 'openClearance')),
    ],
  },
  {
    provision: '17-8(v)',
    title: 'Reduced freeboard: what must remain',
    check: (context, condition) => atWorst(context, condition, residualFreeboard(criteria.REDUCED_FREEBOARD)),
  },
  {
    provision: '17-8(vi)',
    title: 'Reduced freeboard: residual righting lever',
    reading:
      'Every opening that cannot be closed watertight counts as leading inside. Without a bulkhead deck, so does the top of the side.',
    check: (context, condition) => [
      onEitherCurve(context, condition, (reading) => residualLever(context, reading)),
      depthMisfit(context),
    ],
  },
];

/** Every check of 17-8, on every condition. */
export const reducedFreeboardProof = (context: UnitContext): Check[] =>
  eachCondition(context, (condition) => ITEMS.map(({ check }) => check(context, condition)));

export const reducedFreeboard = ITEMS.map(({ check, ...heading }) =>
  rule<Facts>({
    ...PROOF_OF_STABILITY,
    ...heading,
    inputs: [...STABILITY_INPUTS, 'hull.openings', 'hull.hasBulkheadDeck'],
    check: (context) => {
      if (!usesReducedFreeboard(context)) throw notApplicable('No reduced freeboard is used.');
      return eachCondition(context, (condition) => check(context, condition));
    },
  }),
);

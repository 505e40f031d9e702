import type { OperatingCondition } from '@riverworthy/dossier';
import type { Check, Checks, FigureValues, Figures, RuleFigures, RuleHeading } from '@riverworthy/rulebook';
import { figuresOf, underEachReading } from '@riverworthy/rulebook';
import { cause, notApplicable } from '@riverworthy/working';
import type { UnitCriterion } from '../model/worst-cases';
import { clearanceCheck } from './17-4-clearance';
import { freeboardOf, usesReducedFreeboard } from './17-5-full-freeboard';
import { heelPlusTrimWithin } from './17-7.1-to-7.2-confirmation';
import type { CurveReading } from './17-8-lever-criteria';
import {
  LEVER,
  RESIDUAL_LEVER,
  gmOf,
  rangeOfStability,
  residualLever,
  residualLeverFigures,
  rightingLever,
} from './17-8-lever-criteria';
import type { UnitContext } from './facts';
import { eachCondition, proofRule } from './scope';
import { atWorst, depthMisfit } from './worst-case-check';

const TWO_CURVES = cause(
  'two-lever-curves',
  'The righting lever curve may be that of the unit as loaded, or that with the heeling moment of the loads taken out.',
);

/** The curve as loaded is the lower on the worse side, so what passes on it needs no second reading. */
function onEitherCurve(
  context: UnitContext,
  condition: OperatingCondition,
  criterion: (reading: CurveReading) => UnitCriterion,
): Checks {
  const asLoaded = atWorst(context, condition, criterion('as-loaded'));
  if (asLoaded.verdict === 'pass' || asLoaded.verdict === 'missing-data') return asLoaded;
  return underEachReading(
    TWO_CURVES,
    [asLoaded, atWorst(context, condition, criterion('centred'))],
    (each) => each,
  );
}

type InCondition<F extends Figures> = (
  context: UnitContext,
  condition: OperatingCondition,
  figures: FigureValues<F>,
) => Checks;

/** 17-5.2 asks for each item too, whether or not its rule applies. */
function item<F extends Figures>(heading: RuleHeading & Partial<RuleFigures<F>>, check: InCondition<F>) {
  const declared = proofRule<F>({
    ...heading,
    check: (context) => {
      if (!usesReducedFreeboard(context)) throw notApplicable('No reduced freeboard is used.');
      return eachCondition(context, (condition) => check(context, condition, context.figures));
    },
  });
  return {
    ...declared,
    inCondition: (context: UnitContext, condition: OperatingCondition) =>
      check(context, condition, figuresOf(context, declared)),
  };
}

export const reducedGm = item(
  {
    id: 'floating.reduced-freeboard.gm',
    provision: '17-8(i)',
    title: 'Reduced freeboard: metacentric height',
    figures: { leastGm: [0.15, 'm'] },
  },
  (context, condition, { leastGm }) => atWorst(context, condition, gmOf(leastGm)),
);

export const reducedHeel = item(
  {
    id: 'floating.reduced-freeboard.heel-and-trim',
    provision: '17-8(iii)',
    title: 'Reduced freeboard: heel plus trim',
    figures: { greatestAngle: [10, '°'] },
  },
  (context, condition, { greatestAngle }) => atWorst(context, condition, heelPlusTrimWithin(greatestAngle)),
);

export const reducedFreeboard = item(
  {
    id: 'floating.reduced-freeboard.remaining',
    provision: '17-8(v)',
    title: 'Reduced freeboard: what must remain',
    figures: { leastFreeboard: [0.05, 'm'] },
  },
  (context, condition, { leastFreeboard }) => atWorst(context, condition, freeboardOf(leastFreeboard)),
);

export const reducedFreeboardRules = [
  reducedGm,
  item(
    {
      ...LEVER,
      provision: '17-8(ii)',
      title: 'Reduced freeboard: righting lever and range of stability',
      reading: `${TWO_CURVES.text} The first is the stricter, and is reported.`,
    },
    (context, condition, figures) => [
      [rangeOfStability, rightingLever].map((criterion) =>
        onEitherCurve(context, condition, (reading) => criterion(figures, reading)),
      ),
      depthMisfit(context),
    ],
  ),
  reducedHeel,
  item(
    {
      id: 'floating.reduced-freeboard.clearance',
      provision: '17-8(iv)',
      title: 'Reduced freeboard: residual safety clearance',
    },
    (context, condition) => [
      clearanceCheck(context, condition, 'weathertight', 'weathertightClearance'),
      clearanceCheck(context, condition, 'none', 'openClearance'),
    ],
  ),
  reducedFreeboard,
  item(
    {
      ...RESIDUAL_LEVER,
      provision: '17-8(vi)',
      title: 'Reduced freeboard: residual righting lever',
      reading:
        'Every opening that cannot be closed watertight counts as leading inside. Without a bulkhead deck, so does the top of the side.',
    },
    (context, condition) => [
      onEitherCurve(context, condition, (reading) =>
        residualLever(residualLeverFigures(context), reading, context.hull),
      ),
      depthMisfit(context),
    ],
  ),
];

/** Every check of 17-8, on every condition. */
export const reducedFreeboardProof = (context: UnitContext): Check[] =>
  eachCondition(context, (condition) =>
    reducedFreeboardRules.map(({ inCondition }) => inCondition(context, condition)),
  );

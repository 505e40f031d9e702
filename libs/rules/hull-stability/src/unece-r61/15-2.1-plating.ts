import type { Gauging } from '@riverworthy/dossier';
import type { Check, Context } from '@riverworthy/rulebook';
import {
  atLeast,
  citation,
  each,
  figuresOf,
  informs,
  ruleFigures,
  ruleWith,
  toAttest,
} from '@riverworthy/rulebook';
import { allOf, only, passengerVessels } from '@riverworthy/scopes';
import {
  formula,
  gather,
  gatherEach,
  given,
  missing,
  need,
  notApplicable,
  stated,
} from '@riverworthy/working';
import type { Hull } from '../compartment-boxes';

const BY_FORMULA = ruleFigures('passenger.plating.thickness', {
  leastFrameSpacing: [400, 'mm'],
  standardFrameSpacing: [500, 'mm'],
  spacingFactor: 0.0013,
  draughtFactor: 0.006,
  lengthFactor: 0.55,
});
const FLOOR = ruleFigures('passenger.plating.least-thickness', { leastThickness: [3, 'mm'] });

const appliesTo = allOf(
  passengerVessels,
  only(({ vessel }) => given(vessel, 'hullMaterial') === 'steel', 'The hull is not of steel.'),
);

function requiredThickness(context: Context, plate?: Gauging) {
  const [spacing, { draught: T, lengthWaterline: LWL }] = gather(
    () => plate?.frameSpacingMm ?? given(context.hull, 'frameSpacingMm'),
    () => need(context.vessel, 'draught', 'lengthWaterline'),
  );
  const figures = figuresOf(context, BY_FORMULA);
  const a = formula(`a = max(spacing, ${figures.leastFrameSpacing})`, { spacing }, 'mm');
  const f = formula(`f = 1 + ${figures.spacingFactor} × (a − ${figures.standardFrameSpacing})`, { a });
  const t1 = formula(`t1 = ${figures.draughtFactor} × a × √(T)`, { a, T }, 'mm');
  const t2 = formula(`t2 = f × ${figures.lengthFactor} × √(LWL)`, { f, LWL }, 'mm');
  return formula(`tmin = max(t1, t2, ${figuresOf(context, FLOOR).leastThickness})`, { t1, t2 }, 'mm');
}

function thinnest({ gaugings }: Hull) {
  if (!gaugings?.length) throw missing('hull.gaugings', 'Give the measured thicknesses of the plating.');
  const thicknesses = gatherEach(gaugings, (plate) => given(plate, 'thicknessMm'));
  return stated('Least gauged thickness', Math.min(...thicknesses), 'mm');
}

function byFormula(context: Context): Check[] {
  const check = (plate?: Gauging) =>
    atLeast('plateThickness', 'mm', {
      required: () => requiredThickness(context, plate),
      actual: () => (plate ? given(plate, 'thicknessMm') : thinnest(context.hull)),
    });
  return context.hull.gaugings?.length ? each(context.hull.gaugings, 'plate', check) : [check()];
}

const rule = ruleWith({ appliesTo });

const proofOfStrength = rule({
  id: 'passenger.plating.proof-of-strength',
  provision: '15-2.1(ii)',
  title: 'Thinner plating on a proof of strength',
  check: (context) => {
    const required = context.hull.provenThicknessMm;
    if (required === undefined) throw notApplicable('No proof of strength is claimed.');
    const thin = byFormula(context).filter(({ verdict }) => verdict === 'fail');
    if (!thin.length) throw notApplicable('No plate is shown to be thinner than the formulae ask.');
    return [
      thin.map(({ subject, actual }) =>
        atLeast('plateThickness', 'mm', { subject, required, actual: Number(actual) }),
      ),
      toAttest('strengthProof'),
    ];
  },
});

export const platingRules = [
  rule({
    ...BY_FORMULA,
    provision: '15-2.1(i)',
    title: 'Thickness of the outside plating',
    reading:
      'The floor of 400 mm on the frame spacing holds in both formulae, and the 3 mm of item (iii) is the floor of the result.',
    check: (context) => {
      const checks = byFormula(context);
      if (context.hull.provenThicknessMm === undefined) return checks;
      const note = `Thinner than the formulae ask, so judged by the proof of strength under ${citation(context, proofOfStrength).provision}.`;
      return checks.map((check) =>
        check.verdict === 'fail' ? { ...check, verdict: 'not-applicable', note } : check,
      );
    },
  }),
  proofOfStrength,
  rule({
    ...FLOOR,
    provision: '15-2.1(iii)',
    title: 'No outside plating under 3 mm',
    check: ({ hull, figures }) =>
      atLeast('plateThickness', 'mm', { required: figures.leastThickness, actual: () => thinnest(hull) }),
  }),
  // prettier-ignore
  ...informs({ appliesTo }, [
    ['passenger.plating.renewal', '15-2.1(iv)', 'Plates that fall short of items (i) to (iii) are to be renewed'],
  ]),
];

import type { Gauging } from '@riverworthy/dossier';
import {
  type Check,
  type Context,
  allOf,
  atLeast,
  each,
  formula,
  gather,
  gatherEach,
  given,
  informs,
  missing,
  need,
  notApplicable,
  only,
  passengerVessels,
  rule,
  stated,
  toAttest,
} from '@riverworthy/rulebook';
import type { Hull } from '../compartment-boxes';

const LEAST_THICKNESS_MM = 3;

const appliesTo = allOf(
  passengerVessels,
  only(({ vessel }) => given(vessel, 'hullMaterial') === 'steel', 'The hull is not of steel.'),
);

function leastThickness({ vessel, hull }: Context, plate?: Gauging) {
  const [spacing, { draught, lengthWaterline }] = gather(
    () => plate?.frameSpacingMm ?? given(hull, 'frameSpacingMm'),
    () => need(vessel, 'draught', 'lengthWaterline'),
  );
  const a = formula('a = max(spacing, 400)', { spacing }, 'mm');
  const f = formula('f = 1 + 0.0013 × (a − 500)', { a });
  const t1 = formula('t1 = 0.006 × a × √(T)', { a, T: draught }, 'mm');
  const t2 = formula('t2 = f × 0.55 × √(LWL)', { f, LWL: lengthWaterline }, 'mm');
  return formula(`tmin = max(t1, t2, ${LEAST_THICKNESS_MM})`, { t1, t2 }, 'mm');
}

function gaugingsOf({ gaugings }: Hull): Gauging[] {
  if (!gaugings?.length) throw missing('hull.gaugings', 'Give the measured thicknesses of the plating.');
  return gaugings;
}

const thinnest = (hull: Hull) =>
  stated(
    'Least gauged thickness',
    Math.min(...gatherEach(gaugingsOf(hull), (plate) => given(plate, 'thicknessMm'))),
    'mm',
  );

function byFormula(context: Context): Check[] {
  const check = (plate?: Gauging) =>
    atLeast('plateThickness', 'mm', {
      required: () => leastThickness(context, plate),
      actual: () => (plate ? given(plate, 'thicknessMm') : thinnest(context.hull)),
    });
  return context.hull.gaugings?.length ? each(context.hull.gaugings, 'plate', check) : [check()];
}

const inputs = [
  'vessel.hullMaterial',
  'vessel.draught',
  'vessel.lengthWaterline',
  'hull.frameSpacingMm',
  'hull.gaugings',
  'hull.provenThicknessMm',
];

export const platingRules = [
  rule({
    provision: '15-2.1(i)',
    title: 'Thickness of the outside plating',
    reading:
      'The floor of 400 mm on the frame spacing holds in both formulae, and the 3 mm of item (iii) is the floor of the result.',
    appliesTo,
    inputs,
    check: (context) =>
      byFormula(context).map((check): Check =>
        check.verdict === 'fail' && context.hull.provenThicknessMm !== undefined
          ? {
              ...check,
              verdict: 'not-applicable',
              note: 'Thinner than the formulae ask, so judged by the proof of strength under 15-2.1(ii).',
            }
          : check,
      ),
  }),
  rule({
    provision: '15-2.1(ii)',
    title: 'Thinner plating on a proof of strength',
    appliesTo,
    inputs,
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
  }),
  rule({
    provision: '15-2.1(iii)',
    title: 'No outside plating under 3 mm',
    appliesTo,
    inputs: ['vessel.hullMaterial', 'hull.gaugings'],
    check: ({ hull }) =>
      atLeast('plateThickness', 'mm', { required: LEAST_THICKNESS_MM, actual: () => thinnest(hull) }),
  }),
  ...informs({ appliesTo }, [
    ['15-2.1(iv)', 'Plates that fall short of items (i) to (iii) are to be renewed'],
  ]),
];

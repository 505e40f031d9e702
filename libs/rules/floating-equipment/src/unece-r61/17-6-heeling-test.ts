import { norm, scaled } from '@riverworthy/hydrostatics';
import { type Context, atLeast, atMost, toAttest } from '@riverworthy/rulebook';
import { waterDensityOf } from '@riverworthy/vessel';
import type { Worked } from '@riverworthy/working';
import { formula, gather, given, missing, need, notApplicable, stated } from '@riverworthy/working';
import { type UnitContext, hasHull } from './facts';
import { proofRule } from './scope';

const ALTERED =
  'The lightship of the calculation is not that of the test. The authority judges whether the changes since call for a new test.';
// What rounding a test report to 0.1 t and 0.01 m can leave.
const SAME_MASS = 0.05;
const SAME_PLACE = 0.01;

const heelingTest = proofRule({
  id: 'floating.lightship.heeling-test',
  provision: '17-6.1',
  title: 'The lightship comes from a heeling test',
  reading:
    'The lightship of the calculation must be that of the test, but for rounding or a higher centre of gravity.',
  check: ({ floatingEquipment, loading }) => {
    const { heelingTest: test, draughtCheck } = floatingEquipment;
    if (!test && draughtCheck)
      throw notApplicable('A weight calculation under 17-6.2 stands in for the test.');
    if (!test)
      throw missing(
        'floatingEquipment.heelingTest',
        'Or give `floatingEquipment.draughtCheck`, under 17-6.2.',
      );
    const [tested, used] = gather(
      () => need(test, 'mass', 'cog'),
      () => need(given(loading, 'lightship'), 'mass', 'cog'),
    );
    const [[x, y, z], [xt, yt, zt]] = [used.cog, tested.cog];
    return [
      atMost('massDifference', 't', {
        required: SAME_MASS,
        actual: formula('abs(m − mt)', { m: used.mass, mt: tested.mass }, 't'),
        reviewIfShort: ALTERED,
      }),
      atMost('centreOffset', 'm', {
        required: SAME_PLACE,
        actual: formula('√((x − xt)^2 + (y − yt)^2)', { x, xt, y, yt }, 'm'),
        reviewIfShort: ALTERED,
      }),
      atLeast('kg', 'm', { required: stated('KG, by the test', zt, 'm'), actual: z, reviewIfShort: ALTERED }),
      toAttest('properTest'),
    ];
  },
});

type DraughtCheck = NonNullable<Context['floatingEquipment']['draughtCheck']>;

function measuredDisplacement(check: DraughtCheck, context: UnitContext): Worked {
  if (!hasHull(context)) return stated('Δ, at the measured draughts', given(check, 'displacement'), 't');
  const [{ draughtAft, draughtForward }, length] = gather(
    () => need(check, 'draughtAft', 'draughtForward'),
    () => given(context.vessel, 'length'),
  );
  const slope = (draughtForward - draughtAft) / length;
  const size = norm([slope, 0, 1]);
  const plane = { normal: scaled([-slope, 0, 1], 1 / size), offset: draughtAft / size };
  const volume = context.facts.model().hull.solid.volumeBelow(plane);
  const V = stated(`V, of the hull at ${draughtAft} m aft and ${draughtForward} m forward`, volume, 'm³');
  return formula('Δ = ρ × V', { ρ: check.waterDensity ?? waterDensityOf(context.navigation), V }, 't');
}

const weightCalculation = proofRule({
  id: 'floating.lightship.weight-calculation',
  provision: '17-6.2',
  title: 'A calculated lightship agrees with the measured draught',
  reading: 'The 5 % is of the lightship mass, as calculated and as the draughts give it.',
  figures: { greatestDifference: [5, '%'] },
  check: (context) => {
    const { draughtCheck: check } = context.floatingEquipment;
    if (!check) throw notApplicable('No weight calculation stands in for the heeling test.');
    const [Δ, other, calculated] = gather(
      () => measuredDisplacement(check, context),
      () => given(check, 'otherMass'),
      () => given(given(context.loading, 'lightship'), 'mass'),
    );
    const masses = { calculated, measured: formula('measured = Δ − other', { Δ, other }, 't') };
    return [
      atMost('massDifference', 't', {
        required: formula(
          `${context.figures.greatestDifference / 100} × min(calculated, measured)`,
          masses,
          't',
        ),
        actual: formula('abs(calculated − measured)', masses, 't'),
        otherReading: {
          required: formula(
            `${context.figures.greatestDifference / 100} × max(calculated, measured)`,
            masses,
            't',
          ),
          why: `The text does not say of which mass the ${context.figures.greatestDifference} % is taken.`,
        },
      }),
      toAttest('testImpracticable'),
    ];
  },
});

export const lightshipRules = [heelingTest, weightCalculation];

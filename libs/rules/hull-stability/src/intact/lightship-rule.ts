// 15-3.1: the lightship of the calculation is that of a heeling test.
import type { Dossier } from '@riverworthy/dossier';
import {
  type Check,
  atLeast,
  atMost,
  formula,
  gather,
  given,
  passengerVessels,
  rule,
  stated,
  toAttest,
} from '@riverworthy/rulebook';
import type { VesselModel } from '@riverworthy/vessel';
import { fixedWeights } from '../passenger-loading';
import type { IntactFacts } from './facts';
import { GREATEST_SCATTER, evaluateHeelingTest } from './heeling-test';

const DIFFERS = 'The stated lightship differs from that of the heeling test by more than rounding explains.';

export function lightshipAgainstTest(context: Dossier, model: () => VesselModel): Check[] {
  const [test, [{ mass, cog }], LWL] = gather(
    () => evaluateHeelingTest(context, model),
    () => fixedWeights(context.loading),
    () => given(context.vessel, 'lengthWaterline'),
  );
  const { lightship } = test;
  const apart = (given: number, tested: number, unit: string) =>
    formula('d = abs(stated − tested)', { stated: given, tested }, unit);
  const KG = stated(
    'KG of the lightship from the test',
    lightship.cog[2],
    'm',
    stated('Displacement at the test', test.displacement, 't'),
    stated('GM from the fit of the readings', test.gm, 'm'),
  );
  return [
    atLeast('lightshipKg', 'm', {
      required: KG,
      actual: cog[2],
      otherReading: {
        required: formula('KG − 0.01', { KG }, 'm'),
        why: 'The stated KG is under that of the test, though by no more than a centimetre.',
      },
    }),
    atMost('lightshipMassDeviation', 't', {
      required: formula('d = 0.005 × tested', { tested: lightship.mass }, 't'),
      actual: apart(mass, lightship.mass, 't'),
      reviewIfShort: DIFFERS,
    }),
    atMost('lightshipLcgDeviation', 'm', {
      required: formula('d = 0.001 × LWL', { LWL }, 'm'),
      actual: apart(cog[0], lightship.cog[0], 'm'),
      reviewIfShort: DIFFERS,
    }),
    atMost('lightshipTcgDeviation', 'm', {
      required: 0.01,
      actual: apart(cog[1], lightship.cog[1], 'm'),
      reviewIfShort: DIFFERS,
    }),
    atMost('testScatter', 'm', {
      required: formula(`s = ${GREATEST_SCATTER} × GM`, { GM: test.gm }, 'm'),
      actual: stated('Standard error of GM', test.standardError, 'm'),
      reviewIfShort: 'The readings scatter widely about their line.',
    }),
  ];
}

export const TEST_TOLERANCES =
  'The text sets no tolerances for a heeling test. Those used are our own, and exceeding one needs review. A stated KG more than a centimetre under that of the test fails.';

export const lightshipRule = rule<IntactFacts>({
  provision: '15-3.1',
  title: 'Lightship data come from a heeling test',
  reading: TEST_TOLERANCES,
  appliesTo: passengerVessels,
  inputs: ['hull.file', 'hull.box', 'vessel.lengthWaterline', 'loading.lightship', 'loading.heelingTest'],
  check: (context) =>
    context.loading.heelingTest
      ? lightshipAgainstTest(context, context.facts.intact.model)
      : toAttest('heelingTest', {
          note: 'Give the readings as loading.heelingTest, or attest that the lightship comes from a test.',
        }),
});

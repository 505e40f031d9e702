import type { Dossier, HeelingTest } from '@riverworthy/dossier';
import { RADIANS } from '@riverworthy/hydrostatics';
import type { TankFilling, TestFault, TestReading, TestResult } from '@riverworthy/loading';
import { evaluateHeelingTest, fillingOf, fixedWeights } from '@riverworthy/loading';
import { type Check, atLeast, atMost, toAttest } from '@riverworthy/rulebook';
import type { VesselModel } from '@riverworthy/vessel';
import { formula, gather, gatherEach, given, missing, need, needsReview, stated } from '@riverworthy/working';
import { passengerRule } from './facts';

/** Of GM: a standard error beyond this casts doubt on the test. */
export const GREATEST_SCATTER = 0.02;
const FEWEST_READINGS = 4;

const FAULTS: Record<TestFault | 'heels-against-moments', string> = {
  'heels-against-moments': 'The heels of the test do not follow its moments. Both are positive to starboard.',
  'draughts-off-hull': 'The draughts of the heeling test do not cut the hull.',
  'liquids-too-heavy': 'The liquids of the heeling test weigh more than the vessel displaced.',
  'lost-at-heel': 'The hull does not float at the heels of the test.',
  'removals-too-heavy': 'The weights to remove weigh more than the vessel displaced at the test.',
};

const faulty = (fault: keyof typeof FAULTS) => needsReview(`heeling-test-${fault}`, FAULTS[fault]);

function readingsOf(test: HeelingTest): TestReading[] {
  const readings = gatherEach(given(test, 'readings'), (reading) => ({
    moment: reading.momentTm,
    heel:
      reading.heel ??
      Math.atan(given(reading, 'deflectionMm') / 1000 / given(reading, 'pendulumLength')) / RADIANS,
  }));
  const bothSides = [1, -1].every((way) => readings.some(({ moment }) => way * moment > 0));
  if (readings.length < FEWEST_READINGS || !bothSides)
    throw missing(
      { owner: test, key: 'readings' },
      `A heeling test needs at least ${FEWEST_READINGS} readings, with shifts to both sides.`,
    );
  const follow = readings.reduce((sum, { moment, heel }) => sum + moment * heel, 0) > 0;
  if (!follow || readings.every(({ heel }) => heel === readings[0].heel))
    throw faulty('heels-against-moments');
  return readings;
}

const fillingsOf = ({ loading }: Dossier, test: HeelingTest): TankFilling[] =>
  gatherEach(given(test, 'liquids'), ({ name, fillingPercent }) =>
    given(loading, 'tanks')
      .filter((tank) => tank.name === name)
      .map((tank) => fillingOf(tank, fillingPercent / 100)),
  ).flat();

export function heelingTestOf(dossier: Dossier, modelOf: () => VesselModel): TestResult {
  const test = given(dossier.loading, 'heelingTest');
  const [model, length, readings, fillings, rest] = gather(
    modelOf,
    () => given(dossier.vessel, 'lengthWaterline'),
    () => readingsOf(test),
    () => fillingsOf(dossier, test),
    () =>
      need(
        test,
        'weightsToRemove',
        'weightsToAdd',
        'draughtAft',
        'draughtForward',
        'waterDensity',
        'initialHeel',
      ),
  );
  const result = evaluateHeelingTest(model, { ...rest, length, readings, fillings });
  if (typeof result === 'string') throw faulty(result);
  return result;
}

const DIFFERS = 'The stated lightship differs from that of the heeling test by more than rounding explains.';

export function lightshipAgainstTest(context: Dossier, model: () => VesselModel): Check[] {
  const [test, [{ mass, cog }], LWL] = gather(
    () => heelingTestOf(context, model),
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

export const lightshipRule = passengerRule({
  id: 'passenger.intact.heeling-test',
  provision: '15-3.1',
  title: 'Lightship data come from a heeling test',
  reading: TEST_TOLERANCES,
  check: (context) =>
    context.loading.heelingTest
      ? lightshipAgainstTest(context, context.facts.model)
      : toAttest('heelingTest', {
          note: 'Give the readings as loading.heelingTest, or attest that the lightship comes from a test.',
        }),
});

import {
  type Check,
  type Context,
  about,
  atLeast,
  formula,
  gatherEach,
  given,
  missing,
  notApplicable,
  rule,
  stated,
} from '@riverworthy/rulebook';
import { dredgedMass, isDredged, massOf } from './model/masses';
import { GRAVITY } from './model/moments';
import { CONDITIONS, PROOF_OF_STABILITY, conditionsOf } from './scope';

const inputs = ['floatingEquipment.dredger', `${CONDITIONS}.loads`];

function assumedMasses(context: Context, clamshell: boolean): Check[] {
  const checks = conditionsOf(context).flatMap((condition) =>
    about({ subject: condition.name }, () =>
      given(condition, 'loads')
        .filter(isDredged)
        .map((load) =>
          atLeast('dredgedMass', 't', {
            subject: `${condition.name}: ${load.name}`,
            required: () => dredgedMass(load, clamshell),
            actual: () => load.mass ?? dredgedMass(load, clamshell),
          }),
        ),
    ),
  );
  if (checks.length) return checks;
  if (context.floatingEquipment.dredger === 'none') throw notApplicable('The unit is no dredger.');
  throw missing(CONDITIONS, 'Give the dredged material as a load, with its `material` and `volume`.');
}

const densities = rule({
  ...PROOF_OF_STABILITY,
  provision: '17-7.3(i)',
  title: 'Density of dredged material',
  reading:
    'Where a stated mass is too low, the stability is worked out with the mass that the text asks for.',
  inputs,
  check: (context) => {
    if (given(context.floatingEquipment, 'dredger') === 'clamshell')
      throw notApplicable('The greater densities of 17-7.3(ii) apply.');
    return assumedMasses(context, false);
  },
});

const clamshell = rule({
  ...PROOF_OF_STABILITY,
  provision: '17-7.3(ii)',
  title: 'Density of the material of a clamshell dredger',
  reading: 'The 15 % goes on all dredged material, in the grab or elsewhere on board.',
  inputs,
  check: (context) => {
    if (given(context.floatingEquipment, 'dredger') !== 'clamshell')
      throw notApplicable('The unit is no clamshell dredger.');
    return assumedMasses(context, true);
  },
});

function heaviestLift(context: Context) {
  const lifts = gatherEach(conditionsOf(context), (condition) => {
    const lifted = given(condition, 'loads').filter(({ kind }) => kind === 'lifted');
    const masses = gatherEach(lifted, (load) => massOf(load, context.floatingEquipment));
    return stated(
      `Loads of kind lifted in "${condition.name}"`,
      masses.reduce((sum, mass) => sum + mass, 0),
      't',
    );
  });
  return lifts.sort((a, b) => b.value - a.value)[0];
}

const hydraulic = rule({
  ...PROOF_OF_STABILITY,
  provision: '17-7.3(iii)',
  title: 'Full lifting force of a hydraulic dredger',
  reading:
    'A hydraulic dredger is an excavator. At least one condition must have it lifting with all its force.',
  inputs: [...inputs, 'floatingEquipment.liftingForceKn'],
  check: (context) => {
    const { floatingEquipment } = context;
    if (given(floatingEquipment, 'dredger') !== 'hydraulic')
      throw notApplicable('The unit is no hydraulic dredger.');
    return atLeast('liftedMass', 't', {
      required: () => formula('F / g', { F: given(floatingEquipment, 'liftingForceKn'), g: GRAVITY }, 't'),
      actual: () => heaviestLift(context),
    });
  },
});

export const dredgedMaterial = [densities, clamshell, hydraulic];

import { GRAVITY } from '@riverworthy/criteria';
import type { WorkingLoad } from '@riverworthy/dossier';
import { type Check, type Context, about, atLeast, figuresOf, ruleFigures } from '@riverworthy/rulebook';
import type { Worked } from '@riverworthy/working';
import { formula, gatherEach, given, missing, need, notApplicable, stated } from '@riverworthy/working';
import { CONDITIONS, conditionsOf, proofRule } from './scope';

const DENSITIES = ruleFigures('floating.dredging.densities', {
  sandAndGravel: [1.5, 't/m³'],
  veryWetSand: [2, 't/m³'],
  soil: [1.8, 't/m³'],
  sandAndWater: [1.3, 't/m³'],
});

const CLAMSHELL = ruleFigures('floating.dredging.clamshell', { densityFactor: 1.15 });

const MATERIALS = {
  'sand-gravel': ['sand and gravel', 'sandAndGravel'],
  'very-wet-sand': ['very wet sand', 'veryWetSand'],
  soil: ['soil', 'soil'],
  'sand-water-mixture': ['sand and water in ducts', 'sandAndWater'],
} as const;

const isDredged = ({ material, volume }: WorkingLoad): boolean => (material ?? volume) !== undefined;

/** The least mass that may be assumed for dredged material. */
function dredgedMass(context: Context, load: WorkingLoad, clamshell: boolean): Worked {
  const { material, volume: V } = need(load, 'material', 'volume');
  const [words, density] = MATERIALS[material];
  const ρ = stated(`ρ, for ${words}`, figuresOf(context, DENSITIES)[density], 't/m³');
  return formula(
    clamshell ? `m = ${figuresOf(context, CLAMSHELL).densityFactor} × ρ × V` : 'm = ρ × V',
    { ρ, V },
    't',
  );
}

export function massOf(context: Context, load: WorkingLoad): number {
  if (!isDredged(load)) return given(load, 'mass');
  return Math.max(
    load.mass ?? 0,
    dredgedMass(context, load, given(context.floatingEquipment, 'dredger') === 'clamshell').value,
  );
}

function assumedMasses(context: Context, clamshell: boolean): Check[] {
  const checks = conditionsOf(context).flatMap((condition) =>
    about({ subject: condition.name }, () =>
      given(condition, 'loads')
        .filter(isDredged)
        .map((load) =>
          atLeast('dredgedMass', 't', {
            subject: `${condition.name}: ${load.name}`,
            required: () => dredgedMass(context, load, clamshell),
            actual: () => load.mass ?? dredgedMass(context, load, clamshell),
          }),
        ),
    ),
  );
  if (checks.length) return checks;
  if (context.floatingEquipment.dredger === 'none') throw notApplicable('The unit is no dredger.');
  throw missing(CONDITIONS, 'Give the dredged material as a load, with its `material` and `volume`.');
}

const densities = proofRule({
  ...DENSITIES,
  provision: '17-7.3(i)',
  title: 'Density of dredged material',
  reading:
    'Where a stated mass is too low, the stability is worked out with the mass that the text asks for.',
  check: (context) => {
    if (given(context.floatingEquipment, 'dredger') === 'clamshell')
      throw notApplicable('The greater densities of 17-7.3(ii) apply.');
    return assumedMasses(context, false);
  },
});

const clamshell = proofRule({
  ...CLAMSHELL,
  provision: '17-7.3(ii)',
  title: 'Density of the material of a clamshell dredger',
  reading: 'The 15 % goes on all dredged material, in the grab or elsewhere on board.',
  check: (context) => {
    if (given(context.floatingEquipment, 'dredger') !== 'clamshell')
      throw notApplicable('The unit is no clamshell dredger.');
    return assumedMasses(context, true);
  },
});

function heaviestLift(context: Context) {
  const lifts = gatherEach(conditionsOf(context), (condition) => {
    const lifted = given(condition, 'loads').filter(({ kind }) => kind === 'lifted');
    const masses = gatherEach(lifted, (load) => massOf(context, load));
    return stated(
      `Loads of kind lifted in "${condition.name}"`,
      masses.reduce((sum, mass) => sum + mass, 0),
      't',
    );
  });
  return lifts.sort((a, b) => b.value - a.value)[0];
}

const hydraulic = proofRule({
  id: 'floating.dredging.lifting-force',
  provision: '17-7.3(iii)',
  title: 'Full lifting force of a hydraulic dredger',
  reading:
    'A hydraulic dredger is an excavator. At least one condition must have it lifting with all its force.',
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

export const dredgingRules = [densities, clamshell, hydraulic];

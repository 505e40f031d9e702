import { turningMoment } from '@riverworthy/criteria';
import type { Dossier } from '@riverworthy/dossier';
import { uprightHydrostatics } from '@riverworthy/hydrostatics';
import { LoadedVessel } from '@riverworthy/loading';
import type { Check, Checks, Context } from '@riverworthy/rulebook';
import { atLeast, atMost, figuresOf, ruleFigures, undecided } from '@riverworthy/rulebook';
import { MEASURED, MISFIT, inEach, momentCheck } from '@riverworthy/stability-checks';
import { type Worked, formula, gather, given, missing, need, oncePer, stated } from '@riverworthy/working';
import { draughtOf } from '../particulars';
import { type IntactFacts, passengerRule } from './facts';

const TURNING = ruleFigures('passenger.intact.turning-moment', { turningFactor: 0.45 });

/** The propulsion systems of 6-6, which steer by turning their thrust. */
const turnsByThrust = ({ systems }: Dossier): boolean =>
  ['rudder-propeller', 'cycloidal', 'water-jet'].includes(systems.mainPropulsion ?? '');

function testedMoment({ stability }: Dossier): Worked {
  if (stability.turningMomentKNm !== undefined)
    return stated('Mcf from tests or matching calculations', stability.turningMomentKNm, 'kN·m');
  throw missing(
    'stability.turningMomentKNm',
    'With rudder-propellers, cycloidal propellers or water jets, the turning moment comes from tests.',
  );
}

/** Reads what the moment needs of the dossier, so that it is named while the vessel cannot yet be floated. */
export const turningData = (dossier: Dossier): unknown =>
  turnsByThrust(dossier) ? testedMoment(dossier) : given(dossier.vessel, 'maxSpeedKmh');

/** `T` is the draught amidships, in the words of the rule that asks. */
export function turningAt(context: Context, vessel: LoadedVessel, T: Worked): Worked {
  if (turnsByThrust(context)) return testedMoment(context);
  const { maxSpeedKmh: speedKmh, lengthWaterline: length } = need(
    context.vessel,
    'maxSpeedKmh',
    'lengthWaterline',
  );
  const { turningFactor: factor } = figuresOf(context, TURNING);
  const Mcf = turningMoment(
    { factor, speedKmh, length, blockCoefficient: context.vessel.blockCoefficient },
    { D: vessel.body.displacement, KG: vessel.upright().centreOfGravity[2], T },
  );
  if (context.stability.turningMomentKNm === undefined) return Mcf;
  return formula('Mcf = max(formula, tests)', { formula: Mcf, tests: testedMoment(context) }, 'kN·m');
}

export const turningOf = oncePer((vessel: LoadedVessel, context: Context) =>
  turningAt(context, vessel, draughtOf(context, vessel)),
);

function statedFullness({ vessel, facts }: Context<IntactFacts>): Checks {
  if (vessel.blockCoefficient === undefined) return [];
  const required = () => {
    const [{ hull }, T] = gather(facts.model, () => given(vessel, 'draught'));
    const { volume: V } = uprightHydrostatics(hull.solid, Math.min(T, hull.solid.bounds.z[1]));
    const { lengthWaterline: LWL, breadth: B } = need(vessel, 'lengthWaterline', 'breadth');
    return formula('CB = V / (LWL × B × T) − 0.01', { V, LWL, B, T });
  };
  const reviewIfShort = 'The hull is fuller than the stated block coefficient, on which the moment rests.';
  return atLeast('blockCoefficient', '', { required, actual: vessel.blockCoefficient, reviewIfShort });
}

function statedLength({ vessel, facts }: Context<IntactFacts>): Checks {
  if (!vessel.draught || !vessel.lengthWaterline) return [];
  const required = () =>
    formula(
      `LWL = ${1 + MISFIT} × Lhull`,
      { Lhull: MEASURED.lengthWaterline(facts.model().hull, vessel) },
      'm',
    );
  const reviewIfShort = "The hull's waterline is shorter than the stated one, on which the moment rests.";
  return atMost('lengthWaterline', 'm', { required, actual: vessel.lengthWaterline, reviewIfShort });
}

function turningCheck(context: Context, vessel: LoadedVessel): Check {
  const check = momentCheck(turningOf(vessel, context));
  if (context.systems.mainPropulsion || context.stability.turningMomentKNm) return check;
  const why =
    'The formula was used. It does not hold for rudder-propellers, cycloidal propellers or water jets.';
  return undecided(missing('systems.mainPropulsion', why), check);
}

export const turningRule = passengerRule({
  ...TURNING,
  provision: '15-3.6',
  title: 'Heeling moment in a turn',
  reading:
    'T and D are those of the condition. The systems of 6-6, which is not in hand, are taken to be rudder-propellers, cycloidal propellers and water jets.',
  check: (context) => [
    inEach(context.facts.standard(), 'turningMoment', (vessel) => turningCheck(context, vessel)),
    turnsByThrust(context) ? [] : [statedFullness(context), statedLength(context)],
  ],
});

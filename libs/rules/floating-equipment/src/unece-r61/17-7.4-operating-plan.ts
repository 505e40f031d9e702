// The masses and moments of one operating condition.
import { type Turn, windMoment } from '@riverworthy/criteria';
import type {
  OperatingCondition,
  StatedMoment,
  Tank,
  Vessel,
  WindArea,
  WorkingLoad,
} from '@riverworthy/dossier';
import { fillingOf, fixedWeights } from '@riverworthy/loading';
import { type Context, figuresOf, ruleFigures } from '@riverworthy/rulebook';
import { isSelfPropelled } from '@riverworthy/scopes';
import { waterDensityOf } from '@riverworthy/vessel';
import type { Worked } from '@riverworthy/working';
import { formula, gather, gatherEach, given, missing, need, stated, total } from '@riverworthy/working';
import type { Mass, OperatingPlan, TankRange } from '../model/plan';
import { massOf } from './17-7.3-dredged-material';

export const WIND = ruleFigures('floating.moment.wind', {
  frameworkFactor: 1.2,
  solidFactor: 1.6,
  windPressure: [0.25, 'kN/m²'],
});

export const TURNING = ruleFigures('floating.moment.turning', { turningFactor: 0.45 });

function windOn(context: Context, part: WindArea, T: number): Worked {
  const { area: A, centreHeight: z, shape } = need(part, 'area', 'centreHeight', 'shape');
  if (z < T)
    throw missing(
      { owner: part, key: 'centreHeight' },
      `The centre of "${part.name}" lies under the greatest draught. Give its height above the baseline.`,
    );
  const { frameworkFactor, solidFactor, windPressure } = figuresOf(context, WIND);
  const c =
    shape === 'framework'
      ? stated('c, for a framework', frameworkFactor)
      : stated('c, for a solid surface', solidFactor);
  const lw = formula(`lw (${part.name}) = z − T`, { z, T }, 'm');
  return windMoment(`Mw (${part.name})`, { c, pw: stated('pw', windPressure, 'kN/m²'), A }, lw, T);
}

export function windIn(context: Context, condition: OperatingCondition): Worked {
  const [parts, draught] = gather(
    () => given(condition, 'windAreas'),
    () => given(context.vessel, 'draught'),
  );
  if (!parts.length)
    throw missing(
      { owner: condition, key: 'windAreas' },
      'The side of the hull, at least, stands in the wind.',
    );
  return total(
    'Mw',
    gatherEach(parts, (part) => windOn(context, part, draught)),
    'kN·m',
  );
}

export const turnsUnderPower = (condition: OperatingCondition, vessel: Vessel): boolean =>
  condition.underWay !== false && isSelfPropelled(vessel) && given(condition, 'underWay');

/** The stated moments of one kind, of which the condition is known to have some. */
export function momentsOfKind(condition: OperatingCondition, kind: StatedMoment['kind']): StatedMoment[] {
  const moments = (condition.moments ?? []).filter((moment) => moment.kind === kind);
  if (!moments.length) throw missing({ owner: condition, key: 'moments' }, `Add the moment of kind ${kind}.`);
  return moments;
}

function turnIn(context: Context, condition: OperatingCondition): Turn | undefined {
  if (!turnsUnderPower(condition, context.vessel)) return undefined;
  const { maxSpeedKmh: speedKmh, lengthWaterline: length } = need(
    context.vessel,
    'maxSpeedKmh',
    'lengthWaterline',
  );
  return {
    factor: figuresOf(context, TURNING).turningFactor,
    speedKmh,
    length,
    blockCoefficient: context.vessel.blockCoefficient,
  };
}

function loadOf(context: Context, load: WorkingLoad): Mass {
  const [mass, cog] = gather(
    () => massOf(context, load),
    () => given(load, 'cog'),
  );
  return { name: load.name, kind: load.kind, mass, cog };
}

function rangeOf(tank: Tank, { tanks = [] }: OperatingCondition): TankRange {
  const { leastPercent = 0, mostPercent = 100 } = tanks.find(({ name }) => name === tank.name) ?? {};
  const { density, ratio: most } = fillingOf(tank, mostPercent / 100);
  return { tank: tank.name, least: leastPercent / 100, most, density };
}

export function planOf(context: Context, condition: OperatingCondition): OperatingPlan {
  const { navigation, loading } = context;
  const [fixed, loads, tanks, wind, , , turn] = gather(
    () => given(loading, 'lightship') && fixedWeights(loading),
    () => gatherEach(given(condition, 'loads'), (load) => loadOf(context, load)),
    () => gatherEach(given(loading, 'tanks'), (tank) => rangeOf(tank, condition)),
    () => windIn(context, condition),
    () => condition.acrossCurrent && momentsOfKind(condition, 'cross-current'),
    () => condition.inertiaMatters && momentsOfKind(condition, 'inertia'),
    () => turnIn(context, condition),
  );
  const masses = [
    ...fixed.map((weight, i): Mass => ({ ...weight, kind: i ? 'provisions' : 'lightship' })),
    ...loads,
  ];
  const waterDensities = [...new Set(navigation.zones.map((zone) => waterDensityOf(navigation, zone)))];
  return {
    name: condition.name,
    waterDensities,
    masses,
    tanks,
    wind,
    moments: condition.moments ?? [],
    turn,
  };
}

import type { Dossier, OperatingCondition, StatedMoment, Tank } from '@riverworthy/dossier';
import { type Worked, gather, gatherEach, given, need } from '@riverworthy/rulebook';
import { type Turning, fillingOf, waterDensityOf } from '@riverworthy/vessel';
import { type Mass, massesOf } from './masses';
import { statedMoments, turnsUnderPower, windMoment } from './moments';

/** The fillings that a tank may have, as shares of its volume. */
export interface TankRange {
  tank: string;
  least: number;
  most: number;
  density: number;
}

/** An operating condition with nothing missing. Plain JSON, so that it can travel in a sweep. */
export interface Plan {
  name: string;
  /** Of every water that the unit works in: the lightest sinks it deepest, the densest lifts its bottom most. */
  waterDensities: number[];
  /** As stated. The deck edge lies no higher, whatever the hull. */
  depth?: number;
  masses: Mass[];
  tanks: TankRange[];
  wind: Worked;
  moments: StatedMoment[];
  turning?: Pick<Turning, 'speedKmh' | 'length' | 'blockCoefficient'>;
}

function rangeOf(tank: Tank, { tanks = [] }: OperatingCondition): TankRange {
  const { leastPercent = 0, mostPercent = 100 } = tanks.find(({ name }) => name === tank.name) ?? {};
  const { density, share: most } = fillingOf(tank, mostPercent / 100);
  return { tank: tank.name, least: leastPercent / 100, most, density };
}

export function planOf(condition: OperatingCondition, dossier: Dossier): Plan {
  const { vessel, navigation, loading } = dossier;
  const [masses, tanks, wind, moments, turning] = gather(
    () => massesOf(condition, dossier),
    () => gatherEach(given(loading, 'tanks'), (tank) => rangeOf(tank, condition)),
    () => windMoment(condition, vessel),
    () => statedMoments(condition),
    () => {
      if (!turnsUnderPower(condition, vessel)) return undefined;
      const { maxSpeedKmh, lengthWaterline } = need(vessel, 'maxSpeedKmh', 'lengthWaterline');
      return { speedKmh: maxSpeedKmh, length: lengthWaterline, blockCoefficient: vessel.blockCoefficient };
    },
  );
  const waterDensities = [...new Set(navigation.zones.map((zone) => waterDensityOf(navigation, zone)))];
  return { name: condition.name, waterDensities, depth: vessel.depth, masses, tanks, wind, moments, turning };
}

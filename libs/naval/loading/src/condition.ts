import type { Dossier, Stow, Tank } from '@riverworthy/dossier';
import { FloatingBody, type Liquid, type Loading, type Side, type Weight } from '@riverworthy/stability';
import type { VesselModel } from '@riverworthy/vessel';
import { type Worked, given, missing, need } from '@riverworthy/working';

export interface NamedWeight extends Weight {
  name: string;
}

export interface TankFilling {
  tank: string;
  /** The filling ratio, from 0 to 1. */
  ratio: number;
  density: number;
}

/** Plain JSON, so that it can travel in a sweep. A tank with no filling is empty. */
export interface LoadingCondition {
  name: string;
  waterDensity: number;
  weights: readonly NamedWeight[];
  fillings: readonly TankFilling[];
  /** Blocks of cargo, which are among the weights too. What stands outside the vessel's side view catches wind and ice. */
  stows?: readonly Stow[];
  /** In kN·m, when the persons on board crowd to one side. */
  personsMoment?: Record<Side, Worked>;
  /** How these parts of the weights were worked out. */
  cargoMass?: Worked;
  iceMass?: Worked;
}

/** The lightship, and the stores that are always on board. */
export function fixedWeights({ lightship, weights = [] }: Dossier['loading']): NamedWeight[] {
  if (!lightship) throw missing(['loading.lightship.mass', 'loading.lightship.cog']);
  const { mass, cog } = need(lightship, 'mass', 'cog');
  return [{ name: 'Lightship', mass, cog }, ...weights];
}

const WATER: readonly Tank['content'][] = ['fresh-water', 'waste-water', 'ballast'];

const densityIn = (tank: Tank): number =>
  WATER.includes(tank.content) ? (tank.density ?? 1) : given(tank, 'density');

/** Missing data when the tank holds something other than water and its density is not stated. */
export const fillingOf = (tank: Tank, ratio: number): TankFilling => ({
  tank: tank.name,
  ratio,
  density: ratio > 0 ? densityIn(tank) : 0,
});

export function liquidOf(
  { tanks }: VesselModel,
  { tank, ratio, density }: TankFilling,
  frozen?: boolean,
): Liquid {
  const solid = tanks.get(tank)?.solid;
  if (!solid) throw new Error(`The vessel has no tank named "${tank}"`);
  if (!(ratio >= 0 && ratio <= 1))
    throw new RangeError(`Tank "${tank}" cannot be filled to a filling ratio of ${ratio}`);
  return { spaces: [{ solid, permeability: 1 }], volume: ratio * solid.volume, density, frozen };
}

export interface BodyOptions extends Pick<Loading, 'flooded' | 'trimmingMoment'> {
  /** Fixed volumes of outside water, each with its own surface. They add to the displacement. */
  floodwater?: readonly Pick<Liquid, 'spaces' | 'volume'>[];
  /** Tanks that have lost their liquid. */
  emptiedTanks?: readonly string[];
  /** Keeps the liquids in tanks where they lie upright. */
  frozen?: boolean;
}

export function bodyOf(
  model: VesselModel,
  condition: LoadingCondition,
  options: BodyOptions = {},
): FloatingBody {
  const { waterDensity, weights, fillings } = condition;
  const { flooded, trimmingMoment, floodwater = [], emptiedTanks = [], frozen } = options;
  const liquids = [
    ...fillings
      .filter(({ tank }) => !emptiedTanks.includes(tank))
      .map((filling) => liquidOf(model, filling, frozen)),
    ...floodwater.map(({ spaces, volume }) => ({ spaces, volume, density: waterDensity })),
  ];
  return new FloatingBody({
    hull: model.hull.solid,
    waterDensity,
    weights,
    liquids,
    flooded,
    trimmingMoment,
  });
}

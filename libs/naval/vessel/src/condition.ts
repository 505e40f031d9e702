import type { Tank } from '@riverworthy/dossier';
import { given } from '@riverworthy/rulebook';
import { FloatingBody, type Liquid, type Loading, type Weight } from '@riverworthy/stability';
import type { VesselModel } from './vessel';

export interface NamedWeight extends Weight {
  name: string;
}

export interface TankFilling {
  tank: string;
  /** Of the tank's volume, from 0 to 1. */
  share: number;
  density: number;
}

/** Plain JSON, so that it can travel in a sweep. A tank with no filling is empty. */
export interface LoadingCondition {
  name: string;
  waterDensity: number;
  weights: readonly NamedWeight[];
  fillings: readonly TankFilling[];
}

const WATER: readonly Tank['content'][] = ['fresh-water', 'waste-water', 'ballast'];

const densityIn = (tank: Tank): number =>
  WATER.includes(tank.content) ? (tank.density ?? 1) : given(tank, 'density');

/** Missing data when the tank holds something other than water and its density is not stated. */
export const fillingOf = (tank: Tank, share: number): TankFilling => ({
  tank: tank.name,
  share,
  density: share > 0 ? densityIn(tank) : 0,
});

export function liquidOf({ tanks }: VesselModel, { tank, share, density }: TankFilling): Liquid {
  const solid = tanks.get(tank)?.solid;
  if (!solid) throw new Error(`The vessel has no tank named "${tank}"`);
  if (!(share >= 0 && share <= 1))
    throw new RangeError(`Tank "${tank}" cannot be filled to a share of ${share}`);
  return { spaces: [{ solid, permeability: 1 }], volume: share * solid.volume, density };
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
      .map((filling) => ({ ...liquidOf(model, filling), frozen })),
    ...floodwater.map((water) => ({ ...water, density: waterDensity })),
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

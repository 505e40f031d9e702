// Turns a loading plan into its conditions on departure and on arrival.
import type { Dossier, LoadingPlan, Tank } from '@riverworthy/dossier';
import {
  type Undecided,
  carriesGoods,
  gather,
  gatherEach,
  given,
  isTanker,
  missing,
  need,
  once,
  seaZones,
  stated,
  total,
} from '@riverworthy/rulebook';
import {
  type NamedWeight,
  type TankFilling,
  type VesselModel,
  bodyOf,
  fillingOf,
  waterDensityOf,
} from '@riverworthy/vessel';
import { fixedWeights, greatestPersonsMoment, heaviestPersons } from '../passenger-loading';
import { type Cargo, NO_CARGO, containers, deckCargo, hasNoHolds, holdsOf, parcels, timber } from './cargo';
import { type SeaCondition, draughtAmidships, seaDraught } from './sea-condition';

/** A plan of the dossier, or one that stands in for it. */
export interface Plan extends LoadingPlan {
  standIn?: boolean;
  soaked?: boolean;
  /** Why it is not known whether the vessel needs this loading. */
  doubt?: Undecided;
}

// A tank that is in use is never pressed full, so it keeps its free surface.
const FULL = 0.98;
const LEFT_ON_ARRIVAL = 0.1;
const BISECTIONS = 32;

export const seaWaterOf = ({ navigation }: Dossier): number =>
  waterDensityOf(navigation, seaZones(navigation)[0]);

const isPlanned = ({ content }: Tank) => content === 'ballast' || content === 'cargo';

function shareOf({ vessel }: Dossier, plan: Plan, tank: Tank, arrival: boolean): number {
  if (tank.content === 'waste-water') return arrival ? FULL : LEFT_ON_ARRIVAL;
  if (tank.content === 'other' && tank.fillingPercent !== undefined) return tank.fillingPercent / 100;
  if (!isPlanned(tank)) return arrival ? LEFT_ON_ARRIVAL : FULL;
  const listed = plan.tanks?.find((each) => each.tank === tank.name);
  if (listed) return (arrival ? (listed.percentOnArrival ?? listed.percent) : listed.percent) / 100;
  if (!plan.standIn || tank.content === 'cargo') return 0;
  if (!carriesGoods(vessel)) return given(tank, 'fillingPercent') / 100;
  return plan.kind === 'no-cargo' || plan.kind === 'empty-containers' ? 1 : 0;
}

export function storesOf({ vessel, riverSea }: Dossier, share: number): NamedWeight[] {
  const stores = vessel.type === 'passenger' ? (riverSea.stores ?? []) : given(riverSea, 'stores');
  return gatherEach(stores, (store) => {
    const { mass, cog } = need(store, 'mass', 'cog');
    return { name: store.name, mass: share * mass, cog };
  });
}

export const hasOwnCargo = ({ loading }: Dossier, { cargo, tanks = [] }: Plan): boolean =>
  Boolean(cargo) ||
  tanks.some(({ tank }) => loading.tanks?.find(({ name }) => name === tank)?.content === 'cargo');

/** The cargo whose mass is known beforehand. */
export function fixedCargo(dossier: Dossier, plan: Plan): Cargo {
  const { vessel, riverSea } = dossier;
  if (plan.cargo) return parcels(plan.cargo);
  switch (plan.kind) {
    case 'full-cargo':
      return !isTanker(vessel) && hasNoHolds(dossier) ? deckCargo(riverSea) : NO_CARGO;
    case 'deck-cargo':
      return deckCargo(riverSea);
    case 'loaded-containers':
    case 'empty-containers':
      return containers(riverSea, plan.kind === 'loaded-containers');
    case 'timber':
      return timber(dossier, plan.soaked ?? false);
    default:
      return NO_CARGO;
  }
}

/** A passenger vessel that takes cargo has its passengers on board as well. */
function personsWith(dossier: Dossier, plan: Plan): Pick<SeaCondition, 'weights' | 'personsMoment'> {
  const laden = plan.kind === 'other' ? hasOwnCargo(dossier, plan) : plan.kind !== 'no-cargo';
  if (dossier.vessel.type !== 'passenger' || !laden) return { weights: [] };
  const [persons, personsMoment] = gather(
    () => heaviestPersons(dossier),
    () => greatestPersonsMoment(dossier),
  );
  return { weights: [persons], personsMoment };
}

/** Homogeneous cargo, as a function of a share from 0 to 1. */
type Filler = (model: VesselModel, share: number) => { weights: NamedWeight[]; fillings: TankFilling[] };

function fillerOf(dossier: Dossier, plan: Plan): Filler | undefined {
  if (plan.kind !== 'deck-cargo' && (plan.kind !== 'full-cargo' || hasOwnCargo(dossier, plan)))
    return undefined;
  if (isTanker(dossier.vessel)) {
    const tanks = given(dossier.loading, 'tanks').filter(({ content }) => content === 'cargo');
    if (!tanks.length) throw missing('loading.tanks', 'List the cargo tanks, with the content cargo.');
    const full = gatherEach(tanks, (tank) => fillingOf(tank, FULL));
    return (_, share) => ({ weights: [], fillings: full.map((each) => ({ ...each, share: share * FULL })) });
  }
  const holds = holdsOf(dossier);
  if (!holds.length) return undefined;
  const capacity = holds.reduce((sum, { volume }) => sum + volume, 0);
  return ({ hull }, share) => ({
    fillings: [],
    weights: holds.map(({ name, volume, centre }) => ({
      name: `Cargo in ${name}`,
      mass: (share * hull.solid.volume * seaWaterOf(dossier) * volume) / capacity,
      cog: centre,
    })),
  });
}

function laidOver(base: SeaCondition, { weights, fillings }: ReturnType<Filler>): SeaCondition {
  return {
    ...base,
    weights: [...base.weights, ...weights],
    fillings: base.fillings.map((own) => fillings.find(({ tank }) => tank === own.tank) ?? own),
  };
}

/** The greatest share of homogeneous cargo that leaves the load line dry. */
function loadedToMarks(dossier: Dossier, model: VesselModel, base: SeaCondition, filler: Filler) {
  const limit = seaDraught(dossier).value;
  const fits = (share: number) => {
    const upright = bodyOf(model, laidOver(base, filler(model, share))).upright();
    return upright !== undefined && draughtAmidships(dossier, upright) <= limit;
  };
  if (fits(1)) return filler(model, 1);
  let [low, high] = [0, 1];
  for (let i = 0; i < BISECTIONS; i++) {
    const share = (low + high) / 2;
    if (fits(share)) low = share;
    else high = share;
  }
  return filler(model, low);
}

/** The cargo is loaded with full stores, and is the same on arrival. */
export function conditionsOf(dossier: Dossier, plan: Plan, model: () => VesselModel) {
  const base = (arrival: boolean): SeaCondition => {
    const [fixed, stores, fillings, cargo, persons] = gather(
      () => fixedWeights(dossier.loading),
      () => storesOf(dossier, arrival ? LEFT_ON_ARRIVAL : 1),
      () =>
        gatherEach(given(dossier.loading, 'tanks'), (tank) =>
          fillingOf(tank, shareOf(dossier, plan, tank, arrival)),
        ),
      () => fixedCargo(dossier, plan).weigh(),
      () => personsWith(dossier, plan),
    );
    const weights = [...fixed, ...stores, ...cargo.weights, ...persons.weights];
    return {
      ...persons,
      name: plan.name,
      waterDensity: seaWaterOf(dossier),
      weights,
      fillings,
      stows: fixedCargo(dossier, plan).stows,
      cargoMass: cargo.mass,
    };
  };
  const homogeneous = once(() => {
    const [departure, filler, vessel] = gather(
      () => base(false),
      () => fillerOf(dossier, plan),
      model,
      () => need(dossier.vessel, 'draught', 'lengthWaterline'),
    );
    return filler && loadedToMarks(dossier, vessel, departure, filler);
  });
  return (arrival: boolean): SeaCondition => {
    const [condition, filled] = gather(() => base(arrival), homogeneous);
    if (!filled) return condition;
    const inHolds = filled.weights.map(({ name, mass }) =>
      stated(`${name}, filling it evenly down to the load line`, mass, 't'),
    );
    const masses = [...(condition.cargoMass ? [condition.cargoMass] : []), ...inHolds];
    return {
      ...laidOver(condition, filled),
      cargoMass: inHolds.length ? total('Mass of all cargo', masses, 't') : condition.cargoMass,
    };
  };
}

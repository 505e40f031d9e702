// Turns a loading plan into its conditions on departure and on arrival.
import { lastHolding } from '@riverworthy/criteria';
import { type Dossier, type LoadingPlan, SEA_ZONES, type Tank } from '@riverworthy/dossier';
import type { LoadingCondition, NamedWeight, TankFilling } from '@riverworthy/loading';
import { bodyOf, fillingOf, fixedWeights } from '@riverworthy/loading';
import { type Context, figuresOf, ruleFigures } from '@riverworthy/rulebook';
import { carriesGoods, isTanker, seaZones } from '@riverworthy/scopes';
import { type VesselModel, waterDensityOf } from '@riverworthy/vessel';
import type { Worked } from '@riverworthy/working';
import {
  Undecided,
  gather,
  gatherEach,
  given,
  missing,
  need,
  once,
  stated,
  total,
} from '@riverworthy/working';
import { draughtAmidships } from '../particulars';
import { greatestPersonsMoment, heaviestPersons } from './15-3.2-loading-conditions';
import type { Cargo } from './20B-3.6-cargo';
import { NO_CARGO, containers, deckCargo, hasNoHolds, holdsOf, parcels, timber } from './20B-3.6-cargo';

/** A plan of the dossier, or one that stands in for it. */
export interface Plan extends LoadingPlan {
  standIn?: boolean;
  soaked?: boolean;
  /** Why it is not known whether the vessel needs this loading. */
  doubt?: Undecided;
}

// A tank that is in use is never pressed full, so it keeps its free surface.
export const FULL = 0.98;
// Homogeneous cargo is searched in this many steps.
const STEPS = 2 ** 32;

export const ARRIVAL = ruleFigures('sea.loading.full-cargo-on-arrival', { storesLeft: [10, '%'] });

const leftOnArrival = (context: Context): number => figuresOf(context, ARRIVAL).storesLeft / 100;

/** The deepest mark for the sea, or the greatest draught where the marks do not say. A marked zone is one to sail in. */
export function seaDraught({
  vessel,
  navigation,
  hull,
}: Pick<Dossier, 'vessel' | 'navigation' | 'hull'>): Worked {
  const greatest = given(vessel, 'draught');
  const marks = SEA_ZONES.flatMap((zone) => {
    const mark = hull.loadLine?.marks?.find((each) => each.zone === zone);
    return mark || navigation.zones.includes(zone) ? (mark?.draught ?? greatest) : [];
  });
  const deepest = Math.max(...marks);
  return deepest < greatest
    ? stated('Deepest load line of the sea zones', deepest, 'm')
    : stated('Greatest permitted draught', greatest, 'm');
}

export const seaWaterOf = ({ navigation }: Dossier): number =>
  waterDensityOf(navigation, seaZones(navigation)[0]);

const isPlanned = ({ content }: Tank) => content === 'ballast' || content === 'cargo';

function ratioIn(context: Context, plan: Plan, tank: Tank, arrival: boolean): number {
  if (tank.content === 'waste-water') return arrival ? FULL : leftOnArrival(context);
  if (tank.content === 'other' && tank.fillingPercent !== undefined) return tank.fillingPercent / 100;
  if (!isPlanned(tank)) return arrival ? leftOnArrival(context) : FULL;
  const listed = plan.tanks?.find((each) => each.tank === tank.name);
  if (listed) return (arrival ? (listed.percentOnArrival ?? listed.percent) : listed.percent) / 100;
  if (!plan.standIn || tank.content === 'cargo') return 0;
  if (!carriesGoods(context.vessel)) return given(tank, 'fillingPercent') / 100;
  return plan.kind === 'no-cargo' || plan.kind === 'empty-containers' ? 1 : 0;
}

export function storesOf({ vessel, riverSea }: Dossier, ratio: number): NamedWeight[] {
  const stores = vessel.type === 'passenger' ? (riverSea.stores ?? []) : given(riverSea, 'stores');
  return gatherEach(stores, (store) => {
    const { mass, cog } = need(store, 'mass', 'cog');
    return { name: store.name, mass: ratio * mass, cog };
  });
}

export const hasOwnCargo = ({ loading }: Dossier, { cargo, tanks = [] }: Plan): boolean =>
  Boolean(cargo) ||
  tanks.some(({ tank }) => loading.tanks?.find(({ name }) => name === tank)?.content === 'cargo');

/** The cargo whose mass is known beforehand. */
export function fixedCargo(context: Context, plan: Plan): Cargo {
  const { vessel, riverSea } = context;
  if (plan.cargo) return parcels(plan.cargo);
  switch (plan.kind) {
    case 'full-cargo':
      return !isTanker(vessel) && hasNoHolds(context) ? deckCargo(riverSea) : NO_CARGO;
    case 'deck-cargo':
      return deckCargo(riverSea);
    case 'loaded-containers':
    case 'empty-containers':
      return containers(context, plan.kind === 'loaded-containers');
    case 'timber':
      return timber(context, plan.soaked ?? false);
    default:
      return NO_CARGO;
  }
}

/** A passenger vessel that takes cargo has its passengers on board as well. */
function personsWith(context: Context, plan: Plan): Pick<LoadingCondition, 'weights' | 'personsMoment'> {
  const laden = plan.kind === 'other' ? hasOwnCargo(context, plan) : plan.kind !== 'no-cargo';
  if (context.vessel.type !== 'passenger' || !laden) return { weights: [] };
  const [persons, personsMoment] = gather(
    () => heaviestPersons(context),
    () => greatestPersonsMoment(context),
  );
  return { weights: [persons], personsMoment };
}

/** Homogeneous cargo, as a function of its amount from 0 to 1. */
type Filler = (model: VesselModel, ratio: number) => { weights: NamedWeight[]; fillings: TankFilling[] };

function fillerOf(context: Context, plan: Plan): Filler | undefined {
  if (plan.kind !== 'deck-cargo' && (plan.kind !== 'full-cargo' || hasOwnCargo(context, plan)))
    return undefined;
  if (isTanker(context.vessel)) {
    const tanks = given(context.loading, 'tanks').filter(({ content }) => content === 'cargo');
    if (!tanks.length) throw missing('loading.tanks', 'List the cargo tanks, with the content cargo.');
    const full = gatherEach(tanks, (tank) => fillingOf(tank, FULL));
    return (_, ratio) => ({ weights: [], fillings: full.map((each) => ({ ...each, ratio: ratio * FULL })) });
  }
  const holds = holdsOf(context);
  if (!holds.length) return undefined;
  const capacity = holds.reduce((sum, { volume }) => sum + volume, 0);
  return ({ hull }, ratio) => ({
    fillings: [],
    weights: holds.map(({ name, volume, centre }) => ({
      name: `Cargo in ${name}`,
      mass: (ratio * hull.solid.volume * seaWaterOf(context) * volume) / capacity,
      cog: centre,
    })),
  });
}

function laidOver(base: LoadingCondition, { weights, fillings }: ReturnType<Filler>): LoadingCondition {
  return {
    ...base,
    weights: [...base.weights, ...weights],
    fillings: base.fillings.map((own) => fillings.find(({ tank }) => tank === own.tank) ?? own),
  };
}

/** The most homogeneous cargo that leaves the load line dry. */
function loadedToMarks(context: Context, model: VesselModel, base: LoadingCondition, filler: Filler) {
  const limit = seaDraught(context).value;
  const fits = (ratio: number) => {
    const upright = bodyOf(model, laidOver(base, filler(model, ratio))).upright();
    return upright !== undefined && draughtAmidships(context, upright) <= limit;
  };
  return filler(model, fits(1) ? 1 : lastHolding(0, STEPS, (steps) => fits(steps / STEPS)) / STEPS);
}

/** The cargo is loaded with full stores, and is the same on arrival. */
export function conditionsOf(context: Context, plan: Plan, model: () => VesselModel) {
  const base = (arrival: boolean): LoadingCondition => {
    const [fixed, stores, fillings, cargo, persons] = gather(
      () => fixedWeights(context.loading),
      () => storesOf(context, arrival ? leftOnArrival(context) : 1),
      () =>
        gatherEach(given(context.loading, 'tanks'), (tank) =>
          fillingOf(tank, ratioIn(context, plan, tank, arrival)),
        ),
      () => fixedCargo(context, plan).weigh(),
      () => personsWith(context, plan),
    );
    const weights = [...fixed, ...stores, ...cargo.weights, ...persons.weights];
    return {
      ...persons,
      name: plan.name,
      waterDensity: seaWaterOf(context),
      weights,
      fillings,
      stows: fixedCargo(context, plan).stows,
      cargoMass: cargo.mass,
    };
  };
  const homogeneous = once(() => {
    const [departure, filler, vessel] = gather(
      () => base(false),
      () => fillerOf(context, plan),
      model,
      () => need(context.vessel, 'draught', 'lengthWaterline'),
    );
    return filler && loadedToMarks(context, vessel, departure, filler);
  });
  return (arrival: boolean): LoadingCondition => {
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

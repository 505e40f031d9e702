// The loading conditions in which a river-sea vessel is checked.
import type { PlanKind } from '@riverworthy/dossier';
import { fixedWeights } from '@riverworthy/loading';
import { type Context, namesOf } from '@riverworthy/rulebook';
import { carriesGoods, isTanker, seaZones } from '@riverworthy/scopes';
import type { VesselModel } from '@riverworthy/vessel';
import { Undecided, attempt, gather, given, missing, need, once } from '@riverworthy/working';
import { standardCondition, standardLoadings, withDayTrips } from './15-3.2-loading-conditions';
import { cargoKinds, carriesDryGoods, carriesOnDeck, isDraftBarge } from './20B-3-scopes';
import { type Plan, conditionsOf, hasOwnCargo, seaWaterOf, storesOf } from './20B-3.3.2-plans';
import { hasNoHolds, listsHolds } from './20B-3.6-cargo';
import { withIce } from './20B-3.6-icing';
import type { SeaLoading } from './facts';

type Model = () => VesselModel;

/** Cargo that is listed for stowage is carried, whatever `cargo` and the type of vessel say. */
const carries = (kind: 'containers' | 'timber', list: 'containers' | 'timberOnDeck') => (context: Context) =>
  Boolean(context.riverSea[list]?.length) ||
  Boolean(context.cargo.kinds?.includes(kind)) ||
  (carriesDryGoods(context) && cargoKinds(context).includes(kind));

const takesFullCargo = (context: Context) => carriesGoods(context.vessel) || listsHolds(context);

const REQUIRED: [PlanKind, (context: Context) => boolean][] = [
  ['full-cargo', takesFullCargo],
  ['no-cargo', () => true],
  ['deck-cargo', carriesOnDeck],
  ['loaded-containers', carries('containers', 'containers')],
  ['empty-containers', carries('containers', 'containers')],
  ['timber', carries('timber', 'timberOnDeck')],
  ['other', () => false],
];

function planLoadings(context: Context, plan: Plan, model: Model): SeaLoading[] {
  const build = conditionsOf(context, plan, model);
  return [false, true].map((arrival) => ({
    name: `${plan.name}, ${plan.soaked ? 'soaked, ' : ''}${arrival ? 'arrival' : 'departure'}`,
    kind: plan.soaked ? 'soaked-timber' : plan.kind,
    arrival,
    iced: false,
    condition: () => {
      if (plan.doubt) throw plan.doubt;
      return build(arrival);
    },
  }));
}

function plansOfKind(context: Context, [kind, applies]: (typeof REQUIRED)[number]): Plan[] {
  const own = (context.riverSea.plans ?? []).filter((plan) => plan.kind === kind);
  const required = own.length > 0 || attempt(() => applies(context));
  if (!required) return [];
  // A stated cargo may lie lower than a homogeneous one, so it displaces that only where there are no holds.
  const fillable = isTanker(context.vessel) || (takesFullCargo(context) && !hasNoHolds(context));
  const covered = kind === 'other' || own.some((plan) => !fillable || !hasOwnCargo(context, plan));
  const name = context.riverSea.plans?.some((plan) => plan.name === kind) ? `${kind} (homogeneous)` : kind;
  const plans: Plan[] = covered ? own : [{ name, kind, standIn: true }, ...own];
  const soaks = kind === 'timber' && isDraftBarge(context) && context.riverSea.timberOnDeck?.length !== 0;
  const soaked = soaks ? plans.map((plan) => ({ ...plan, soaked: true })) : [];
  const doubt = required instanceof Undecided ? required : undefined;
  return [...plans, ...soaked].map((plan) => ({ ...plan, doubt }));
}

/** The plans of the dossier, and those that stand in for a required kind that it lacks. */
export const requiredPlans = (context: Context): Plan[] =>
  REQUIRED.flatMap((required) => plansOfKind(context, required));

function passengerLoadings(context: Context): SeaLoading[] {
  return standardLoadings(context).flatMap((standard, i) =>
    withDayTrips(context, [standard]).map((loading) => ({
      name: loading.name,
      kind: loading.laden ? 'passengers' : 'unladen',
      arrival: standard.name === 'end-of-voyage',
      iced: false,
      condition: () => {
        // Dry stores run down as the fuel does, but start out whole.
        const [condition, stores] = gather(
          () => standardCondition(context, loading),
          () => storesOf(context, i ? loading.supplies / 100 : 1),
        );
        return {
          ...condition,
          weights: [...condition.weights, ...stores],
          waterDensity: seaWaterOf(context),
        };
      },
    })),
  );
}

const unladenBarge = (context: Context): SeaLoading => ({
  name: 'unladen',
  kind: 'unladen',
  arrival: false,
  iced: false,
  condition: () => ({
    name: 'unladen',
    waterDensity: seaWaterOf(context),
    weights: fixedWeights(context.loading),
    fillings: [],
  }),
});

/** Built once under its own name, and undecided until there is a hull to float it. */
const builtOnce = (each: SeaLoading, model: Model): SeaLoading => ({
  ...each,
  condition: once(() => ({ ...gather(each.condition, model)[0], name: each.name })),
});

const iced = (context: Context, bare: SeaLoading, model: Model): SeaLoading => ({
  ...bare,
  name: `${bare.name}, iced`,
  iced: true,
  condition: () => {
    const [condition] = gather(bare.condition, () => need(context.riverSea.icing, 'deckArea', 'deckCentre'));
    return withIce(context, model(), condition);
  },
});

/** Stands for conditions that the dossier does not let us build, or even count. */
const unknown = (name: string, doubt: Undecided): SeaLoading => ({
  name,
  kind: 'other',
  arrival: false,
  iced: false,
  condition: () => {
    throw doubt;
  },
});

/** A tanker's cargo tanks are filled evenly, and a passenger vessel's as stated. Any other vessel needs a plan. */
function unplannedLiquids({ vessel, loading, riverSea }: Context): SeaLoading[] {
  if (isTanker(vessel) || vessel.type === 'passenger') return [];
  const planned = (riverSea.plans ?? []).flatMap(({ tanks = [] }) => tanks.map(({ tank }) => tank));
  const left = (loading.tanks ?? []).filter(
    ({ name, content }) => content === 'cargo' && !planned.includes(name),
  );
  const why = `No plan fills these cargo tanks: ${namesOf(left)}.`;
  return left.length ? [unknown('liquid-cargo', missing('riverSea.plans', why))] : [];
}

/** Every condition that is required or stated, built when it is first asked for. None for an inland vessel. */
export function seaLoadings(context: Context, model: Model): SeaLoading[] {
  if (!seaZones(context.navigation).length) return [];
  const bare = [
    ...(context.vessel.type === 'passenger' ? passengerLoadings(context) : []),
    ...requiredPlans(context).flatMap((plan) => planLoadings(context, plan, model)),
    ...unplannedLiquids(context),
    ...(isDraftBarge(context) ? [unladenBarge(context)] : []),
  ].map((each) => builtOnce(each, model));
  const subzero = attempt(() => given(context.navigation, 'subzero'));
  if (subzero instanceof Undecided) return [...bare, { ...unknown('iced', subzero), iced: true }];
  return subzero ? [...bare, ...bare.map((each) => builtOnce(iced(context, each, model), model))] : bare;
}

// The loading conditions in which a river-sea vessel is checked.
import type { PlanKind } from '@riverworthy/dossier';
import {
  type Context,
  Undecided,
  attempt,
  carriesGoods,
  gather,
  given,
  isTanker,
  missing,
  need,
  once,
  seaZones,
  showsDeckCargo,
} from '@riverworthy/rulebook';
import type { VesselModel } from '@riverworthy/vessel-model';
import { STANDARD_STAGES, conditionAt, dayTripComplement, fixedWeights } from '../passenger-loading';
import { hasNoHolds } from './cargo';
import { withIce } from './icing';
import { type Plan, conditionsOf, hasOwnCargo, seaWaterOf } from './plans';
import type { SeaCase } from './sea-condition';

type Model = () => VesselModel;

export const isTowedBarge = ({ vessel }: Context): boolean =>
  vessel.type === 'barge' || vessel.type === 'tank-barge';
const isDraftBarge = (context: Context) => context.edition === 'early-draft' && isTowedBarge(context);
const carriesDryGoods = ({ vessel }: Context) => carriesGoods(vessel) && !isTanker(vessel);

export const carriesOnDeck = (context: Context): boolean =>
  showsDeckCargo(context) || (carriesDryGoods(context) && given(context.cargo, 'onDeck'));

export function cargoKinds({ cargo }: Context): readonly string[] {
  const kinds = given(cargo, 'kinds');
  if (!kinds.length) throw missing('cargo.kinds', 'The list is empty, though this is a cargo vessel.');
  return kinds;
}

/** Cargo that is listed for stowage is carried, whatever `cargo` and the type of vessel say. */
const carries = (kind: 'containers' | 'timber', list: 'containers' | 'timberOnDeck') => (context: Context) =>
  Boolean(context.riverSea[list]?.length) ||
  Boolean(context.cargo.kinds?.includes(kind)) ||
  (carriesDryGoods(context) && cargoKinds(context).includes(kind));

const REQUIRED: [PlanKind, (context: Context) => boolean][] = [
  ['full-cargo', ({ vessel }) => carriesGoods(vessel)],
  ['no-cargo', () => true],
  ['deck-cargo', carriesOnDeck],
  ['loaded-containers', carries('containers', 'containers')],
  ['empty-containers', carries('containers', 'containers')],
  ['timber', carries('timber', 'timberOnDeck')],
  ['other', () => false],
];

function planCases(context: Context, plan: Plan, model: Model, doubt?: Undecided): SeaCase[] {
  const build = conditionsOf(context, plan, model);
  return [false, true].map((arrival) => ({
    name: `${plan.name}, ${plan.soaked ? 'soaked, ' : ''}${arrival ? 'arrival' : 'departure'}`,
    kind: plan.soaked ? 'soaked-timber' : plan.kind,
    arrival,
    iced: false,
    condition: () => {
      if (doubt) throw doubt;
      return build(arrival);
    },
  }));
}

function casesOfKind(context: Context, model: Model, [kind, applies]: (typeof REQUIRED)[number]): SeaCase[] {
  const own = (context.riverSea.plans ?? []).filter((plan) => plan.kind === kind);
  const required = own.length > 0 || attempt(() => applies(context));
  if (!required) return [];
  // A stated cargo may lie lower than a homogeneous one, so it displaces that only where there are no holds.
  const fillable = isTanker(context.vessel) || (carriesGoods(context.vessel) && !hasNoHolds(context));
  const covered = kind === 'other' || own.some((plan) => !fillable || !hasOwnCargo(context, plan));
  const name = context.riverSea.plans?.some((plan) => plan.name === kind) ? `${kind} (homogeneous)` : kind;
  const plans: Plan[] = covered ? own : [{ name, kind, standIn: true }, ...own];
  const soaks = kind === 'timber' && isDraftBarge(context) && context.riverSea.timberOnDeck?.length !== 0;
  const soaked = soaks ? plans.map((plan) => ({ ...plan, soaked: true })) : [];
  const doubt = required instanceof Undecided ? required : undefined;
  return [...plans, ...soaked].flatMap((plan) => planCases(context, plan, model, doubt));
}

function passengerCases(context: Context): SeaCase[] {
  const dayTrips = dayTripComplement(context);
  return STANDARD_STAGES.flatMap((stage) =>
    [undefined, ...(dayTrips && stage.laden ? [dayTrips] : [])].map((complement): SeaCase => ({
      name: complement ? `${stage.name} (day trip)` : stage.name,
      kind: stage.laden ? 'passengers' : 'unladen',
      arrival: stage.name === 'end-of-voyage',
      iced: false,
      condition: () => ({ ...conditionAt(context, stage, complement), waterDensity: seaWaterOf(context) }),
    })),
  );
}

const unladenBarge = (context: Context): SeaCase => ({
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

/** Named as its case, built once, and undecided until there is a hull to float it. */
const settled = (each: SeaCase, model: Model): SeaCase => ({
  ...each,
  condition: once(() => ({ ...gather(each.condition, model)[0], name: each.name })),
});

const iced = (context: Context, bare: SeaCase, model: Model): SeaCase => ({
  ...bare,
  name: `${bare.name}, iced`,
  iced: true,
  condition: () => {
    const [condition] = gather(bare.condition, () => need(context.riverSea.icing, 'deckArea', 'deckCentre'));
    return withIce(context, model(), condition);
  },
});

/** Stands for the iced conditions while it is not known whether there are any. */
const perhapsIced = (doubt: Undecided): SeaCase => ({
  name: 'iced',
  kind: 'other',
  arrival: false,
  iced: true,
  condition: () => {
    throw doubt;
  },
});

/** Every condition that is required or stated, built when it is first asked for. None for an inland vessel. */
export function seaCases(context: Context, model: Model): SeaCase[] {
  if (!seaZones(context.navigation).length) return [];
  const bare = [
    ...(context.vessel.type === 'passenger' ? passengerCases(context) : []),
    ...REQUIRED.flatMap((required) => casesOfKind(context, model, required)),
    ...(isDraftBarge(context) ? [unladenBarge(context)] : []),
  ].map((each) => settled(each, model));
  const subzero = attempt(() => given(context.navigation, 'subzero'));
  if (subzero instanceof Undecided) return [...bare, perhapsIced(subzero)];
  return subzero ? [...bare, ...bare.map((each) => settled(iced(context, each, model), model))] : bare;
}

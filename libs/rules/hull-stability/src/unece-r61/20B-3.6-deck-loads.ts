// What stands on deck in each loading, for those who need the wind and ice on it but not its mass.
import type { Stow } from '@riverworthy/dossier';
import type { LoadingCondition } from '@riverworthy/loading';
import type { Check, Context } from '@riverworthy/rulebook';
import { type VesselModel, cargoAreaAbove } from '@riverworthy/vessel';
import { formula, gatherEach, given, stated } from '@riverworthy/working';
import { areaFit } from '../particulars';
import { requiredPlans } from './20B-3.3.2-loadings';
import { fixedCargo } from './20B-3.3.2-plans';
import { soakedWater } from './20B-3.6-cargo';
import { withIce } from './20B-3.6-icing';

/** The loadings that have the same blocks of cargo above the deck. */
export interface DeckLoad {
  /** The name of the first. */
  loading: string;
  stows: readonly Stow[];
  soaks: boolean;
}

/** The bare deck comes first. */
export function deckLoadsOf(context: Context): DeckLoad[] {
  const deck = context.vessel.depth ?? 0;
  const deckLoads = new Map<string, DeckLoad>([['[]', { loading: 'no-cargo', stows: [], soaks: false }]]);
  gatherEach(requiredPlans(context), (plan) => {
    if (plan.doubt) throw plan.doubt;
    const stows = fixedCargo(context, plan).stows.filter(({ z }) => z[1] > deck);
    const key = JSON.stringify(stows);
    const { loading = plan.name, soaks = false } = deckLoads.get(key) ?? {};
    deckLoads.set(key, {
      stows,
      loading,
      soaks: soaks || Boolean(plan.soaked),
    });
  });
  return [...deckLoads.values()];
}

/** The condition under this deck load, and then with each overload that the assessment lays on it. */
export function withOverloads(
  context: Context,
  model: VesselModel,
  { stows, soaks }: DeckLoad,
  condition: LoadingCondition,
): LoadingCondition[] {
  const dry = { ...condition, stows };
  const soaked = () => ({
    ...dry,
    name: `${dry.name}, soaked`,
    weights: [...dry.weights, ...soakedWater(context)],
  });
  const bare = soaks ? [dry, soaked()] : [dry];
  if (!given(context.navigation, 'subzero')) return bare;
  return [...bare, ...bare.map((each) => ({ ...withIce(context, model, each), name: `${each.name}, iced` }))];
}

/** The wind is taken on the blocks, so they must show as much as `cargo.deckCargo` does. */
export function deckCargoFit(context: Context): Check[] {
  const [{ length: l, height: h } = {}, { depth }] = [context.cargo.deckCargo, context.vessel];
  if (!l || !h || !depth) return [];
  return areaFit('sideAreaOfCargo', 'cargo.deckCargo has a larger side than any blocks in riverSea.', {
    claimed: formula('A = l × h', { l, h }, 'm²'),
    drawn: () =>
      stated(
        'Greatest side area of the blocks above the deck',
        Math.max(...deckLoadsOf(context).map(({ stows }) => cargoAreaAbove(depth, stows))),
        'm²',
      ),
  });
}

// What stands on deck in each loading, for those who need the wind and ice on it but not its mass.
import type { Stow } from '@riverworthy/dossier';
import { type Check, type Context, formula, gatherEach, given, stated } from '@riverworthy/rulebook';
import type { VesselModel } from '@riverworthy/vessel';
import { areaFit } from '../particulars';
import { soakedWater } from './cargo';
import { requiredPlans } from './conditions';
import { withIce } from './icing';
import { fixedCargo } from './plans';
import type { SeaCondition } from './sea-condition';
import { areaAbove } from './windage';

/** The loadings that have the same blocks of cargo above the deck. */
export interface Outline {
  /** The name of the first. */
  loading: string;
  stows: readonly Stow[];
  soaks: boolean;
}

/** The bare deck comes first. */
export function outlinesOf(context: Context): Outline[] {
  const deck = context.vessel.depth ?? 0;
  const outlines = new Map<string, Outline>([['[]', { loading: 'no-cargo', stows: [], soaks: false }]]);
  gatherEach(requiredPlans(context), (plan) => {
    if (plan.doubt) throw plan.doubt;
    const stows = fixedCargo(context, plan).stows.filter(({ z }) => z[1] > deck);
    const key = JSON.stringify(stows);
    const { loading = plan.name, soaks = false } = outlines.get(key) ?? {};
    outlines.set(key, {
      stows,
      loading,
      soaks: soaks || Boolean(plan.soaked),
    });
  });
  return [...outlines.values()];
}

/** The condition under this outline, and then with each overload that the assessment lays on it. */
export function withOverloads(
  context: Context,
  model: VesselModel,
  { stows, soaks }: Outline,
  condition: SeaCondition,
): SeaCondition[] {
  const dry = { ...condition, stows };
  const soaked = () => ({
    ...dry,
    name: `${dry.name}, soaked`,
    weights: [...dry.weights, ...soakedWater(context.riverSea)],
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
        Math.max(...outlinesOf(context).map(({ stows }) => areaAbove(depth, stows))),
        'm²',
      ),
  });
}

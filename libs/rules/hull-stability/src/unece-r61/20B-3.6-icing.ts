// The text gives no ice allowance, so it is that of the IMO Code on Intact Stability.
import { type LoadingCondition, type NamedWeight, bodyOf } from '@riverworthy/loading';
import { type Context, figuresOf, ruleFigures } from '@riverworthy/rulebook';
import { type VesselModel, cargoTops } from '@riverworthy/vessel';
import { formatNumber, formula, gather, given, need, total } from '@riverworthy/working';
import { sideAreaOf } from './20B-3-conditions';

export const ICE = ruleFigures('sea.loading.ice', { onDecks: [30, 'kg/m²'], onSides: [7.5, 'kg/m²'] });

// Rails and rigging add 5 % to the side area and 10 % to its moment.
const [RIGGING_AREA, RIGGING_MOMENT] = [1.05, 1.1];

/** In t/m², to the kilogram at least. */
const inTonnes = (kg: number): string =>
  Number.isInteger(kg) ? (kg / 1000).toFixed(3) : formatNumber(kg / 1000);

export function withIce(context: Context, model: VesselModel, bare: LoadingCondition): LoadingCondition {
  const { icing } = context.riverSea;
  const [{ deckArea, deckCentre }] = gather(
    () => need(icing, 'deckArea', 'deckCentre'),
    () => given(context.hull, 'windageProfile'),
  );
  const [f, [x, y, z], allowance] = [icing.allowanceFactor ?? 1, deckCentre, figuresOf(context, ICE)];
  // Ice that would lie on the deck lies on the cargo instead.
  const tops = cargoTops(bare.stows ?? [], { meanDeck: z, depth: context.vessel.depth ?? 0 });
  const lift = tops.reduce((sum, { area, rise }) => sum + area * rise, 0) / deckArea;
  const onDecks = formula(
    `Ice on decks: m = f × ${inTonnes(allowance.onDecks)} × Ad`,
    { f, Ad: deckArea },
    't',
  );
  const weights: NamedWeight[] = [
    { name: 'Ice on decks and cargo', mass: onDecks.value, cog: [x, y, z + lift] },
  ];
  const masses = [onDecks];
  const upright = bodyOf(model, bare).upright();
  if (upright) {
    const side = sideAreaOf(context, model, upright, bare);
    const onSides = formula(
      `Ice on both sides: m = f × 2 × ${inTonnes(allowance.onSides)} × ${RIGGING_AREA} × A`,
      { f, A: side.A },
      't',
    );
    weights.push({
      name: 'Ice on the sides',
      mass: onSides.value,
      cog: [side.x, 0, (side.z * RIGGING_MOMENT) / RIGGING_AREA],
    });
    masses.push(onSides);
  }
  return { ...bare, weights: [...bare.weights, ...weights], iceMass: total('Mass of the ice', masses, 't') };
}

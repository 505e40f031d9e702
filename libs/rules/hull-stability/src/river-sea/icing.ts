// The text gives no ice allowance, so it is that of the IMO Code on Intact Stability.
import type { Dossier, Stow } from '@riverworthy/dossier';
import { formula, gather, given, need, total } from '@riverworthy/rulebook';
import { type NamedWeight, type VesselModel, bodyOf } from '@riverworthy/vessel-model';
import type { SeaCondition } from './sea-condition';
import { between, covers, sideView } from './windage';

/** The plan of the cargo that stands above the iced deck, in cells with their tops. */
function cargoTops(stows: readonly Stow[], deckHeight: number) {
  const high = stows.filter(({ z }) => z[1] > deckHeight);
  const across = between(high.flatMap(({ y }) => y));
  return between(high.flatMap(({ x }) => x)).flatMap(([aft, fore]) => {
    const here = high.filter(({ x }) => covers(x, (aft + fore) / 2));
    return across.flatMap(([from, to]) => {
      const tops = here.filter(({ y }) => covers(y, (from + to) / 2)).map(({ z }) => z[1]);
      return tops.length ? { area: (fore - aft) * (to - from), z: Math.max(...tops) } : [];
    });
  });
}

export function withIce(dossier: Dossier, model: VesselModel, bare: SeaCondition): SeaCondition {
  const { icing } = dossier.riverSea;
  const [{ deckArea, deckCentre }] = gather(
    () => need(icing, 'deckArea', 'deckCentre'),
    () => given(dossier.hull, 'windageProfile'),
  );
  const { stows = [] } = bare;
  const f = icing.allowanceFactor ?? 1;
  const [x, y, z] = deckCentre;
  // Ice that would lie on the deck lies on the cargo instead.
  const lift = cargoTops(stows, z).reduce((sum, top) => sum + top.area * (top.z - z), 0) / deckArea;
  const onDecks = formula('Ice on decks: m = f × 0.030 × Ad', { f, Ad: deckArea }, 't');
  const weights: NamedWeight[] = [
    { name: 'Ice on decks and cargo', mass: onDecks.value, cog: [x, y, z + lift] },
  ];
  const masses = [onDecks];
  const upright = bodyOf(model, bare).upright();
  if (upright) {
    const side = sideView(dossier, model, stows, upright);
    // Rails and rigging add 5 % to the area and 10 % to its moment.
    const onSides = formula('Ice on both sides: m = f × 2 × 0.0075 × 1.05 × A', { f, A: side.A }, 't');
    weights.push({ name: 'Ice on the sides', mass: onSides.value, cog: [side.x, 0, (side.z * 1.1) / 1.05] });
    masses.push(onSides);
  }
  return { ...bare, weights: [...bare.weights, ...weights], iceMass: total('Mass of the ice', masses, 't') };
}

// The text gives no ice allowance, so it is that of the IMO Code on Intact Stability.
import type { Dossier, Stow } from '@riverworthy/dossier';
import { formula, gather, given, need, total } from '@riverworthy/rulebook';
import { type NamedWeight, type VesselModel, bodyOf } from '@riverworthy/vessel';
import type { SeaCondition } from './sea-condition';
import { between, covers, sideView } from './windage';

/** The plan of the cargo that catches ice, in cells, with how far each lifts it off the deck. */
function cargoTops(stows: readonly Stow[], { meanDeck, depth }: { meanDeck: number; depth: number }) {
  // House tops raise the mean, so the deck under the cargo may lie lower.
  const footOf = ({ z }: Stow) => (z[0] >= depth ? Math.min(z[0], meanDeck) : meanDeck);
  const high = stows.filter((stow) => stow.z[1] > footOf(stow));
  const across = between(high.flatMap(({ y }) => y));
  return between(high.flatMap(({ x }) => x)).flatMap(([aft, fore]) => {
    const abreast = high.filter(({ x }) => covers(x, (aft + fore) / 2));
    return across.flatMap(([from, to]) => {
      const here = abreast.filter(({ y }) => covers(y, (from + to) / 2));
      const rise = Math.max(...here.map(({ z }) => z[1])) - Math.min(...here.map(footOf));
      return here.length ? { area: (fore - aft) * (to - from), rise } : [];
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
  const tops = cargoTops(stows, { meanDeck: z, depth: dossier.vessel.depth ?? 0 });
  const lift = tops.reduce((sum, { area, rise }) => sum + area * rise, 0) / deckArea;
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

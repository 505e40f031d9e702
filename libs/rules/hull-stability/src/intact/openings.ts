import type { Opening } from '@riverworthy/dossier';
import { type Solid, sectionOf } from '@riverworthy/hydrostatics';
import { openingsNot } from '@riverworthy/vessel';
import type { LoadedVessel } from './loaded-vessel';

// Every condition and every step of a search asks for the same frames.
const decks = new WeakMap<Opening, { hull: Solid; height: number }>();

/** The top of the hull at the opening's own frame. */
function deckAt(hull: Solid, opening: Opening): number {
  const known = decks.get(opening);
  if (known?.hull === hull) return known.height;
  const heights = sectionOf(hull, 'x', opening.position[0]).flatMap(([from, to]) => [from[2], to[2]]);
  const height = heights.length ? Math.max(...heights) : hull.bounds.z[1];
  decks.set(opening, { hull, height });
  return height;
}

/** Those of 15-3.3(vii). Where there is no bulkhead deck, all that cannot be closed watertight. */
export const openingsBelowDeck = ({ dossier: { hull }, model }: LoadedVessel): Opening[] =>
  openingsNot('watertight', hull).filter(
    (opening) =>
      hull.hasBulkheadDeck === false || opening.position[2] < deckAt(model.hull.solid, opening) - 1e-6,
  );

import type { Dossier, Opening } from '@riverworthy/dossier';
import { type Point, type Solid, sectionOf } from '@riverworthy/hydrostatics';
import { given } from '@riverworthy/working';

export type Tightness = 'watertight' | 'weathertight';

export const GUNWALE = 'Top of the side';

/** The openings that cannot be closed as tightly as this; missing data when the dossier does not state its openings. */
export const openingsNot = (tightness: Tightness, hull: Dossier['hull']): Opening[] =>
  given(hull, 'openings').filter(({ closure }) => closure !== 'watertight' && closure !== tightness);

/** Without a bulkhead deck water comes in over the side, so each point of its edge is an opening. */
export const gunwaleOf = ({ hasBulkheadDeck }: Dossier['hull'], edge: () => readonly Point[]): Opening[] =>
  hasBulkheadDeck === false
    ? edge().map(([x, y, z]) => ({ name: GUNWALE, position: [x, y, z], closure: 'none' }))
    : [];

/** Those openings, and the gunwale of an open vessel. */
export const downfloodingOpenings = (
  tightness: Tightness,
  hull: Dossier['hull'],
  edge: () => readonly Point[],
): Opening[] => [...openingsNot(tightness, hull), ...gunwaleOf(hull, edge)];

export const positionsOf = (openings: readonly Opening[]): Point[] =>
  openings.map(({ position }) => position);

// Every condition and every step of a search asks for the same frames.
const decks = new WeakMap<Opening, { hull: Solid; height: number }>();

/** The top of the hull at the opening's own frame. */
export function deckHeightAt(hull: Solid, opening: Opening): number {
  const known = decks.get(opening);
  if (known?.hull === hull) return known.height;
  const heights = sectionOf(hull, 'x', opening.position[0]).flatMap(([from, to]) => [from[2], to[2]]);
  const height = heights.length ? Math.max(...heights) : hull.bounds.z[1];
  decks.set(opening, { hull, height });
  return height;
}

import type { Dossier, Opening } from '@riverworthy/dossier';
import type { Point } from '@riverworthy/hydrostatics';
import type { HullModel } from './hull';

export const lowestOf = (points: readonly Point[]): number =>
  points.reduce((least, [, , z]) => Math.min(least, z), Infinity);

/** The hull's own, lowered to the stated depth where the surface stands higher, as with a bulwark drawn solid. */
export function deckEdgeOf(hull: HullModel, depth = Infinity): readonly Point[] {
  const edge = hull.deckEdge();
  const excess = lowestOf(edge) - depth;
  return excess > 0 ? edge.map(([x, y, z]) => [x, y, z - excess]) : edge;
}

export const GUNWALE = 'Top of the side';

/** Without a bulkhead deck water comes in over the side, so each point of its edge is an opening. */
export const gunwaleOf = ({ hasBulkheadDeck }: Dossier['hull'], edge: () => readonly Point[]): Opening[] =>
  hasBulkheadDeck === false
    ? edge().map(([x, y, z]) => ({ name: GUNWALE, position: [x, y, z], closure: 'none' }))
    : [];

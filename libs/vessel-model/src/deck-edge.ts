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

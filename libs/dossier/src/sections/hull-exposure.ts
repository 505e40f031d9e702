import { z } from 'zod';
import { coordinate, flag, group, list, namedList, oneOf, point, text } from '../fields';

const opening = group('An opening through which water could enter', {
  name: text('Name'),
  position: point('Its lowest point, [x, y, z]'),
  closure: oneOf(['none', 'weathertight', 'watertight'], 'How tightly it can be closed'),
  leadsTo: text('The compartment that floods through it').optional(),
});
export type Opening = z.output<typeof opening>;

type Corner = readonly [x: number, z: number];

// The search for crossings takes the square of this.
const MOST_CORNERS = 2000;

const turn = (a: Corner, b: Corner, c: Corner) =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
const apart = (a: Corner, b: Corner, c: Corner, d: Corner) => turn(a, b, c) * turn(a, b, d) < -1e-12;

/** Whether the outline winds both ways, or twice, along some level: it may cross itself exactly at a corner. */
function windsAmiss(edges: readonly Corner[][]): boolean {
  const levels = [...new Set(edges.map(([[, z]]) => z))].sort((a, b) => a - b);
  const windings = new Set<number>();
  levels.slice(1).forEach((top, i) => {
    const z = (levels[i] + top) / 2;
    const crossings = edges
      .filter(([a, b]) => a[1] > z !== b[1] > z)
      .map(([a, b]) => [a[0] + ((b[0] - a[0]) * (z - a[1])) / (b[1] - a[1]), Math.sign(b[1] - a[1])])
      .sort(([a], [b]) => a - b);
    let winding = 0;
    crossings.forEach(([x, way], k) => {
      if (winding && x - crossings[k - 1][0] > 1e-9) windings.add(winding);
      winding += way;
    });
  });
  return windings.size !== 1;
}

/** The loops of a crossed outline would cancel, and understate the wind. */
function refuseCrossed(profile: readonly Corner[], context: z.RefinementCtx): void {
  if (profile.length < 3 || profile.length > MOST_CORNERS) return;
  const edges = profile.map((from, i) => [from, profile[(i + 1) % profile.length]]);
  const advice = 'List the corners in order around the vessel';
  for (const [i, [a, b]] of edges.entries()) {
    const j = edges.findIndex(([c, d], k) => k > i && apart(a, b, c, d) && apart(c, d, a, b));
    if (j < 0) continue;
    const message = `The outline crosses itself: the side from this corner meets the side from corner [${j}]. ${advice}`;
    return context.addIssue({ code: 'custom', path: [i], message });
  }
  if (windsAmiss(edges))
    context.addIssue({ code: 'custom', message: `The outline crosses itself or holds no area. ${advice}` });
}

export const hullExposure = {
  windageProfile: list(
    'Outline of the whole vessel seen from the side, as [x, z] corners in order',
    z.tuple([coordinate('x'), coordinate('z')]),
  )
    .min(3)
    .max(MOST_CORNERS)
    .superRefine(refuseCrossed)
    .optional(),
  openings: namedList('Openings in the hull, superstructures and deckhouses', opening).optional(),
  hasBulkheadDeck: flag('The watertight bulkheads rise to a deck that closes the hull').optional(),
};

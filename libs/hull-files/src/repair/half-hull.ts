import { InputError } from '@riverworthy/input';
import { freeSides, type Linked, nextCorner } from '../geometry/edges';
import { sum } from '../geometry/lists';
import type { Sounding } from '../geometry/plumb';
import {
  extentsOf,
  facing,
  joined,
  keeping,
  reflected,
  type Surface,
  triangleCount,
} from '../geometry/surface';
import { welded } from '../geometry/surface-builder';
import { HULL_LIMITS, tooManyTriangles } from '../limits';
import { figure, type Report, setting } from '../repairs';
import { WIDEST_GAP } from './stitch';

function sideOf({ positions }: Surface) {
  const { min, max, size } = extentsOf(positions);
  const tolerance = WIDEST_GAP * Math.max(...size);
  const [starboard, port] = [min[1], max[1]];
  return {
    starboard,
    port,
    size,
    isOnCentre: (y: number) => Math.abs(y) <= tolerance,
    isOnBothSides: starboard < -tolerance && port > tolerance,
  };
}

export const isOnBothSides = (surface: Surface): boolean => sideOf(surface).isOnBothSides;

const liesInCentrePlane = (
  { positions, triangles }: Surface,
  triangle: number,
  isOnCentre: (y: number) => boolean,
) => [0, 1, 2].every((corner) => isOnCentre(positions[3 * triangles[3 * triangle + corner] + 1]));

/** Adds the other side of a half hull, or the twin of a demihull. */
export function mirrored(half: Surface, report: Report): Surface {
  const { starboard, port, isOnCentre, isOnBothSides } = sideOf(half);
  if (isOnBothSides)
    throw new InputError(
      `The hull lies on both sides of the centre plane, from y = ${figure(starboard)} to ${figure(port)} m, so it cannot be mirrored. Leave out mirror, or give the origin on its centre plane`,
    );
  if (2 * triangleCount(half) > HULL_LIMITS.triangles) throw tooManyTriangles();
  const side = keeping(half, (triangle) => !liesInCentrePlane(half, triangle, isOnCentre));
  side.positions = side.positions.map((value, i) => (i % 3 === 1 && isOnCentre(value) ? 0 : value));
  report('mirrored', `Added the ${port > -starboard ? 'starboard' : 'port'} side as a mirror image.`);
  return welded(joined([side, reflected(side)]));
}

const halfHull = (
  evidence: string,
  { starboard, port }: { starboard: number; port: number },
  otherwise: string,
) =>
  new InputError(
    `This looks like a half hull: it lies between y = ${figure(starboard)} and ${figure(port)} m, and is ${evidence} along the centre plane. Give ${setting('mirror')}. ${otherwise}`,
  );

/** Refuses a surface on one side of the centre plane that is open along its keel. */
export function refuseOpenHalf(surface: Linked): void {
  const { positions, triangles } = surface;
  const side = sideOf(surface);
  if (side.isOnBothSides) return;
  let open = 0;
  for (const free of freeSides(surface)) {
    const [a, b] = [3 * triangles[free], 3 * triangles[nextCorner(free)]];
    if (side.isOnCentre(positions[a + 1]) && side.isOnCentre(positions[b + 1]))
      open += Math.abs(positions[a] - positions[b]);
  }
  if (open > side.size[0] / 2)
    throw halfHull(
      'open',
      side,
      `If it is a whole hull with its deck there, give ${setting('axes', side.port > -side.starboard ? 'forward,down,port' : 'forward,up,starboard')}`,
    );
}

/** Refuses a lopsided solid with a flat side on the centre plane. A box there is taken as whole. */
export function refuseClosedHalf(surface: Surface, soundings: readonly Sounding[]): void {
  const side = sideOf(surface);
  if (side.isOnBothSides) return;
  let flat = 0;
  for (let triangle = 0; triangle < triangleCount(surface); triangle++)
    if (liesInCentrePlane(surface, triangle, side.isOnCentre)) flat += Math.abs(facing(surface, triangle)[1]);
  const depths = soundings.map(({ stretches }) =>
    sum(stretches.map(({ from, to, layers }) => (to - from) * layers)),
  );
  const centroid = sum(soundings.map(({ at }, i) => at[1] * depths[i])) / sum(depths);
  const lopsided = Math.abs(centroid - (side.starboard + side.port) / 2) / side.size[1];
  if (flat > 0.25 * side.size[0] * side.size[2] && lopsided > 0.002)
    throw halfHull('flat', side, 'If it is whole, give its origin or its axes');
}

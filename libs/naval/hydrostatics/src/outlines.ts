import { boundsOf, dot, minus, norm, plus, type Point, pointAt, RADIANS, scaled } from './geometry';
import type { Mesh } from './mesh';
import { type Border, type Face, facesOf, type Patch, patchesOf } from './patches';

const STEEPEST_DECK = Math.cos(60 * RADIANS);
const STEEPEST_DEADRISE = Math.cos(30 * RADIANS);
const STEEPEST_KEEL_RAKE = Math.sin(5 * RADIANS);
// An appendage's top is less than this fraction of all that faces up.
const SMALL_SHARE = 0.03;
// The mean normal of a cambered deck is longer than this; that of a bulb's top is shorter.
const ROUNDED = 0.95;
const SAMPLES = 5;

const pointsOf = ({ positions }: Mesh, borders: readonly Border[]): Point[] =>
  [...new Set(borders.flatMap(({ ends }) => ends))].map((vertex) => pointAt(positions, 3 * vertex));

function hangsOver({ corners, normal }: Face, point: Point): boolean {
  if (normal[2] >= 0) return false;
  const within = corners.every(([x0, y0], i) => {
    const next = corners[(i + 1) % 3];
    return (next[0] - x0) * (point[1] - y0) <= (next[1] - y0) * (point[0] - x0);
  });
  return within && dot(normal, minus(point, corners[0])) > 0;
}

function isOverhung({ faces }: Patch, hull: readonly Face[]): boolean {
  const stride = Math.ceil(faces.length / SAMPLES);
  return faces.every(({ corners: [a, b, c] }, i) => {
    const centre = scaled(plus(plus(a, b), c), 1 / 3);
    return i % stride !== 0 || hull.some((face) => hangsOver(face, centre));
  });
}

const isRounded = ({ faces, area }: Patch): boolean =>
  norm(faces.reduce<Point>((sum, face) => plus(sum, face.normal, face.area), [0, 0, 0])) < ROUNDED * area;

/** False at the foot of a wall, such as around the floor of a well. */
const fallsAway = ({ face, beyond }: Border): boolean =>
  !beyond || beyond.corners.every((corner) => dot(face.normal, minus(corner, face.corners[0])) < 1e-6);

/** A deck inside a bulwark counts. The floor of a hold or hopper, in the lower half of the side, does not. */
function withoutHoldFloors(borders: readonly Border[], { positions }: Mesh): Border[] {
  const heightOf = ({ ends }: Border) => Math.min(...ends.map((vertex) => positions[3 * vertex + 2]));
  const [keel] = boundsOf(positions).z;
  const side = borders
    .filter(fallsAway)
    .reduce((lowest, border) => Math.min(lowest, heightOf(border)), Infinity);
  return borders.filter((border) => heightOf(border) >= (keel + side) / 2);
}

/**
 * The corners of every edge where a deck meets a side or an end, at any height. A deck is whatever faces up within 60°,
 * except small patches that are rounded or overhung: the tops of bulbs, bossings and bilge keels.
 */
export function deckEdgeOf(mesh: Mesh): Point[] {
  const faces = facesOf(mesh);
  const edgeOfFlatterThan = (least: number): Point[] => {
    const patches = patchesOf(faces, ({ normal }) => normal[2] > least);
    const small = SMALL_SHARE * patches.reduce((sum, { area }) => sum + area, 0);
    const decks = patches.filter(
      (patch) => patch.area >= small || !(isRounded(patch) || isOverhung(patch, faces)),
    );
    return pointsOf(
      mesh,
      withoutHoldFloors(
        decks.flatMap(({ borders }) => borders),
        mesh,
      ),
    );
  };
  const edge = edgeOfFlatterThan(STEEPEST_DECK);
  return edge.length ? edge : edgeOfFlatterThan(1e-9);
}

/**
 * The corners of the bottom's outline: of what faces down with up to 30° of deadrise and 5° of rake, and starts in the
 * lowest quarter of the hull. That leaves out raked ends and the deck between twin hulls. Failing that, the keel.
 */
export function bottomOutlineOf(mesh: Mesh): Point[] {
  const [keel, top] = boundsOf(mesh.positions).z;
  const faces = facesOf(mesh);
  const bottoms = patchesOf(
    faces,
    ({ normal }) => -normal[2] >= STEEPEST_DEADRISE && Math.abs(normal[0]) <= STEEPEST_KEEL_RAKE,
  ).filter((patch) =>
    patch.faces.some(({ corners }) => corners.some(([, , z]) => z <= keel + (top - keel) / 4)),
  );
  if (!bottoms.length) return faces.flatMap(({ corners }) => corners.filter(([, , z]) => z === keel));
  return pointsOf(
    mesh,
    bottoms.flatMap(({ borders }) => borders),
  );
}

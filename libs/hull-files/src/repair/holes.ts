import { minus, norm, type Point } from '@riverworthy/hydrostatics';
import { rimsOf } from '../geometry/edges';
import { greatest, sum } from '../geometry/lists';
import {
  areaVectorOf,
  deckOver,
  enclosesInPlan,
  mean,
  pointsOf,
  sidesOf,
  spanAthwartships,
  triangulate,
} from '../geometry/polygon';
import {
  type Extents,
  extentsAround,
  extentsOf,
  measure,
  type Surface,
  withTriangles,
} from '../geometry/surface';
import { counted, HULL_LIMITS } from '../limits';
import { place, untrusted } from '../repairs';
import { dipsDeeply, isLopsided, partEnds } from './open-ends';

// As shares of the area of the shell.
const SMALL_HOLE = 0.001;
const MISSING_TRIANGLE = 0.01;
const ALL_SMALL_HOLES = 0.02;
/** A rim that dips below this share of its own height is a missing side or end, not a sheer. */
const LOWEST_SHEER = 0.5;

export interface Hole {
  rim: number[];
  points: Point[];
  /** Points out of the shell. */
  areaVector: Point;
  extents: Extents;
  perimeter: number;
  /** The triangles that would close it, and their area. */
  patch: number[];
  area: number;
}

export interface OpenShell {
  surface: Surface;
  area: number;
  small: Hole[];
  /** Flat openings at the stern or the bow. */
  ends: Hole[];
  decks: Hole[];
  /** Holes that cannot be closed on their own evidence. */
  large: Hole[];
}

function holeAt(positions: Float64Array, rim: number[]): Hole {
  const points = pointsOf(positions, rim);
  const patch = triangulate(positions, rim);
  return {
    rim,
    points,
    areaVector: areaVectorOf(points),
    extents: extentsAround(points),
    perimeter: sum(sidesOf(points).map(([a, b]) => norm(minus(b, a)))),
    patch,
    area: measure({ positions, triangles: Uint32Array.from(patch) }).area,
  };
}

/** Lays decks on the rims that look up. A rim within one of them that looks down is a trunk through that deck. */
function decksOn(positions: Float64Array, holes: Hole[]): { decks: Hole[]; rest: Hole[] } {
  const rest = new Set(holes);
  const upward = holes
    .filter((hole) => hole.areaVector[2] > 0)
    .sort((a, b) => a.areaVector[2] - b.areaVector[2]);
  const decks = upward.map((deck) => {
    const trunks = [...rest].filter(
      ({ areaVector, points }) => areaVector[2] < 0 && enclosesInPlan(deck.points, points[0]),
    );
    for (const hole of [deck, ...trunks]) rest.delete(hole);
    const patch = deckOver(
      positions,
      deck.rim,
      trunks.map(({ rim }) => rim),
    );
    return { ...deck, patch, area: measure({ positions, triangles: Uint32Array.from(patch) }).area };
  });
  return { decks, rest: [...rest] };
}

/** Whether a rim lies as the edge of a deck does, or of a trunk through one. */
function isSheer(positions: Float64Array, { rim, areaVector, extents }: Hole, shell: Extents): boolean {
  const [lowest, highest] = [extents.min[2] - shell.min[2], extents.max[2] - shell.min[2]];
  if (Math.abs(areaVector[2]) <= 0.7 * norm(areaVector) || lowest <= LOWEST_SHEER * highest) return false;
  if (areaVector[2] < 0) return true;
  if (isLopsided(positions, rim, shell)) return false;
  return !dipsDeeply(positions, rim, shell) || spanAthwartships(positions, rim) !== undefined;
}

/** `hull` is given for a shell that may have a stern or a bow of its own. Any other shell's ends stay open. */
export function surveyHoles(surface: Surface, hull?: Extents): OpenShell {
  const { positions } = surface;
  const { area } = measure(surface);
  const rims = rimsOf(surface);
  if (rims.length > HULL_LIMITS.pieces)
    throw untrusted(
      `The surface has ${counted(rims.length, 'hole')}, the first at ${place(mean(pointsOf(positions, rims[0])))}`,
    );
  const holes = rims.map((rim) => holeAt(positions, rim));
  const isSmall = (hole: Hole) => hole.area <= area * (hole.rim.length === 3 ? MISSING_TRIANGLE : SMALL_HOLE);
  const small = holes.filter(isSmall);
  if (sum(small.map((hole) => hole.area)) > ALL_SMALL_HOLES * area)
    return { surface, area, small: [], ends: [], decks: [], large: holes };

  const shell = extentsOf(positions);
  const [ends, sheers, large]: Hole[][] = [[], [], []];
  for (const hole of holes.filter((each) => !isSmall(each))) {
    const parted = hull ? partEnds(positions, hole.rim, hull) : { ends: [], rest: hole.rim };
    const rest = parted.rest && (parted.ends.length > 0 ? holeAt(positions, parted.rest) : hole);
    if (rest && !isSheer(positions, rest, shell)) large.push(hole);
    else {
      ends.push(...parted.ends.map((outline) => holeAt(positions, outline)));
      if (rest) sheers.push(rest);
    }
  }
  const { decks, rest } = decksOn(positions, sheers);
  return { surface, area, small, ends, decks, large: [...large, ...rest] };
}

export const closed = ({ surface, small, ends, decks, large }: OpenShell): Surface => {
  const patches = [...small, ...ends, ...decks, ...large].flatMap(({ patch }) => patch);
  return patches.length > 0 ? withTriangles(surface, patches) : surface;
};

export const largestOf = (holes: readonly Hole[]): Hole => greatest(holes, ({ area }) => area);

/** Closes a surface whose only holes are level, as after a cut. */
export function withLids(surface: Surface): Surface {
  const { decks, rest } = decksOn(
    surface.positions,
    rimsOf(surface).map((rim) => holeAt(surface.positions, rim)),
  );
  return closed({ surface, area: 0, small: [], ends: [], decks, large: rest });
}

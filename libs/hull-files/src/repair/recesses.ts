import { minus, plus, scaled } from '@riverworthy/hydrostatics';
import { nextCorner } from '../geometry/edges';
import { greatest } from '../geometry/lists';
import { sidesOf } from '../geometry/polygon';
import { Sets } from '../geometry/sets';
import { extentsOf, facing, measure, type Surface, triangleCount, vertexAt } from '../geometry/surface';
import { SurfaceBuilder } from '../geometry/surface-builder';
import { counted } from '../limits';
import { figure, place, type Report, untrusted } from '../repairs';
import { withLids } from './holes';
import { DECK_HEIGHT } from './outer-skin';

/** A hollow in the top of the hull that would hold rain. */
interface Recess {
  /** Its lowest vertex. */
  sump: number;
  floor: number;
  /** The height at which it would spill over. */
  brim: number;
}

const MOST_FILLED = 100;
/** Of the height of the hull. */
const DEPTH_WORTH_A_NOTE = 0.05;

/** Lets water rise on the surface from every low point, and sees where each pool meets the sea. */
function recessesOf(surface: Surface): Recess[] {
  const { positions, triangles } = surface;
  const z = (vertex: number) => positions[3 * vertex + 2];
  const isBelow = (a: number, b: number) => z(a) < z(b) || (z(a) === z(b) && a < b);
  const pools = new Sets(positions.length / 3);
  const drains = new Uint8Array(positions.length / 3);
  const upward = new Float64Array(positions.length / 3);
  for (let triangle = 0; triangle < triangleCount(surface); triangle++) {
    const up = facing(surface, triangle)[2];
    for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
      const from = triangles[side];
      const to = triangles[nextCorner(side)];
      upward[from] += up;
      if (drains[from] || !isBelow(to, from)) continue;
      drains[from] = 1;
      pools.merge(to, from);
    }
  }

  const ridges: number[] = [];
  triangles.forEach((from, side) => {
    const to = triangles[nextCorner(side)];
    if (isBelow(to, from) && pools.leader(from) !== pools.leader(to)) ridges.push(side);
  });
  const recesses: Recess[] = [];
  for (const side of ridges.sort((a, b) => z(triangles[a]) - z(triangles[b]))) {
    const [a, b] = [side, nextCorner(side)].map((corner) => pools.leader(triangles[corner]));
    const [lower, sump] = isBelow(a, b) ? [a, b] : [b, a];
    pools.merge(lower, sump);
    const brim = z(triangles[side]);
    if (upward[sump] > 0 && upward[lower] <= 0 && brim > z(sump))
      recesses.push({ sump, floor: z(sump), brim });
  }
  return recesses;
}

/** Cuts away what lies under the brim of a recess, and lays a lid there. */
function filled({ positions, triangles }: Surface, { sump, brim }: Recess): Surface {
  const z = (vertex: number) => positions[3 * vertex + 2];
  const pools = new Sets(positions.length / 3);
  triangles.forEach((from, side) => {
    const to = triangles[nextCorner(side)];
    if (z(from) < brim && z(to) < brim) pools.merge(from, to);
  });
  const isUnder = (vertex: number) => pools.leader(vertex) === pools.leader(sump);

  const builder = new SurfaceBuilder();
  const kept = (vertex: number) => builder.vertex(...vertexAt(positions, vertex));
  const onBrim = (under: number, over: number) => {
    const [low, high] = [under, over].map((vertex) => vertexAt(positions, vertex));
    const [x, y] = plus(high, scaled(minus(low, high), (high[2] - brim) / (high[2] - low[2])));
    return builder.vertex(x, y, brim);
  };
  for (let side = 0; side < triangles.length; side += 3) {
    const rest = new Set<number>();
    for (const [from, to] of sidesOf([triangles[side], triangles[side + 1], triangles[side + 2]])) {
      if (!isUnder(from)) rest.add(kept(from));
      if (isUnder(from) !== isUnder(to)) rest.add(isUnder(from) ? onBrim(from, to) : onBrim(to, from));
    }
    const corners = [...rest];
    for (let i = 2; i < corners.length; i++) builder.triangle(corners[0], corners[i - 1], corners[i]);
  }
  return withLids(builder.finish());
}

/**
 * A hull that is drawn with the thickness of its plating, or with an open hold, is closed, yet the sea would seem to be in it.
 * Such deep recesses are decked at their brim. Shallow ones stay, as they may drain through freeing ports.
 */
export function fillRecesses(drawn: Surface, report: Report): Surface {
  const { min, size } = extentsOf(drawn.positions);
  const isDeep = ({ floor, brim }: Recess) =>
    brim - floor > DEPTH_WORTH_A_NOTE * size[2] && floor - min[2] < DECK_HEIGHT * (brim - min[2]);
  const brims: number[] = [];
  let surface = drawn;
  let recesses = recessesOf(surface);
  for (let deep = recesses.find(isDeep); deep; deep = recesses.find(isDeep)) {
    if (brims.push(deep.brim) > MOST_FILLED)
      throw untrusted(
        `The top of the hull has more than ${MOST_FILLED} deep hollows, one at ${place(vertexAt(surface.positions, deep.sump))}`,
      );
    surface = filled(surface, deep);
    recesses = recessesOf(surface);
  }

  if (brims.length > 0)
    report(
      'inner-skin',
      `Decked over ${counted(brims.length, 'space')} open to the sky within an inner skin, ${figure(measure(surface).volume - measure(drawn).volume)} m³ in all. The lowest brim is at z = ${figure(Math.min(...brims))} m, and the hull counts as watertight there.`,
    );
  const shallow = recesses.filter(({ floor, brim }) => brim - floor > DEPTH_WORTH_A_NOTE * size[2]);
  if (shallow.length > 0) {
    const { sump, floor, brim } = greatest(shallow, (recess) => recess.brim - recess.floor);
    report(
      'recess',
      `Took ${counted(shallow.length, 'recess', 'recesses')} in the deck as open to the water; the deepest is ${figure(brim - floor)} m deep, at ${place(vertexAt(surface.positions, sump))}.`,
    );
  }
  return surface;
}

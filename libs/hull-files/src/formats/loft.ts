import { InputError } from '@riverworthy/input';
import { greatest, sum } from '../geometry/lists';
import { sidesOf } from '../geometry/polygon';
import { joined, reflected, type Surface } from '../geometry/surface';
import { counted, HULL_LIMITS } from '../limits';
import { figure } from '../repairs';
import { flipped, type Girth, type Offset, plate, type Rib } from './plating';

export interface Section {
  x: number;
  points: Offset[];
  /** Where it starts in the file. */
  line: number;
}

/** Sides this short, as a share of the girth, may cross by the rounding of their points. */
const KINK = 0.01;

const isSame = (a: Offset, b: Offset) => a[0] === b[0] && a[1] === b[1];
const areaOf = (loop: readonly Offset[]) => sum(sidesOf(loop).map(([a, b]) => a[0] * b[1] - a[1] * b[0])) / 2;
const distance = (a: Offset, b: Offset) => Math.hypot(b[0] - a[0], b[1] - a[1]);

/** Splits an outline where it passes its own middle. Its keys are its points, stretched to a square. */
function ribOf(x: number, drawn: readonly Offset[]): Rib {
  const outline = areaOf(drawn) < 0 ? drawn.toReversed() : drawn;
  const [ys, zs] = [0, 1].map((axis) => outline.map((point) => point[axis]));
  const [starboard, port, bottom, top] = [Math.min(...ys), Math.max(...ys), Math.min(...zs), Math.max(...zs)];
  // A section that is symmetric but for rounding is split on the centre plane.
  const middle = Math.abs(starboard + port) < 0.01 * (port - starboard) ? 0 : (starboard + port) / 2;
  const girth = (points: Offset[]): Girth => ({
    points,
    keys: points.map(([y, z]) => [
      Math.abs(y - middle) / (port - starboard) || 0,
      (z - bottom) / (top - bottom) || 0,
    ]),
  });
  if (!(starboard < middle && middle < port)) {
    const stem = girth([...new Set(zs)].sort((a, b) => a - b).map((z) => [port, z]));
    return { x, port: stem, starboard: stem };
  }

  const loop = sidesOf(outline).flatMap(([a, b]): Offset[] => {
    if (isSame(a, b)) return [];
    if (Math.sign(a[0] - middle) * Math.sign(b[0] - middle) >= 0) return [a];
    return [a, [middle, a[1] + ((b[1] - a[1]) * (middle - a[0])) / (b[0] - a[0])]];
  });
  const onMiddle = [...loop.keys()].filter((i) => loop[i][0] === middle);
  const keel = greatest(onMiddle, (i) => -loop[i][1]);
  const crown = greatest(
    onMiddle.filter((i) => i !== keel),
    (i) => loop[i][1],
  );
  const round = [...loop.slice(keel), ...loop.slice(0, keel + 1)];
  const split = (crown - keel + loop.length) % loop.length;
  const halves = [round.slice(0, split + 1), round.slice(split).reverse()];
  // A section without height has no way round of its own.
  const [reach, otherReach] = halves.map((half) => Math.max(...half.map(([y]) => y)));
  if (reach < otherReach) halves.reverse();
  return { x, port: girth(halves[0]), starboard: girth(halves[1]) };
}

function crossesItself(outline: readonly Offset[]): boolean {
  const all = sidesOf(outline);
  const least = KINK * sum(all.map((side) => distance(...side)));
  const sides = all.filter((side) => distance(...side) > least);
  const parts = ([a, b]: Offset[], ends: Offset[]) => {
    const [p, q] = ends.map((end) => (2 * areaOf([a, b, end])) / distance(a, b));
    return p * q < 0 && Math.min(Math.abs(p), Math.abs(q)) > KINK * least;
  };
  return sides.some((side, i) => sides.slice(0, i).some((other) => parts(side, other) && parts(other, side)));
}

export function checkCounts(sections: readonly Section[]): void {
  const { sections: most, sectionPoints } = HULL_LIMITS;
  if (sections.length < 2 || sections.length > most)
    throw new InputError({
      line: sections.at(-1)?.line,
      message: `Found ${counted(sections.length, 'section')}. Expected from 2 to ${most.toLocaleString('en')}`,
    });
  const crowded = sections.find(({ points }) => points.length > sectionPoints);
  if (crowded)
    throw new InputError({
      line: crowded.line,
      message: `The section has more than ${sectionPoints} points`,
    });
  const vast = sections.find(({ x, points }) => [x, ...points.flat()].some((value) => Math.abs(value) > 1e9));
  if (vast)
    throw new InputError({ line: vast.line, message: 'The section has a figure too large for any hull' });
}

/** A closed surface over whole sections, given in order along the hull. */
export function loft(sections: readonly Section[]): Surface {
  const crossed = sections.find(({ points }) => crossesItself(points));
  if (crossed)
    throw new InputError({
      line: crossed.line,
      message: `The section at ${figure(crossed.x)} crosses itself. List its points in order, from the keel to the deck`,
    });
  return plate(sections.map(({ x, points }) => ribOf(x, points)));
}

/** As `loft`, but sections that all lie on one side of y = 0 are halves, and get their other side. */
export function loftBothSides(sections: readonly Section[]): Surface {
  const ys = sections.flatMap(({ points }) => points.map(([y]) => y));
  const [port, starboard] = [1, -1].map((sign) => sign * greatest(ys, (y) => sign * y));
  if (Math.min(port, starboard) > 0.001 * Math.max(port, starboard)) return loft(sections);
  const isLoop = ({ points }: Section) => points.length > 3 && isSame(points[0], points[points.length - 1]);
  // Closed outlines clear of the centre plane are one of a pair, such as twin skegs.
  if (Math.min(port, starboard) < 0 && sections.some(isLoop)) {
    const one = loft(sections);
    return joined([one, reflected(one)]);
  }
  return loft(
    sections.map((section) => {
      const drawn = isLoop(section) ? section.points.slice(0, -1) : section.points;
      const half = drawn.map(([y, z]): Offset => [Math.max(0, port > starboard ? y : -y), z]);
      return { ...section, points: [...half, ...flipped(half).reverse()] };
    }),
  );
}

import { InputError, quoted } from '@riverworthy/input';
import { extentsOf, joined, reflected, type Surface, triangleCount } from '../geometry/surface';
import { counted, HULL_LIMITS, tooManyTriangles } from '../limits';
import { choose, type Choice } from '../parts';
import type { Report } from '../repairs';
import type { Drawing } from './drawing';
import { Lines } from './ghs-lines';
import { readShape } from './ghs-shape';
import { loft, loftBothSides, type Section } from './loft';

/** A shape, placed in the vessel. */
interface Component {
  sections: Section[];
  /** 1 as drawn, −1 on the other side, 0 on both. */
  side: number;
  effectiveness: number;
  shift: number[];
  line: number;
}

interface Part {
  names: string[];
  components: Component[];
}

const DISPLACER = 1;

function readComponent(lines: Lines, shapes: ReadonlyMap<string, Section[]>): Component {
  const [side] = lines.numbers(1, 'the side: -1, 0 or 1');
  if (![-1, 0, 1].includes(side)) throw lines.fault(`Expected the side as -1, 0 or 1, not ${side}`);
  const [effectiveness] = lines.numbers(1, 'the effectiveness');
  const { line } = lines;
  const shift = lines.numbers(3, 'the shift of the shape, as three numbers');
  return { side, effectiveness, line, shift, sections: lines.named(shapes, 'shape') };
}

/** The part, if it displaces water. Tanks and windage do not. */
function readPart(lines: Lines, components: ReadonlyMap<string, Component>): Part[] {
  // A description may follow the name, after a backslash.
  const [name] = lines.next('the name of the part').split('\\');
  // The name of the fluid may be blank.
  const word = lines.next('the type of the part');
  const [type] = /^\d+$/.test(word) ? [Number(word)] : lines.numbers(1, 'the type of the part');
  if (type !== DISPLACER) return [];
  lines.numbers(1, 'the specific gravity');
  lines.numbers(3, 'the reference point, as three numbers');
  const [count] = lines.numbers(1, 'the number of components');
  const named = lines
    .counting(count, 'components', HULL_LIMITS.pieces)
    .map(() => lines.named(components, 'component'));
  return [{ names: [name.trim()], components: [...new Set(named)] }];
}

function displacersIn(text: string, report: Report): Part[] {
  const lines = new Lines(text);
  const shapes = new Map<string, Section[]>();
  const components = new Map<string, Component>();
  const parts: Part[] = [];
  for (let mark = ''; mark !== '****'; mark = lines.next('the closing line ****')) {
    if (mark === '*') shapes.set(lines.next('the name of the shape'), readShape(lines, report));
    else if (mark === '**')
      components.set(lines.next('the name of the component'), readComponent(lines, shapes));
    else if (mark === '***' && parts.push(...readPart(lines, components)) > HULL_LIMITS.pieces)
      throw lines.fault(`The file has more than ${counted(HULL_LIMITS.pieces, 'part')}`);
  }
  return parts;
}

function surfaceOf({ sections, side, shift, effectiveness, line }: Component): Surface {
  if (Math.abs(effectiveness) !== 1)
    throw new InputError({
      line,
      message: `A component of the hull has an effectiveness of ${effectiveness}. Only whole volumes can be added (1) or deducted (-1)`,
    });
  const drawn = side === 0 ? loftBothSides(sections) : loft(sections);
  const { positions, triangles } = side < 0 ? reflected(drawn) : drawn;
  return { positions: positions.map((value, i) => value + shift[i % 3]), triangles };
}

/** Whether the file prefers feet, or its breadth is a round figure in metres and not in feet, as a conversion leaves it. */
function showsFeet(text: string, hull: Surface): boolean {
  const isRound = (length: number) => Math.abs(100 * length - Math.round(100 * length)) < 0.02;
  const breadth = extentsOf(hull.positions).size[1];
  return /^[ \t]*P:[ \t]*F/im.test(text) || (isRound(0.3048 * breadth) && !isRound(breadth));
}

/** The format is in feet, whatever unit a file prefers for display. Some programs write metres all the same. */
export function readGhs(text: string, choice: Choice, report: Report): Drawing {
  let triangles = 0;
  const surfacesOf = (components: Component[], sign: number) =>
    components
      .filter(({ effectiveness }) => Math.sign(effectiveness) === sign)
      .map((component) => {
        const surface = surfaceOf(component);
        if ((triangles += triangleCount(surface)) > HULL_LIMITS.triangles) throw tooManyTriangles();
        return surface;
      });
  const { chosen, parts } = choose(displacersIn(text, report), choice, report);
  const all = chosen.map(({ names, components }) => ({
    name: names[0],
    added: surfacesOf(components, 1),
    cutouts: surfacesOf(components, -1),
  }));
  const solid = all.filter(({ added }) => added.length > 0);
  if (solid.length === 0) throw new InputError('The geometry file has no part that displaces water (type 1)');

  const hollow = all.filter(({ added, cutouts }) => added.length === 0 && cutouts.length > 0);
  for (const { name } of hollow)
    report(
      'deduction',
      `The part ${quoted(name)} only deducts, so its volume was taken from the whole hull.`,
    );
  const uncut = solid.filter(({ cutouts }) => cutouts.length === 0).flatMap(({ added }) => added);
  const groups = [{ added: uncut, cutouts: [] }, ...solid.filter(({ cutouts }) => cutouts.length > 0)];
  const bodies = groups
    .filter(({ added }) => added.length > 0)
    .map(({ added, cutouts }) => ({
      surface: joined(added),
      // Each is moved in place later, so none is shared.
      cutouts: [...cutouts, ...structuredClone(hollow.flatMap((part) => part.cutouts))],
    }));
  return {
    bodies,
    parts,
    stated: { unit: 'ft', axes: ['aft', 'starboard', 'up'] },
    mayBeIn: showsFeet(text, joined(bodies.map(({ surface }) => surface))) ? undefined : 'm',
    isLofted: true,
  };
}

import { InputError } from '@riverworthy/input';
import { sum } from '../geometry/lists';
import { joined, reflected, type Surface, triangleCount } from '../geometry/surface';
import { HULL_LIMITS, tooManyTriangles } from '../limits';
import type { Drawing } from './drawing';
import { checkCounts, loft, loftBothSides, type Section } from './loft';
import type { Offset } from './plating';
import { finiteNumber } from './scanner';

/** A shape, placed in the vessel. */
interface Component {
  sections: Section[];
  /** 1 as drawn, −1 on the other side, 0 on both. */
  side: number;
  effectiveness: number;
  shift: number[];
  line: number;
}

const DISPLACER = 1;

/** The lines of a geometry file, without blanks and comments. */
class Lines {
  line = 0;
  private readonly texts: IterableIterator<RegExpMatchArray>;

  constructor(text: string) {
    this.texts = text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g);
  }

  next(expected: string): string {
    for (let read = this.texts.next(); !read.done; read = this.texts.next()) {
      if (this.line++ === HULL_LIMITS.triangles)
        throw this.fault('The file has too many lines for a geometry file');
      const text = read.value[1].replace('\x1a', '').trim();
      if (text !== '' && !text.startsWith('\\')) return text;
    }
    throw this.fault(`Expected ${expected}, but the file ends`);
  }

  /** The first `count` of the comma-separated numbers on the next line. */
  numbers(count: number, expected: string): number[] {
    const text = this.next(expected);
    const numbers = text.split(',', count).flatMap((field) => finiteNumber(field.trim()) ?? []);
    if (numbers.length < count)
      throw this.fault(`Expected ${expected}, not ${JSON.stringify(text.slice(0, 40))}`);
    return numbers;
  }

  counting(count: number, things: string, most: number): undefined[] {
    if (!Number.isInteger(count) || count < 1 || count > most)
      throw this.fault(`Expected from 1 to ${most} ${things}, not ${count}`);
    return Array.from({ length: count });
  }

  /** The thing that the next line names. */
  named<T>(known: ReadonlyMap<string, T>, kind: string): T {
    const name = this.next(`the name of a ${kind}`);
    const found = known.get(name) ?? known.get(name.toUpperCase());
    if (found === undefined)
      throw this.fault(`No ${kind} ${JSON.stringify(name.slice(0, 40))} comes before this line`);
    return found;
  }

  fault(message: string): InputError {
    return new InputError({ line: this.line, message });
  }
}

function readShape(lines: Lines): Section[] {
  const [count] = lines.numbers(1, 'the number of sections');
  let previous = -Infinity;
  const sections = lines.counting(count, 'sections', HULL_LIMITS.sections).map((): Section => {
    const [x, pointCount] = lines.numbers(2, 'the location of a section and its number of points');
    if (x <= previous) throw lines.fault(`Expected sections in rising order, but ${x} follows ${previous}`);
    previous = x;
    const { line } = lines;
    const points = lines.counting(pointCount, 'points', HULL_LIMITS.sectionPoints);
    return {
      x,
      line,
      points: points.map(() => lines.numbers(2, 'a point, as transverse, vertical') as Offset),
    };
  });
  checkCounts(sections);
  return sections;
}

function readComponent(lines: Lines, shapes: ReadonlyMap<string, Section[]>): Component {
  const [side] = lines.numbers(1, 'the side: -1, 0 or 1');
  if (![-1, 0, 1].includes(side)) throw lines.fault(`Expected the side as -1, 0 or 1, not ${side}`);
  const [effectiveness] = lines.numbers(1, 'the effectiveness');
  const { line } = lines;
  const shift = lines.numbers(3, 'the shift of the shape, as three numbers');
  return { side, effectiveness, line, shift, sections: lines.named(shapes, 'shape') };
}

/** The components of a part, if it displaces water. Tanks and windage do not. */
function readPart(lines: Lines, components: ReadonlyMap<string, Component>): Component[] {
  lines.next('the name of the part');
  // The name of the fluid may be blank.
  const word = lines.next('the type of the part');
  const [type] = /^\d+$/.test(word) ? [Number(word)] : lines.numbers(1, 'the type of the part');
  if (type !== DISPLACER) return [];
  lines.numbers(1, 'the specific gravity');
  lines.numbers(3, 'the reference point, as three numbers');
  const [count] = lines.numbers(1, 'the number of components');
  return lines
    .counting(count, 'components', HULL_LIMITS.pieces)
    .map(() => lines.named(components, 'component'));
}

function displacersIn(text: string): Component[] {
  const lines = new Lines(text);
  const shapes = new Map<string, Section[]>();
  const components = new Map<string, Component>();
  const displacers = new Set<Component>();
  let isAfterShape = false;
  for (let mark = ''; mark !== '****'; mark = lines.next('the closing line ****')) {
    // A shape ends with three thicknesses. Two numbers there mean that its counts are wrong.
    if (isAfterShape && /^[-+.\d]/.test(mark) && mark.split(',', 4).length !== 3)
      throw lines.fault('The shape has more points or sections than it states');
    isAfterShape = mark === '*';
    if (mark === '*') shapes.set(lines.next('the name of the shape'), readShape(lines));
    else if (mark === '**')
      components.set(lines.next('the name of the component'), readComponent(lines, shapes));
    else if (mark === '***') for (const component of readPart(lines, components)) displacers.add(component);
  }
  return [...displacers];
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

/** A GHS geometry file is always in feet, whatever unit it prefers for display. */
export function readGhs(text: string): Drawing {
  const [added, cutouts]: Surface[][] = [[], []];
  for (const component of displacersIn(text).filter(({ effectiveness }) => effectiveness !== 0)) {
    (component.effectiveness > 0 ? added : cutouts).push(surfaceOf(component));
    if (sum([...added, ...cutouts].map(triangleCount)) > HULL_LIMITS.triangles) throw tooManyTriangles();
  }
  if (added.length === 0) throw new InputError('The geometry file has no part that displaces water (type 1)');
  return {
    surface: joined(added),
    cutouts,
    stated: { unit: 'ft', axes: ['aft', 'starboard', 'up'] },
    isLofted: true,
  };
}

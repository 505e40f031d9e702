import { InputError } from '@riverworthy/input';
import { counted, HULL_LIMITS } from '../limits';
import type { Report } from '../repairs';
import { type Lines, numbersIn } from './ghs-lines';
import { checkCounts, type Section } from './loft';
import type { Offset } from './plating';

/** The head of a section and a point look alike: both are two numbers. */
interface Pair {
  values: Offset;
  line: number;
}

const MOST_TRIALS = 100_000;

const isFigures = (text: string) => /^[-+.\d]/.test(text);
/** A shape ends with the three thicknesses of its shell. */
const isThicknesses = (text: string) => text.split(',', 4).length === 3;

function readAsCounted(lines: Lines, count: number): Section[] {
  let previous = -Infinity;
  const sections = Array.from({ length: count }, (): Section => {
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
  if (!isFigures(lines.peek()) || isThicknesses(lines.peek())) return sections;
  lines.next('the thicknesses of the shell');
  throw lines.fault('The shape has more points or sections than it states');
}

function pairsOfShape(lines: Lines): Pair[] {
  const pairs: Pair[] = [];
  while (isFigures(lines.peek())) {
    const text = lines.next('a point');
    if (isThicknesses(text) && !isFigures(lines.peek())) break;
    const values = numbersIn(text, 2);
    if (values.length < 2) return [];
    pairs.push({ values: values as Offset, line: lines.line });
  }
  return pairs;
}

/**
 * The places of the heads of `count` sections, if the pairs can be parted in one way only.
 * A section may run on by points that repeat the one before, and by `extra` others.
 */
function headsIn(pairs: readonly Pair[], count: number, extra: number): number[] | undefined {
  const repeats = (i: number) => pairs[i].values.every((value, axis) => value === pairs[i - 1].values[axis]);
  const ways: number[][] = [];
  const heads: number[] = [];
  let trials = 0;
  const tryHead = (at: number, previous: number): void => {
    if (heads.length === count && at === pairs.length) ways.push([...heads]);
    if (heads.length === count || at === pairs.length || ways.length > 1 || ++trials > MOST_TRIALS) return;
    const [x, stated] = pairs[at].values;
    if (!(x > previous && Number.isInteger(stated) && stated >= 1)) return;
    heads.push(at);
    const furthest = Math.min(pairs.length - 1, at + HULL_LIMITS.sectionPoints);
    for (let last = at + 1, distinct = 0; last <= furthest; last++) {
      if ((last === at + 1 || !repeats(last)) && ++distinct > stated + extra) break;
      if (last - at >= stated) tryHead(last + 1, x);
    }
    heads.pop();
  };
  tryHead(0, -Infinity);
  return ways.length === 1 && trials <= MOST_TRIALS ? ways[0] : undefined;
}

/** Some programs write a knuckle twice, or add a point, and leave it out of the count. */
function readUncounted(lines: Lines, count: number, report: Report): Section[] | undefined {
  const pairs = pairsOfShape(lines);
  const heads = headsIn(pairs, count, 0) ?? headsIn(pairs, count, 1);
  if (!heads) return undefined;
  const sections = heads.map((at, i) => ({
    x: pairs[at].values[0],
    line: pairs[at].line,
    points: pairs.slice(at + 1, heads[i + 1]).map(({ values }) => values),
  }));
  const longer = sections.filter(({ points }, i) => points.length > pairs[heads[i]].values[1]);
  if (longer.length > 0)
    report(
      'uncounted-points',
      `Read ${counted(longer.length, 'section')} with more points than the file states, the first on line ${longer[0].line}.`,
    );
  return sections;
}

export function readShape(lines: Lines, report: Report): Section[] {
  const [count] = lines.numbers(1, 'the number of sections');
  lines.counting(count, 'sections', HULL_LIMITS.sections);
  const start = lines.line;
  let sections;
  try {
    sections = readAsCounted(lines, count);
  } catch (error) {
    lines.line = start;
    sections = error instanceof InputError && readUncounted(lines, count, report);
    if (!sections) throw error;
  }
  checkCounts(sections);
  return sections;
}

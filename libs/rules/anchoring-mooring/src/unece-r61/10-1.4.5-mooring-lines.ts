import type { MooringLine } from '@riverworthy/dossier';
import { type Check, type Context, atLeast, figuresOf, rule, ruleFigures } from '@riverworthy/rulebook';
import { type Worked, formula, gather, gatherEach, given, need, stated } from '@riverworthy/working';
import { BORROWED, inlandVessels } from './10-1-scope';

// All are the Rhine regulation's. A hull is small or large by its L × B × T.
const LINES = ruleFigures('mooring.lines', {
  overVesselLength: [20, 'm'],
  longestNeeded: [100, 'm'],
  thirdLineFrom: [20, 'm'],
  smallHullUpTo: [1000, 'm³'],
  smallHullLoad: [60, 'kN'],
  smallHullDivisor: 10,
  largeHullLoad: [150, 'kN'],
  largeHullDivisor: 100,
});

const LINE_NAMES = ['first line', 'second line', 'third line'];

function lineLengths(context: Context): Worked[] {
  const { overVesselLength, longestNeeded, thirdLineFrom } = figuresOf(context, LINES);
  const L = given(context.vessel, 'length');
  const l1 = formula(`l1 (Rhine) = min(L + ${overVesselLength}, ${longestNeeded})`, { L }, 'm');
  const shorter = ['l2 = 2 × l1 / 3', 'l3 = l1 / 3'].map((equation) => formula(equation, { l1 }, 'm'));
  return [l1, ...shorter].slice(0, L < thirdLineFrom ? 2 : 3);
}

export const longestFirst = (lines: readonly MooringLine[]): MooringLine[] =>
  lines.toSorted((a, b) => b.length - a.length);

/** The number of lines, and the length of each, taken in the order given. */
export function rhineLines(context: Context, lines: () => MooringLine[]): Check[] {
  const lengths = lineLengths(context);
  return [
    atLeast('mooringLineCount', '', {
      required: stated('Number of lines (Rhine)', lengths.length),
      actual: () => given(context.mooring, 'lines').length,
      reviewIfShort: BORROWED,
    }),
    ...lengths.map((required, i) =>
      atLeast('mooringLineLength', 'm', {
        subject: LINE_NAMES[i],
        required,
        actual: () => lines()[i]?.length ?? 0,
        reviewIfShort: BORROWED,
      }),
    ),
  ];
}

function requiredLoad(context: Context): Worked {
  const { length: L, breadth: B, draught: T } = need(context.vessel, 'length', 'breadth', 'draught');
  const figures = figuresOf(context, LINES);
  const hull = L * B * T <= figures.smallHullUpTo ? 'smallHull' : 'largeHull';
  const [load, divisor] = [figures[`${hull}Load`], figures[`${hull}Divisor`]];
  return formula(`Rs (Rhine) = ${load} + L × B × T / ${divisor}`, { L, B, T }, 'kN');
}

/** Strong enough lines come first, so that a long weak line and a short strong one do not together pass as one line. */
function bestFirst(context: Context): MooringLine[] {
  const lines = given(context.mooring, 'lines');
  const [load] = gather(
    () => requiredLoad(context).value,
    () => gatherEach(lines, (line) => given(line, 'breakingLoadKn')),
  );
  const isWeak = (line: MooringLine) => Number(given(line, 'breakingLoadKn') < load);
  return longestFirst(lines).sort((a, b) => isWeak(a) - isWeak(b));
}

export const mooringLines = rule({
  ...LINES,
  provision: '10-1.4.5',
  formerProvision: undefined,
  title: 'Mooring lines',
  reading:
    'This paragraph is cited by Chapter 20B but is not in the text in hand. Its figures are borrowed from the Rhine regulation.',
  appliesTo: inlandVessels,
  check: (context) => [
    rhineLines(context, () => bestFirst(context)),
    lineLengths(context).map((_, i) =>
      atLeast('breakingLoad', 'kN', {
        subject: LINE_NAMES[i],
        required: () => requiredLoad(context),
        actual: () => bestFirst(context).at(i)?.breakingLoadKn ?? 0,
        reviewIfShort: BORROWED,
      }),
    ),
  ],
});

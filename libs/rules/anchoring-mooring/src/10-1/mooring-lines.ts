import type { MooringLine } from '@riverworthy/dossier';
import {
  type Check,
  type Context,
  type Worked,
  atLeast,
  gather,
  gatherEach,
  given,
  need,
  rule,
  stated,
} from '@riverworthy/rulebook';
import { BORROWED, LINE_NAMES, lineBreakingLoad, lineLengths } from './rhine';
import { inlandVessels, numbered } from './scope';

export const longestFirst = (lines: readonly MooringLine[]): MooringLine[] =>
  lines.toSorted((a, b) => b.length - a.length);

/** The number of lines, and the length of each, taken in the order given. */
export function rhineLines({ vessel, mooring }: Context, lines: () => MooringLine[]): Check[] {
  const lengths = lineLengths(given(vessel, 'length'));
  return [
    atLeast('mooringLineCount', '', {
      required: stated('Number of lines (Rhine)', lengths.length),
      actual: () => given(mooring, 'lines').length,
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

function requiredLoad({ vessel }: Context): Worked {
  const { length, breadth, draught } = need(vessel, 'length', 'breadth', 'draught');
  return lineBreakingLoad({ L: length, B: breadth, T: draught });
}

/** Strong enough lines come first, so that a long weak line and a short strong one do not pass for one. */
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
  ...numbered('10-1.4.5'),
  formerProvision: undefined,
  title: 'Mooring lines',
  reading:
    'This paragraph is cited by Chapter 20B but is not in the text in hand. Its figures are borrowed from the Rhine regulation.',
  appliesTo: inlandVessels,
  inputs: ['vessel.length', 'vessel.breadth', 'vessel.draught', 'mooring.lines'],
  check: (context) => [
    rhineLines(context, () => bestFirst(context)),
    lineLengths(given(context.vessel, 'length')).map((_, i) =>
      atLeast('breakingLoad', 'kN', {
        subject: LINE_NAMES[i],
        required: () => requiredLoad(context),
        actual: () => {
          const line = bestFirst(context).at(i);
          return line ? given(line, 'breakingLoadKn') : 0;
        },
        reviewIfShort: BORROWED,
      }),
    ),
  ],
});

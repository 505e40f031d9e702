import type { LoadLineAnnex } from '@riverworthy/rulebook';
import { formatNumber } from '@riverworthy/working';
import { shorten } from './lettering';
import type { Content } from './markup';
import { COLOURS } from './palette';
import { spread } from './placement';
import { HAIRLINE, WIDTH, circle, label, line, rectangle, svg, titled } from './shapes';
import { annexTitle } from './wording';

// The sizes of the mark in the Load Lines Convention of 1966, in metres. A line's upper edge is its level.
const THICKNESS = 0.025;
const RING = 0.3;
const RING_LINE = 0.45;
const DECK_LINE = 0.3;
const COMB_OFFSET = 0.54;
const TOOTH = 0.23;

const CENTRE = 90;
const TOP = 14;
const LABELS = 380;
const LEADING = 15;
const GREATEST_SCALE = 300;
const GREATEST_HEIGHT = 420;

interface Level {
  height: number;
  /** Metres abaft the ring's centre. */
  from: number;
  length: number;
  text: string;
}

function levelsOf({ deckLine, marks }: LoadLineAnnex): Level[] {
  const lines = marks.map(({ label: name, draught, kind }) => {
    const freeboard =
      deckLine === undefined ? '' : `, freeboard ${formatNumber((deckLine - draught) * 1000, 5)} mm`;
    const text = `Line ${shorten(name, 64)}: draught ${formatNumber(draught, 5)} m${freeboard}`;
    if (kind === 'main') return { height: draught, from: -RING_LINE / 2, length: RING_LINE, text };
    return {
      height: draught,
      from: kind === 'sea' ? COMB_OFFSET - TOOTH : COMB_OFFSET + THICKNESS,
      length: TOOTH,
      text,
    };
  });
  if (deckLine === undefined) return lines;
  const text = `Deck line: ${formatNumber(deckLine, 5)} m above the baseline`;
  return [{ height: deckLine, from: -DECK_LINE / 2, length: DECK_LINE, text }, ...lines];
}

/** The mark seen from port. The further lines stand abaft the ring. */
export function loadLineFigure(annex: LoadLineAnnex): string {
  const levels = levelsOf(annex);
  const rings = annex.marks.filter(({ kind }) => kind === 'main').map(({ draught }) => draught);
  const teeth = annex.marks.filter(({ kind }) => kind !== 'main').map(({ draught }) => draught);
  const heights = [
    ...levels.map(({ height }) => height),
    ...rings.flatMap((ring) => [ring - RING / 2, ring + RING / 2]),
  ];
  const [lowest, highest] = heights.length
    ? [Math.min(...heights) - THICKNESS, Math.max(...heights)]
    : [0, 0];
  const scale = Math.min(GREATEST_SCALE, GREATEST_HEIGHT / (highest - lowest));
  const x = (aft: number) => CENTRE + aft * scale;
  const y = (height: number) => TOP + (highest - height) * scale;
  const bottom = Math.max(y(lowest), TOP + levels.length * LEADING);
  const labelHeights = spread(
    levels.map(({ height }) => y(height)),
    LEADING,
    [TOP, bottom],
  );

  const [combTop, combFoot] = [Math.max(...teeth, ...rings), Math.min(...teeth, ...rings) - THICKNESS];
  const marks: Content = [
    rings.map((ring) =>
      circle([x(0), y(ring)], ((RING - THICKNESS) / 2) * scale, 'none', {
        colour: COLOURS.ink,
        width: THICKNESS * scale,
      }),
    ),
    teeth.length > 0 &&
      rectangle([x(COMB_OFFSET), y(combTop)], [THICKNESS * scale, (combTop - combFoot) * scale], COLOURS.ink),
    levels.map(({ height, from, length, text }, i) =>
      titled(text, [
        rectangle([x(from), y(height)], [length * scale, THICKNESS * scale], COLOURS.ink),
        line(
          [
            [x(from + length), y(height)],
            [LABELS - 44, y(height)],
            [LABELS - 6, labelHeights[i]],
          ],
          { ...HAIRLINE, dash: '2 2' },
        ),
        label([LABELS, labelHeights[i]], shorten(text, WIDTH - LABELS, 10), { size: 10 }),
      ]),
    ),
    label([0, bottom + 18], 'Port side, with heights to scale. Each level is the upper edge of its line.', {
      size: 10,
      colour: COLOURS.quiet,
    }),
  ];
  return svg(
    { title: annexTitle(annex), description: levels.map(({ text }) => text).join('. '), height: bottom + 28 },
    marks,
  );
}

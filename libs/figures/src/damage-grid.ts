import type { DamageAnnex, DamageResult } from '@riverworthy/rulebook';
import { BANDS, type Band, bandOf, compareDamageResults } from './damage-margins';
import { type KeyEntry, keyBelow } from './key';
import { letterFor, shorten, textWidth } from './lettering';
import { ascending, chunks, distinct, groupBy } from './lists';
import { type Content, markup } from './markup';
import { COLOURS } from './palette';
import type { Point } from './placement';
import { WIDTH, label, rectangle, svg } from './shapes';
import {
  VERDICT_LABELS,
  annexTitle,
  counted,
  damageMarginInWords,
  formatDown,
  quantityInWords,
  stageInWords,
} from './wording';

const HEAD = 26;
const GUTTER = 12;
const GROUP_GAP = 3;
const NUMBER_WIDTH = 24;
const LEAST_NAME = 44;
const LEAST_CELL = 9;
const CELL_FOR_FIGURES = 26;
const MOST_ROWS = 68;
const MOST_COLUMNS = 48;
const SMALL = 8.5;
const FRACTIONS: Record<string, string> = { 0.25: '¼', 0.5: '½', 0.75: '¾', 1: '1' };

interface Row {
  number: number;
  name: string;
  results: DamageResult[];
}

/** Many cases are folded into panels side by side. Few get cells wide enough for their margins. */
function layOut(rows: Row[], conditions: string[], stages: number[]) {
  const columns = conditions.length * stages.length;
  const fixed = NUMBER_WIDTH + conditions.length * GROUP_GAP + GUTTER;
  const mostPanels = Math.floor((WIDTH + GUTTER) / (fixed + LEAST_NAME + columns * LEAST_CELL));
  const panels = Math.max(1, Math.min(mostPanels, Math.ceil(rows.length / MOST_ROWS)));
  const pitch = (WIDTH + GUTTER) / panels;
  const longest = rows.reduce((most, { name }) => Math.max(most, textWidth(name, SMALL) + 6), LEAST_NAME);
  const roomy = pitch - fixed - columns * CELL_FOR_FIGURES;
  const nameWidth = Math.min(longest, roomy > 3 * LEAST_NAME ? roomy : pitch - fixed - columns * LEAST_CELL);
  const cell = Math.min(48, (pitch - fixed - nameWidth) / columns);
  const columnAt = (condition: string, stage: number): number =>
    NUMBER_WIDTH +
    nameWidth +
    conditions.indexOf(condition) * (stages.length * cell + GROUP_GAP) +
    stages.indexOf(stage) * cell;
  return {
    conditions,
    stages,
    panels,
    pitch,
    nameWidth,
    cell,
    rowHeight: 12,
    columnAt,
    hasFigures: Math.round(cell) >= CELL_FOR_FIGURES,
  };
}
type Layout = ReturnType<typeof layOut>;

const tile = ({ fill, ink }: Band, text: string, [x, y]: Point, [width, height]: Point): Content => [
  rectangle([x + 0.5, y + 0.5], [width - 1, height - 1], fill),
  text !== '' && label([x + width / 2, y + height / 2], text, { anchor: 'middle', size: SMALL, colour: ink }),
];

function cellText(result: DamageResult, { hasFigures }: Layout): string {
  const { verdict, margin, marginUnit } = result;
  const { sign } = bandOf(result);
  if (!hasFigures || margin === null) return sign;
  const percent = Math.abs(margin) < 10 ? formatDown(margin * 100, 0) : `${margin < 0 ? '−' : ''}1k+`;
  const figure = marginUnit ? formatDown(margin, 2) : percent;
  return verdict === 'pass' || (verdict === 'fail' && margin < 0) ? figure : sign;
}

function cellMarks(result: DamageResult, [left, top]: Point, layout: Layout): Content {
  const { case: name, condition, stage, verdict, governing } = result;
  const title = `${name}, ${condition}, ${stageInWords(stage)} stage: ${VERDICT_LABELS[verdict]}, ${quantityInWords(governing)}, ${damageMarginInWords(result)}`;
  const marks = tile(
    bandOf(result),
    cellText(result, layout),
    [left + layout.columnAt(condition, stage), top],
    [layout.cell, layout.rowHeight],
  );
  return markup`<g data-case="${name}" data-condition="${condition}" data-stage="${String(stage)}"><title>${title}</title>${marks}</g>`;
}

function panel(rows: Row[], left: number, layout: Layout): Content {
  const { conditions, stages, cell, rowHeight, columnAt } = layout;
  const head = conditions.map((condition, i) => [
    label([left + columnAt(condition, stages[0]) + (stages.length * cell) / 2, 7], letterFor(i), {
      anchor: 'middle',
      bold: true,
    }),
    stages.map((stage) =>
      label([left + columnAt(condition, stage) + cell / 2, 19], FRACTIONS[stage] ?? '', {
        anchor: 'middle',
        size: SMALL,
        colour: COLOURS.quiet,
      }),
    ),
  ]);
  const body = rows.map(({ number, name, results }, i) => {
    const top = HEAD + i * rowHeight;
    const middle = top + rowHeight / 2;
    // Should two results share a cell, the worse is drawn last.
    const drawn = results
      .filter(({ condition }) => conditions.includes(condition))
      .sort(compareDamageResults)
      .reverse();
    return [
      label([left + NUMBER_WIDTH - 4, middle], String(number), {
        anchor: 'end',
        size: SMALL,
        colour: COLOURS.quiet,
      }),
      label([left + NUMBER_WIDTH, middle], shorten(name, layout.nameWidth - 3, SMALL), { size: SMALL }),
      drawn.map((result) => cellMarks(result, [left, top], layout)),
    ];
  });
  return [head, body];
}

function sheet(annex: DamageAnnex, rows: Row[], layout: Layout): string {
  const perPanel = Math.ceil(rows.length / layout.panels);
  const results = rows
    .flatMap((row) => row.results)
    .filter(({ condition }) => layout.conditions.includes(condition));
  const byBand = groupBy(results, bandOf);
  const bands = Object.values(BANDS).flatMap((band): KeyEntry[] => {
    const count = byBand.get(band)?.length;
    const symbol = ([x, y]: Point) => tile(band, band.sign, [x, y - 6], [12, 12]);
    return count ? [{ text: `${band.text} (${count})`, symbol }] : [];
  });
  const conditions = layout.conditions.map((text, i): KeyEntry => ({
    text,
    symbol: ([x, y]) => label([x + 6, y], letterFor(i), { anchor: 'middle', bold: true }),
  }));
  const conditionKey = keyBelow(conditions, HEAD + perPanel * layout.rowHeight + 8);
  const bandKey = keyBelow(bands, conditionKey.bottom);
  const note = `Columns are stages, as shares of the final floodwater.${layout.hasFigures ? ' Least margins are in % of the limit or, with decimals, in m.' : ''}`;
  return svg(
    {
      title: annexTitle(annex),
      description: `${counted(rows.length, 'damage case')}. ${bands.map(({ text }) => text).join('. ')}`,
      height: bandKey.bottom + 14,
    },
    [
      chunks(rows, perPanel).map((part, i) => panel(part, i * layout.pitch, layout)),
      conditionKey.marks,
      bandKey.marks,
      label([13, bandKey.bottom + 6], note, { size: 10, colour: COLOURS.quiet }),
    ],
  );
}

/** A cell for every case, condition and stage, on as many sheets as it takes for each to fit a page. */
export function damageGridFigures(annex: DamageAnnex): string[] {
  const byCase = groupBy(annex.results, (result) => result.case);
  const names = distinct([...annex.cases.map(({ name }) => name), ...byCase.keys()]);
  const rows = names.map((name, i) => ({ number: i + 1, name, results: byCase.get(name) ?? [] }));
  const stages = ascending(annex.results.map(({ stage }) => stage));
  const conditions = distinct(annex.results.map(({ condition }) => condition));
  return chunks(conditions, Math.max(1, Math.floor(MOST_COLUMNS / stages.length))).flatMap((some) => {
    const layout = layOut(rows, some, stages);
    return chunks(rows, layout.panels * MOST_ROWS).map((part) => sheet(annex, part, layout));
  });
}

import type { LoadChartAnnex } from '@riverworthy/rulebook';
import { formatNumber } from '@riverworthy/working';
import { scaleLinear } from 'd3-scale';
import { chartFigure } from './chart';
import { keyBelow } from './key';
import { letterFor } from './lettering';
import { ascending, chunks, distinct, groupBy } from './lists';
import { COLOURS, VERDICT_COLOURS } from './palette';
import { WIDTH, label, rectangle, svg, titled } from './shapes';
import { annexTitle, capitalised, formatDown, quantityInWords } from './wording';

type Cells = LoadChartAnnex['cells'];

const LEFT = 56;
const HEAD = 34;
const ROW = 15;
const MOST_COLUMNS = 11;
const MOST_ROWS = 48;

const outreachesOf = (cells: Cells) => ascending(cells.map(({ outreach }) => outreach));
const slewsOf = (cells: Cells) => ascending(cells.map(({ slew }) => slew));

function envelope(annex: LoadChartAnnex): string {
  const byOutreach = [...groupBy(annex.cells, ({ outreach }) => outreach)].sort(([a], [b]) => a - b);
  const curve = (name: string, pick: (...loads: number[]) => number) => ({
    name,
    points: byOutreach.map(([x, cells]) => ({ x, y: pick(...cells.map(({ hookLoad }) => hookLoad)) })),
  });
  return chartFigure(
    {
      ...annex,
      kind: 'chart',
      x: { label: 'Outreach', unit: 'm' },
      y: { label: 'Hook load', unit: 't' },
      series: [curve('At the worst slew angle', Math.min), curve('At the best slew angle', Math.max)],
    },
    { fromZero: true },
  );
}

function matrix(annex: LoadChartAnnex, cells: Cells): string {
  const [outreaches, slews] = [outreachesOf(cells), slewsOf(cells)];
  const limits = distinct(annex.cells.map(({ governing }) => governing));
  const greatest = annex.cells.reduce((most, { hookLoad }) => Math.max(most, hookLoad), 0);
  const tint = scaleLinear([0, greatest], ['#f4f8fb', '#9fc2de']);
  const width = Math.min(96, (WIDTH - LEFT) / outreaches.length);
  const heads = [
    label(
      [0, 8],
      'Hook load (t) by outreach, and by slew from the bow towards port. The letter names the limit. Between cells, take the lesser.',
      { size: 10, colour: COLOURS.quiet },
    ),
    outreaches.map((outreach, i) =>
      label([LEFT + (i + 0.5) * width, HEAD - 9], `${formatNumber(outreach, 4)} m`, {
        anchor: 'middle',
        size: 10,
        bold: true,
      }),
    ),
    slews.map((slew, i) =>
      label([LEFT - 8, HEAD + (i + 0.5) * ROW], `${formatNumber(slew, 4)}°`, {
        anchor: 'end',
        size: 10,
        bold: true,
      }),
    ),
  ];
  const tiles = cells.map(({ outreach, slew, hookLoad, governing }) => {
    const [x, y] = [LEFT + outreaches.indexOf(outreach) * width, HEAD + slews.indexOf(slew) * ROW];
    const load = formatDown(hookLoad, greatest < 100 ? 2 : 1);
    return titled(
      `${load} t at ${formatNumber(outreach)} m and ${formatNumber(slew)}°: ${quantityInWords(governing)}`,
      [
        rectangle(
          [x + 0.5, y + 0.5],
          [width - 1, ROW - 1],
          hookLoad > 0 ? tint(hookLoad) : VERDICT_COLOURS.fail.wash,
        ),
        label([x + width / 2 + 11, y + ROW / 2], load, { anchor: 'end', size: 10 }),
        label([x + width / 2 + 16, y + ROW / 2], letterFor(limits.indexOf(governing)), { size: 8 }),
      ],
    );
  });
  const key = keyBelow(
    limits.map((limit, i) => ({
      text: capitalised(quantityInWords(limit)),
      symbol: ([x, y]) => label([x + 6, y], letterFor(i), { anchor: 'middle', bold: true }),
    })),
    HEAD + slews.length * ROW + 8,
  );
  const description = `Hook loads at ${outreaches.length} outreaches and ${slews.length} slew angles`;
  return svg({ title: annexTitle(annex), description, height: key.bottom }, [heads, tiles, key.marks]);
}

/** The curves of hook load against outreach, and then every load, rounded down, with the limit that sets it. */
export function loadChartFigures(annex: LoadChartAnnex): string[] {
  const sheets = chunks(outreachesOf(annex.cells), MOST_COLUMNS).flatMap((outreaches) =>
    chunks(slewsOf(annex.cells), MOST_ROWS).map((slews) =>
      annex.cells.filter(({ outreach, slew }) => outreaches.includes(outreach) && slews.includes(slew)),
    ),
  );
  return [envelope(annex), ...sheets.map((cells) => matrix(annex, cells))];
}

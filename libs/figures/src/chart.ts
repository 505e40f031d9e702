import type { ChartAnnex } from '@riverworthy/rulebook';
import { formatNumber, withUnit } from '@riverworthy/working';
import { type KeyEntry, keyBeside, lineSymbol } from './key';
import type { Content } from './markup';
import { seriesPen } from './palette';
import { type Point, spread } from './placement';
import { AXIS_DEPTH, plot } from './plot';
import { BADGE_SIZE, badge, circle, cross, line, rectangle, svg, titled } from './shapes';
import { annexTitle, labelWithUnit } from './wording';

type Series = ChartAnnex['series'][number];

const MARKERS: ((at: Point, colour: string) => Content)[] = [
  (at, colour) => circle(at, 3, colour),
  ([x, y], colour) => rectangle([x - 3, y - 3], [6, 6], colour),
  (at, colour) => circle(at, 3, '#fff', { colour, width: 1.3 }),
  (at, colour) => cross(at, 3, { colour, width: 1.5 }),
];

// Beyond this many lines the dashes repeat, so the lines are then numbered at their ends.
const MOST_UNNUMBERED = 5;

const isLine = ({ style, points }: Series): boolean => style !== 'points' && points.length > 1;

/** Lines and points on plain axes: limiting KG, cross curves, a heeling test. */
export function chartFigure(annex: ChartAnnex, { fromZero = false } = {}): string {
  const { x, y, series } = annex;
  const lines = series.filter(isLine);
  const scatters = series.filter((each) => !isLine(each));
  const numbered = lines.length > MOST_UNNUMBERED ? lines : [];
  const frame = { left: 64, right: 500, top: 10, bottom: Math.max(220, 10 + numbered.length * BADGE_SIZE) };
  const all = series.flatMap(({ points }) => points);
  const { at, axes } = plot(
    frame,
    { title: labelWithUnit(x), values: all.map((point) => point.x) },
    { title: labelWithUnit(y), values: [...(fromZero ? [0] : []), ...all.map((point) => point.y)] },
  );
  const placed = ({ points }: Series) => points.map((point) => at(point.x, point.y));
  const penOf = (each: Series) => seriesPen(series.indexOf(each));
  const markerOf = (each: Series) => (point: Point) =>
    isLine(each)
      ? circle(point, each.points.length > 30 ? 1 : 1.8, penOf(each).colour)
      : MARKERS[scatters.indexOf(each) % MARKERS.length](point, penOf(each).colour);

  const marks = series.map((each) => [
    isLine(each) && titled(each.name, line(placed(each), penOf(each))),
    each.points.map((point) => {
      const place = [withUnit(formatNumber(point.x), x.unit), withUnit(formatNumber(point.y), y.unit)];
      const title = [`${each.name}: ${place.join(', ')}`, point.note].filter(Boolean).join('. ');
      return titled(title, markerOf(each)(at(point.x, point.y)));
    }),
  ]);

  const ends = numbered.map((each) => placed(each).reduce((a, b) => (b[0] > a[0] ? b : a)));
  const numbers = spread(
    ends.map((end) => end[1]),
    BADGE_SIZE,
    [frame.top, frame.bottom - 4],
  ).map((height, i) => {
    const { colour } = penOf(numbered[i]);
    const leader = line([ends[i], [frame.right, ends[i][1]], [frame.right + 13, height]], {
      colour,
      width: 0.4,
    });
    return [leader, badge([frame.right + 20, height], String(i + 1), colour)];
  });

  const entries = series.map((each): KeyEntry => {
    const { colour } = penOf(each);
    const symbol = (point: Point) => [
      isLine(each) ? lineSymbol(penOf(each))(point) : markerOf(each)(point),
      numbered.includes(each) && badge(point, String(numbered.indexOf(each) + 1), colour),
    ];
    return { text: each.name, symbol };
  });
  const key = keyBeside(entries, [frame.right + 40, frame.top - 4]);
  return svg(
    {
      title: annexTitle(annex),
      description: `${labelWithUnit(y)} against ${labelWithUnit(x)}: ${series.map(({ name }) => name).join(', ')}`,
      height: Math.max(key.bottom, frame.bottom + AXIS_DEPTH),
    },
    [axes, marks, numbers, key.marks],
  );
}

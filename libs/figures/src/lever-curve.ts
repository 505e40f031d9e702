import type { LeverCurveAnnex } from '@riverworthy/rulebook';
import { formatNumber, interpolate } from '@riverworthy/working';
import { type KeyEntry, keyBeside, lineSymbol } from './key';
import { letterFor, shorten } from './lettering';
import type { Content } from './markup';
import { COLOURS, seriesPen } from './palette';
import { type Point, spread } from './placement';
import { AXIS_DEPTH, type Plot, plot } from './plot';
import { BADGE_SIZE, HAIRLINE, badge, circle, label, line, polygon, svg, titled } from './shapes';
import { annexTitle, capitalised } from './wording';

const FRAME = { left: 58, right: 470, top: 28, bottom: 188 };
const CURVE_PEN = { colour: COLOURS.accent, width: 2 };
const AREA_ROW = 13;
const AREA_OPACITY = 0.2;
// Leaves room in the key for the value, which must never be cut.
const LONGEST_NAME = 420;

interface Layer extends KeyEntry {
  marks: Content;
}

const stating = (name: string, value: number, unit: string): string =>
  `${shorten(capitalised(name), LONGEST_NAME)}: ${formatNumber(value, 4)}${unit}`;

const leverInWords = ({ name, lever }: LeverCurveAnnex['heelingLevers'][number]): string =>
  stating(name, lever, '\u00a0m');

const angleInWords = ({ name, heel }: LeverCurveAnnex['angles'][number]): string => stating(name, heel, '°');

const areaInWords = ({ name, from, to, area }: LeverCurveAnnex['areas'][number]): string =>
  `${stating(name, area, '\u00a0m·rad')} (${formatNumber(from, 3)}°\u00a0to\u00a0${formatNumber(to, 3)}°)`;

/** What the figure's key says of its heeling levers, angles and areas. */
export const leverMarksInWords = ({ heelingLevers, angles, areas }: LeverCurveAnnex): string[] => [
  ...heelingLevers.map(leverInWords),
  ...angles.map(angleInWords),
  ...areas.map(areaInWords),
];

function leverLayers({ heelingLevers }: LeverCurveAnnex, { at }: Plot): Layer[] {
  return heelingLevers.map(({ name, lever }, i) => {
    const [pen, [, y]] = [seriesPen(i + 1), at(0, lever)];
    return {
      text: leverInWords({ name, lever }),
      symbol: lineSymbol(pen),
      marks: line(
        [
          [FRAME.left, y],
          [FRAME.right, y],
        ],
        pen,
      ),
    };
  });
}

function angleLayers(annex: LeverCurveAnnex, curve: Point[], { at }: Plot): Layer[] {
  const angles = annex.angles.toSorted((a, b) => a.heel - b.heel);
  const places = angles.map(({ heel }) => at(heel, 0)[0]);
  const badges = spread(places, BADGE_SIZE, [FRAME.left, FRAME.right]);
  return angles.map(({ name, heel }, i) => {
    const symbol = (point: Point) => badge(point, String(i + 1));
    const isOnCurve = curve.some(([x]) => x <= heel) && curve.some(([x]) => x >= heel);
    const marks = [
      line(
        [
          [badges[i], BADGE_SIZE - 1],
          [places[i], FRAME.top],
          [places[i], FRAME.bottom],
        ],
        HAIRLINE,
      ),
      isOnCurve && circle(at(heel, interpolate(curve, heel)), 2.6, '#fff', { colour: COLOURS.ink }),
      symbol([badges[i], BADGE_SIZE / 2]),
    ];
    return { text: angleInWords({ name, heel }), symbol, marks };
  });
}

const swatchAt = ([x, y]: Point): Point[] => [
  [x - 13, y - 6],
  [x + 13, y - 6],
  [x + 13, y + 6],
  [x - 13, y + 6],
];

/** Areas may overlap, so each also has a lettered bar of its own under the axis. */
function areaLayers({ areas }: LeverCurveAnnex, curve: Point[], { at }: Plot): Layer[] {
  return areas.map(({ name, from, to, above = 0, area }, i) => {
    const edge = [from, ...curve.map(([heel]) => heel).filter((heel) => heel > from && heel < to), to];
    const outline = curve.length ? edge.map((heel) => at(heel, interpolate(curve, heel))) : [];
    const { colour } = seriesPen(i);
    const [start, end] = [at(from, above), at(to, above)];
    const y = FRAME.bottom + AXIS_DEPTH + (i + 0.5) * AREA_ROW;
    const letter = (point: Point) => label(point, letterFor(i), { anchor: 'middle', size: 10, bold: true });
    return {
      text: areaInWords({ name, from, to, area }),
      symbol: ([x, middle]) => [polygon(swatchAt([x, middle]), colour, AREA_OPACITY), letter([x, middle])],
      marks: [
        polygon([start, ...outline, end], colour, AREA_OPACITY),
        line(
          [
            [start[0], y - 4],
            [start[0], y + 2],
            [end[0], y + 2],
            [end[0], y - 4],
          ],
          { colour },
        ),
        letter([start[0] - 9, y]),
      ],
    };
  });
}

/** The righting levers, with the heeling levers, angles and areas that the criteria use. */
export function leverCurveFigure(annex: LeverCurveAnnex): string {
  const curve = annex.points.map(({ heel, gz }): Point => [heel, gz]).sort(([a], [b]) => a - b);
  const heels = [...annex.points, ...annex.angles].map(({ heel }) => heel);
  const levers = [
    ...annex.heelingLevers.map(({ lever }) => lever),
    ...annex.areas.map(({ above = 0 }) => above),
  ];
  const frame = plot(
    FRAME,
    {
      title: `Heel to ${annex.side} (°)`,
      values: [0, ...heels, ...annex.areas.flatMap(({ from, to }) => [from, to])],
    },
    { title: 'Lever (m)', values: [0, ...curve.map(([, gz]) => gz), ...levers] },
  );
  const righting = {
    text: 'Righting lever GZ',
    symbol: lineSymbol(CURVE_PEN),
    marks: line(
      curve.map((point) => frame.at(...point)),
      CURVE_PEN,
    ),
  };
  const lines = [righting, ...leverLayers(annex, frame), ...angleLayers(annex, curve, frame)];
  const areas = areaLayers(annex, curve, frame);
  const entries = [...lines, ...areas];
  const key = keyBeside(entries, [FRAME.right + 18, 4]);
  return svg(
    {
      title: annexTitle(annex),
      description: entries.map(({ text }) => text).join('. '),
      height: Math.max(key.bottom, FRAME.bottom + AXIS_DEPTH + areas.length * AREA_ROW),
    },
    [frame.axes, [...areas, ...lines].map(({ text, marks }) => titled(text, marks)), key.marks],
  );
}

import type { ChromaticityAnnex } from '@riverworthy/rulebook';
import { formatNumber } from '@riverworthy/working';
import { type KeyEntry, keyBeside } from './key';
import { shorten, textWidth } from './lettering';
import type { Content } from './markup';
import { COLOURS, VERDICT_COLOURS } from './palette';
import { type Box, type Point, placeLabels } from './placement';
import { AXIS_DEPTH, plot } from './plot';
import { BADGE_SIZE, HAIRLINE, badge, circle, cross, label, line, polygon, svg, titled } from './shapes';
import { SPECTRAL_LOCUS } from './spectral-locus';
import { annexTitle, capitalised } from './wording';

// 440 units to one of x and of y alike, so that the diagram keeps its known shape.
const FRAME = { left: 50, right: 402, top: 8, bottom: 404 };
const BOUNDS: Box = { centre: [226, 206], width: 352, height: 396 };
const NAMED_WAVELENGTHS = [470, 490, 520, 540, 560, 580, 600, 700];
const MOST_IN_KEY = 24;

const REGION_FILLS = new Map([
  ['red', '#e2574c'],
  ['green', '#4cae72'],
  ['yellow', '#f0c020'],
  ['blue', '#4f86d6'],
]);

interface Callout extends Box {
  draw: (at: Point) => Content;
}

const square = (centre: Point, size: number): Box => ({ centre, width: size, height: size });

const wordsAt = (
  centre: Point,
  text: string,
  style: { size: number; colour?: string; bold?: boolean },
): Callout => ({
  centre,
  width: textWidth(text, style.size) + 8,
  height: style.size + 5,
  draw: (at) => label(at, text, { ...style, anchor: 'middle' }),
});

function boxAround(points: Point[]): Box {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  return { centre: [(left + right) / 2, (top + bottom) / 2], width: right - left, height: bottom - top };
}

/** Stands in for a line, which labels should keep clear of too. */
function dotsBetween([x0, y0]: Point, [x1, y1]: Point): Box[] {
  const count = Math.ceil(Math.hypot(x1 - x0, y1 - y0) / 6);
  return Array.from({ length: count }, (_, i) =>
    square([x0 + ((x1 - x0) * i) / count, y0 + ((y1 - y0) * i) / count], 3),
  );
}

/** From what a callout names to the edge of its box. */
function leader({ centre, width, height }: Callout, place: Point): Content {
  const [dx, dy] = [centre[0] - place[0], centre[1] - place[1]];
  const inside = Math.min(1, (width / 2 - 1) / Math.abs(dx), (height / 2 - 1) / Math.abs(dy));
  return line([centre, [place[0] + dx * inside, place[1] + dy * inside]], HAIRLINE);
}

const lightMark = (at: Point, inside: boolean): Content =>
  inside ? circle(at, 2.2, COLOURS.ink) : cross(at, 3, { colour: VERDICT_COLOURS.fail.ink, width: 1.6 });

/** The lights and the regions permitted for their colours, on the CIE 1931 diagram. */
export function chromaticityFigure(annex: ChromaticityAnnex): string {
  const { at, axes } = plot(
    FRAME,
    { title: 'CIE 1931 x', values: [0, 0.8, ...annex.lights.map((light) => light.at[0])] },
    { title: 'CIE 1931 y', values: [0, 0.9, ...annex.lights.map((light) => light.at[1])] },
  );
  const locus = SPECTRAL_LOCUS.map(([, x, y]) => at(x, y));
  const wavelengths = SPECTRAL_LOCUS.filter(([nm]) => NAMED_WAVELENGTHS.includes(nm)).map(([nm, x, y]) =>
    wordsAt(at(x, y), `${nm} nm`, { size: 8.5, colour: COLOURS.quiet }),
  );
  const regions = annex.regions
    .filter(({ corners }) => corners.length)
    .map(({ colour, corners }) => ({ colour, outline: corners.map((corner) => at(...corner)) }));
  // Lights outside their regions come first, so that a full key never drops one for a good light.
  const lights = annex.lights
    .toSorted((a, b) => Number(a.inside) - Number(b.inside))
    .map(({ name, colour, inside, at: [x, y] }, i) => ({
      inside,
      place: at(x, y),
      text: `${shorten(name, 380)}: ${inside ? 'inside' : 'OUTSIDE'} ${colour} (${formatNumber(x)},\u00a0${formatNumber(y)})`,
      symbol: (point: Point) => badge(point, String(i + 1), inside ? COLOURS.ink : VERDICT_COLOURS.fail.ink),
    }));
  const keyed = lights.slice(0, MOST_IN_KEY);

  const callouts: Callout[] = [
    ...keyed.map(({ place, symbol }) => ({ ...square(place, BADGE_SIZE), draw: symbol })),
    ...regions.map(({ colour, outline }) =>
      wordsAt(boxAround(outline).centre, shorten(capitalised(colour), 90), { size: 10, bold: true }),
    ),
    ...wavelengths,
  ];
  const obstacles = [
    ...lights.map(({ place }) => square(place, 8)),
    ...regions.map(({ outline }) => boxAround(outline)),
    ...locus.flatMap((point, i) => dotsBetween(point, locus.at(i - 1) ?? point)),
  ];
  const places = placeLabels(callouts, obstacles, BOUNDS);
  const entries: KeyEntry[] = [
    { text: 'Inside the region for its colour', symbol: (point) => lightMark(point, true) },
    { text: 'Outside it', symbol: (point) => lightMark(point, false) },
    ...keyed,
    ...(lights.length > keyed.length
      ? [{ text: `${lights.length - keyed.length} more are drawn without a number`, symbol: () => '' }]
      : []),
  ];
  const key = keyBeside(entries, [FRAME.right + 20, FRAME.top]);
  return svg(
    {
      title: annexTitle(annex),
      description: lights.map(({ text }) => text).join('. '),
      height: Math.max(key.bottom, FRAME.bottom + AXIS_DEPTH),
    },
    [
      axes,
      line([...locus, locus[0]], { colour: COLOURS.quiet, width: 1.1 }),
      regions.map(({ colour, outline }) =>
        titled(`Region for ${colour}`, [
          polygon(outline, REGION_FILLS.get(colour) ?? COLOURS.rule, 0.55),
          line([...outline, outline[0]], HAIRLINE),
        ]),
      ),
      places.map((place, i) => place && leader(callouts[i], place)),
      places.map((place, i) => place && callouts[i].draw(place)),
      lights.map(({ text, place, inside }) => titled(text, lightMark(place, inside))),
      key.marks,
    ],
  );
}

import { FONT_SIZE } from './lettering';
import { type Content, type Markup, markup } from './markup';
import { COLOURS, type Pen } from './palette';
import type { Point } from './placement';

/** Every figure has this width, so that lettering comes out the same size in all. */
export const WIDTH = 720;

export const HAIRLINE: Pen = { colour: COLOURS.quiet, width: 0.6 };

const stroke = ({ colour, width = 1, dash = 'none' }: Pen): Markup =>
  markup`stroke="${colour}" stroke-width="${width}"${dash !== 'none' && markup` stroke-dasharray="${dash}"`}`;

const pairs = (points: readonly Point[]): Content =>
  points.map(([x, y], i) => markup`${i > 0 && ' '}${x},${y}`);

export const line = (points: readonly Point[], pen: Pen): Markup =>
  markup`<polyline points="${pairs(points)}" fill="none" stroke-linejoin="round" ${stroke(pen)}/>`;

export const polygon = (points: readonly Point[], fill: string, opacity = 1): Markup =>
  markup`<polygon points="${pairs(points)}" fill="${fill}" fill-opacity="${opacity}"/>`;

export const rectangle = ([x, y]: Point, [width, height]: Point, fill: string): Markup =>
  markup`<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}"/>`;

export const circle = ([x, y]: Point, radius: number, fill: string, pen?: Pen): Markup =>
  markup`<circle cx="${x}" cy="${y}" r="${radius}" fill="${fill}" ${pen && stroke(pen)}/>`;

export const cross = ([x, y]: Point, arm: number, pen: Pen): Markup =>
  markup`<path d="M${x - arm} ${y - arm}L${x + arm} ${y + arm}M${x - arm} ${y + arm}L${x + arm} ${y - arm}" ${stroke(pen)}/>`;

interface TextStyle {
  anchor?: 'start' | 'middle' | 'end';
  size?: number;
  colour?: string;
  bold?: boolean;
}

/** A line of text whose middle is at the height of the point. */
export function label([x, y]: Point, text: string, style: TextStyle = {}): Markup {
  const { anchor, size = FONT_SIZE, colour, bold } = style;
  const attributes = [
    anchor && markup` text-anchor="${anchor}"`,
    size !== FONT_SIZE && markup` font-size="${size}"`,
    colour && markup` fill="${colour}"`,
    bold && markup` font-weight="bold"`,
  ];
  return markup`<text x="${x}" y="${y + 0.34 * size}"${attributes}>${text}</text>`;
}

export const BADGE_SIZE = 16;

/** A ringed number that the key explains. */
export const badge = (at: Point, text: string, colour: string = COLOURS.ink): Content => [
  circle(at, BADGE_SIZE / 2 - 1, '#fff', { colour, width: 0.8 }),
  label(at, text, { anchor: 'middle', size: text.length > 1 ? 8.5 : 10, colour }),
];

/** Groups the marks of one thing under its tooltip. */
export const titled = (title: string, marks: Content): Markup =>
  markup`<g><title>${title}</title>${marks}</g>`;

interface Picture {
  title: string;
  /** What the picture shows, for those who cannot see it. */
  description: string;
  height: number;
}

/** No ids and no styles, so that any number of figures can share a page. */
export const svg = ({ title, description, height }: Picture, marks: Content): string =>
  markup`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" role="img" font-size="${FONT_SIZE}" fill="${COLOURS.ink}"><title>${title}</title><desc>${description}</desc>${marks}</svg>`
    .source;

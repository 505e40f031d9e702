import { type ScaleLinear, scaleLinear } from 'd3-scale';
import { shorten } from './lettering';
import { type Content, markup } from './markup';
import { COLOURS } from './palette';
import type { Point } from './placement';
import { HAIRLINE, label, line } from './shapes';

export interface Frame {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

interface Axis {
  title: string;
  /** All that must fit on the axis. */
  values: readonly number[];
}

export interface Plot {
  /** From the data's units to the figure's. */
  at: (x: number, y: number) => Point;
  /** Grid, ticks and titles, which reach `AXIS_DEPTH` below the frame. */
  axes: Content;
}

export const AXIS_DEPTH = 36;
const TICKS = 7;
const TICK_STYLE = { size: 10, colour: COLOURS.quiet };

function scaleFor({ values }: Axis, range: [number, number]): ScaleLinear<number, number> {
  const sorted = values.toSorted((a, b) => a - b);
  const [low, high] = [sorted.at(0) ?? 0, sorted.at(-1) ?? 1];
  // Values that differ by a solver's noise alone are one value, and get some room around them.
  const room = high - low > 1e-6 * Math.max(1, Math.abs(high)) ? 0 : Math.max(Math.abs(high) / 10, 0.1);
  return scaleLinear([low - room, high + room], range).nice(TICKS);
}

const ticksOf = (scale: ScaleLinear<number, number>) =>
  scale.ticks(TICKS).map((value) => ({
    place: scale(value),
    text: scale.tickFormat(TICKS, 'f')(value),
    pen: value === 0 ? HAIRLINE : { colour: COLOURS.grid },
  }));

export function plot({ left, right, top, bottom }: Frame, across: Axis, up: Axis): Plot {
  const [x, y] = [scaleFor(across, [left, right]), scaleFor(up, [bottom, top])];
  const upTitle = label([-(top + bottom) / 2, 8], shorten(up.title, bottom - top), { anchor: 'middle' });
  const axes = [
    ticksOf(x).map(({ place, text, pen }) => [
      line(
        [
          [place, top],
          [place, bottom],
        ],
        pen,
      ),
      label([place, bottom + 12], text, { ...TICK_STYLE, anchor: 'middle' }),
    ]),
    ticksOf(y).map(({ place, text, pen }) => [
      line(
        [
          [left, place],
          [right, place],
        ],
        pen,
      ),
      label([left - 6, place], text, { ...TICK_STYLE, anchor: 'end' }),
    ]),
    line(
      [
        [left, top],
        [left, bottom],
        [right, bottom],
      ],
      HAIRLINE,
    ),
    label([(left + right) / 2, bottom + 27], shorten(across.title, right - left), { anchor: 'middle' }),
    markup`<g transform="rotate(-90)">${upTitle}</g>`,
  ];
  return { at: (a, b) => [x(a), y(b)], axes };
}

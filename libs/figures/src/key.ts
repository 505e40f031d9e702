import { textWidth, wrap } from './lettering';
import type { Content } from './markup';
import type { Pen } from './palette';
import type { Point } from './placement';
import { WIDTH, label, line } from './shapes';

export interface KeyEntry {
  /** Draws the symbol around a point. */
  symbol: (at: Point) => Content;
  text: string;
}

export interface Drawn {
  marks: Content;
  bottom: number;
}

const SYMBOL_WIDTH = 32;
const LEADING = 13;
const ROW_GAP = 4;

export const lineSymbol =
  (pen: Pen) =>
  ([x, y]: Point): Content =>
    line(
      [
        [x - 13, y],
        [x + 13, y],
      ],
      pen,
    );

function entryAt({ symbol, text }: KeyEntry, [left, top]: Point, width: number): Drawn {
  const lines = wrap(text, width - SYMBOL_WIDTH);
  const middle = top + LEADING / 2;
  return {
    marks: [
      symbol([left + 13, middle]),
      lines.map((each, i) => label([left + SYMBOL_WIDTH, middle + i * LEADING], each)),
    ],
    bottom: top + lines.length * LEADING + ROW_GAP,
  };
}

/** A key down the right of a figure. Long names go here, where they cannot run into each other. */
export function keyBeside(entries: readonly KeyEntry[], [left, top]: Point): Drawn {
  let bottom = top;
  const marks = entries.map((entry) => {
    const drawn = entryAt(entry, [left, bottom], WIDTH - left);
    bottom = drawn.bottom;
    return drawn.marks;
  });
  return { marks, bottom };
}

/** A key in rows across the figure. */
export function keyBelow(entries: readonly KeyEntry[], top: number): Drawn {
  let [x, y, bottom] = [0, top, top];
  const marks = entries.map((entry) => {
    const width = SYMBOL_WIDTH + textWidth(entry.text);
    if (x > 0 && x + width > WIDTH) [x, y] = [0, bottom];
    const drawn = entryAt(entry, [x, y], WIDTH);
    [x, bottom] = [x + width + 6, Math.max(bottom, drawn.bottom)];
    return drawn.marks;
  });
  return { marks, bottom };
}

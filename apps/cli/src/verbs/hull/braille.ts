import { scaleFor, strokesAt, type View } from './body-plan';

const BLANK = 0x2800;
/** The bit of each dot in a character of two columns and four rows. */
const DOTS = [
  [0x01, 0x02, 0x04, 0x40],
  [0x08, 0x10, 0x20, 0x80],
];

/** Draws a view in Braille characters, whose dots are about square in a terminal. */
export function inBraille(view: View, { columns, rows }: { columns: number; rows: number }): string {
  const scale = scaleFor(view, 2 * columns - 1, 4 * rows - 1);
  const cells = Array.from({ length: rows }, () => new Array<number>(columns).fill(0));
  for (const [[x0, y0], [x1, y1]] of strokesAt(view, scale)) {
    const steps = Math.max(1, Math.ceil(Math.hypot(x1 - x0, y1 - y0)));
    for (let step = 0; step <= steps; step++) {
      const [x, y] = [x0 + ((x1 - x0) * step) / steps, y0 + ((y1 - y0) * step) / steps].map((at) =>
        Math.abs(Math.round(at)),
      );
      cells[y >> 2][x >> 1] |= DOTS[x % 2][y % 4];
    }
  }
  return cells
    .map((row) =>
      row
        .map((dots) => (dots ? String.fromCharCode(BLANK + dots) : ' '))
        .join('')
        .trimEnd(),
    )
    .join('\n')
    .trimEnd();
}

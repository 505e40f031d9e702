/** A number for reading, to six significant digits unless told otherwise. */
export function formatNumber(value: number, digits = 6): string {
  // What a solver leaves of zero would print as a puzzling power of ten.
  if (Math.abs(value) < 1e-10) return '0';
  return String(Number(value.toPrecision(Math.max(digits, Math.ceil(Math.log10(Math.abs(value))))))).replace(
    '-',
    '−',
  );
}

/** Two numbers with as many digits as it takes to tell them apart, so a shortfall never prints as a tie. */
export function formatApart(a: number, b: number, digits = 4): [string, string] {
  let shown = digits;
  while (shown < 12 && a !== b && formatNumber(a, shown) === formatNumber(b, shown)) shown++;
  return shown < 12
    ? [formatNumber(a, shown), formatNumber(b, shown)]
    : [formatNumber(a, digits), formatNumber(b, digits)];
}

export const withUnit = (figure: string, unit = ''): string =>
  unit === '' || unit === '°' ? figure + unit : `${figure} ${unit}`;

// Binary arithmetic makes 0.35 × 180 a hair under 63. That is noise, not a margin.
const NOISE = 1e-12;

/** `a − b`, or zero when they differ by floating-point noise alone. */
export function difference(a: number, b: number): number {
  return Math.abs(a - b) <= NOISE * Math.max(Math.abs(a), Math.abs(b)) && Number.isFinite(a - b) ? 0 : a - b;
}

/** Rounds up, without taking 0.1 × 30 for more than 3. */
export const roundUp = (value: number): number =>
  difference(value, Math.round(value)) === 0 ? Math.round(value) : Math.ceil(value);

export const roundDown = (value: number): number => 0 - roundUp(-value);

/** Linear interpolation in points sorted by x. The end values hold beyond the ends. */
export function interpolate(points: readonly (readonly [number, number])[], x: number): number {
  const next = points.findIndex(([at]) => at >= x);
  if (next === 0) return points[0][1];
  if (next < 0) return Number.isNaN(x) ? NaN : points[points.length - 1][1];
  const [[x0, y0], [x1, y1]] = [points[next - 1], points[next]];
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

export const sum = (values: readonly number[]): number => values.reduce((all, value) => all + value, 0);

/** A small count as a sentence writes it. */
export const countInWords = (count: number): string => ['no', 'one', 'two', 'three'][count] ?? String(count);

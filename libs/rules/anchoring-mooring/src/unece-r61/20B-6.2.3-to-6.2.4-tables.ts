import type { SeaZone } from '@riverworthy/dossier';
import { type Worked, Undecided, formatNumber, gather, needsReview } from '@riverworthy/working';
import { type AtSea, type TableRow, rowOf } from './20B-6.2.1-equipment-number';

interface Band {
  from: number;
  to: number;
  mass: string;
  chain: string;
}

const RS_2: Record<TableRow, Band[]> = {
  motor: [
    {
      from: 50,
      to: 5200,
      mass: '1.90971 × N^0.912368 − 11.176',
      chain: '1 / (0.0036455 + 0.22895 × ln(N) / N)',
    },
  ],
  unpowered: [
    {
      from: 150,
      to: 5200,
      mass: '1.8253 × N^0.9174657 − 0.5589',
      chain: '√(928.5287 × ln(N)^2 − 16660.441)',
    },
  ],
  tug: [{ from: 50, to: 1600, mass: 'exp(0.78894 + 0.9164 × ln(N))', chain: '1 / (0.0035 + 1.13 / N)' }],
};

// The upper band comes first, since N = 1000 belongs to it.
const RS_3: Record<TableRow, Band[]> = {
  motor: [
    { from: 1000, to: Infinity, mass: '234.5 + 1.097 × N', chain: '1 / (0.00277 + 1.3056 / N)' },
    { from: 0, to: 1000, mass: '1 / (0.000248 + 0.5997 / N)', chain: '1 / (0.002565 + 0.1826 × ln(N) / N)' },
  ],
  unpowered: [
    { from: 1000, to: Infinity, mass: '63.803 + 1.828 × N^0.943', chain: '1 / (0.00297 + 1.563 / N)' },
    { from: 200, to: 1000, mass: '18.72 + 2.9996 × N^0.868', chain: '(15.972 − 959.209 / N)^2' },
  ],
  tug: [
    {
      from: 50,
      to: 2000,
      mass: '1 / (0.1061 × ln(N) / N − 7.42e-5)',
      chain: '1 / (0.0024 + 0.18 × ln(N) / N)',
    },
  ],
};

const RS_6: Band[] = [
  { from: 10, to: 2500, mass: '1 / (1.997e-6 + 0.1625 / N)', chain: '57.19 + 9.12 × ln(N)^2' },
];

export function outOfRange({ value }: Worked): Undecided {
  const N = formatNumber(value);
  const text = `N = ${N} lies outside the range that the text gives, and is not extrapolated.`;
  return needsReview('number-out-of-range', text, N);
}

/** The formulas for the total mass of the bow anchors and the total length of their chains. */
export function bandOf({ context, zone, N }: AtSea, tableRow?: TableRow): Band {
  const [row, number] = gather(() => tableRow ?? rowOf(context.vessel), N);
  const bands = zone === 'RS 6,0' ? RS_6 : (zone === 'RS 2,0' ? RS_2 : RS_3)[row];
  const band = bands.find(({ from, to }) => number.value >= from && number.value <= to);
  if (!band) throw outOfRange(number);
  return band;
}

/** These zones take the formulas of RS 3,0 with an increase. */
export const isRaised = (zone: SeaZone): boolean => zone === 'RS 3,5' || zone === 'RS 4,5';

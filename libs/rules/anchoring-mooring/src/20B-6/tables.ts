import type { SeaZone } from '@riverworthy/dossier';
import { type Worked, formatNumber, formula, needsReview } from '@riverworthy/rulebook';
import type { Row } from './sea-equipment-number';

interface Band {
  from: number;
  to: number;
  mass: string;
  chain: string;
}

const RS_2: Record<Row, Band[]> = {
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
const RS_3: Record<Row, Band[]> = {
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

export interface Entry {
  zone: SeaZone;
  row: Row;
  N: Worked;
}

export const outOfRange = (N: Worked) =>
  needsReview(
    `N = ${formatNumber(N.value)} lies outside the range that the text gives, and is not extrapolated.`,
  );

function bandOf({ zone, row, N }: Entry): Band {
  const bands = zone === 'RS 6,0' ? RS_6 : (zone === 'RS 2,0' ? RS_2 : RS_3)[row];
  const band = bands.find(({ from, to }) => N.value >= from && N.value <= to);
  if (!band) throw outOfRange(N);
  return band;
}

export const isRaised = (zone: SeaZone): boolean => zone === 'RS 3,5' || zone === 'RS 4,5';

/** Total mass of the bow anchors. */
export function tabledMass(entry: Entry): Worked {
  const P0 = formula(`P0 = ${bandOf(entry).mass}`, { N: entry.N }, 'kg');
  return formula(`P = max(${isRaised(entry.zone) ? '1.2 × P0' : 'P0'}, N)`, { P0, N: entry.N }, 'kg');
}

/** Total length of the bow chains, before rounding. */
export function tabledChain(entry: Entry): Worked {
  const { chain } = bandOf(entry);
  return formula(`lA = ${isRaised(entry.zone) ? `1.25 × (${chain})` : chain}`, { N: entry.N }, 'm');
}

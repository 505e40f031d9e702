// Invented laboratory figures, shaped like those of real lanterns.

const steps = (from, to, step) => Array.from({ length: (to - from) / step + 1 }, (_, i) => from + i * step);
const tenths = (value) => Math.round(value * 10) / 10;

/** The share of full intensity, by degrees outside the sector. */
const FADE = [
  [-1, 1],
  [0, 0.8],
  [1, 0.4],
  [2.5, 0.05],
];

/** Readings every 5°, and closer at each limit. */
function horizontalTable(intensity, sector) {
  const at = (bearing, share) => [bearing, tenths(intensity * share * (1 + 0.04 * Math.cos(bearing / 20)))];
  if (!sector) return steps(0, 355, 5).map((bearing) => at(bearing, 1));
  const [from, to] = sector;
  const close = sector.flatMap((limit, i) => [-5, 0, 1, 3, 5].map((turn) => limit + (i ? turn : -turn)));
  const bearings = new Set([...steps(0, 355, 5), ...close.map((bearing) => (bearing + 360) % 360)]);
  return [...bearings]
    .sort((a, b) => a - b)
    .map((bearing) => {
      const offCentre = Math.abs(((bearing - (from + to) / 2 + 540) % 360) - 180);
      const outside = offCentre - (to - from) / 2;
      return at(bearing, FADE.find(([upTo]) => outside <= upTo)?.[1] ?? 0);
    });
}

const verticalTable = (intensity) =>
  [0.75, 1.02, 1.03, 1, 1.04, 1.01, 0.72].map((share, i) => [-7.5 + 2.5 * i, tenths(intensity * share)]);

const measured = ({ sector, ...light }) => ({
  ...light,
  horizontal: horizontalTable(light.intensityCd, sector),
  vertical: verticalTable(light.intensityCd),
});

const WHITE = { colour: 'white', chromaticity: [0.42, 0.395] };
const BRIGHT = { nominalRangeNm: 3, intensityCd: 24, lantern: 'single' };

export const masthead = measured({
  name: 'masthead',
  kind: 'masthead',
  ...WHITE,
  nominalRangeNm: 6,
  intensityCd: 150,
  sector: [-112.5, 112.5],
});
export const port = measured({
  name: 'port',
  kind: 'port-side',
  colour: 'red',
  chromaticity: [0.685, 0.305],
  ...BRIGHT,
  sector: [-112.5, 0],
});
export const starboard = measured({
  name: 'starboard',
  kind: 'starboard-side',
  colour: 'green',
  chromaticity: [0.12, 0.56],
  ...BRIGHT,
  sector: [0, 112.5],
});
export const stern = measured({ name: 'stern', kind: 'stern', ...WHITE, ...BRIGHT, sector: [112.5, 247.5] });
export const anchor = measured({
  name: 'anchor',
  kind: 'all-round',
  ...WHITE,
  nominalRangeNm: 3,
  intensityCd: 20,
});

export const lights = [masthead, port, starboard, stern, anchor];

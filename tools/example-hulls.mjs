// Writes the hulls of the examples as tables of offsets: node tools/example-hulls.mjs
import { mkdirSync, writeFileSync } from 'node:fs';

/**
 * A hull is a parallel body with an end of its own at either side, from x = 0 to `length`. Over the `length` of an end,
 * the half-breadths at the deck and at the bilge shrink to the shares `deck` and `bilge`, the bilge rounds out to
 * `bilgeHeight`, and the deck rises by `sheer`. The keel rises by `keelRise` over the last `keelLength`.
 */
const HULLS = {
  'day-trip': {
    length: 40,
    breadth: 8,
    depth: 2.4,
    bilgeRadius: 0.8,
    stern: {
      length: 12,
      deck: 0.85,
      bilge: 0.78,
      bilgeHeight: 0.6,
      sheer: 0,
      keelRise: 0.85,
      keelLength: 12,
    },
    bow: { length: 15, deck: 0.08, bilge: 0.01, bilgeHeight: 1.5, sheer: 0.5, keelRise: 2.5, keelLength: 3 },
  },
  'cabin-vessel': {
    length: 110,
    breadth: 11.4,
    depth: 3.2,
    bilgeRadius: 0.5,
    stern: { length: 18, deck: 0.88, bilge: 0.82, bilgeHeight: 0.6, sheer: 0, keelRise: 1.2, keelLength: 18 },
    bow: { length: 22, deck: 0.1, bilge: 0.01, bilgeHeight: 1.6, sheer: 0.6, keelRise: 3.2, keelLength: 5 },
  },
  'motor-cargo': {
    length: 110,
    breadth: 11.4,
    depth: 3.65,
    bilgeRadius: 0.4,
    stern: { length: 18, deck: 0.8, bilge: 0.7, bilgeHeight: 1, sheer: 0.5, keelRise: 2.2, keelLength: 16 },
    bow: { length: 13, deck: 0.15, bilge: 0.02, bilgeHeight: 1.8, sheer: 1.1, keelRise: 4, keelLength: 3 },
  },
  'river-sea-cargo': {
    length: 108,
    breadth: 13,
    depth: 5.5,
    bilgeRadius: 0.7,
    stern: { length: 20, deck: 0.8, bilge: 0.7, bilgeHeight: 1.4, sheer: 0, keelRise: 2.7, keelLength: 16 },
    bow: { length: 16, deck: 0.06, bilge: 0.01, bilgeHeight: 2.2, sheer: 0.9, keelRise: 5.4, keelLength: 4 },
  },
  tug: {
    length: 30,
    breadth: 9.4,
    depth: 4.2,
    bilgeRadius: 1.8,
    stern: { length: 12, deck: 0.72, bilge: 0.62, bilgeHeight: 1, sheer: 0.2, keelRise: 2.6, keelLength: 11 },
    bow: { length: 14, deck: 0.08, bilge: 0.01, bilgeHeight: 2.4, sheer: 1.3, keelRise: 4.6, keelLength: 4 },
  },
};

const STATIONS_IN_AN_END = 12;
const FACETS_IN_A_BILGE = 5;

const steps = (count) => Array.from({ length: count + 1 }, (_, i) => i / count);
const mix = (from, to, share) => from + (to - from) * share;

/** The half section at a distance from the tip of an end, from the centreline of the keel to the deck edge. */
function section({ breadth, depth, bilgeRadius }, end, distance) {
  const out = 1 - distance / end.length;
  const keel = end.keelRise * Math.max(0, 1 - distance / end.keelLength) ** 2;
  const deck = depth + end.sheer * out ** 2;
  const atDeck = (breadth / 2) * mix(1, end.deck, out ** 3.5);
  const atBilge = (breadth / 2) * mix(1, end.bilge, out ** 2.4);
  const wide = mix(bilgeRadius / (breadth / 2), 0.9, out ** 2) * atBilge;
  const high = Math.min(mix(bilgeRadius, end.bilgeHeight, out ** 2), 0.7 * (deck - keel));
  const bilge = steps(FACETS_IN_A_BILGE).map((share) => {
    const turn = (share * Math.PI) / 2;
    return [atBilge - wide * (1 - Math.sin(turn)), keel + high * (1 - Math.cos(turn))];
  });
  return [[0, keel], ...bilge, [atDeck, deck]];
}

function offsets(hull) {
  // Stations close up towards the tips, where the form changes fastest.
  const distances = (end) => steps(STATIONS_IN_AN_END).map((share) => end.length * share ** 1.5);
  const stations = [
    ...distances(hull.stern).map((distance) => [distance, section(hull, hull.stern, distance)]),
    ...distances(hull.bow)
      .toReversed()
      .map((distance) => [hull.length - distance, section(hull, hull.bow, distance)]),
  ];
  const rows = stations.flatMap(([x, points]) =>
    points.map((point) => [x, ...point].map((value) => Number(value.toFixed(3))).join()),
  );
  return ['x,y,z', ...rows, ''].join('\n');
}

const folder = new URL('../examples/hulls/', import.meta.url);
mkdirSync(folder, { recursive: true });
for (const [name, hull] of Object.entries(HULLS))
  writeFileSync(new URL(`${name}.csv`, folder), offsets(hull));

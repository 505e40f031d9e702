// A 110 m cabin vessel with a shaped hull and 40 compartments and tanks: node bench/cabin-vessel.mjs FOLDER [TRIANGLES]
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const [LENGTH, BREADTH, DEPTH] = [110, 11.4, 3.6];
const [DOUBLE_BOTTOM, WING, BILGE] = [0.7, 4.8, 0.6];
const CORNERS_A_SIDE = 31;

const shares = (count) => Array.from({ length: count }, (_, i) => (i + 1) / count);

/** The port half of a section, from beside the keel to the deck edge. */
function halfSection(x) {
  const [run, entrance] = [Math.max(0, 1 - x / 20), Math.max(0, (x - 86) / 24)];
  const half = (BREADTH / 2) * (1 - 0.2 * run ** 2 - 0.9 * entrance ** 2.5);
  const keel = 1.1 * run ** 2 + 0.5 * entrance ** 3;
  const deck = DEPTH + 0.2 * run ** 2 + 0.6 * entrance ** 2;
  const [flat, rise] = [half * (0.88 - 0.5 * entrance), BILGE + 1.2 * entrance];
  const turn = (share) => (share * Math.PI) / 2;
  return [
    ...shares(8).map((share) => [flat * share, keel]),
    ...shares(14).map((share) => [
      flat + (half - flat) * Math.sin(turn(share)),
      keel + rise * (1 - Math.cos(turn(share))),
    ]),
    ...shares(CORNERS_A_SIDE - 22).map((share) => [half, keel + rise + (deck - keel - rise) * share]),
  ];
}

function hullObj(triangles) {
  const corners = 2 * CORNERS_A_SIDE;
  const stations = [0, ...shares(Math.ceil(triangles / (2 * corners)))].map((share) => share * LENGTH);
  const vertices = stations.flatMap((x) => {
    const side = halfSection(x);
    return [...side, ...side.toReversed().map(([y, z]) => [-y, z])].map(([y, z]) => `v ${x} ${y} ${z}`);
  });
  const ring = (station) => Array.from({ length: corners }, (_, i) => station * corners + i + 1);
  const plating = stations.slice(1).flatMap((_, station) =>
    ring(station).flatMap((a, i, aft) => {
      const b = aft[(i + 1) % corners];
      return [`f ${a} ${b} ${b + corners}`, `f ${a} ${b + corners} ${a + corners}`];
    }),
  );
  const ends = [ring(0).toReversed(), ring(stations.length - 1)].map((face) => `f ${face.join(' ')}`);
  return [...vertices, ...plating, ...ends, ''].join('\n');
}

function cabinBlock(number) {
  const x = [5 + 12 * number, 17 + 12 * number];
  const z = [DOUBLE_BOTTOM, 10];
  return [
    { name: `Cabins ${number}`, use: 'accommodation', x, y: [-WING, WING], z },
    { name: `Wing ${number} P`, use: 'wing-void', x, y: [WING, 10], z },
    { name: `Wing ${number} S`, use: 'wing-void', x, y: [-10, -WING], z },
    { name: `Bottom ${number}`, use: 'double-bottom', x, z: [-1, DOUBLE_BOTTOM] },
  ];
}

const compartments = [
  { name: 'Afterpeak', use: 'afterpeak', x: [-1, 5] },
  { name: 'Engine room', use: 'engine-room', permeability: 0.85, x: [5, 17] },
  ...[1, 2, 3, 4, 5, 6].flatMap(cabinBlock),
  { name: 'Stores', use: 'store', permeability: 0.8, x: [89, 101] },
  { name: 'Thruster room', use: 'engine-room', permeability: 0.85, x: [101, 105] },
  { name: 'Forepeak', use: 'forepeak', x: [105, 111] },
];

const inBottom = (name, content, x, y) => ({ name, content, density: 1, x, y, z: [-1, DOUBLE_BOTTOM] });
const tanks = [
  { name: 'Fuel P', content: 'fuel', density: 0.85, x: [13, 17], y: [3, 10], z: [-1, 2.6] },
  { name: 'Fuel S', content: 'fuel', density: 0.85, x: [13, 17], y: [-10, -3], z: [-1, 2.6] },
  { name: 'Fuel forward', content: 'fuel', density: 0.85, x: [89, 92], y: [-1.5, 1.5], z: [0.8, 2.4] },
  { name: 'Oil', content: 'other', density: 0.9, fillingPercent: 50, x: [9, 10], y: [2, 3], z: [1, 2.5] },
  inBottom('Fresh water 1', 'fresh-water', [29, 41], [-2, 2]),
  inBottom('Fresh water 2', 'fresh-water', [53, 65], [-2, 2]),
  inBottom('Fresh water 3', 'fresh-water', [77, 89], [-2, 2]),
  inBottom('Waste water 1', 'waste-water', [41, 53], [-2, 2]),
  inBottom('Waste water 2', 'waste-water', [65, 77], [-2, 2]),
  { ...inBottom('Ballast aft', 'ballast', [17, 29], [-2, 2]), fillingPercent: 0 },
  { ...inBottom('Ballast forward', 'ballast', [92, 101], [-2, 2]), fillingPercent: 100 },
];

const openings = Object.entries({ P: 1, S: -1 }).flatMap(([side, sign]) => [
  {
    name: `Engine room vent ${side}`,
    position: [11, 4.5 * sign, 4.8],
    closure: 'none',
    leadsTo: 'Engine room',
  },
  { name: `Stores vent ${side}`, position: [95, 4 * sign, 4.8], closure: 'none', leadsTo: 'Stores' },
  ...[2, 4, 6].map((number) => ({
    name: `Door ${number} ${side}`,
    position: [11 + 12 * number, 5 * sign, 3.9],
    closure: 'weathertight',
    leadsTo: `Cabins ${number}`,
  })),
]);

const dossier = {
  format: 1,
  vessel: {
    name: 'Benchmark cabin vessel',
    type: 'passenger',
    length: LENGTH,
    lengthWaterline: LENGTH,
    breadth: BREADTH,
    breadthWaterline: BREADTH,
    depth: DEPTH,
    draught: 1.5,
    maxSpeedKmh: 22,
  },
  navigation: { zones: ['2'] },
  passengers: { service: 'cabin', max: 150, crew: 40, deckHeight: DEPTH },
  hull: {
    file: 'hull.obj',
    windageProfile: [
      [0, 0],
      [110, 0],
      [110, 4.2],
      [100, 4.2],
      [100, 7.4],
      [4, 7.4],
      [4, 3.8],
      [0, 3.8],
    ],
    compartments,
    openings,
    crossFlooding: [],
  },
  loading: { lightship: { mass: 1330, cog: [52.5, 0, 3.3] }, tanks },
};

/** Writes the dossier and its hull into a folder, and gives the path of the dossier. */
export function writeCabinVessel(folder, triangles = 20_000) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'hull.obj'), hullObj(triangles));
  const path = join(folder, 'cabin-vessel.json');
  writeFileSync(path, JSON.stringify(dossier, null, 2));
  return path;
}

if (process.argv[1] === import.meta.filename) {
  const [folder, triangles] = process.argv.slice(2);
  if (!folder) throw new Error('Name a folder: node bench/cabin-vessel.mjs FOLDER [TRIANGLES]');
  console.log(writeCabinVessel(folder, triangles && Number(triangles)));
}

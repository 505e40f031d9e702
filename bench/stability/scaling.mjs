// Ten times the triangles or the cases: npm run bench -- scaling [--repeats 3]
import { cabinVessel, floodingsIn, timeAssessment, timeCommand } from './command.mjs';
import { count, figure, printTable } from './report.mjs';

const TRIANGLES = [20_000, 200_000];
const MASSES = [2000, 20_000];

/** Without wing voids, double bottom, tanks and every other bulkhead, the vessel has less than a tenth of the damage cases. */
function plainlyDivided({ hull, loading }) {
  const rooms = hull.compartments
    .filter(({ use }) => use !== 'wing-void' && use !== 'double-bottom')
    .sort((a, b) => a.x[0] - b.x[0]);
  hull.compartments = rooms.flatMap(({ name, use, x }, i) =>
    i % 2 ? [] : { name, use, x: [x[0], (rooms[i + 1]?.x ?? x)[1]] },
  );
  hull.openings = hull.openings.map(({ leadsTo, ...opening }) => opening);
  loading.tanks = [];
}

function timeCurves(hull, masses) {
  const range = `1000:${1000 + (masses - 1) / 32}:${1 / 32}`;
  return timeCommand([
    'gz',
    hull,
    '--mass',
    range,
    '--cog',
    '52.5,0,3.3',
    '--heel',
    '0:60:5',
    '--threads',
    '2',
  ]);
}

const [usual, fine] = TRIANGLES.map((triangles) => cabinVessel({ triangles }));
const [plain, whole, finer] = [cabinVessel({ change: plainlyDivided }), usual, fine].map(({ dossier }) =>
  timeAssessment(dossier),
);
const steps = [
  ['`assess`, triangles', TRIANGLES, [whole, finer]],
  ['`assess`, damage cases × conditions', [plain, whole].map(floodingsIn), [plain, whole]],
  ['`gz`, curves of 13 points', MASSES, MASSES.map((masses) => timeCurves(usual.hull, masses))],
];

const growth = ([before, after], show = figure) =>
  `${show(before)} → ${show(after)} (${figure(after / before)}×)`;
printTable(
  ['What grows', 'Size', 'Wall time, s', 'Peak memory, MB'],
  steps.map(([name, sizes, runs]) => [
    name,
    growth(sizes, count),
    growth(runs.map(({ seconds }) => seconds)),
    growth(runs.map(({ megabytes }) => megabytes)),
  ]),
);

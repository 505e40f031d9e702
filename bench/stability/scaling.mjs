// Ten times the triangles or the cases, on two threads: npm run bench -- scaling [--repeats 3]
import { cabinVessel, floodingsIn, timeAssessment, timeCommand } from './command.mjs';
import { count, figure, printTable } from './report.mjs';

const TRIANGLES = [20_000, 200_000];
const MASSES = [2000, 20_000];

/** Without wing voids, double bottom and tanks, the vessel has less than a tenth of the damage cases. */
function plainlyDivided({ hull, loading }) {
  hull.compartments = hull.compartments
    .filter(({ use }) => use !== 'wing-void' && use !== 'double-bottom')
    .map(({ y, z, ...rest }) => rest);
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

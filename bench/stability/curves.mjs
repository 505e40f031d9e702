// A 13-point free-trim curve on one thread, three ways: npm run bench -- curves [--hulls FOLDER] [--python FILE]
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Solid } from '@riverworthy/hydrostatics';
import { clippedLeversOf, greatestGap, hullsIn, leversOf, WATER_DENSITY } from './hulls.mjs';
import { hasNavalToolbox, navalToolboxCurves, writeStl } from './naval-toolbox.mjs';
import { check, count, figure, median, printTable, scratchFolder } from './report.mjs';

const HEELS = Array.from({ length: 13 }, (_, i) => 5 * i);
const ROUNDS = 3;
const MS_A_ROUND = 600;
// Where plain clipping stops for the timing, and the most that two programs on one loading may differ, in metres.
const [NEAR_ENOUGH, SAME_CURVE] = [1e-4, 0.05];

const { values } = parseArgs({ options: { hulls: { type: 'string' }, python: { type: 'string' } } });
const python = values.python ?? process.env.RIVERWORTHY_BENCH_PYTHON ?? 'python3';
const compared = hasNavalToolbox(python);
const stl = join(scratchFolder(), 'hull.stl');

/** The hull's own mass first, then ever new ones within 2 % of it, so that no curve is ever repeated. */
const massOf = (hull, index) => hull.mass * (1 + 0.02 * Math.sin(index));

let curves = 0;

/** The mean, so that collecting garbage counts too. */
function msACurve(hull, curveOf) {
  const [start, before] = [performance.now(), curves];
  while (performance.now() < start + MS_A_ROUND) curveOf({ cog: hull.cog, mass: massOf(hull, ++curves) });
  return (performance.now() - start) / (curves - before);
}

function measure(hull) {
  const start = performance.now();
  const solid = Solid.of(hull.mesh);
  const levers = leversOf(solid, hull, HEELS);
  const first = performance.now() - start;
  const clipped = (loading, tolerance) => clippedLeversOf(hull, loading, { heels: HEELS, tolerance });
  const [own, plain, rival] = [[], [], []];
  let version;
  if (compared) writeStl(stl, hull.facets);
  for (let round = 0; round < ROUNDS; round++) {
    own.push(msACurve(hull, (loading) => leversOf(solid, loading, HEELS)));
    plain.push(msACurve(hull, (loading) => clipped(loading, NEAR_ENOUGH)));
    if (!compared) continue;
    const masses = [0, 1, 2].map((i) => massOf(hull, 3 * round + i));
    const answer = navalToolboxCurves(python, {
      file: stl,
      density: WATER_DENSITY,
      cog: hull.cog,
      heels: HEELS,
      masses,
    });
    rival.push(...answer.curves);
    version = answer.version;
  }
  const exact = clipped(hull, 1e-9);
  return {
    hull,
    first,
    version,
    own: median(own),
    plain: median(plain),
    rival: median(rival.map(({ ms }) => ms)),
    ownGap: greatestGap(levers, exact),
    rivalGap: compared ? greatestGap(rival[0].levers, exact) : 0,
  };
}

const results = (await hullsIn(values.hulls)).map(measure);
const row = (label, cell) => [label, ...results.map(cell)];
const rival = `NavalToolbox ${results[0].version}`;
const ifCompared = (label, cell) => (compared ? [row(label, cell)] : []);
if (!compared) console.log(`${python} cannot import navaltoolbox, so it is left out.\n`);
printTable(
  row('13-point free-trim curve, one thread', ({ hull }) => hull.name),
  [
    row('Triangles', ({ hull }) => count(hull.facets.length / 9)),
    row('Riverworthy, ms', ({ own }) => figure(own)),
    row('Plain clipping, ms', ({ plain }) => figure(plain)),
    ...ifCompared(`${rival}, ms`, ({ rival }) => figure(rival)),
    row('Speed against plain clipping', ({ own, plain }) => `${figure(plain / own)}×`),
    ...ifCompared('Speed against NavalToolbox', ({ own, rival }) => `${figure(rival / own)}×`),
    row('Riverworthy, preparing the hull and its first curve, ms', ({ first }) => figure(first)),
    row('Riverworthy from exact clipping, mm', ({ ownGap }) => (1000 * ownGap).toFixed(5)),
    ...ifCompared('NavalToolbox from exact clipping, mm', ({ rivalGap }) => figure(1000 * rivalGap)),
  ],
);
for (const { hull, ownGap, rivalGap } of results)
  check(ownGap < 2e-4 && rivalGap < SAME_CURVE, `The levers of ${hull.name} do not agree`);

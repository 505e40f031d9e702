// Levers against clipping every triangle and balancing to a nanometre: npm run bench -- accuracy [--hulls FOLDER]
import { parseArgs } from 'node:util';
import { Solid } from '@riverworthy/hydrostatics';
import { clippedLeversOf, greatestGap, hullsIn, leversOf } from './hulls.mjs';
import { check, printTable } from './report.mjs';

// In metres.
const ALLOWED = 2e-4;
// The multiples of 5° and the heels between them are reached in different ways.
const HEELS = Array.from({ length: 55 }, (_, i) => (5 * i) / 3);
const SHARES_OF_MASS = [0.6, 0.8, 1, 1.2];
// In metres. Moving the centre of gravity aft trims the vessel, and moving it aside lists it.
const SHIFTS = [
  [0, 0, 0],
  [-2, 0.3, 0],
];

const { values } = parseArgs({ options: { hulls: { type: 'string' } } });
const rows = (await hullsIn(values.hulls)).map((hull) => {
  const solid = Solid.of(hull.mesh);
  const gaps = SHARES_OF_MASS.flatMap((share) =>
    SHIFTS.map((shift) => {
      const loading = { mass: share * hull.mass, cog: hull.cog.map((at, k) => at + shift[k]) };
      const exact = clippedLeversOf(hull, loading, { heels: HEELS, tolerance: 1e-9 });
      return greatestGap(leversOf(solid, loading, HEELS), exact);
    }),
  );
  const gap = Math.max(...gaps);
  check(gap <= ALLOWED, `A lever of ${hull.name} is ${gap} m from exact clipping`);
  return [hull.name, gaps.length * HEELS.length, (1000 * gap).toFixed(5), 1000 * ALLOWED];
});
printTable(['Hull', 'Levers, 0° to 90°', 'Greatest difference, mm', 'Allowed, mm'], rows);

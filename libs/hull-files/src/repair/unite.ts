import { greatest, sum } from '../geometry/lists';
import { Sets } from '../geometry/sets';
import { type Extents, extentsOf, joined, measure, type Surface } from '../geometry/surface';
import { counted } from '../limits';
import { figure, type Report } from '../repairs';
import { combine } from './booleans';

/** Shells are merged in single precision, so a smaller difference than this is rounding. */
const ROUNDING = 1e-6;

const isSame = (a: number, b: number) => Math.abs(a - b) <= ROUNDING * Math.max(a, b);

const mayTouch = (a: Extents, b: Extents) =>
  a.min.every(
    (from, axis) =>
      Math.fround(from) <= Math.fround(b.max[axis]) && Math.fround(b.min[axis]) <= Math.fround(a.max[axis]),
  );

function clustersOf(shells: readonly Surface[]): Surface[][] {
  const extents = shells.map(({ positions }) => extentsOf(positions));
  const clusters = new Sets(shells.length);
  for (let i = 0; i < shells.length; i++)
    for (let j = 0; j < i; j++) if (mayTouch(extents[i], extents[j])) clusters.merge(i, j);
  return clusters.gather(shells.keys()).map((members) => members.map((i) => shells[i]));
}

/** The shells themselves are kept wherever merging changes nothing, so that their vertices do not move. */
async function uniteCluster(shells: Surface[], report: Report): Promise<Surface[]> {
  if (shells.length === 1) return shells;
  const bodies = await combine(shells);
  const [apart, together] = [shells, bodies].map((surfaces) => measure(joined(surfaces)));
  if (isSame(apart.volume, together.volume) && isSame(apart.area, together.area)) return shells;

  const outer = greatest(shells, (shell) => measure(shell).volume);
  const alone = measure(outer);
  if (isSame(alone.volume, together.volume) && isSame(alone.area, together.area)) {
    report(
      'inner-skin',
      `Left out ${counted(shells.length - 1, 'shell')} within the hull, such as an inner skin or tanks.`,
    );
    return [outer];
  }
  const common = isSame(apart.volume, together.volume) ? 0 : apart.volume - together.volume;
  const outcome =
    common < 0
      ? `they shut in ${figure(-common)} m³ more than their own volume, which counts as dry`
      : `the ${figure(common)} m³ that they have in common counts once`;
  report(
    'overlapping-shells',
    `Merged ${counted(shells.length, 'shell')} that touch or overlap; ${outcome}.`,
  );
  return bodies;
}

/** One surface around all the shells. */
export async function unite(shells: readonly Surface[], report: Report): Promise<Surface> {
  const bodies: Surface[] = [];
  for (const cluster of clustersOf(shells)) bodies.push(...(await uniteCluster(cluster, report)));
  if (bodies.length > 1) {
    const volumes = bodies.map((body) => measure(body).volume);
    report(
      'separate-hulls',
      `Took ${counted(bodies.length, 'separate body', 'separate bodies')} as one rigid vessel; the largest holds ${figure(Math.max(...volumes))} of ${figure(sum(volumes))} m³.`,
    );
  }
  return joined(bodies);
}

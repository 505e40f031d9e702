import { minus, norm, plus, type Point, scaled } from '@riverworthy/hydrostatics';
import { InputError } from '@riverworthy/input';
import { greatest, sum } from '../geometry/lists';
import { isWithin, plumb } from '../geometry/plumb';
import { mean } from '../geometry/polygon';
import {
  cornersOf,
  type Extents,
  extentsAround,
  extentsOf,
  facing,
  joined,
  measure,
  spanOf,
  type Surface,
  triangleCount,
} from '../geometry/surface';
import { counted } from '../limits';
import { figure, place, type Report, untrusted } from '../repairs';
import { closed, type Hole, largestOf, type OpenShell, surveyHoles } from './holes';
import { openHull } from './open-hull';
import { DECK_HEIGHT, type Skins } from './outer-skin';
import { WIDEST_GAP } from './stitch';

/** Of the area of the hull. With more plating than this outside it, the hull itself is likely to be broken. */
const MOST_LOOSE_PLATING = { inAll: 0.5, underDeck: 0.1 };
/** Of the area of the largest shell. A smaller one with open ends is more likely a nozzle or a tube than a second hull. */
const LEAST_HULL = 0.25;
const SAMPLES = 16;

const sampled = (count: number): number[] => {
  const length = Math.min(count, SAMPLES);
  return Array.from({ length }, (_, i) => Math.floor(((i + 0.5) * count) / length));
};

function hasVolume(shell: OpenShell): boolean {
  const { area, volume } = measure(closed(shell));
  return volume > 1e-7 * area ** 1.5;
}

function onDeckOf(hull: Surface): (part: Surface) => boolean {
  const { min, size } = extentsOf(hull.positions);
  return ({ positions }) => extentsOf(positions).min[2] > min[2] + DECK_HEIGHT * size[2];
}

/** For each set of points, whether each lies in or on the solids. */
function covered(solids: Surface, sets: Point[][]): boolean[][] {
  if (sets.length === 0) return [];
  const tolerance = WIDEST_GAP * spanOf(solids);
  const lines = plumb(solids, sets.flat()).values();
  return sets.map((points) => points.map(([, , z]) => isWithin(lines.next().value ?? [], z, tolerance)));
}

/** Shells whose every large hole is stopped by a solid, as a deckhouse without a floor is by the deck. */
function stoppedBy(solids: Surface, shells: OpenShell[]): OpenShell[] {
  // Drawn in a little, since a rim may lie on the very edge of the solid.
  const onRim = ({ points }: Hole) => {
    const middle = mean(points);
    return sampled(points.length).map((i) => plus(points[i], scaled(minus(middle, points[i]), WIDEST_GAP)));
  };
  const isCovered = covered(
    solids,
    shells.map(({ large, decks }) => [...large, ...decks].flatMap(onRim)),
  );
  return shells.filter((_, i) => isCovered[i].every(Boolean));
}

/** The share of each sheet's area that lies outside the solids. */
function exposure(solids: Surface, sheets: Surface[]): number[] {
  const samples = sheets.map((sheet) => sampled(triangleCount(sheet)));
  const isCovered = covered(
    solids,
    sheets.map((sheet, i) => samples[i].map((each) => mean(cornersOf(sheet, each)))),
  );
  return sheets.map((sheet, i) => {
    const areas = samples[i].map((triangle) => norm(facing(sheet, triangle)));
    return sum(areas.filter((_, sample) => !isCovered[i][sample])) / sum(areas) || 0;
  });
}

function leaveOut(solids: Surface, sheets: Surface[], report: Report): void {
  const isOnDeck = onDeckOf(solids);
  const exposed = exposure(solids, sheets);
  const all = sheets.map((sheet, i) => ({ sheet, area: measure(sheet).area, isOutside: exposed[i] > 0.5 }));
  const [inside, outside] = [false, true].map((wanted) =>
    all.filter(({ isOutside }) => isOutside === wanted),
  );
  const areaOf = (some: typeof all) => sum(some.map(({ area }) => area));
  const described = (some: typeof all) => {
    const { min, max } = extentsOf(greatest(some, ({ area }) => area).sheet.positions);
    return `${counted(some.length, 'surface')} of ${figure(areaOf(some))} m² (the largest about ${place(mean([min, max]))})`;
  };
  const low = outside.filter(({ sheet }) => !isOnDeck(sheet));
  const needed = Math.max(
    areaOf(outside) / MOST_LOOSE_PLATING.inAll,
    areaOf(low) / MOST_LOOSE_PLATING.underDeck,
  );
  if (needed > 0 && needed > measure(solids).area)
    throw untrusted(`Much of the plating is open and encloses nothing: ${described(outside)}`);
  if (inside.length > 0)
    report(
      'internal-surfaces',
      `Left out ${described(inside)} within the hull, such as decks, bulkheads or an inner skin.`,
    );
  if (outside.length > 0)
    report(
      'thin-surfaces',
      `Left out ${described(outside)} with no volume behind, such as bulwarks or bilge keels.`,
    );
}

const spanIn = ({ min, max }: Extents, axis: number) =>
  [...new Set([min[axis], max[axis]].map(figure))].join(' to ');

function reportEnd({ areaVector, area, extents }: Hole, report: Report): void {
  const [end, plate] = areaVector[0] < 0 ? ['stern', 'transom'] : ['bow', 'plate'];
  report(
    'open-end',
    `Closed the open end at the ${end} with a flat ${plate} of ${figure(area)} m², at x = ${spanIn(extents, 0)} m, y = ${spanIn(extents, 1)} m and z = ${spanIn(extents, 2)} m. The hull counts as watertight there.`,
  );
}

function reportHoles(shells: OpenShell[], report: Report): void {
  const [small, decks, large] = (['small', 'decks', 'large'] as const).map((kind) =>
    shells.flatMap((shell) => shell[kind]),
  );
  const largest = (holes: Hole[]) =>
    `${figure(largestOf(holes).area)} m² at ${place(mean(largestOf(holes).points))}`;
  if (small.length > 0)
    report('holes', `Closed ${counted(small.length, 'small hole')}; the largest was ${largest(small)}.`);
  if (large.length > 0)
    report(
      'open-appendage',
      `Closed ${counted(large.length, 'opening')} where a shell enters the hull; the largest was ${largest(large)}.`,
    );
  for (const end of shells.flatMap(({ ends }) => ends)) reportEnd(end, report);
  if (decks.length === 0) return;
  const height = spanIn(extentsAround(decks.flatMap(({ points }) => points)), 2);
  report(
    'open-deck',
    `Closed the open deck at the sheer, z = ${height} m, with ${figure(sum(decks.map(({ area }) => area)))} m² of deck without camber. The hull counts as watertight up to there.`,
  );
}

function surveyAll(shells: readonly Surface[]): OpenShell[] {
  if (shells.length === 0) return [];
  const areas = shells.map((shell) => measure(shell).area);
  const least = LEAST_HULL * Math.max(...areas);
  const hull = extentsOf(joined(shells.filter((_, i) => areas[i] >= least)).positions);
  return shells.map((shell, i) => surveyHoles(shell, areas[i] >= least ? hull : undefined));
}

/** Closes each shell that can be closed with confidence, leaves out plating that holds no volume, and refuses the rest. */
export function closeShells({ shells, sheets, turned }: Skins, report: Report): Surface[] {
  const surveyed = surveyAll(shells);
  const bodies = surveyed.filter(hasVolume);
  if (bodies.length === 0) {
    const pieces = [...shells, ...sheets];
    if (pieces.length === 0) throw new InputError('The file holds no triangle with an area');
    const first = place(cornersOf(pieces[0], 0)[0]);
    throw untrusted(
      `The surface encloses no volume: it is ${counted(pieces.length, 'open sheet')}, the first at ${first}`,
    );
  }
  const hull = greatest(bodies, ({ area }) => area);
  if (hull.large.length > 0) throw openHull(hull);

  // What stands open on deck, such as a bulwark that is not joined to it, must not be decked over.
  const isOnDeck = onDeckOf(hull.surface);
  const sound = new Set(
    bodies.filter((body) => body.large.length === 0 && !(body.decks.length > 0 && isOnDeck(body.surface))),
  );
  const solids = joined([...sound].map(closed));
  const open = bodies.filter((body) => !sound.has(body));
  for (const body of stoppedBy(solids, open)) sound.add(body);

  const broken = open.filter((body) => !sound.has(body) && !isOnDeck(body.surface));
  const exposed = exposure(
    solids,
    broken.map(({ surface }) => surface),
  );
  const afloat = broken.find((_, i) => exposed[i] > 0.5);
  if (afloat) throw openHull(afloat);

  const kept = [...sound];
  const inward = sum(surveyed.map((shell, i) => (sound.has(shell) ? turned[i] : 0)));
  const total = sum(kept.map(({ surface }) => triangleCount(surface)));
  if (inward > 0)
    report(
      'normals',
      `Turned ${inward.toLocaleString('en')} of ${counted(total, 'triangle')} to face outward.`,
    );
  reportHoles(kept, report);
  leaveOut(
    solids,
    [...sheets, ...surveyed.filter((shell) => !sound.has(shell)).map(({ surface }) => surface)],
    report,
  );
  return kept.map(closed);
}

// The compartments and tanks that make up the peaks and the double hull, and those that flood together at sea.
import { type FloodableSpace, overlaps, union } from '@riverworthy/damage';
import type { Compartment } from '@riverworthy/dossier';
import type { Context } from '@riverworthy/rulebook';
import { SIDES } from '@riverworthy/stability';
import { Undecided, gatherEach, given, missing } from '@riverworthy/working';
import { type Span, uncovered } from '../spans';

/** `peaks` and `shell` flood singly; `shell-pairs` adds a double bottom together with the double side next to it. */
export type Grouping = 'pairs' | 'singles' | 'peaks' | 'shell' | 'shell-pairs';

// In metres: spaces this close are neighbours.
const PLATE = 0.02;

/** A compartment or tank, with the spaces that flood when it does. */
interface Unit {
  space: FloodableSpace;
  /** With the tanks in it whole, and with them open too. */
  variants: [number[], number[]];
}

const unitsOf = (spaces: readonly FloodableSpace[]): Unit[] =>
  spaces.map((space, index) => {
    const all = union(space.gross.length ? [index] : [], space.inlays);
    return { space, variants: [space.gross.length ? [index] : all, all] };
  });

const lengthShared = (a: Unit, b: Unit): number =>
  overlaps(a.space.geometry.solid.bounds, b.space.geometry.solid.bounds)[0];

function areNeighbours(a: Unit, b: Unit): boolean {
  const shared = overlaps(a.space.geometry.solid.bounds, b.space.geometry.solid.bounds);
  return shared.every((length) => length > -PLATE) && shared.some((length) => length > PLATE);
}

const pairsOf = (units: readonly Unit[]): Unit[][] =>
  units.flatMap((a, i) => units.slice(i + 1).map((b) => [a, b]));

function ofUse(context: Context, units: readonly Unit[], uses: Compartment['use'][]): Unit[] {
  gatherEach(context.hull.compartments ?? [], (compartment) => given(compartment, 'use'));
  return units.filter(({ space }) => uses.includes(space.use));
}

export interface Group {
  units: Unit[];
  description: string;
  doubtful?: boolean;
}

const alone = (unit: Unit): Group => ({ units: [unit], description: 'One compartment.' });

const together = (units: Unit[]): Group =>
  areNeighbours(units[0], units[1])
    ? { units, description: 'Two adjoining compartments.' }
    : { units, description: 'Two compartments that do not adjoin.', doubtful: true };

const spanOf = ({ space }: Unit): Span => space.geometry.solid.bounds.x;

/** Each space of a peak, and all of them at once. */
function peakGroups(context: Context, units: readonly Unit[], peak: 'forepeak' | 'afterpeak'): Group[] {
  // Measured towards the peak's end of the vessel.
  const sign = peak === 'forepeak' ? 1 : -1;
  const innerEnd = (unit: Unit) => Math.min(...spanOf(unit).map((x) => sign * x));
  const outerEnd = (unit: Unit) => Math.max(...spanOf(unit).map((x) => sign * x));
  const end = Math.max(...units.map(outerEnd));
  const atEnd = units.filter((unit) => outerEnd(unit) > end - PLATE);
  const inlays = units.flatMap(({ space }) => space.inlays.map((index) => units[index]));
  const bulkhead = peak === 'forepeak' ? context.hull.collisionBulkhead : context.hull.aftPeakBulkhead;
  const start = Math.min(
    bulkhead === undefined ? Infinity : sign * bulkhead,
    ...ofUse(context, units, [peak]).map(innerEnd),
    ...atEnd
      .filter((unit) => !inlays.includes(unit))
      .map(innerEnd)
      .sort((a, b) => b - a)
      .slice(0, 1),
  );
  const parts = units.filter((unit) => innerEnd(unit) > start - PLATE);
  const whole = { units: parts, description: `The whole ${peak}.`, doubtful: true };
  return [...[...parts, ...atEnd].map(alone), ...(parts.length > 1 ? [whole] : [])];
}

function doubleHullOf(context: Context, units: readonly Unit[]): Unit[] {
  const content = (unit: Unit) =>
    context.loading.tanks?.find(({ name }) => name === unit.space.geometry.name)?.content;
  // A tank has no stated use, so it may be any of these.
  const tanks = units.filter((unit) => unit.space.kind === 'tank' && content(unit) !== 'cargo');
  // A void beside or under another compartment is part of the double hull, whatever it is called.
  const voids = ofUse(context, units, ['void']).filter((unit) =>
    units.some(
      (other) => other !== unit && other.space.kind === 'compartment' && lengthShared(unit, other) > PLATE,
    ),
  );
  return [...ofUse(context, units, ['double-bottom', 'wing-void']), ...voids, ...tanks];
}

/** Compartments of any other use that lie along the holds for most of their length. */
function alongHolds(context: Context, units: readonly Unit[]): Unit[] {
  const holds = ofUse(context, units, ['hold']);
  return units.filter((unit) => {
    const [from, to] = spanOf(unit);
    if (unit.space.kind !== 'compartment' || holds.includes(unit)) return false;
    return uncovered([[from, to]], holds.map(spanOf)) < (to - from) / 2;
  });
}

export function groupsOf(context: Context, spaces: readonly FloodableSpace[], grouping: Grouping): Group[] {
  const units = unitsOf(spaces);
  if (grouping === 'singles') return units.map(alone);
  if (grouping === 'pairs') return [...units.map(alone), ...pairsOf(units).map(together)];
  const peaks = (['afterpeak', 'forepeak'] as const).flatMap((peak) => peakGroups(context, units, peak));
  if (grouping === 'peaks') return peaks;
  const shell = doubleHullOf(context, units);
  const others = alongHolds(context, units).filter((unit) => !shell.includes(unit));
  const areAlike = (a: Unit, b: Unit) => a.space.use === b.space.use && (a.space.use ?? 'void') !== 'void';
  const corners = (grouping === 'shell-pairs' ? pairsOf([...shell, ...others]) : []).filter(
    ([a, b]) => lengthShared(a, b) > PLATE && areNeighbours(a, b) && !areAlike(a, b),
  );
  const ofDoubleHull = [...[...shell, ...others].map(alone), ...corners.map(together)];
  return [
    ...peaks,
    ...ofDoubleHull.map((group) => ({
      ...group,
      doubtful: group.units.some((unit) => others.includes(unit)),
    })),
  ];
}

/** A double bottom or side that the dossier lists, but for which it has no compartment to flood. */
export function undrawnDoubleHull(context: Context, spaces: readonly FloodableSpace[]): Undecided[] {
  const units = unitsOf(spaces);
  const drawn = [...doubleHullOf(context, units), ...alongHolds(context, units)];
  const { doubleBottoms = [], wingVoids = [] } = context.hull;
  const isBare = (x: Span | undefined, covers: readonly Unit[]) =>
    x ? uncovered([x], covers.map(spanOf)) - uncovered([x], units.map(spanOf)) > PLATE : !covers.length;
  const bottoms = drawn.filter(({ space }) => space.use !== 'wing-void');
  const wings = (side: 'port' | 'starboard') =>
    drawn.filter(({ space: { use, geometry } }) => {
      const [starboard, port] = geometry.solid.bounds.y;
      return use !== 'double-bottom' && (side === 'port' ? port : -starboard) > PLATE;
    });
  const bare = [
    ...doubleBottoms.flatMap(({ x }, i) => (isBare(x, bottoms) ? `hull.doubleBottoms[${i}]` : [])),
    ...wingVoids.flatMap(({ x, side = 'both' }, i) =>
      (side === 'both' ? SIDES : [side]).some((each) => isBare(x, wings(each))) ? `hull.wingVoids[${i}]` : [],
    ),
  ];
  const why = `No compartment or tank of the double hull runs the whole length of ${bare.join(', ')}, so not all of it is flooded.`;
  return bare.length ? [missing('hull.compartments', why)] : [];
}

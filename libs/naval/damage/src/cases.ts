// The damage cases: each set of spaces that a damage within the given extents can open.
import { bandOf, type Breach, eachBreach, type Face, type Reach } from './breaches';
import type { TransverseBulkhead } from './bulkheads';
import {
  barriersAmong,
  TOLERANCE,
  joinedThroughout,
  joinedWithin,
  standingOf,
  surroundingsOf,
  transverseBulkheadsOf,
} from './bulkheads';
import { isSame } from './section';
import { bitOf, indicesOf, joined, keyOf, OpenedSets, spreadThrough, type Standing } from './space-sets';
import { labelsOf } from './spaces';
import { limitCases, limitTrials } from './size';
import { type Piece, type Strip, stripsOf } from './strips';
import type { Subdivision } from './subdivision';

/** The greatest size of a damage, in metres. Its vertical extent at the side has no limit. */
export interface DamageExtent {
  length: number;
  /** From the shell at the waterline. */
  sideDepth: number;
  bottomBreadth: number;
  bottomHeight: number;
  /**
   * Transverse bulkheads further apart than `length` hold, and no longitudinal bulkhead within `sideDepth` counts. Otherwise
   * the damage takes every bulkhead that it reaches.
   */
  betweenBulkheads: boolean;
}

export interface DamageCase {
  name: string;
  /** Places in the subdivision's list of spaces. */
  spaces: number[];
  /** Only the stricter of two readings asks for it. */
  doubtful: boolean;
}

/** One way in which a case comes about. */
export interface Way<Extent> {
  extent: Extent;
  face: Face;
  standing: Standing;
}

/** A longitudinal bulkhead at just the stated distance counts. */
const wingOf = ({ sideDepth }: DamageExtent): number => sideDepth - TOLERANCE;

function reachesOf(extent: DamageExtent): Reach[] {
  const depth = extent.betweenBulkheads ? wingOf(extent) : extent.sideDepth + TOLERANCE;
  return [
    { face: 'port', depth, width: Infinity },
    { face: 'starboard', depth, width: Infinity },
    { face: 'bottom', depth: extent.bottomHeight + TOLERANCE, width: extent.bottomBreadth + TOLERANCE },
  ];
}

/** What a damage of one length is slid along. */
interface Course {
  strips: readonly Strip[];
  length: number;
  bulkheads: readonly TransverseBulkhead[];
  /** For each strip, the groups of spaces that flood as one. */
  joins: readonly (readonly bigint[])[];
}

/** Visits each run of strips that the damage can touch, from each strip forward. */
function eachRun(
  { strips, length, bulkheads }: Omit<Course, 'joins'>,
  visit: (first: number, last: number) => void,
): void {
  const barriers = barriersAmong(bulkheads, length);
  strips.forEach(({ x }, first) => {
    for (let last = first; last < strips.length && strips[last].x[0] - x[1] < length - TOLERANCE; last++) {
      visit(first, last);
      if (barriers.has(strips[last].x[1])) break;
    }
  });
}

/** Keeps the shallowest piece of each space in each band, and tells whether that changed anything. */
function takeIn(held: Piece[], pieces: readonly Piece[], { face, depth }: Reach): boolean {
  let changed = false;
  for (const piece of pieces) {
    if (piece[face] >= depth) continue;
    const i = held.findIndex(
      (other) => other.space === piece.space && isSame(bandOf(other, face), bandOf(piece, face)),
    );
    if (i >= 0 && held[i][face] <= piece[face]) continue;
    held[i < 0 ? held.length : i] = piece;
    changed = true;
  }
  return changed;
}

/** What a damage from one face opens: as built, and with the spaces that `joins` makes one along its length. */
function slide(
  { strips, length, bulkheads, joins }: Course,
  reach: Reach,
): Record<'asBuilt' | 'spread', OpenedSets> {
  const [asBuilt, spread] = [new OpenedSets(), new OpenedSets()];
  let tried = 0;
  let held: Piece[] = [];
  let groups: readonly bigint[] = [];
  eachRun({ strips, length, bulkheads }, (first, last) => {
    if (first === last) [held, groups] = [[], []];
    const known = groups;
    groups = joined(groups, joins[last] ?? []);
    if (!takeIn(held, strips[last].pieces, reach) && groups === known) return;
    const around = surroundingsOf(bulkheads, [strips[first].x[0], strips[last].x[1]], length);
    const trials = 1 + around.aft.length + around.within.length + around.fore.length;
    eachBreach(held, reach, (breach, spaces) => {
      limitTrials((tried += trials));
      const wider = spreadThrough(groups, spaces);
      if (asBuilt.isRequired(spaces) && spread.isRequired(wider)) return;
      const standing = standingOf(around, breach, length);
      if (!standing) return;
      asBuilt.add(spaces, standing);
      spread.add(wider, standing);
    });
  });
  return { asBuilt, spread };
}

function openedBy<Extent extends DamageExtent>(extent: Extent, strips: readonly Strip[]) {
  const [{ length }, wing] = [extent, wingOf(extent)];
  const judged = extent.betweenBulkheads ? strips : [];
  const bulkheads = transverseBulkheadsOf(judged, length);
  const joins = judged.map((strip) => joinedWithin(strip, wing));
  const bothSides = joinedThroughout(judged, wing);
  return reachesOf(extent).flatMap((reach) => {
    const { asBuilt: found, spread } = slide({ strips, length, bulkheads, joins }, reach);
    // By the stricter reading, the longitudinal bulkheads that do not count are gone from end to end.
    const ownSide = reach.face === 'bottom' ? [] : joinedThroughout(judged, wing, reach.face);
    for (const { spaces } of found.all) found.add(spreadThrough(ownSide, spaces), 'doubtful');
    for (const { spaces, standing } of spread.all) {
      found.add(spaces, standing);
      found.add(spreadThrough(bothSides, spaces), 'doubtful');
    }
    return found.all.map((set) => ({ ...set, extent, face: reach.face }));
  });
}

export const caseOf = (subdivision: Subdivision, spaces: number[], doubtful = false): DamageCase => ({
  name: labelsOf(subdivision.spaces, spaces).join(' + '),
  spaces,
  doubtful,
});

function inOrder({ spaces: a }: DamageCase, { spaces: b }: DamageCase): number {
  const i = a.findIndex((space, k) => space !== b[k]);
  return i < 0 || i === b.length ? a.length - b.length : a[i] - b[i];
}

const stripsFor = ({ model, spaces }: Subdivision, draught: number, extents: readonly DamageExtent[]) =>
  stripsOf({
    hull: model.hull.solid,
    spaces,
    draught,
    bottomHeight: Math.min(...extents.map((each) => each.bottomHeight)),
  });

/** The cases of all the extents together. Depths are measured from the shell at `draught`. */
export const damageCasesOf = <Extent extends DamageExtent>(
  subdivision: Subdivision,
  draught: number,
  extents: readonly Extent[],
) => casesAlong(subdivision, stripsFor(subdivision, draught, extents), extents);

export function casesAlong<Extent extends DamageExtent>(
  subdivision: Subdivision,
  strips: readonly Strip[],
  extents: readonly Extent[],
): (DamageCase & { ways: Way<Extent>[] })[] {
  const bySet = new Map<string, (Way<Extent> & { spaces: bigint })[]>();
  for (const way of extents.flatMap((extent) => openedBy(extent, strips)))
    bySet.set(keyOf(way.spaces), [...(bySet.get(keyOf(way.spaces)) ?? []), way]);
  limitCases(bySet.size);
  return [...bySet.values()]
    .map((ways) => {
      const doubtful = ways.every(({ standing }) => standing === 'doubtful');
      return { ...caseOf(subdivision, indicesOf(ways[0].spaces), doubtful), ways };
    })
    .sort(inOrder);
}

/** The cases of a damage between bulkheads that goes right across the vessel. Foam floats stay whole. */
export function symmetricalCasesOf(
  subdivision: Subdivision,
  draught: number,
  extent: DamageExtent,
): DamageCase[] {
  const [{ spaces }, { length }] = [subdivision, extent];
  const strips = stripsFor(subdivision, draught, [extent]);
  const bulkheads = transverseBulkheadsOf(strips, length);
  const breach: Breach = { face: 'port', band: [-Infinity, Infinity], depth: Infinity };
  const floodable = strips.map(({ x, pieces }) => ({
    x,
    pieces: pieces.filter(({ space }) => spaces[space].kind !== 'float'),
  }));
  const found = new OpenedSets();
  let bits = 0n;
  eachRun({ strips, length, bulkheads }, (first, last) => {
    if (first === last) bits = 0n;
    const known = bits;
    for (const { space } of floodable[last].pieces) bits |= bitOf(space);
    if (bits === known) return;
    const around = surroundingsOf(bulkheads, [strips[first].x[0], strips[last].x[1]], length);
    const standing = standingOf(around, breach, length);
    if (standing) found.add(bits, standing);
  });
  const groups = joinedThroughout(floodable, wingOf(extent));
  for (const set of found.all) found.add(spreadThrough(groups, set.spaces), 'doubtful');
  return found.all
    .map((set) => caseOf(subdivision, indicesOf(set.spaces), set.standing === 'doubtful'))
    .sort(inOrder);
}

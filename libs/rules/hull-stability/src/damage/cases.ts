// The damage cases of 15-3.9: each set of rooms that a damage within the stated extents can open.
import { formula, stated, type Worked } from '@riverworthy/rulebook';
import { bandOf, type Breach, eachBreach, type Face, type Reach } from './breaches';
import {
  barriersAmong,
  HAIR,
  joinedThroughout,
  joinedWithin,
  standingOf,
  surroundingsOf,
  type TransverseBulkhead,
  transverseBulkheadsOf,
} from './bulkheads';
import { isSame } from './outline';
import { bitOf, indicesOf, joined, keyOf, OpenedSets, spreadThrough, type Standing } from './room-sets';
import { labelsOf, type Room } from './rooms';
import { limitCases, limitTrials } from './size';
import { type Piece, SHALLOW_DAMAGE, type Strip } from './strips';

export type Status = 1 | 2;

export interface DamageCase {
  name: string;
  description: string;
  rooms: number[];
  /** Only the stricter of two readings asks for it. */
  doubtful: boolean;
}

export interface StatusCase extends DamageCase {
  statuses: Status[];
}

export interface Dimensions {
  lengthWaterline: number;
  breadth: number;
}

export function damageLength(status: Status, LWL: number): Worked {
  const [share, least] = status === 1 ? [0.1, 4] : [0.05, 2.25];
  const length = formula(`l = ${share} × LWL`, { LWL }, 'm');
  return length.value >= least ? length : stated('l at its least', least, 'm', length);
}

/** No longitudinal bulkhead less than this far from the shell counts for 1-compartment status. */
const wingOf = (breadth: number): number => breadth / 3 - HAIR;

function reachesOf(status: Status, breadth: number): Reach[] {
  // B/5 always lies within the B/3 in which no longitudinal bulkhead counts.
  const depth = status === 1 ? wingOf(breadth) : SHALLOW_DAMAGE + HAIR;
  return [
    { face: 'port', depth, width: Infinity },
    { face: 'starboard', depth, width: Infinity },
    { face: 'bottom', depth: SHALLOW_DAMAGE + HAIR, width: breadth / 5 + HAIR },
  ];
}

/** What a damage of one length is slid along. */
interface Course {
  strips: readonly Strip[];
  length: number;
  bulkheads: readonly TransverseBulkhead[];
  /** For each strip, the groups of rooms that flood as one. */
  joins: readonly (readonly bigint[])[];
}

/** Visits each run of strips that the damage can touch, from each strip forward. */
function eachRun(
  { strips, length, bulkheads }: Omit<Course, 'joins'>,
  visit: (first: number, last: number) => void,
): void {
  const barriers = barriersAmong(bulkheads, length);
  strips.forEach(({ x }, first) => {
    for (let last = first; last < strips.length && strips[last].x[0] - x[1] < length - HAIR; last++) {
      visit(first, last);
      if (barriers.has(strips[last].x[1])) break;
    }
  });
}

interface Opened {
  rooms: bigint;
  face: Face;
  status: Status;
  standing: Standing;
}

/** Keeps the shallowest piece of each room in each band, and tells whether that changed anything. */
function takeIn(held: Piece[], pieces: readonly Piece[], { face, depth }: Reach): boolean {
  let changed = false;
  for (const piece of pieces) {
    if (piece[face] >= depth) continue;
    const i = held.findIndex(
      (other) => other.room === piece.room && isSame(bandOf(other, face), bandOf(piece, face)),
    );
    if (i >= 0 && held[i][face] <= piece[face]) continue;
    held[i < 0 ? held.length : i] = piece;
    changed = true;
  }
  return changed;
}

/** What a damage from one face opens: as built, and with the rooms that `joins` makes one along its length. */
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
    eachBreach(held, reach, (breach, rooms) => {
      limitTrials((tried += trials));
      const wider = spreadThrough(groups, rooms);
      if (asBuilt.isRequired(rooms) && spread.isRequired(wider)) return;
      const standing = standingOf(around, breach, length);
      if (!standing) return;
      asBuilt.add(rooms, standing);
      spread.add(wider, standing);
    });
  });
  return { asBuilt, spread };
}

function openedBy(status: Status, strips: readonly Strip[], dimensions: Dimensions): Opened[] {
  const length = damageLength(status, dimensions.lengthWaterline).value;
  const wing = wingOf(dimensions.breadth);
  // Under 2-compartment status no bulkhead is spared, and none is disregarded.
  const judged = status === 1 ? strips : [];
  const bulkheads = transverseBulkheadsOf(judged, length);
  const joins = judged.map((strip) => joinedWithin(strip, wing));
  const bothSides = joinedThroughout(judged, wing);
  return reachesOf(status, dimensions.breadth).flatMap((reach) => {
    const { asBuilt: found, spread } = slide({ strips, length, bulkheads, joins }, reach);
    // By the stricter reading, the longitudinal bulkheads that do not count are gone from end to end.
    const ownSide = reach.face === 'bottom' ? [] : joinedThroughout(judged, wing, reach.face);
    for (const { rooms } of found.all) found.add(spreadThrough(ownSide, rooms), 'doubtful');
    for (const { rooms, standing } of spread.all) {
      found.add(rooms, standing);
      found.add(spreadThrough(bothSides, rooms), 'doubtful');
    }
    return found.all.map((set) => ({ ...set, status, face: reach.face }));
  });
}

const FACES: Record<Face, string> = { port: 'port side', starboard: 'starboard side', bottom: 'bottom' };

function describe(ways: readonly Opened[]): string {
  const statuses = [...new Set(ways.map(({ status }) => status))];
  return statuses
    .map((status) => {
      const own = ways.filter((way) => way.status === status);
      const doubt = own.every(({ standing }) => standing === 'doubtful') ? ', by the stricter reading' : '';
      return `${status}-compartment status${doubt}: ${own.map(({ face }) => FACES[face]).join(', ')}.`;
    })
    .join(' ');
}

export const caseName = (rooms: readonly Room[], indices: readonly number[]): string =>
  labelsOf(rooms, indices).join(' + ');

function inOrder({ rooms: a }: DamageCase, { rooms: b }: DamageCase): number {
  const i = a.findIndex((room, k) => room !== b[k]);
  return i < 0 || i === b.length ? a.length - b.length : a[i] - b[i];
}

interface Subdivided {
  rooms: readonly Room[];
  strips: readonly Strip[];
}

export function damageCasesOf(
  { rooms, strips }: Subdivided,
  dimensions: Dimensions,
  statuses: readonly Status[],
): StatusCase[] {
  const bySet = new Map<string, Opened[]>();
  for (const way of statuses.flatMap((status) => openedBy(status, strips, dimensions)))
    bySet.set(keyOf(way.rooms), [...(bySet.get(keyOf(way.rooms)) ?? []), way]);
  limitCases(bySet.size);
  return [...bySet.values()]
    .map((ways) => {
      const indices = indicesOf(ways[0].rooms);
      return {
        name: caseName(rooms, indices),
        description: describe(ways),
        rooms: indices,
        doubtful: ways.every(({ standing }) => standing === 'doubtful'),
        statuses: [...new Set(ways.map(({ status }) => status))],
      };
    })
    .sort(inOrder);
}

/** The cases of 1-compartment status for a damage that goes right across the vessel. Foam floats stay whole. */
export function symmetricalCasesOf(
  { rooms, strips }: Subdivided,
  { lengthWaterline, breadth }: Dimensions,
): DamageCase[] {
  const length = damageLength(1, lengthWaterline).value;
  const bulkheads = transverseBulkheadsOf(strips, length);
  const breach: Breach = { face: 'port', band: [-Infinity, Infinity], depth: Infinity };
  const floodable = strips.map(({ x, pieces }) => ({
    x,
    pieces: pieces.filter(({ room }) => rooms[room].kind !== 'float'),
  }));
  const found = new OpenedSets();
  let bits = 0n;
  eachRun({ strips, length, bulkheads }, (first, last) => {
    if (first === last) bits = 0n;
    const known = bits;
    for (const { room } of floodable[last].pieces) bits |= bitOf(room);
    if (bits === known) return;
    const around = surroundingsOf(bulkheads, [strips[first].x[0], strips[last].x[1]], length);
    const standing = standingOf(around, breach, length);
    if (standing) found.add(bits, standing);
  });
  const groups = joinedThroughout(floodable, wingOf(breadth));
  for (const set of found.all) found.add(spreadThrough(groups, set.rooms), 'doubtful');
  return found.all
    .map(({ rooms: set, standing }) => ({
      name: caseName(rooms, indicesOf(set)),
      description: 'Flooded from side to side, by 1-compartment status.',
      rooms: indicesOf(set),
      doubtful: standing === 'doubtful',
    }))
    .sort(inOrder);
}

// The damage cases of 15-3.9: each set of rooms that a damage within the stated extents can open.
import type { Range } from '@riverworthy/hydrostatics';
import { formula, stated, type Worked } from '@riverworthy/rulebook';
import { bandOf, bitOf, type Breach, eachBreach, type Face, type Reach } from './breaches';
import {
  HAIR,
  joinedWithin,
  spreadThrough,
  type Standing,
  standingOf,
  transverseBulkheadsOf,
} from './bulkheads';
import { labelsOf, type Room } from './rooms';
import { limitCases, limitTrials } from './size';
import type { Piece, Strip } from './strips';

export type Status = 1 | 2;
export const SHALLOW_DAMAGE = 0.59;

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

function reachesOf(status: Status, breadth: number): Reach[] {
  // B/5 always lies within the B/3 in which no longitudinal bulkhead counts.
  const depth = status === 1 ? breadth / 3 - HAIR : SHALLOW_DAMAGE + HAIR;
  return [
    { face: 'port', depth, width: Infinity },
    { face: 'starboard', depth, width: Infinity },
    { face: 'bottom', depth: SHALLOW_DAMAGE + HAIR, width: breadth / 5 + HAIR },
  ];
}

/** Visits each run of strips that a damage of this length can touch, from each strip forward. */
function eachRun(
  strips: readonly Strip[],
  length: number,
  visit: (first: number, last: number) => void,
): void {
  strips.forEach(({ x }, first) => {
    for (let last = first; last < strips.length && strips[last].x[0] - x[1] < length - HAIR; last++)
      visit(first, last);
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
    const [from, to] = bandOf(piece, face);
    const i = held.findIndex(
      (other) =>
        other.room === piece.room && bandOf(other, face)[0] === from && bandOf(other, face)[1] === to,
    );
    if (i >= 0 && held[i][face] <= piece[face]) continue;
    held[i < 0 ? held.length : i] = piece;
    changed = true;
  }
  return changed;
}

function slide(strips: readonly Strip[], status: Status, dimensions: Dimensions): Opened[] {
  const length = damageLength(status, dimensions.lengthWaterline).value;
  const bulkheads = status === 1 ? transverseBulkheadsOf(strips, length) : [];
  const joins = strips.map((strip) =>
    status === 1 ? joinedWithin(strip, dimensions.breadth / 3 - HAIR) : [],
  );
  return reachesOf(status, dimensions.breadth).flatMap((reach) => {
    const found = new Map<bigint, Standing>();
    let tried = 0;
    let held: Piece[] = [];
    let pairs = new Set<bigint>();
    eachRun(strips, length, (first, last) => {
      if (first === last) [held, pairs] = [[], new Set()];
      const known = pairs.size;
      for (const pair of joins[last]) pairs.add(pair);
      if (!takeIn(held, strips[last].pieces, reach) && pairs.size === known) return;
      const x: Range = [strips[first].x[0], strips[last].x[1]];
      const near = bulkheads.filter((each) => each.x > x[0] - length - HAIR && each.x < x[1] + length + HAIR);
      eachBreach(held, reach, (breach: Breach, rooms) => {
        limitTrials((tried += 1 + near.length));
        const open = [rooms, spreadThrough(pairs, rooms)].filter((set) => found.get(set) !== 'required');
        const standing = open.length ? standingOf(near, { breach, x, length }) : undefined;
        if (standing) for (const set of open) found.set(set, standing);
        limitCases(found.size);
      });
    });
    return [...found].map(([rooms, standing]) => ({ rooms, standing, status, face: reach.face }));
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

const indicesOf = (rooms: readonly Room[], bits: bigint): number[] =>
  rooms.flatMap((_, index) => (bits & bitOf(index) ? index : []));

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
  const bySet = new Map<bigint, Opened[]>();
  for (const way of statuses.flatMap((status) => slide(strips, status, dimensions)))
    bySet.set(way.rooms, [...(bySet.get(way.rooms) ?? []), way]);
  limitCases(bySet.size);
  return [...bySet]
    .map(([bits, ways]) => {
      const indices = indicesOf(rooms, bits);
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
export function symmetricalCasesOf({ rooms, strips }: Subdivided, lengthWaterline: number): DamageCase[] {
  const length = damageLength(1, lengthWaterline).value;
  const bulkheads = transverseBulkheadsOf(strips, length);
  const breach: Breach = { face: 'port', band: [-Infinity, Infinity], depth: Infinity };
  const found = new Map<bigint, Standing>();
  let bits = 0n;
  eachRun(strips, length, (first, last) => {
    if (first === last) bits = 0n;
    for (const { room } of strips[last].pieces) if (rooms[room].kind !== 'float') bits |= bitOf(room);
    const standing = standingOf(bulkheads, { breach, x: [strips[first].x[0], strips[last].x[1]], length });
    if (bits && standing && found.get(bits) !== 'required') found.set(bits, standing);
    limitCases(found.size);
  });
  return [...found]
    .map(([set, standing]) => ({
      name: caseName(rooms, indicesOf(rooms, set)),
      description: 'Flooded from side to side, by 1-compartment status.',
      rooms: indicesOf(rooms, set),
      doubtful: standing === 'doubtful',
    }))
    .sort(inOrder);
}

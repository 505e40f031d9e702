// Which bulkheads count for 1-compartment status, by 15-3.9(i).
import type { Range } from '@riverworthy/hydrostatics';
import { bitOf, type Breach, opens } from './breaches';
import { meets } from './outline';
import type { Piece, Strip } from './strips';

/** In metres: distances closer than this are equal. */
export const HAIR = 1e-6;

/** `doubtful`: only the stricter of two readings asks for the case. */
export type Standing = 'required' | 'doubtful';

interface Plate {
  aft: Piece;
  fore: Piece;
  /** The compartments on both sides of it are longer than the damage, or end the hull. */
  isMain: boolean;
}

export interface TransverseBulkhead {
  x: number;
  plates: Plate[];
}

export function transverseBulkheadsOf(strips: readonly Strip[], length: number): TransverseBulkhead[] {
  const spans = new Map<number, Range>();
  strips.forEach(({ x, pieces }, i) => {
    for (const { division } of pieces)
      spans.set(division, [
        spans.get(division)?.[0] ?? (i ? x[0] : -Infinity),
        strips[i + 1] ? x[1] : Infinity,
      ]);
  });
  const isLong = ({ division }: Piece) => {
    const [from, to] = spans.get(division) ?? [0, 0];
    return to - from > length + HAIR;
  };
  return strips.slice(1).flatMap(({ x, pieces }, i) => {
    const plates = strips[i].pieces.flatMap((aft) =>
      pieces
        .filter((fore) => fore.division !== aft.division && meets(aft.y, fore.y) && meets(aft.z, fore.z))
        .map((fore) => ({ aft, fore, isMain: isLong(aft) && isLong(fore) })),
    );
    return plates.length ? { x: x[0], plates } : [];
  });
}

/**
 * Whether a damage over `x` is one of 1-compartment status. It may pass only bulkheads that have a neighbour in its
 * path no further off than the damage is long. It is required where the bulkheads that it passes are all that near to
 * the next one, so that one of them must give way; doubtful where it takes those at both ends of a short compartment.
 */
export function standingOf(
  bulkheads: readonly TransverseBulkhead[],
  { breach, x, length }: { breach: Breach; x: Range; length: number },
): Standing | undefined {
  const isHit = ({ aft, fore }: Plate) => opens(breach, aft) && opens(breach, fore);
  const path = bulkheads.filter(({ plates }) => plates.some(isHit));
  const passed = path.flatMap((bulkhead, i) => (bulkhead.x > x[0] && bulkhead.x < x[1] ? i : []));
  if (!passed.length) return 'required';
  const areClose = (i: number, j: number) =>
    i >= 0 && j < path.length && path[j].x - path[i].x <= length + HAIR;
  if (!passed.every((i) => areClose(i - 1, i) || areClose(i, i + 1))) return undefined;
  const [first, last] = [passed[0], passed[passed.length - 1]];
  const passesMain = passed.some((i) => path[i].plates.some((plate) => plate.isMain && isHit(plate)));
  return !passesMain && (areClose(first - 1, last) || areClose(first, last + 1)) ? 'required' : 'doubtful';
}

/** The pairs of rooms, as bits, that only a longitudinal bulkhead less than `distance` from the shell keeps apart. */
export const joinedWithin = ({ pieces }: Strip, distance: number): bigint[] =>
  pieces.flatMap((right) =>
    pieces
      .filter((left) => left.room !== right.room && left.y[0] === right.y[1] && meets(left.z, right.z))
      .filter((left) => Math.min(right.port, left.starboard) < distance)
      .map((left) => bitOf(left.room) | bitOf(right.room)),
  );

export function spreadThrough(pairs: ReadonlySet<bigint>, rooms: bigint): bigint {
  let spread = rooms;
  for (const pair of pairs) if (pair & spread) spread |= pair;
  return spread === rooms ? rooms : spreadThrough(pairs, spread);
}

// Which bulkheads hold against a damage that is taken to lie between them.
import type { Range } from '@riverworthy/hydrostatics';
import { type Breach, type Face, opens } from './breaches';
import { meets } from './section';
import { bitOf, joined, type Standing } from './space-sets';
import type { Piece, Strip } from './strips';

/** In metres: distances closer than this are equal. */
export const TOLERANCE = 1e-6;

interface Plate {
  aft: Piece;
  fore: Piece;
  /** The compartments on both sides of it are longer than the damage, or end the hull. */
  isMain: boolean;
}

export interface TransverseBulkhead {
  x: number;
  plates: Plate[];
  /** No compartment reaches past it. */
  isWhole: boolean;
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
    return to - from > length + TOLERANCE;
  };
  return strips.slice(1).flatMap(({ x, pieces }, i) => {
    const plates = strips[i].pieces.flatMap((aft) =>
      pieces
        .filter((fore) => fore.division !== aft.division && meets(aft.y, fore.y) && meets(aft.z, fore.z))
        .map((fore) => ({ aft, fore, isMain: isLong(aft) && isLong(fore) })),
    );
    if (!plates.length) return [];
    const aft = new Set(strips[i].pieces.map(({ division }) => division));
    return { x: x[0], plates, isWhole: !pieces.some(({ division }) => aft.has(division)) };
  });
}

/** The x of the bulkheads that no damage passes: they are whole, and have no neighbour within its length. */
export function barriersAmong(bulkheads: readonly TransverseBulkhead[], length: number): Set<number> {
  const isClear = (x: number, i: number) => Math.abs(x - (bulkheads[i]?.x ?? Infinity)) > length + TOLERANCE;
  return new Set(
    bulkheads.flatMap(({ x, isWhole }, i) => (isWhole && isClear(x, i - 1) && isClear(x, i + 1) ? x : [])),
  );
}

/** The bulkheads aft of a damage, within its length and forward of it, each from aft forward. */
export type Surroundings = Record<'aft' | 'within' | 'fore', readonly TransverseBulkhead[]>;

export function surroundingsOf(
  bulkheads: readonly TransverseBulkhead[],
  [from, to]: Range,
  length: number,
): Surroundings {
  const near = bulkheads.filter(({ x }) => x > from - length - TOLERANCE && x < to + length + TOLERANCE);
  return {
    aft: near.filter(({ x }) => x <= from),
    within: near.filter(({ x }) => x > from && x < to),
    fore: near.filter(({ x }) => x >= to),
  };
}

/**
 * Whether a damage counts as lying between bulkheads. It may cross a bulkhead only if the next one in its path is within
 * one damage length, as the two cannot then both hold. Losing one of such a pair is `required`. Losing the bulkheads at
 * both ends of a short compartment is `doubtful`. Any other crossing gives undefined.
 */
export function standingOf(
  { aft, within, fore }: Surroundings,
  breach: Breach,
  length: number,
): Standing | undefined {
  const isHit = (plate: Plate) => opens(breach, plate.aft) && opens(breach, plate.fore);
  const isInPath = ({ plates }: TransverseBulkhead) => plates.some(isHit);
  const passed = within.filter(isInPath);
  if (!passed.length) return 'required';
  const path = [
    aft.findLast(isInPath)?.x ?? -Infinity,
    ...passed.map(({ x }) => x),
    fore.find(isInPath)?.x ?? Infinity,
  ];
  const areClose = (i: number, j: number) => path[j] - path[i] <= length + TOLERANCE;
  if (!passed.every((_, i) => areClose(i, i + 1) || areClose(i + 1, i + 2))) return undefined;
  const passesMain = passed.some(({ plates }) => plates.some((plate) => plate.isMain && isHit(plate)));
  const givesWay = areClose(0, passed.length) || areClose(1, passed.length + 1);
  return givesWay && !passesMain ? 'required' : 'doubtful';
}

/** The pieces on both sides of each longitudinal bulkhead that is less than `distance` from a side's shell. */
function wallsIn(pieces: readonly Piece[], distance: number, face?: Face): [Piece, Piece][] {
  const walls: [Piece, Piece][] = [];
  for (const right of pieces)
    for (const left of pieces) {
      if (left.y[0] !== right.y[1] || left.space === right.space || !meets(left.z, right.z)) continue;
      if ((face !== 'starboard' && right.port < distance) || (face !== 'port' && left.starboard < distance))
        walls.push([left, right]);
    }
  return walls;
}

/** The groups of spaces, as bits, that in this strip only such bulkheads keep apart. */
export const joinedWithin = ({ pieces }: Strip, distance: number): readonly bigint[] =>
  joined(
    [],
    wallsIn(pieces, distance).map(([left, right]) => bitOf(left.space) | bitOf(right.space)),
  );

/** The same for compartments, from end to end of the vessel: on one side, or else on both. */
export const joinedThroughout = (
  strips: readonly Strip[],
  distance: number,
  face?: Face,
): readonly bigint[] =>
  joined(
    [],
    strips
      .flatMap(({ pieces }) => wallsIn(pieces, distance, face))
      .map(([left, right]) => bitOf(left.division) | bitOf(right.division)),
  );

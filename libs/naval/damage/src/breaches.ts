// Every cross-section that a damage can have, from the least to the full extent: a lesser one may be the worse.
import type { Range } from '@riverworthy/hydrostatics';
import { meets } from './section';
import { bitOf } from './space-sets';
import type { Piece } from './strips';

export type Face = 'port' | 'starboard' | 'bottom';

/** A damage seen from ahead. It goes in from `face`, less than `depth`, over a band of z, or of y for the bottom. */
export interface Breach {
  face: Face;
  band: Range;
  depth: number;
}

export interface Reach {
  face: Face;
  depth: number;
  /** The widest band. */
  width: number;
}

export const bandOf = (piece: Piece, face: Face): Range => (face === 'bottom' ? piece.y : piece.z);

export const opens = ({ face, band, depth }: Breach, piece: Piece): boolean =>
  piece[face] < depth && meets(band, bandOf(piece, face));

/** Visits each breach that opens other spaces than a shallower one in its band, with those spaces as bits. */
export function eachBreach(
  pieces: readonly Piece[],
  { face, depth, width }: Reach,
  visit: (breach: Breach, spaces: bigint) => void,
): void {
  const inward = pieces
    .map((piece) => ({ bit: bitOf(piece.space), band: bandOf(piece, face), depth: piece[face] }))
    .sort((a, b) => a.depth - b.depth);
  const ends = new Set<number>();
  for (const { band } of inward) ends.add(band[0]).add(band[1]);
  const cuts = [...ends].sort((a, b) => a - b);
  for (let first = 0; first < cuts.length; first++)
    // A breach need only just enter the first and the last cell of its band.
    for (let last = first + 1; last < cuts.length && cuts[last - 1] - cuts[first + 1] < width; last++) {
      const band: Range = [cuts[first], cuts[last]];
      let spaces = 0n;
      let visited = 0n;
      let reached = -Infinity;
      for (const piece of inward) {
        if (!meets(band, piece.band)) continue;
        if (piece.depth > reached && spaces !== visited)
          visit({ face, band, depth: piece.depth }, (visited = spaces));
        spaces |= piece.bit;
        reached = piece.depth;
      }
      if (spaces) visit({ face, band, depth }, spaces);
    }
}

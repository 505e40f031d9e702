import { minus, norm } from '@riverworthy/hydrostatics';
import { isPaired, type Linked, linked, nextCorner, oppositeCorner, triangleOf } from '../geometry/edges';
import { cornersOf, facing, keeping, type Surface, triangleCount } from '../geometry/surface';

export interface Removed {
  zeroArea: number;
  repeated: number;
}

function without(surface: Surface, marks: Uint8Array): Surface {
  return marks.includes(1) ? keeping(surface, (triangle) => !marks[triangle]) : surface;
}

function collapsed({ triangles: t }: Surface): Uint8Array {
  return new Uint8Array(t.length / 3).map((_, i) =>
    Number(t[3 * i] === t[3 * i + 1] || t[3 * i + 1] === t[3 * i + 2] || t[3 * i + 2] === t[3 * i]),
  );
}

/** Triangles on the same three vertices as an earlier one, whichever way they face. */
function repeats({ positions, triangles, ring }: Linked): Uint8Array {
  const marks = new Uint8Array(triangles.length / 3);
  const metAround = new Int32Array(positions.length / 3).fill(-1);
  for (let last = 0; last < ring.length; last++) {
    if (ring[last] >= last) continue;
    const higher = Math.max(triangles[last], triangles[nextCorner(last)]);
    for (let side = ring[last]; ; side = ring[side]) {
      const apex = triangles[oppositeCorner(side)];
      if (apex > higher && metAround[apex] === last) marks[triangleOf(side)] = 1;
      metAround[apex] = last;
      if (side === last) break;
    }
  }
  return marks;
}

/** Triangles with their corners in line. One that joins three neighbours holds the surface together, and stays. */
function strayLines(surface: Linked): Uint8Array {
  const { ring } = surface;
  return new Uint8Array(triangleCount(surface)).map((_, triangle) => {
    const side = 3 * triangle;
    if (isPaired(ring, side) && isPaired(ring, side + 1) && isPaired(ring, side + 2)) return 0;
    const [a, b, c] = cornersOf(surface, triangle);
    return Number(norm(facing(surface, triangle)) <= 1e-9 * (norm(minus(b, a)) + norm(minus(c, a))) ** 2);
  });
}

/** Removes zero-area and repeated triangles, and counts them in `removed`. */
export function tidy(surface: Surface, removed: Removed): Linked {
  const proper = without(surface, collapsed(surface));
  removed.zeroArea += triangleCount(surface) - triangleCount(proper);
  let tidied = linked(proper);
  for (const [kind, find] of [
    ['repeated', repeats],
    ['zeroArea', strayLines],
  ] as const) {
    const rest = without(tidied, find(tidied));
    removed[kind] += triangleCount(tidied) - triangleCount(rest);
    if (rest !== tidied) tidied = linked(rest);
  }
  return tidied;
}

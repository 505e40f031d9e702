import { nextCorner } from '../geometry/edges';
import type { Surface } from '../geometry/surface';
import { hashOf } from '../geometry/surface-builder';

export interface Mended {
  count: number;
  widestGap: number;
}

export function verticesOn({ positions, triangles }: Surface, sides: Uint32Array): Uint32Array {
  const marks = new Uint8Array(positions.length / 3);
  for (const side of sides) marks[triangles[side]] = marks[triangles[nextCorner(side)]] = 1;
  const vertices = new Uint32Array(marks.reduce((count, mark) => count + mark, 0));
  for (let vertex = 0, found = 0; found < vertices.length; vertex++)
    if (marks[vertex]) vertices[found++] = vertex;
  return vertices;
}

/** Moves each of `vertices` onto an earlier one within `tolerance`. Those that are joined to never move, so gaps do not add up. */
export function joinNear(
  { positions: p, triangles }: Surface,
  vertices: Uint32Array,
  tolerance: number,
): Mended & { surface: Surface } {
  const mask = 2 ** Math.ceil(Math.log2(vertices.length + 1)) - 1;
  const firstInCell = new Int32Array(mask + 1).fill(-1);
  const nextInCell = new Int32Array(p.length / 3);
  const target = new Uint32Array(p.length / 3).map((_, vertex) => vertex);
  // Cells this wide seldom need their neighbours searched. The offset keeps round coordinates off their borders.
  const cell = (coordinate: number) => Math.floor(coordinate / (8 * tolerance) + 0.37);
  let [count, widestGap] = [0, 0];

  for (const vertex of vertices) {
    const x = p[3 * vertex];
    const y = p[3 * vertex + 1];
    const z = p[3 * vertex + 2];
    let nearest = tolerance ** 2;
    for (let i = cell(x - tolerance); i <= cell(x + tolerance); i++)
      for (let j = cell(y - tolerance); j <= cell(y + tolerance); j++)
        for (let k = cell(z - tolerance); k <= cell(z + tolerance); k++)
          for (let other = firstInCell[hashOf(i, j, k) & mask]; other >= 0; other = nextInCell[other]) {
            const squared =
              (p[3 * other] - x) ** 2 + (p[3 * other + 1] - y) ** 2 + (p[3 * other + 2] - z) ** 2;
            if (squared > nearest) continue;
            nearest = squared;
            target[vertex] = other;
          }
    if (target[vertex] === vertex) {
      const slot = hashOf(cell(x), cell(y), cell(z)) & mask;
      nextInCell[vertex] = firstInCell[slot];
      firstInCell[slot] = vertex;
    } else {
      count++;
      widestGap = Math.max(widestGap, Math.sqrt(nearest));
    }
  }
  return {
    surface: { positions: p, triangles: triangles.map((vertex) => target[vertex]) },
    count,
    widestGap,
  };
}

// Finds how loose triangles hang together. A corner and the edge that leaves it share one number: 3 × triangle + 0, 1 or 2.
import type { Facets } from './geometry';

export const NONE = -1;

export const nextCorner = (corner: number): number => (corner % 3 === 2 ? corner - 2 : corner + 1);

/** An empty hash table with room to spare, whose length is a power of two. */
const tableFor = (entries: number) => new Int32Array(2 ** Math.ceil(Math.log2(2 * entries + 2))).fill(NONE);

function mix(hash: number, word: number): number {
  const mixed = Math.imul(hash ^ word, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

/** For each corner, the first corner at the very same point. */
export function verticesOf(facets: Facets): Int32Array {
  const vertices = new Int32Array(facets.length / 3);
  const words = new Int32Array(facets.buffer, facets.byteOffset, 2 * facets.length);
  const table = tableFor(vertices.length);
  const mask = table.length - 1;
  for (let corner = 0; corner < vertices.length; corner++) {
    let hash = 0;
    // The sign is left out, so that −0 meets 0.
    for (let k = 0; k < 6; k++) hash = mix(hash, words[6 * corner + k] & 0x7fffffff);
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      if (table[slot] === NONE) table[slot] = corner;
      const a = 3 * corner;
      const b = 3 * table[slot];
      if (
        a !== b &&
        (facets[a] !== facets[b] || facets[a + 1] !== facets[b + 1] || facets[a + 2] !== facets[b + 2])
      )
        continue;
      vertices[corner] = table[slot];
      break;
    }
  }
  return vertices;
}

/** Pairs each edge with one that runs the other way, where there is one left. */
export function matesOf(vertices: Int32Array): Int32Array {
  const mates = new Int32Array(vertices.length).fill(NONE);
  // An edge waits in a list at its later vertex, which keeps the list short at the hub of a fan.
  const first = new Int32Array(vertices.length).fill(NONE);
  const next = new Int32Array(vertices.length);
  for (let edge = 0; edge < vertices.length; edge++) {
    const from = vertices[edge];
    const to = vertices[nextCorner(edge)];
    const list = Math.max(from, to);
    let before = NONE;
    let other = first[list];
    for (; other !== NONE; before = other, other = next[other])
      if (vertices[other] === to && vertices[nextCorner(other)] === from) break;
    if (other === NONE) {
      next[edge] = first[list];
      first[list] = edge;
      continue;
    }
    mates[edge] = other;
    mates[other] = edge;
    if (before === NONE) first[list] = next[other];
    else next[before] = next[other];
  }
  return mates;
}

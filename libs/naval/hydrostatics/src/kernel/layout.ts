// How a tree lies in the kernel's memory: its nodes, then the triangles of its leaves in pairs. Offsets are in bytes.
import { BOX_SIZE, LINKS_SIZE, SUMS_SIZE, type Tree } from '../tree';

/** A node starts with the centre and half-size of its box, axis by axis. Then come three addresses, and its sums. */
export const AFTER = 48;
export const FROM = 52;
export const TO = 56;
export const SUMS = 64;
export const NODE_BYTES = SUMS + 8 * SUMS_SIZE;
/** Each of the nine coordinates, for two triangles. */
export const PAIR_BYTES = 9 * 16;

export const nodeBytesOf = ({ links }: Tree): number => (NODE_BYTES * links.length) / LINKS_SIZE;

export function bytesOf(tree: Tree): number {
  const { links } = tree;
  let pairs = 0;
  for (let link = 0, next = 1; link < links.length; link += LINKS_SIZE, next++)
    if (links[link] === next) pairs += Math.ceil((links[link + 2] - links[link + 1]) / 18);
  return nodeBytesOf(tree) + PAIR_BYTES * pairs;
}

export function writeTree(tree: Tree, memory: ArrayBuffer, start: number): void {
  const { facets, boxes, sums, links } = tree;
  const numbers = new Float64Array(memory);
  const addresses = new Uint32Array(memory);
  let pair = start + nodeBytesOf(tree);
  for (let node = 0; node < links.length / LINKS_SIZE; node++) {
    const at = start + NODE_BYTES * node;
    for (let k = 0; k < BOX_SIZE; k++) numbers[at / 8 + k] = boxes[BOX_SIZE * node + (k >> 1) + 3 * (k & 1)];
    // Column by column, so that two rows share an instruction.
    for (let k = 0; k < SUMS_SIZE; k++)
      numbers[(at + SUMS) / 8 + k] = sums[SUMS_SIZE * node + (k >> 2) + 4 * (k & 3)];
    const link = LINKS_SIZE * node;
    addresses[(at + AFTER) / 4] = start + NODE_BYTES * links[link];
    if (links[link] !== node + 1) continue;
    addresses[(at + FROM) / 4] = pair;
    for (let i = links[link + 1], end = links[link + 2]; i < end; i += 18, pair += PAIR_BYTES)
      for (let k = 0; k < 9; k++) {
        numbers[pair / 8 + 2 * k] = facets[i + k];
        // An odd triangle is paired with a point, which adds nothing.
        numbers[pair / 8 + 2 * k + 1] = i + 9 < end ? facets[i + 9 + k] : facets[i + (k % 3)];
      }
    addresses[(at + TO) / 4] = pair;
  }
}

import type { Facets } from './geometry';

/** A bounding-box tree in depth-first order, so that a node's first child is the next node. */
export interface Tree {
  /** The triangles, in the order of the leaves. */
  facets: Facets;
  /** For each node, the centre and half-size of its box. */
  boxes: Float64Array;
  /** For each node Σdet, Σn, Σdet·s and Σs⊗n, where n is twice a triangle's area vector and s the sum of its corners. */
  sums: Float64Array;
  /** For each node, the node after its branch, and the span of `facets` that it covers. */
  links: Int32Array;
}

export const BOX_SIZE = 6;
export const SUMS_SIZE = 16;
export const LINKS_SIZE = 3;

const LEAF_TRIANGLES = 8;
// Water surfaces run nearly along x, so long thin boxes meet them least often.
const AXIS_WEIGHTS = [0.02, 0.3, 1];
// Beyond this depth branches are halved by count, which bounds the recursion on any mesh.
const DEEPEST_SPATIAL_SPLIT = 48;
// Boxes are grown by this much, so that rounding never settles a branch that touches the water.
const PADDING = 1e-9;

/** Reorders a span of triangles about the middle of its widest axis, and says where the second part starts. */
function split(centres: Float64Array, order: Uint32Array, from: number, to: number): number {
  let axis = 0;
  let widest = 0;
  let middle = 0;
  for (let k = 0; k < 3; k++) {
    let low = Infinity;
    let high = -Infinity;
    for (let i = from; i < to; i++) {
      const centre = centres[3 * order[i] + k];
      if (centre < low) low = centre;
      if (centre > high) high = centre;
    }
    if ((high - low) * AXIS_WEIGHTS[k] <= widest) continue;
    axis = k;
    widest = (high - low) * AXIS_WEIGHTS[k];
    middle = (low + high) / 2;
  }
  let next = from;
  for (let i = from; i < to; i++) {
    const triangle = order[i];
    if (centres[3 * triangle + axis] >= middle) continue;
    order[i] = order[next];
    order[next++] = triangle;
  }
  return next > from && next < to ? next : (from + to) >>> 1;
}

function arrange(source: Facets): Pick<Tree, 'facets' | 'links'> {
  const count = source.length / 9;
  const order = new Uint32Array(count);
  const centres = new Float64Array(3 * count);
  for (let i = 0; i < count; i++) {
    order[i] = i;
    for (let k = 0; k < 3; k++) {
      // The centre of its box, which keeps the two halves of a panel together.
      const at = 9 * i + k;
      centres[3 * i + k] =
        Math.min(source[at], source[at + 3], source[at + 6]) +
        Math.max(source[at], source[at + 3], source[at + 6]);
    }
  }
  const links: number[] = [];
  const branch = (from: number, to: number, depth: number): void => {
    const at = links.push(0, 9 * from, 9 * to) - LINKS_SIZE;
    if (to - from > LEAF_TRIANGLES) {
      const middle = depth < DEEPEST_SPATIAL_SPLIT ? split(centres, order, from, to) : (from + to) >>> 1;
      branch(from, middle, depth + 1);
      branch(middle, to, depth + 1);
    }
    links[at] = links.length / LINKS_SIZE;
  };
  if (count) branch(0, count, 0);
  const facets = new Float64Array(source.length);
  for (let i = 0; i < count; i++) for (let k = 0; k < 9; k++) facets[9 * i + k] = source[9 * order[i] + k];
  return { facets, links: new Int32Array(links) };
}

function addTriangle(sums: Float64Array, at: number, f: Facets, i: number): void {
  const ux = f[i + 3] - f[i];
  const uy = f[i + 4] - f[i + 1];
  const uz = f[i + 5] - f[i + 2];
  const vx = f[i + 6] - f[i];
  const vy = f[i + 7] - f[i + 1];
  const vz = f[i + 8] - f[i + 2];
  const nx = uy * vz - uz * vy;
  const ny = uz * vx - ux * vz;
  const nz = ux * vy - uy * vx;
  const det = f[i] * nx + f[i + 1] * ny + f[i + 2] * nz;
  // Four rows of (det, n), weighted by 1, sx, sy and sz.
  for (let row = 0; row < 4; row++) {
    const weight = row ? f[i + row - 1] + f[i + row + 2] + f[i + row + 5] : 1;
    sums[at + 4 * row] += weight * det;
    sums[at + 4 * row + 1] += weight * nx;
    sums[at + 4 * row + 2] += weight * ny;
    sums[at + 4 * row + 3] += weight * nz;
  }
}

function setBox(boxes: Float64Array, at: number, low: number, high: number): void {
  boxes[at] = (low + high) / 2;
  boxes[at + 3] = (high - low) / 2 + PADDING;
}

function fillLeaf({ facets, boxes, sums, links }: Tree, node: number): void {
  const from = links[LINKS_SIZE * node + 1];
  const to = links[LINKS_SIZE * node + 2];
  for (let i = from; i < to; i += 9) addTriangle(sums, SUMS_SIZE * node, facets, i);
  for (let k = 0; k < 3; k++) {
    let low = Infinity;
    let high = -Infinity;
    for (let i = from + k; i < to; i += 3) {
      low = Math.min(low, facets[i]);
      high = Math.max(high, facets[i]);
    }
    setBox(boxes, BOX_SIZE * node + k, low, high);
  }
}

function fillBranch({ boxes, sums, links }: Tree, node: number): void {
  const first = node + 1;
  const second = links[LINKS_SIZE * first];
  for (let k = 0; k < SUMS_SIZE; k++)
    sums[SUMS_SIZE * node + k] = sums[SUMS_SIZE * first + k] + sums[SUMS_SIZE * second + k];
  for (let k = 0; k < 3; k++) {
    const a = BOX_SIZE * first + k;
    const b = BOX_SIZE * second + k;
    const low = Math.min(boxes[a] - boxes[a + 3], boxes[b] - boxes[b + 3]);
    const high = Math.max(boxes[a] + boxes[a + 3], boxes[b] + boxes[b + 3]);
    setBox(boxes, BOX_SIZE * node + k, low, high);
  }
}

export function buildTree(source: Facets): Tree {
  const { facets, links } = arrange(source);
  const nodes = links.length / LINKS_SIZE;
  const tree = {
    facets,
    links,
    boxes: new Float64Array(BOX_SIZE * nodes),
    sums: new Float64Array(SUMS_SIZE * nodes),
  };
  for (let node = nodes - 1; node >= 0; node--)
    if (links[LINKS_SIZE * node] === node + 1) fillLeaf(tree, node);
    else fillBranch(tree, node);
  return tree;
}

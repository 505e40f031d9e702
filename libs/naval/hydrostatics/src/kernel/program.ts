// The hot loop, as WebAssembly text. It walks a tree and clips two triangles at a time, one in each lane.
import { AFTER, FROM, NODE_BYTES, PAIR_BYTES, SUMS, TO } from './layout';
import {
  add,
  and,
  andNot,
  Body,
  both,
  div,
  dot,
  lane,
  type Lanes,
  less,
  load,
  mul,
  or,
  sub,
  type Vector,
  xor,
} from './simd';

/**
 * The sums, in the order in which they are left at the start of the memory, two lanes each. Every triangle spans a
 * tetrahedron with an apex on the water surface. Those of whole branches are summed in the vessel's axes. Those of single
 * triangles are summed about the apex along u (forward), v (to port) and h (up), as is the waterplane.
 */
// prettier-ignore
const TOTALS = [
  'branchVolumeAndX', 'branchYAndZ', 'volume', 'momentU', 'momentV', 'momentH', 'area', 'u', 'v', 'uu', 'uv', 'vv',
] as const;
export const TOTALS_LENGTH = 2 * TOTALS.length;

type Totals = Record<(typeof TOTALS)[number], Lanes>;
interface Water {
  forward: Vector;
  port: Vector;
  up: Vector;
  level: Lanes;
}

const XYZ = [0, 1, 2];
const axis = (name: string) => XYZ.map((k) => `$${name}${k}`);

/** Turns each triangle so that its first corner is the one that is alone on its side of the water. */
function turned({ keep }: Body, corners: Vector[], wet: Vector): Vector[] {
  const [differs01, differs02] = [keep(xor(wet[0], wet[1])), keep(xor(wet[0], wet[2]))];
  const [second, third] = [keep(andNot(differs01, differs02)), keep(andNot(differs02, differs01))];
  const coordinates = XYZ.map((k) => {
    const [x0, x1, x2] = corners.map((corner) => corner[k]);
    const [swap01, swap12, swap20] = [xor(x0, x1), xor(x1, x2), xor(x2, x0)].map(keep);
    return [
      xor(x0, and(swap01, second), and(swap20, third)),
      xor(x1, and(swap12, second), and(swap01, third)),
      xor(x2, and(swap20, second), and(swap12, third)),
    ].map(keep);
  });
  return XYZ.map((corner) => coordinates.map((each) => each[corner]));
}

/** Adds the triangles a, b, c whole where two corners are wet, and then their tips a, p, q: wet ones added, dry ones taken off. */
function addClipped(
  body: Body,
  total: Totals,
  [a, b, c]: Vector[],
  mask: { cut: Lanes; mostlyWet: Lanes },
): void {
  const { keep } = body;
  const [ab, ac] = [b, c].map((corner) => XYZ.map((k) => keep(sub(corner[k], a[k]))));
  const normal = XYZ.map((k) =>
    sub(mul(ab[(k + 1) % 3], ac[(k + 2) % 3]), mul(ab[(k + 2) % 3], ac[(k + 1) % 3])),
  );
  const whole = keep(and(dot(a, normal), mask.mostlyWet));
  const [p, q] = [ab, ac].map((edge) => {
    const back = keep(and(div(a[2], edge[2]), mask.cut));
    return [0, 1].map((k) => keep(sub(a[k], mul(back, edge[k]))));
  });
  // `swept` is twice the area that the cut sweeps about the apex. It is the base of the tip's tetrahedron too.
  const sign = and(mask.mostlyWet, both('-0'));
  const swept = keep(xor(sub(mul(q[0], p[1]), mul(p[0], q[1])), sign));
  const tip = keep(mul(swept, a[2]));
  const [su, sv] = [0, 1].map((k) => keep(add(p[k], q[k])));

  const tipCorners = [add(a[0], su), add(a[1], sv), a[2]];
  body.addTo(total.volume, sub(whole, tip));
  [total.momentU, total.momentV, total.momentH].forEach((moment, k) =>
    body.addTo(moment, sub(mul(whole, add(a[k], b[k], c[k])), mul(tip, tipCorners[k]))),
  );
  body.addTo(total.area, swept);
  body.addTo(total.u, mul(swept, su));
  body.addTo(total.v, mul(swept, sv));
  body.addTo(total.uu, mul(swept, sub(mul(su, su), mul(p[0], q[0]))));
  body.addTo(total.vv, mul(swept, sub(mul(sv, sv), mul(p[1], q[1]))));
  body.addTo(total.uv, mul(swept, add(mul(su, sv), mul(p[0], p[1]), mul(q[0], q[1]))));
}

function addPair(body: Body, total: Totals, { forward, port, up, level }: Water): void {
  const { keep } = body;
  const points = XYZ.map((corner) => XYZ.map((k) => load('$pair', 3 * corner + k)));
  const heights = points.map((point) => keep(sub(dot(up, point), level)));
  const wet = heights.map((height) => keep(less(height, both(0))));
  const anyWet = keep(or(...wet));
  body.when(`(v128.any_true ${anyWet})`, () => {
    const corners = points.map((point, i) => [keep(dot(forward, point)), keep(dot(port, point)), heights[i]]);
    const cut = keep(andNot(anyWet, and(...wet)));
    const mostlyWet = keep(or(and(wet[0], wet[1]), and(wet[2], or(wet[0], wet[1]))));
    addClipped(body, total, turned(body, corners, wet), { cut, mostlyWet });
  });
}

function addLeaf(body: Body, total: Totals, water: Water): void {
  body.emit(`(local.set $pair (i32.load offset=${FROM} $at)) (local.set $last (i32.load offset=${TO} $at))`);
  body.loop('$pairs', () => {
    addPair(body, total, water);
    body.emit(`(local.set $pair (i32.add $pair (i32.const ${PAIR_BYTES})))`);
    body.emit('(br_if $pairs (i32.lt_u $pair $last))');
  });
}

function addBranch(body: Body, total: Totals, apex: Vector): void {
  [total.branchVolumeAndX, total.branchYAndZ].forEach((sum, half) => {
    const [det, ...normal] = [0, 1, 2, 3].map((column) => load('$at', SUMS / 16 + 2 * column + half));
    body.addTo(sum, sub(det, dot(apex, normal)));
  });
}

function walk(body: Body): void {
  const { keep } = body;
  const total = Object.fromEntries(TOTALS.map((name) => [name, keep(both(0))])) as Totals;
  const [forward, port, up, [level]] = [axis('forward'), axis('port'), axis('up'), ['$level']].map(
    (scalars) => scalars.map((scalar) => keep(`(f64x2.splat ${scalar})`)),
  );
  const apex = up.map((each) => keep(mul(each, level)));
  // Times a box's centre and half-size, this gives the height of the one and the reach of the other.
  const probe = XYZ.map((k) => keep(`(f64x2.replace_lane 1 ${up[k]} (f64.abs $up${k}))`));

  body.loop('$nodes', () =>
    body.when('(i32.lt_u $next $end)', () => {
      body.emit(`(local.set $at $next) (local.set $next (i32.load offset=${AFTER} $at))`);
      const box = keep(
        dot(
          probe,
          XYZ.map((k) => load('$at', k)),
        ),
      );
      const [height, reach] = [`(f64.sub ${lane(box, 0)} $level)`, lane(box, 1)];
      body.emit(`(br_if $nodes (f64.gt ${height} ${reach}))`);
      body.when(`(f64.lt ${height} (f64.neg ${reach}))`, () => {
        addBranch(body, total, apex);
        body.emit('(br $nodes)');
      });
      const child = `(i32.add $at (i32.const ${NODE_BYTES}))`;
      body.emit(`(if (i32.ne $next ${child}) (then (local.set $next ${child}) (br $nodes)))`);
      addLeaf(body, total, { forward, port, up, level });
      body.emit('(br $nodes)');
    }),
  );
  TOTALS.forEach((name, i) => body.emit(`(v128.store (i32.const ${16 * i}) ${total[name]})`));
}

/** Exports its `memory`, and `immerse(firstNode, endOfNodes, ...forward, ...port, ...up, level)`. */
export function programText(pages: number): string {
  const body = new Body();
  walk(body);
  const scalars = [...axis('forward'), ...axis('port'), ...axis('up'), '$level'];
  return `(module
    (memory (export "memory") ${pages})
    (func (export "immerse") (param $next i32) (param $end i32) ${scalars.map((name) => `(param ${name} f64)`).join(' ')}
      (local $at i32) (local $pair i32) (local $last i32)
      ${body.text}))`;
}

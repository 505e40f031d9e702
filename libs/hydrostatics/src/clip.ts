import { cornersAt, dot, type Facets, minus, type Plane, plus, type Point } from './geometry';

export type Segment = [from: Point, to: Point];

/** Always worked out from the wet end, so that both triangles on an edge get the very same point. */
function crossing(wet: Point, dry: Point, { normal, offset }: Plane): Point {
  const depth = offset - dot(normal, wet);
  const height = dot(normal, dry) - offset;
  if (height === 0) return dry;
  const point = plus(wet, minus(dry, wet), depth / (depth + height));
  const axis = normal.findIndex((part) => Math.abs(part) === 1);
  if (axis >= 0) point[axis] = offset * normal[axis];
  return point;
}

/** The surface strictly below a plane, and the rim that a lid on it must have. */
export function clipBelow(facets: Facets, plane: Plane): { surface: number[]; rim: Segment[] } {
  const [nx, ny, nz] = plane.normal;
  const isWet = (i: number) => nx * facets[i] + ny * facets[i + 1] + nz * facets[i + 2] < plane.offset;
  const surface: number[] = [];
  const rim: Segment[] = [];
  for (let i = 0; i < facets.length; i += 9) {
    const [first, second, third] = [isWet(i), isWet(i + 3), isWet(i + 6)];
    if (first === second && second === third) {
      if (first) for (let k = 0; k < 9; k++) surface.push(facets[i + k]);
      continue;
    }
    const alone = first === second ? 2 : first === third ? 1 : 0;
    const corners = cornersAt(facets, i);
    const [a, b, c] = [corners[alone], corners[(alone + 1) % 3], corners[(alone + 2) % 3]];
    if (isWet(i + 3 * alone)) {
      const [p, q] = [crossing(a, b, plane), crossing(a, c, plane)];
      surface.push(...a, ...p, ...q);
      rim.push([q, p]);
    } else {
      const [p, q] = [crossing(b, a, plane), crossing(c, a, plane)];
      surface.push(...p, ...b, ...c, ...p, ...c, ...q);
      rim.push([p, q]);
    }
  }
  return { surface, rim };
}

/** Joins segments end to end, as far as they go. */
function chains(rim: readonly Segment[]): Point[][] {
  const leaving = new Map<string, Point[]>();
  for (const [from, to] of rim) {
    const key = from.join();
    if (key !== to.join()) leaving.set(key, [...(leaving.get(key) ?? []), to]);
  }
  return rim.flatMap(([start]) => {
    const chain = [start];
    for (let next; (next = leaving.get(chain[chain.length - 1].join())?.pop());) chain.push(next);
    return chain.length > 1 ? [chain] : [];
  });
}

/**
 * Closes a rim by cutting off every other corner, again and again. Where the rim is hollow a triangle faces
 * inward and cancels its neighbours, so any outline is exact; and a waterline crosses few triangles, unlike in a fan.
 */
function addLid(surface: number[], rim: readonly Segment[]): void {
  for (let chain of chains(rim)) {
    while (chain.length > 2) {
      for (let i = 0; i + 2 < chain.length; i += 2)
        surface.push(...chain[i], ...chain[i + 1], ...chain[i + 2]);
      chain = chain.filter((_, i, { length }) => i % 2 === 0 || i === length - 1);
    }
    // Chains stay open where the mesh has T-junctions. One common point closes them all.
    if (chain[0].join() !== chain[1].join()) surface.push(...chain[0], ...chain[1], ...rim[0][0]);
  }
}

/** The closed part of a solid below a plane. */
export function cutBelow(facets: Facets, plane: Plane): Facets {
  const { surface, rim } = clipBelow(facets, plane);
  addLid(surface, rim);
  return new Float64Array(surface);
}

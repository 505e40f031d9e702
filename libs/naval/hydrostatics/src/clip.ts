import { FacetList } from './facets';
import { cornersAt, dot, type Facets, minus, type Plane, plus, type Point } from './geometry';

export type Segment = [from: Point, to: Point];

/** In metres. A corner this near a plane is on it, or rounding could put the two sides of a seam on different sides. */
export const ON_PLANE = 1e-8;

/** Always worked out from the wet end, so that both triangles on an edge get the very same point. */
function crossing(wet: Point, dry: Point, { normal, offset }: Plane): Point {
  const depth = offset - dot(normal, wet);
  const height = dot(normal, dry) - offset;
  const point: Point = height <= ON_PLANE ? [...dry] : plus(wet, minus(dry, wet), depth / (depth + height));
  const axis = normal.findIndex((part) => Math.abs(part) === 1);
  if (axis >= 0) point[axis] = offset * normal[axis];
  return point;
}

/** The surface strictly below a plane, and the rim that a lid on it must have. */
export function clipBelow(facets: Facets, plane: Plane): { surface: FacetList; rim: Segment[] } {
  const [nx, ny, nz] = plane.normal;
  const isWet = (i: number) =>
    nx * facets[i] + ny * facets[i + 1] + nz * facets[i + 2] < plane.offset - ON_PLANE;
  const surface = new FacetList();
  const rim: Segment[] = [];
  for (let i = 0; i < facets.length; i += 9) {
    const first = isWet(i);
    const second = isWet(i + 3);
    const third = isWet(i + 6);
    if (first === second && second === third) {
      if (first) surface.copy(facets, i);
      continue;
    }
    const alone = first === second ? 2 : first === third ? 1 : 0;
    const corners = cornersAt(facets, i);
    const [a, b, c] = [corners[alone], corners[(alone + 1) % 3], corners[(alone + 2) % 3]];
    if (isWet(i + 3 * alone)) {
      const [p, q] = [crossing(a, b, plane), crossing(a, c, plane)];
      surface.add(a, p, q);
      rim.push([q, p]);
    } else {
      const [p, q] = [crossing(b, a, plane), crossing(c, a, plane)];
      surface.add(p, b, c);
      surface.add(p, c, q);
      rim.push([p, q]);
    }
  }
  return { surface, rim };
}

// In metres. Points this close are one point.
const GRAIN = 1e-12;
const keyOf = ([x, y, z]: Point) =>
  `${Math.round(x / GRAIN)},${Math.round(y / GRAIN)},${Math.round(z / GRAIN)}`;

/** Joins segments end to end, as far as they go. */
function chains(rim: readonly Segment[]): Point[][] {
  const links = rim
    .map(([from, to]) => ({ from, to, start: keyOf(from), end: keyOf(to) }))
    .filter(({ start, end }) => start !== end);
  const leaving = new Map<string, typeof links>();
  for (const link of links) leaving.set(link.start, [...(leaving.get(link.start) ?? []), link]);
  return links.flatMap(({ from, start }) => {
    const chain = [from];
    for (let link = leaving.get(start)?.pop(); link; link = leaving.get(link.end)?.pop()) chain.push(link.to);
    return chain.length > 1 ? [chain] : [];
  });
}

/**
 * Closes a rim by cutting off every other corner, again and again. Where the rim is hollow a triangle faces
 * inward and cancels its neighbours, so any outline is exact; and a waterline crosses few triangles, unlike in a fan.
 */
export function fillOutline(surface: FacetList, outline: Point[][]): void {
  for (let chain of outline) {
    while (chain.length > 2) {
      for (let i = 0; i + 2 < chain.length; i += 2) surface.add(chain[i], chain[i + 1], chain[i + 2]);
      chain = chain.filter((_, i, { length }) => i % 2 === 0 || i === length - 1);
    }
    // Chains stay open where the mesh has T-junctions. One common point closes them all.
    if (chain[0] !== chain[1] && keyOf(chain[0]) !== keyOf(chain[1]))
      surface.add(chain[0], chain[1], outline[0][0]);
  }
}

/** The closed part of a solid below a plane. */
export function cutBelow(facets: Facets, plane: Plane): Facets {
  const { surface, rim } = clipBelow(facets, plane);
  fillOutline(surface, chains(rim));
  return surface.facets;
}

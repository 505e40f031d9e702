import type { Facets } from './geometry';
import type { Mesh } from './mesh';

export function facetsOf({ positions, triangles }: Mesh): Facets {
  const facets = new Float64Array(triangles.length * 3);
  for (let i = 0; i < triangles.length; i++)
    for (let axis = 0; axis < 3; axis++) facets[3 * i + axis] = positions[3 * triangles[i] + axis];
  return facets;
}

export function joinFacets(parts: readonly Facets[]): Facets {
  const joined = new Float64Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

/** The triangles that reach into a range of one axis, its ends included. */
export function facetsReaching(facets: Facets, axis: number, [from, to]: readonly [number, number]): Facets {
  const kept: number[] = [];
  for (let i = 0; i < facets.length; i += 9) {
    const a = facets[i + axis];
    const b = facets[i + axis + 3];
    const c = facets[i + axis + 6];
    if ((a < from && b < from && c < from) || (a > to && b > to && c > to)) continue;
    for (let k = 0; k < 9; k++) kept.push(facets[i + k]);
  }
  return new Float64Array(kept);
}

import type { Facets, Point, Range } from './geometry';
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

/** Triangles that are gathered one by one. */
export class FacetList {
  private numbers = new Float64Array(9 * 64);
  private length = 0;

  get facets(): Facets {
    return this.numbers.slice(0, this.length);
  }

  add(a: Point, b: Point, c: Point): void {
    const at = this.extend();
    for (let k = 0; k < 3; k++) {
      this.numbers[at + k] = a[k];
      this.numbers[at + 3 + k] = b[k];
      this.numbers[at + 6 + k] = c[k];
    }
  }

  copy(facets: Facets, from: number): void {
    const at = this.extend();
    const { numbers } = this;
    for (let k = 0; k < 9; k++) numbers[at + k] = facets[from + k];
  }

  private extend(): number {
    if (this.length === this.numbers.length) {
      const longer = new Float64Array(2 * this.length);
      longer.set(this.numbers);
      this.numbers = longer;
    }
    return (this.length += 9) - 9;
  }
}

/** The triangles that reach into a range of one axis, its ends included. */
export function facetsReaching(facets: Facets, axis: number, [from, to]: Range): Facets {
  const kept = new FacetList();
  for (let i = 0; i < facets.length; i += 9) {
    const a = facets[i + axis];
    const b = facets[i + axis + 3];
    const c = facets[i + axis + 6];
    if (!((a < from && b < from && c < from) || (a > to && b > to && c > to))) kept.copy(facets, i);
  }
  return kept.facets;
}

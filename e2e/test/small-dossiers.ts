import { boxMesh } from '@riverworthy/hydrostatics';

export const tug = (name = 'Otter', more: object = {}) => ({
  format: 1,
  vessel: { name, type: 'tug', length: 20, breadth: 6, draught: 1.5 },
  navigation: { zones: ['2'] },
  ...more,
});

/** A closed box of 20 × 6 × 3 m, as ASCII STL. */
export function boxStl() {
  const { positions, triangles } = boxMesh({ length: 20, breadth: 6, depth: 3 });
  const vertex = (corner: number) => `vertex ${positions.slice(3 * corner, 3 * corner + 3).join(' ')}`;
  const facets = Array.from({ length: triangles.length / 3 }, (_, i) => [
    'facet normal 0 0 0',
    'outer loop',
    ...Array.from(triangles.slice(3 * i, 3 * i + 3), vertex),
    'endloop',
    'endfacet',
  ]);
  return ['solid box', ...facets.flat(), 'endsolid box', ''].join('\n');
}

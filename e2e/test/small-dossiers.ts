import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { boxMesh } from '@riverworthy/hydrostatics';

export const tug = (name = 'Otter', more: object = {}) => ({
  format: 1,
  vessel: { name, type: 'tug', length: 20, breadth: 6, draught: 1.5 },
  navigation: { zones: ['2'] },
  ...more,
});

/** A passenger vessel with a damage sweep of several chunks, as YAML. */
export const boxFerry = (lightship = 280) =>
  readFileSync(join(__dirname, 'box-ferry.yaml'), 'utf8').replace('mass: 280', `mass: ${lightship}`);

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

import { boxMesh, facetsOf } from '@riverworthy/hydrostatics';

export function boxStl(length: number, breadth: number, depth: number): Uint8Array {
  const facets = facetsOf(boxMesh({ length, breadth, depth }));
  let text = 'solid box\n';
  for (let i = 0; i < facets.length; i += 9) {
    const corners = [0, 3, 6].map((k) => `vertex ${facets.slice(i + k, i + k + 3).join(' ')}\n`);
    text += `facet normal 0 0 0\nouter loop\n${corners.join('')}endloop\nendfacet\n`;
  }
  return new TextEncoder().encode(`${text}endsolid box\n`);
}

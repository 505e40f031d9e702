import { InputError } from '@riverworthy/input';
import type { Manifold, ManifoldToplevel } from 'manifold-3d';
import { sum } from '../geometry/lists';
import { joined, type Surface, triangleCount, vertexAt } from '../geometry/surface';
import { counted, HULL_LIMITS } from '../limits';
import { place, untrusted } from '../repairs';

let loading: Promise<ManifoldToplevel> | undefined;

async function loadManifold(): Promise<ManifoldToplevel> {
  const manifold = await (await import('manifold-3d')).default();
  manifold.setup();
  return manifold;
}

function surfaceOf(solid: Manifold): Surface {
  const { vertProperties, triVerts } = solid.getMesh();
  return { positions: Float64Array.from(vertProperties), triangles: Uint32Array.from(triVerts) };
}

/** The bodies that closed shells make together, less the `cutouts`. A space that they shut in is dry, and counts as part of them. */
export async function combine(
  shells: readonly Surface[],
  cutouts: readonly Surface[] = [],
): Promise<Surface[]> {
  const { mergedTriangles } = HULL_LIMITS;
  if (sum([...shells, ...cutouts].map(triangleCount)) > mergedTriangles)
    throw new InputError(
      `Shells that may touch or overlap have more than ${counted(mergedTriangles, 'triangle')}. Unite them in the model, or export a coarser mesh`,
    );
  const { Manifold, Mesh } = await (loading ??= loadManifold());
  // These live in WebAssembly memory, which is not collected.
  const held: Manifold[] = [];
  const hold = (solid: Manifold) => held[held.push(solid) - 1];
  const solidOf = ({ positions, triangles }: Surface) => {
    try {
      return hold(
        new Manifold(
          new Mesh({ numProp: 3, vertProperties: Float32Array.from(positions), triVerts: triangles }),
        ),
      );
    } catch {
      throw untrusted(`The shell at ${place(vertexAt(positions, 0))} does not bound a solid`);
    }
  };
  const bodiesIn = (solid: Manifold) =>
    hold(solid)
      .decompose()
      .map(hold)
      .filter((part) => part.volume() > 0);
  try {
    const filled = bodiesIn(Manifold.union(bodiesIn(Manifold.union(shells.map(solidOf)))));
    if (cutouts.length === 0) return filled.map(surfaceOf);
    const whole = solidOf(joined(filled.map(surfaceOf)));
    return [surfaceOf(hold(Manifold.difference([whole, ...cutouts.map(solidOf)])))];
  } finally {
    for (const solid of held) solid.delete();
  }
}

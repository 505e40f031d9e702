import { InputError } from '@riverworthy/input';
import type { Manifold, ManifoldToplevel } from 'manifold-3d';
import { sum } from '../geometry/lists';
import { type CutPart, type Surface, triangleCount, vertexAt } from '../geometry/surface';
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

interface Workbench {
  Manifold: ManifoldToplevel['Manifold'];
  solidOf: (shell: Surface) => Manifold;
  /** Solids live in WebAssembly memory, which is not collected. Those that are held are freed at the end. */
  hold: (solid: Manifold) => Manifold;
}

async function withSolids<T>(shells: readonly Surface[], work: (bench: Workbench) => T): Promise<T> {
  const { mergedTriangles } = HULL_LIMITS;
  if (sum(shells.map(triangleCount)) > mergedTriangles)
    throw new InputError(
      `Shells that may touch or overlap have more than ${counted(mergedTriangles, 'triangle')}. Unite them in the model, or export a coarser mesh`,
    );
  const { Manifold, Mesh } = await (loading ??= loadManifold());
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
  try {
    return work({ Manifold, solidOf, hold });
  } finally {
    for (const solid of held) solid.delete();
  }
}

/** The bodies that closed shells make together. A space that they shut in is dry, and counts as part of them. */
export const combine = (shells: readonly Surface[]): Promise<Surface[]> =>
  withSolids(shells, ({ Manifold, solidOf, hold }) => {
    const bodiesIn = (solid: Manifold) =>
      hold(solid)
        .decompose()
        .map(hold)
        .filter((part) => part.volume() > 0);
    return bodiesIn(Manifold.union(bodiesIn(Manifold.union(shells.map(solidOf))))).map(surfaceOf);
  });

/** All that is left of closed parts, once each has lost its own cutouts. */
export const deduct = (parts: readonly CutPart[]): Promise<Surface> =>
  withSolids(
    parts.flatMap(({ surface, cutouts }) => [surface, ...cutouts]),
    ({ Manifold, solidOf, hold }) => {
      const rests = parts.map(({ surface, cutouts }) =>
        hold(Manifold.difference([surface, ...cutouts].map(solidOf))),
      );
      return surfaceOf(hold(Manifold.union(rests)));
    },
  );

import { areaVector, norm, type Point, pointAt, scaled } from './geometry';
import type { Mesh } from './mesh';

export interface Face {
  vertices: number[];
  corners: [Point, Point, Point];
  normal: Point;
  area: number;
}

/** An edge of a patch: the face inside it, and its two vertices. */
export interface Border {
  face: Face;
  ends: [number, number];
  /** The face on the other side, where the mesh is joined there. */
  beyond?: Face;
}

/** Faces that hang together by their edges. */
export interface Patch {
  faces: Face[];
  borders: Border[];
  area: number;
}

export function facesOf({ positions, triangles }: Mesh): Face[] {
  return Array.from({ length: triangles.length / 3 }, (_, i) => {
    const vertices = [triangles[3 * i], triangles[3 * i + 1], triangles[3 * i + 2]];
    const [a, b, c] = vertices.map((vertex) => pointAt(positions, 3 * vertex));
    const facing = areaVector(a, b, c);
    const area = norm(facing);
    return { vertices, corners: [a, b, c], area, normal: scaled(facing, area && 1 / area) };
  });
}

const edgesOf = ({ vertices: [a, b, c] }: Face): [number, number][] => [
  [a, b],
  [b, c],
  [c, a],
];

export function patchesOf(faces: readonly Face[], belongs: (face: Face) => boolean): Patch[] {
  const chosen = new Set(faces.filter(belongs));
  const touched = new Set([...chosen].flatMap(({ vertices }) => vertices));
  const key = (from: number, to: number) => from * 2 ** 26 + to;
  const faceAlong = new Map<number, Face>();
  for (const face of faces)
    if (face.vertices.some((vertex) => touched.has(vertex)))
      for (const [from, to] of edgesOf(face)) faceAlong.set(key(from, to), face);

  const waiting = new Set(chosen);
  const patches: Patch[] = [];
  for (const seed of waiting) {
    const patch: Patch = { faces: [seed], borders: [], area: 0 };
    waiting.delete(seed);
    for (const face of patch.faces) {
      patch.area += face.area;
      for (const ends of edgesOf(face)) {
        const beyond = faceAlong.get(key(ends[1], ends[0]));
        if (!beyond || !chosen.has(beyond)) patch.borders.push({ face, ends, beyond });
        else if (waiting.delete(beyond)) patch.faces.push(beyond);
      }
    }
    patches.push(patch);
  }
  return patches;
}

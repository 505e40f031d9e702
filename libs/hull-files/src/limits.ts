import { InputError } from '@riverworthy/input';

export const HULL_LIMITS = {
  /** Also after unzipping. */
  fileBytes: 512 * 2 ** 20,
  triangles: 2_000_000,
  /** Pieces of surface that are not joined edge to edge. */
  pieces: 5000,
  /** In shells that touch or overlap. */
  mergedTriangles: 500_000,
  /** Edges with a triangle on one side only, once near vertices are joined. */
  openEdges: 200_000,
  polygonCorners: 10_000,
  sections: 1000,
  sectionPoints: 500,
  stationCurves: 50,
  tableCells: 500_000,
  /** IGES, STEP and Rhino models. The time and the memory are those of meshing one file. */
  cad: { fileBytes: 128 * 2 ** 20, seconds: 300, memoryBytes: 2 ** 30, cacheBytes: 256 * 2 ** 20 },
  /** In metres, along any axis. */
  extent: { least: 0.01, greatest: 1000 },
};

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`;

export const tooManyTriangles = (): InputError =>
  new InputError(
    `The hull has more than ${counted(HULL_LIMITS.triangles, 'triangle')}. Export it with a coarser mesh`,
  );

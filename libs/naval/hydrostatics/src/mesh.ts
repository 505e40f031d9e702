/** A closed surface in metres. Each triangle runs anticlockwise when seen from outside. */
export interface Mesh {
  /** x, y, z of each vertex. */
  positions: Float64Array;
  /** Three vertex numbers for each triangle. */
  triangles: Uint32Array;
}

/** The name of the `node:diagnostics_channel` on which the meshing of a CAD file tells its progress, once a second. */
export const MESHING_CHANNEL = 'riverworthy:meshing';

export interface MeshingProgress {
  file: string;
  seconds: number;
  isDone: boolean;
}

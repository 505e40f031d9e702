import type { LengthUnit } from '@riverworthy/dossier';
import type { Surface } from '../geometry/surface';
import type { Named } from '../parts';

export type CadFormat = 'iges' | 'step' | '3dm';

export interface CadBody extends Named {
  surface: Surface;
  faces: number;
  /** Faces that gave no triangles. */
  unmeshedFaces: number;
}

/** A CAD file as triangles, before the user has chosen among its bodies. */
export interface CadModel {
  bodies: CadBody[];
  /** That of the positions: the file's own, or metres where that is none of ours. Absent if the file states none. */
  unit?: LengthUnit;
  /** What the user must be told about the unit. */
  unitNote?: string;
  /** Faces that the file holds and no body accounts for. */
  lostFaces: number;
  /** Curves in a file without surfaces. */
  hasCurves: boolean;
  /** Whether it names parts that are kept in other files. */
  hasLinks: boolean;
}

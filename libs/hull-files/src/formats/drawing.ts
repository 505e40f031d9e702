import type { HullFileOptions, LengthUnit } from '@riverworthy/dossier';
import type { CutPart, Surface } from '../geometry/surface';
import type { PartOfFile } from '../parts';

/** What a file holds, in its own coordinates. */
export interface Drawing {
  /** One, unless the file deducts volumes from some of its parts. */
  bodies: CutPart[];
  /** Absent for a format that has no layers or named bodies. */
  parts?: PartOfFile[];
  /** What the file or its format says of itself. The user's options come first. */
  stated?: Pick<HullFileOptions, 'unit' | 'axes'>;
  /** Another unit that the file gives reason to suspect. */
  mayBeIn?: LengthUnit;
  /** The triangles are ours, laid over the file's sections. */
  isLofted?: boolean;
}

export const oneBody = (surface: Surface): CutPart[] => [{ surface, cutouts: [] }];

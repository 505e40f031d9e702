import type { HullFileOptions } from '@riverworthy/dossier';
import type { Surface } from '../geometry/surface';

/** What a file holds, in its own coordinates. */
export interface Drawing {
  surface: Surface;
  /** Volumes that the file deducts. */
  cutouts?: Surface[];
  /** What the file or its format says of itself. The user's options come first. */
  stated?: Pick<HullFileOptions, 'unit' | 'axes'>;
  /** The triangles are ours, laid over the file's sections. */
  isLofted?: boolean;
}

import { group } from '../fields';
import { hullExposure } from './hull-exposure';
import { hullGeometry } from './hull-geometry';
import { hullStructure } from './hull-structure';
import { hullSubdivision } from './hull-subdivision';

export const hull = group('Shape, openings, subdivision and structure of the hull', {
  ...hullGeometry,
  ...hullExposure,
  ...hullSubdivision,
  ...hullStructure,
}).refine(({ box, file }) => !(box && file), 'Give the hull as `box` or as `file`, not both');

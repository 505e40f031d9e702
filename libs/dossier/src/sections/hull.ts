import { group } from '../fields';
import { hullExposure } from './hull-exposure';
import { hullFileOptionsSchema, hullGeometry } from './hull-geometry';
import { hullStructure } from './hull-structure';
import { hullSubdivision } from './hull-subdivision';

export const hull = group('Shape, openings, subdivision and structure of the hull', {
  ...hullGeometry,
  ...hullExposure,
  ...hullSubdivision,
  ...hullStructure,
})
  .refine(({ box, file }) => !(box && file), 'Give the hull as `box` or as `file`, not both')
  .superRefine((stated, context) => {
    for (const key of hullFileOptionsSchema.keyof().options)
      if (stated.box && stated[key] !== undefined)
        context.addIssue({
          code: 'custom',
          path: [key],
          message: "This is for a hull `file`. A `box` is in metres and the vessel's axes",
        });
  });

import type { z } from 'zod';
import { fileName, group, list, range } from '../fields';
import { partChoice } from './hull-geometry';

const bounds = {
  x: range('Extent along the vessel; unbounded if absent').optional(),
  y: range('Extent across the vessel, port positive; unbounded if absent').optional(),
  z: range('Extent in height; unbounded if absent').optional(),
};

/** Where a compartment or tank is: the hull inside one box, inside several, or a mesh of its own. */
export const spaceShape = {
  ...bounds,
  boxes: list('Several boxes, in place of x, y and z', group('A box', bounds)).min(1).max(100).optional(),
  file: fileName(
    "A closed surface on the vessel's axes, in place of boxes. In metres, unless the file states its unit",
  ).optional(),
  ...partChoice,
};
export type Space = z.output<z.ZodObject<typeof spaceShape>>;

/** Of two shapes, one would be ignored. */
export function inOneWay({ x, y, z, boxes, file, include, exclude }: Space, context: z.RefinementCtx): void {
  if (!file && (include ?? exclude))
    context.addIssue({
      code: 'custom',
      message: 'include and exclude choose from a file. Name it as `file`',
    });
  if ([x ?? y ?? z, boxes, file].filter(Boolean).length > 1)
    context.addIssue({
      code: 'custom',
      message: 'Give the space in one way only: as x, y and z, as boxes, or as a file',
    });
}

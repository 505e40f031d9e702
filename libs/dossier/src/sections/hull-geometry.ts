import { z } from 'zod';
import { fileName, flag, group, list, metres, oneOf, positive, signed, text } from '../fields';

export const LENGTH_UNITS = ['m', 'cm', 'mm', 'ft', 'in'] as const;
export type LengthUnit = (typeof LENGTH_UNITS)[number];

/** In pairs: the vessel's x, y and z, each followed by its opposite. */
export const DIRECTIONS = ['forward', 'aft', 'port', 'starboard', 'up', 'down'] as const;
export type Direction = (typeof DIRECTIONS)[number];

const direction = (axis: string) => oneOf(DIRECTIONS, `Where the file's ${axis} points`);
const inFile = (axis: string) => signed('file units', axis);

const partNames = (description: string) =>
  list(description, text('The name of a layer or body. * stands for any text')).min(1).max(100).optional();

/** The choice among the layers and bodies of a file. */
export const partChoice = {
  include: partNames('The only layers or bodies of the file to read. All that it shows, if absent'),
  exclude: partNames('Layers or bodies of the file to leave out, such as a deckhouse or a rudder'),
};

const hullFileOptions = {
  unit: oneOf(LENGTH_UNITS, 'Unit of the hull file. Metres, unless the file states its own').optional(),
  scale: positive(
    '1',
    'Factor on every length of the hull file, such as 25 for a 1:25 model',
    1e6,
  ).optional(),
  axes: z
    .tuple([direction('x'), direction('y'), direction('z')])
    .refine(
      (axes) => new Set(axes.map((axis) => DIRECTIONS.indexOf(axis) >> 1)).size === 3,
      'Expected one of forward or aft, one of port or starboard, and one of up or down',
    )
    .meta({ description: "Where the hull file's x, y and z point, such as [forward, up, starboard]" })
    .optional(),
  origin: z
    .union([z.tuple([inFile('x'), inFile('y'), inFile('z')]), z.literal('aft-keel')], {
      error: 'Expected [x, y, z] or aft-keel',
    })
    .meta({
      description:
        "The point on the aft perpendicular, centreline and baseline, in the hull file's own coordinates; or aft-keel for the aft end and lowest point of the surface",
    })
    .optional(),
  mirror: flag('The hull file holds one side only: add its mirror image in the centre plane').optional(),
  ...partChoice,
};

export const hullFileOptionsSchema = z.object(hullFileOptions);
export type HullFileOptions = z.output<typeof hullFileOptionsSchema>;

export const hullGeometry = {
  box: group('A box hull, from x = 0 and z = 0, about the centreline', {
    length: metres('Length'),
    breadth: metres('Breadth'),
    depth: metres('Depth'),
  }).optional(),
  file: fileName(
    'The hull surface: IGES, STEP, Rhino 3DM, STL, OBJ, GHS geometry, or a table of offsets in CSV or XLSX',
  ).optional(),
  ...hullFileOptions,
};

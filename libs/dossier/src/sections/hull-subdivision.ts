import type { z } from 'zod';
import { group, namedList, oneOf, positive, text } from '../fields';
import { spaceShape } from './space';

const compartment = group('A watertight compartment', {
  name: text('Name'),
  use: oneOf(
    [
      'void',
      'lounge',
      'accommodation',
      'engine-room',
      'store',
      'hold',
      'forepeak',
      'afterpeak',
      'double-bottom',
      'wing-void',
    ],
    'What it is used for',
  ).optional(),
  permeability: positive('1', 'Calculated permeability. 0.95 unless stated', 1).optional(),
  ...spaceShape,
});
export type Compartment = z.output<typeof compartment>;

export const hullSubdivision = {
  compartments: namedList('Watertight compartments', compartment).optional(),
};

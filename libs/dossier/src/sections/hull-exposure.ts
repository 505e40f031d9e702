import { z } from 'zod';
import { coordinate, group, list, namedList, oneOf, point, text } from '../fields';

const opening = group('An opening through which water could enter', {
  name: text('Name'),
  position: point('Its lowest point, [x, y, z]'),
  closure: oneOf(['none', 'weathertight', 'watertight'], 'How tightly it can be closed'),
  leadsTo: text('The compartment that floods through it').optional(),
});
export type Opening = z.output<typeof opening>;

export const hullExposure = {
  windageProfile: list(
    'Outline of the whole vessel seen from the side, as [x, z] corners in order',
    z.tuple([coordinate('x'), coordinate('z')]),
  )
    .min(3)
    .optional(),
  openings: namedList('Openings in the hull, superstructures and deckhouses', opening).optional(),
};

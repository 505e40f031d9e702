import { fileName, group, metres } from '../fields';

export const hullGeometry = {
  box: group('A box hull, from x = 0 and z = 0, about the centreline', {
    length: metres('Length'),
    breadth: metres('Breadth'),
    depth: metres('Depth'),
  }).optional(),
  file: fileName('The hull surface').optional(),
};

import type { z } from 'zod';
import { group, namedList, oneOf, point, positive, text } from '../fields';
import { spaceShape } from './space';

const tank = group('A tank', {
  name: text('Name'),
  content: oneOf(['fuel', 'fresh-water', 'waste-water', 'ballast', 'cargo', 'other'], 'What it holds'),
  density: positive('t/m³', 'Density of the liquid', 5).optional(),
  ...spaceShape,
});
export type Tank = z.output<typeof tank>;

export const loading = group('Masses on board', {
  lightship: group('The empty vessel', {
    mass: positive('t', 'Mass', 1e6).optional(),
    cog: point('Centre of gravity, [x, y, z]').optional(),
  }).optional(),
  tanks: namedList('Tanks', tank).optional(),
});

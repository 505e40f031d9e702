import type { z } from 'zod';
import { amount, flag, group, namedList, oneOf, point, positive, text } from '../fields';
import { inOneWay, spaceShape } from './space';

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
      'foam-float',
    ],
    'What it is used for. A foam float, like a tank, may lie inside another compartment',
  ).optional(),
  permeability: positive('1', 'Calculated permeability. 0.95 unless stated', 1).optional(),
  ...spaceShape,
}).superRefine(inOneWay);
export type Compartment = z.output<typeof compartment>;

const duct = group('A pipe or duct that lets floodwater across the vessel, in either direction', {
  name: text('Name'),
  from: text('The compartment or tank at one end'),
  to: text('The compartment or tank at the other end'),
  position: point('The highest point that the water must pass, [x, y, z]').optional(),
  area: positive('m²', 'Cross-section, S', 100).optional(),
  friction: amount(
    '1',
    'Sum of the friction coefficients, Σk, without the loss at the outlet',
    1000,
  ).optional(),
  selfActing: flag('It works without anyone acting').optional(),
  shutOffDevice: flag('It has a valve or another means of closing').optional(),
});
export type Duct = z.output<typeof duct>;

export const hullSubdivision = {
  compartments: namedList('Watertight compartments', compartment).max(300).optional(),
  crossFlooding: namedList('Cross-flooding arrangements', duct).max(300).optional(),
  flushDeck: flag('The vessel is of the flush-deck type, which carries its load on a closed deck').optional(),
};

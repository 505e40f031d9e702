import type { z } from 'zod';
import { count, flag, group, list, metres, oneOf, positive, squareMetres, text } from '../fields';

export const VESSEL_TYPES = [
  'motor-cargo',
  'motor-tanker',
  'barge',
  'tank-barge',
  'lighter',
  'tank-lighter',
  'tug',
  'pusher',
  'passenger',
  'floating-equipment',
] as const;
export type VesselType = (typeof VESSEL_TYPES)[number];

const superstructure = group('A superstructure or deckhouse', {
  name: text('Name').optional(),
  length: metres('Length').optional(),
  height: metres('Average height').optional(),
  breadth: metres('Breadth').optional(),
  tier: count('Tier, 1 being on the upper deck').min(1).optional(),
});

export const vessel = group('Particulars of the vessel', {
  name: text('Name of the vessel'),
  type: oneOf(VESSEL_TYPES, 'Type of vessel. A barge is towed; a lighter is pushed'),
  eni: text('European vessel identification number (ENI)').optional(),
  length: metres('Greatest length of the hull, L').optional(),
  lengthOverall: metres('Length over all, with fixed fittings').optional(),
  lengthWaterline: metres('Length at the greatest draught, LWL').optional(),
  breadth: metres('Greatest breadth of the hull, B').optional(),
  breadthOverall: metres('Breadth over all, with fixed fittings').optional(),
  breadthWaterline: metres('Breadth at the greatest draught, BWL').optional(),
  depth: metres('Least height of the side, from the keel to the deck edge, H').optional(),
  draught: metres('Greatest permitted draught, T').optional(),
  deadweight: positive('t', 'Deadweight at the greatest draught', 1e6).optional(),
  displacementVolume: positive('m³', 'Displacement at the greatest draught', 1e6).optional(),
  blockCoefficient: positive('1', 'Block coefficient at the greatest draught, CB', 1).optional(),
  lateralArea: squareMetres(
    'Side area above the summer load line, of the hull and of houses wider than a quarter of BWL, Aw',
  ).optional(),
  maxSpeedKmh: positive('km/h', 'Greatest speed through the water', 200).optional(),
  selfPropelled: flag(
    'Has its own propulsion, beyond short shifts. Needed for passenger vessels and floating equipment',
  ).optional(),
  hullMaterial: oneOf(
    ['steel', 'aluminium', 'composite', 'wood', 'other'],
    'Material of the hull',
  ).optional(),
  superstructures: list('Superstructures and deckhouses on all decks', superstructure).optional(),
});
export type Vessel = z.output<typeof vessel>;

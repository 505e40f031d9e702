import type { z } from 'zod';
import { coordinate, count, flag, group, metres, namedList, oneOf, positive, range, text } from '../fields';
import { bulkheadDoor } from './bulkhead-door';
import { loadLine } from './load-line';

export type * from './bulkhead-door';

const name = text('Name').optional();
const frameSpacing = (description: string) => positive('mm', description, 5000).optional();

const gauging = group('A measured thickness of the bottom, bilge or side plating', {
  name,
  thicknessMm: positive('mm', 'Least thickness measured', 200).optional(),
  frameSpacingMm: frameSpacing("Frame spacing at this plate, where it differs from the hull's"),
});
export type Gauging = z.output<typeof gauging>;

const doubleBottom = group('A stretch of double bottom', {
  name,
  x: range('Extent along the vessel').optional(),
  height: metres('Least height').optional(),
});

const wingVoid = group('A stretch of double side', {
  name,
  side: oneOf(['port', 'starboard', 'both'], 'Side of the vessel').optional(),
  x: range('Extent along the vessel').optional(),
  width: metres('Least width').optional(),
});

const hold = group('A cargo hold or cargo tank', { name, x: range('Extent along the vessel').optional() });

const foreItem = group('A room or installation ahead of the collision bulkhead', {
  name: text('Name'),
  kind: oneOf(
    ['accommodation', 'essential-installation', 'anchor-gear', 'other'],
    'What it is. An essential installation is one needed for the safety or operation of the vessel',
  ).optional(),
});

export const hullStructure = {
  frameSpacingMm: frameSpacing('Spacing of the longitudinal or transverse frames'),
  gaugings: namedList('Thickness measurements of the outside plating', gauging).optional(),
  provenThicknessMm: positive('mm', 'Least plate thickness certified by a proof of strength', 200).optional(),
  collisionBulkhead: coordinate(
    'x of the collision bulkhead. The forward perpendicular is at LWL',
  ).optional(),
  aftPeakBulkhead: coordinate('x of the aft-peak bulkhead').optional(),
  collisionBulkheadOpenings: count('Number of openings and doors in the collision bulkhead').optional(),
  aheadOfCollisionBulkhead: namedList('All that lies ahead of the collision bulkhead', foreItem).optional(),
  bulkheadDoors: namedList('Doors in the watertight bulkheads', bulkheadDoor).optional(),
  singleDeck: flag('The vessel has only one deck').optional(),
  doubleBottoms: namedList('Double bottoms, tanks in them included', doubleBottom).optional(),
  wingVoids: namedList('Wing voids and double sides, tanks in them included', wingVoid).optional(),
  holds: namedList('Cargo holds and cargo tanks', hold).optional(),
  removableCargoTanks: flag('The cargo tanks of a tanker can be taken out').optional(),
  loadLine: loadLine.optional(),
};

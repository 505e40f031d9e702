import { coordinate, positive } from '../fields';

export const hullStructure = {
  frameSpacingMm: positive('mm', 'Spacing of the longitudinal or transverse frames', 5000).optional(),
  collisionBulkhead: coordinate(
    'x of the collision bulkhead. The forward perpendicular is at LWL',
  ).optional(),
  aftPeakBulkhead: coordinate('x of the aft-peak bulkhead').optional(),
};

import { positive } from '../fields';

export const hullStructure = {
  frameSpacingMm: positive('mm', 'Spacing of the longitudinal or transverse frames', 5000).optional(),
};

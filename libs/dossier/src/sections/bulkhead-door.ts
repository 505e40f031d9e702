import type { z } from 'zod';
import { amount, coordinate, flag, group, oneOf, positive, text } from '../fields';

export const bulkheadDoor = group('A door in a watertight bulkhead', {
  name: text('Name'),
  x: coordinate('x of the bulkhead that holds it').optional(),
  y: coordinate('y of the outermost point of the door and its actuators').optional(),
  sideDistance: amount(
    'm',
    "Least distance of the door and its actuators from the hull's side at the greatest draught. For a box hull, y is enough",
    1000,
  ).optional(),
  control: oneOf(['manual', 'remote'], 'Worked by hand only, or by remote control too').optional(),
  openForLongPeriods: flag('Stands open for long periods').optional(),
  closingTimeS: positive('s', 'Time to close by remote control', 3600).optional(),
  inPassengerArea: flag('Passengers can reach it').optional(),
  engineRoomToAccommodation: flag(
    'Its bulkhead parts an engine room from a passenger area or from crew accommodation',
  ).optional(),
  reachedFromDeck: flag('Can be reached directly from the deck').optional(),
  exitDistance: amount('m', 'Distance from the exit to the deck', 1000).optional(),
  sillHeight: amount('m', 'Height of its lower edge above the floor of the passenger area', 10).optional(),
  bilgeAlarms: flag('The compartments on both sides have a bilge level alarm').optional(),
});
export type BulkheadDoor = z.output<typeof bulkheadDoor>;

/** The field by which an exit or a fire door names its entry among the bulkhead doors. */
export const bulkheadDoorName = text(
  'For a watertight door: its name in hull.bulkheadDoors, if that differs',
).optional();

export interface WatertightDoor {
  name: string;
  bulkheadDoor?: string;
}

export const listedAs = (door: WatertightDoor): string => door.bulkheadDoor ?? door.name;

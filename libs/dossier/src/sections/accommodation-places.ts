import type { z } from 'zod';
import { amount, coordinate, count, flag, group, list, metres, oneOf, range, text } from '../fields';

const ROOM_KINDS = [
  'lounge',
  'cabin',
  'open-deck',
  'lobby',
  'stairwell',
  'lift',
  'toilet',
  'hairdresser-or-perfumery',
  'control-centre',
  'galley',
  'engine-room',
  'store-room',
  'flammable-store',
  'crew-room',
] as const;
export type RoomKind = (typeof ROOM_KINDS)[number];

const belowBulkheadDeck = flag('Its floor lies below the bulkhead deck').optional();
const alarmDistance = amount(
  'm',
  'Corridors, stairwells and lifts: longest way to an alarm trigger',
  1000,
).optional();

const lifebuoys = (side: string) =>
  list(`Open decks: x of each lifebuoy on the ${side} side`, coordinate('x')).optional();

const roomFields = group('A room, an open deck, or a row of cabins that are alike', {
  name: text('Name'),
  kind: oneOf(
    ROOM_KINDS,
    'What it is. Dining rooms, bars and shops are lounges; a cold store is a store room',
  ),
  passengers: count('Lounges, open decks and salons: passengers that it is laid out for').optional(),
  count: count('Cabins: how many this entry stands for, each with the same exits').min(1).optional(),
  berths: count('Cabins: passenger berths in each').optional(),
  x: range('Extent along the vessel').optional(),
  belowBulkheadDeck,
  small: flag('A small room, whose door may be as narrow as that of a cabin or toilet').optional(),
  fixedSeats: count('Where it holds a muster area: places on fixed seats and benches').optional(),
  aisleWidth: metres('Least clear width of the ways for persons with reduced mobility').optional(),
  railHeight: amount('m', 'Open decks: least height of the bulwark or guard rail', 10).optional(),
  railStandard: text('Open decks: the international standard to which a lower railing is built').optional(),
  lifebuoysPort: lifebuoys('port'),
  lifebuoysStarboard: lifebuoys('starboard'),
  openingWindow: flag('Cabins: has a window that opens').optional(),
  ventilated: flag('Cabins: is connected to a ventilation system').optional(),
  smokeHoods: count('Cabins: smoke hoods in each').optional(),
  alarmTrigger: flag('Has a trigger for the alarm to the crew').optional(),
  alarmDistance,
  sprinklered: flag('Has a pressurized sprinkler system').optional(),
  smokeExtraction: flag('Has natural or mechanical smoke extraction').optional(),
  extinguishers: count('Additional portable extinguishers in it or, but for a galley, close by').optional(),
  fatFireExtinguisher: flag('Galleys: the extinguisher is fit for fat fires').optional(),
  fireBlanket: flag('Has a fire blanket to hand').optional(),
});
export type Room = z.output<typeof roomFields>;

// On any other kind these would be left out of the passenger flow without a word.
const KINDS_WITH = {
  passengers: ['lounge', 'open-deck', 'hairdresser-or-perfumery'],
  count: ['cabin'],
  berths: ['cabin'],
} as const;

export const room = roomFields.superRefine((item, context) => {
  for (const key of ['passengers', 'count', 'berths'] as const) {
    const kinds: readonly RoomKind[] = KINDS_WITH[key];
    if (item[key] !== undefined && !kinds.includes(item.kind))
      context.addIssue({
        code: 'custom',
        path: [key],
        message: `Only a room of kind ${kinds.join(' or ')} has \`${key}\``,
      });
  }
});

export const corridor = group('A connecting corridor for passengers', {
  name: text('Name'),
  width: metres('Least clear width').optional(),
  widthAtDoors: metres('Least clear width left with the doors along it open').optional(),
  height: metres('Least clear height').optional(),
  belowBulkheadDeck,
  steps: flag('Has steps').optional(),
  deadEnd: amount('m', 'Length of the longest dead end; 0 if there is none', 1000).optional(),
  handrails: count('Sides that have a handrail: 0, 1 or 2').max(2).optional(),
  handrailHeight: metres('Height of the handrails above the floor').optional(),
  alarmDistance,
});
export type Corridor = z.output<typeof corridor>;

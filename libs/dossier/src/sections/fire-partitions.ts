import { z } from 'zod';
import { flag, group, oneOf, positive, text } from '../fields';
import { bulkheadDoorName } from './bulkhead-door';

const SIDES = [
  'control-centre',
  'stairwell',
  'muster-area',
  'lounge',
  'cabin',
  'corridor',
  'engine-room',
  'galley',
  'store-room',
] as const;
export type PartitionSide = (typeof SIDES)[number];

const RATINGS = ['A60', 'A30', 'A15', 'A0', 'B15', 'B0', 'none'] as const;
export type FireRating = (typeof RATINGS)[number];

const SYNONYMS: Partial<Record<PartitionSide, string[]>> = {
  'control-centre': ['control-center', 'control-station', 'control-room', 'control', 'wheelhouse'],
  stairwell: ['stairway', 'staircase', 'stair'],
  'muster-area': ['muster', 'muster-station', 'evacuation-area'],
  lounge: ['saloon', 'restaurant', 'dining-room', 'lobby', 'passenger-room'],
  'engine-room': ['engine', 'machinery-space', 'boiler-room'],
  galley: ['kitchen'],
  'store-room': [
    'store',
    'storage',
    'storage-room',
    'flammable-store',
    'cold-store',
    'cold-storage-room',
    'food-store',
  ],
};

const bare = (word: string): string => word.toLowerCase().replace(/[\s_-]|s$/g, '');

/** One of `words`, whatever its case, hyphens or plural, or a synonym of it. */
function spelt<const T extends readonly string[]>(
  words: T,
  description: string,
  synonyms: Partial<Record<string, string[]>> = {},
) {
  const meant = (typed: string) =>
    words.find((word) => [word, ...(synonyms[word] ?? [])].some((form) => bare(form) === bare(typed)));
  return z
    .preprocess((typed) => (typeof typed === 'string' && meant(typed)) || typed, oneOf(words, description))
    .meta({ description });
}

const side = spelt(SIDES, 'A kind of room', SYNONYMS);
const rating = spelt(RATINGS, 'Type of fire division, as approved');

export const partition = group('A wall or deck between two rooms', {
  name: text('Name'),
  between: z.tuple([side, side]).meta({ description: 'The kinds of room on its two sides' }),
  sprinklered: flag('The rooms on both sides have a pressurized sprinkler system').optional(),
  type: rating.optional(),
  zoneBoundary: flag('It divides the passenger area into fire zones, under 15-11.10').optional(),
  externalMusterArea: flag('The muster area beside it is in the open air').optional(),
  redundantPlant: flag('It parts the two propulsion systems, or the main and emergency power').optional(),
  foodStore: flag('The store room beside it is a cold store or food store').optional(),
});
export type Partition = z.output<typeof partition>;

export const fireDoor = group('A door in a fire partition', {
  name: text('Name'),
  partition: text('The partition that it is in'),
  type: rating.optional(),
  watertight: flag('It is a watertight bulkhead door').optional(),
  bulkheadDoor: bulkheadDoorName,
  selfClosing: flag('It closes by itself').optional(),
  heldOpen: flag('It stays open in normal service').optional(),
  remoteClosing: flag(
    'It can be closed from a permanently manned place, and reopened on the spot',
  ).optional(),
});

export const duct = group('A ventilation duct where it passes through a fire partition', {
  name: text('Name'),
  partition: text('The partition that it passes through'),
  crossSection: positive('m²', 'Cross-section', 100).optional(),
  damper: oneOf(['none', 'manual', 'automatic'], 'Its fire damper').optional(),
  remoteControl: flag('The damper can be worked from a permanently manned place').optional(),
});

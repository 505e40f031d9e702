import type { z } from 'zod';
import { amount, coordinate, count, flag, group, metres, namedList, squareMetres, text } from '../fields';
import { duct, fireDoor, partition } from './fire-partitions';
import { referenceTo } from './name-references';

export type { FireRating, Partition, PartitionSide } from './fire-partitions';

const zone = group('A part of the passenger area that fire partitions bound', {
  name: text('Name'),
  area: squareMetres('Gross floor area').optional(),
  length: metres('Length between its vertical partitions').optional(),
  cabins: flag('Has cabins').optional(),
});

const pump = group('A fire pump', {
  name: text('Name'),
  motorDriven: flag('Is driven by a motor').optional(),
  fixed: flag('Is permanently installed').optional(),
  room: text('The room where it stands or is kept').optional(),
  x: coordinate('Position along the vessel').optional(),
  pressureKpa: amount(
    'kPa',
    'Least pressure that it alone keeps at the hydrants of any deck',
    1e4,
  ).optional(),
});

const hydrant = group('A hydrant', {
  name: text('Name'),
  x: coordinate('Position along the vessel').optional(),
  hoseLength: amount('m', 'Length of the hose that is permanently connected; 0 if none', 1000).optional(),
  pressureKpa: amount('kPa', 'Pressure at the hydrant', 1e4).optional(),
});

export const fire = group('Fire protection and fire-fighting', {
  partitions: namedList('Partitions between rooms', partition).optional(),
  doors: namedList('Doors in those partitions', fireDoor).optional(),
  ducts: namedList('Ventilation ducts through those partitions', duct).optional(),
  zones: namedList('Fire zones, which together cover the passenger area', zone).optional(),
  draughtStopSpacing: amount(
    'm',
    'Longest hollow behind ceilings, floors or claddings without a draught stop; 0 if there are no hollows',
    1000,
  ).optional(),
  extinguishers: count('Portable extinguishers on board, all told').optional(),
  baseExtinguishers: count('Portable extinguishers that 10-3.1 asks for').optional(),
  areaExtinguishers: count('Additional extinguishers placed for the passenger areas').optional(),
  cabinExtinguishers: count('Additional extinguishers placed for the cabins').optional(),
  pumps: namedList('Fire pumps', pump).optional(),
  hydrants: namedList('Hydrants', hydrant).optional(),
  breathingSets: count('Sets of self-contained breathing apparatus').optional(),
  firefighterOutfits: count("Complete fire-fighter's outfits").optional(),
  smokeHoods: count('Smoke hoods, other than those in the cabins').optional(),
}).superRefine((section, context) => {
  const names = (section.partitions ?? []).map(({ name }) => name);
  const host = referenceTo(names, 'a partition', context);
  for (const key of ['doors', 'ducts'] as const)
    section[key]?.forEach((item, index) => host(item.partition, [key, index, 'partition']));
});
export type Fire = z.output<typeof fire>;

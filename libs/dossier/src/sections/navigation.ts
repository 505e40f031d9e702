import type { z } from 'zod';
import { amount, flag, group, list, oneOf, positive } from '../fields';

export const INLAND_ZONES = ['1', '2', '3'] as const;
export const SEA_ZONES = ['RS 2,0', 'RS 3,0', 'RS 3,5', 'RS 4,5', 'RS 6,0'] as const;
export const ZONES = [...INLAND_ZONES, 'restricted', ...SEA_ZONES] as const;
export type InlandZone = (typeof INLAND_ZONES)[number];
export type SeaZone = (typeof SEA_ZONES)[number];
export type Zone = (typeof ZONES)[number];

export const navigation = group('Where the vessel sails', {
  zones: list(
    'Every zone that the certificate is to cover',
    oneOf(ZONES, 'An inland zone, the restricted sea zone of 20B-1.1.1(i), or a river-sea zone'),
  ).min(1),
  voyages: oneOf(['coastal', 'international'], 'Kind of sea voyage').optional(),
  maxCurrentKmh: amount(
    'km/h',
    'Greatest current in the basin, where the vessel is limited to one',
    50,
  ).optional(),
  waterDensity: positive('t/m³', 'Density of the water. Unless stated, 1.000 inland and 1.025 at sea', 1.3)
    .min(0.9)
    .optional(),
  ownTerritoryOnly: flag(
    'The vessel keeps to the territory of its Administration. Needed only for a derogation under 15-14.9',
  ).optional(),
  subzero: flag('Sails at sea in freezing weather').optional(),
  tropics: flag('Sails in tropical waters').optional(),
});
export type Navigation = z.output<typeof navigation>;

import type { z } from 'zod';
import { amount, count, group, list, namedList, positive, text } from '../fields';

const distance = (description: string) => positive('m', description, 1e6).optional();
const angle = (description: string) => amount('°', description, 180).optional();
const percent = (description: string) => amount('%', description, 100).optional();

const radar = group('A radar installation, as tested. Errors are given without their sign', {
  name: text('Name'),
  minimumRange: distance('Shortest range of detection'),
  shoreRange: distance('Range at which a shore 60 m high is detected, from an antenna at 10 m'),
  shortScaleResolution: distance('Worst distance resolution on the scales from 0.5 to 1.6 km'),
  otherScaleResolutionPercent: percent('Worst distance resolution on any other scale, as a share of it'),
  angularResolution: positive('°', 'Angular resolution', 180).optional(),
  variableRingError: amount('m', 'Greatest error of the variable range circles', 1e6).optional(),
  fixedRingErrorPercent: percent('Greatest error of the fixed range circles on the scales from 0.5 to 2 km'),
  rangeErrorPercent: percent('Greatest range error on any scale, as a share of that scale'),
  bearingError: angle('Greatest error of the bearing line'),
  headingLineWidth: angle('Width of the heading line'),
  headingLineDeviation: angle('Greatest deviation of the heading line'),
  screenDiameterMm: positive('mm', 'Effective diameter of the picture', 5000).optional(),
  rangeScalesKm: list('Every range scale', positive('km', 'A range scale', 400)).optional(),
  fixedRings: count('Fewest fixed range circles on any scale').optional(),
  offCentringPercent: percent('Greatest off-centring, as a share of the effective diameter'),
  bearingTimeS: positive('s', 'Time to take a bearing', 3600).optional(),
  bearingFacilityError: angle('Greatest error of a bearing so taken'),
  frequencyGhz: positive('GHz', 'Transmission frequency', 300).optional(),
  warmUpMinutes: amount('min', 'Warm-up time', 600).optional(),
  antennaSpeedRpm: positive('rpm', 'Lowest speed of the antenna', 1000).optional(),
});
export type Radar = z.output<typeof radar>;

export const radars = namedList('Radar installations', radar);

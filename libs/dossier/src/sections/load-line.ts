import { flag, group, list, metres, oneOf } from '../fields';
import { INLAND_ZONES, SEA_ZONES } from './navigation';

const mark = group('A mark on the side', {
  zone: oneOf(
    [...INLAND_ZONES, ...SEA_ZONES, 'measurement'],
    'The zone that it is for, or the measurement mark',
  ),
  draught: metres('Its height above the baseline').optional(),
  aftOfRing: flag('Lies aft of the load-line ring. Not needed for the roughest sea zone').optional(),
});

export const loadLine = group('The load line of a river-sea vessel', {
  deckLine: metres('Height of the deck line above the baseline').optional(),
  measured: flag('Measured under the Convention on the Measurement of Inland Navigation Vessels').optional(),
  marks: list('The marks. That of the roughest sea zone is the line through the ring', mark)
    .refine(
      (marks) => new Set(marks.map(({ zone }) => zone)).size === marks.length,
      'Give each zone one mark',
    )
    .optional(),
});

import { about } from '@riverworthy/rulebook';
import { formula, given } from '@riverworthy/working';
import { type IntensityTable, atLeastOver, atMostOver, lacking } from '../lights/measurements';
import { photometricRule } from './A7-I-to-II-footnotes';

function fractionOfUpright(table: IntensityTable, fraction: number) {
  const upright = given(table.light, 'vertical').find(([angle]) => angle === 0)?.[1];
  // A lantern that is out would meet any fraction of 0 cd.
  if (!upright) throw lacking(table, 'The table needs a reading at 0° that is above zero.');
  return formula(`${fraction} × I0`, { I0: upright }, 'cd');
}

export const verticalRule = photometricRule({
  id: 'lights.spread.vertical',
  provision: 'A7-II.C.2',
  title: 'Vertical spread of signal lights',
  reading:
    'Shares are of the intensity measured at 0°, not of the least of Table 2. Readings may be at most 2.5° apart, and none is interpolated.',
  figures: {
    smallHeel: [5, '°'],
    leastAtSmallHeel: 1,
    largeHeel: [7.5, '°'],
    leastAtLargeHeel: 0.6,
    sailingHeel: [25, '°'],
    leastAtSailingHeel: 0.5,
    greatestFactor: 1.2,
  },
  check: (light, { systems, figures }) => {
    const table: IntensityTable = { light, key: 'vertical' };
    const within = (heel: number, fraction: number) => ({
      arcs: [[-heel, heel] as const],
      required: () => fractionOfUpright(table, fraction),
    });
    return [
      atLeastOver('leastAtSmallHeel', table, within(figures.smallHeel, figures.leastAtSmallHeel)),
      about({}, () => {
        const [heel, least] = given(systems, 'sailingVessel')
          ? [figures.sailingHeel, figures.leastAtSailingHeel]
          : [figures.largeHeel, figures.leastAtLargeHeel];
        return [
          atLeastOver('leastAtLargeHeel', table, within(heel, least)),
          atMostOver('greatestAtHeel', table, within(heel, figures.greatestFactor)),
        ];
      }),
    ];
  },
});

// Appendix 7, II.C.2.
import { about, formula, given } from '@riverworthy/rulebook';
import { photometricRule } from './A7-I-to-II-footnotes';
import { type Table, atLeastOver, atMostOver, lacking } from '../lights/measurements';

const POWER_DRIVEN = { heel: 7.5, share: 0.6 };
const SAILING = { heel: 25, share: 0.5 };

function shareOfUpright(table: Table, share: number) {
  const upright = given(table.light, 'vertical').find(([angle]) => angle === 0)?.[1];
  // Every share of nothing would be met by a lantern that is out.
  if (!upright) throw lacking(table, 'The table needs a reading at 0° that is above zero.');
  return formula(`${share} × I0`, { I0: upright }, 'cd');
}

export const verticalRule = photometricRule({
  id: 'lights.spread.vertical',
  provision: 'A7-II.C.2',
  title: 'Vertical spread of signal lights',
  reading:
    'Shares are of the intensity measured at 0°, not of the least of Table 2. Readings may be at most 2.5° apart, and none is interpolated.',
  reads: ['vertical'],
  inputs: ['systems.sailingVessel'],
  check: (light, { systems }) => {
    const table: Table = { light, key: 'vertical' };
    const within = (heel: number, share: number) => ({
      arcs: [[-heel, heel] as const],
      required: () => shareOfUpright(table, share),
    });
    return [
      atLeastOver('leastAtSmallHeel', table, within(5, 1)),
      about({}, () => {
        const { heel, share } = given(systems, 'sailingVessel') ? SAILING : POWER_DRIVEN;
        return [
          atLeastOver('leastAtLargeHeel', table, within(heel, share)),
          atMostOver('greatestAtHeel', table, within(heel, 1.2)),
        ];
      }),
    ];
  },
});

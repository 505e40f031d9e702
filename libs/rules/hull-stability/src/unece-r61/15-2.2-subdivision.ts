import type { Coverage, Flaw } from '@riverworthy/damage';
import { type Check, type Checks, about, atMost, toAttest, undecided } from '@riverworthy/rulebook';
import { passengerVessels } from '@riverworthy/scopes';
import { total } from '@riverworthy/working';
import { LOST, tallyCheck } from '../damage/governing';
import { missingFor } from '../damage/study';
import { citingWaiver, floodingRule } from './15-3.9-damage-extents';

function flawCheck(quantity: string, what: string, flaws: readonly Flaw[]): Check {
  const check = atMost(quantity, 'm³', {
    required: 0,
    actual: total(
      what,
      flaws.map(({ volume }) => volume),
      'm³',
    ),
  });
  return flaws.length ? undecided(missingFor(flaws), check) : check;
}

const coverageChecks = ({ overlaps, gaps }: Coverage): Checks => [
  flawCheck('overlappingVolume', 'Volume that two compartments or two tanks share', overlaps),
  overlaps.length ? [] : flawCheck('uncoveredVolume', 'Hull volume in no compartment or tank', gaps),
];

export const subdivisionRule = floodingRule({
  id: 'passenger.damage.subdivision',
  provision: '15-2.2',
  title: 'Subdivision that keeps the vessel afloat',
  appliesTo: passengerVessels,
  check: (context) => {
    const { subdivision, byStages } = context.facts;
    const checks = [
      about({ quantity: 'uncoveredVolume' }, () => coverageChecks(subdivision().coverage)),
      about({ quantity: LOST.quantity }, () => tallyCheck(byStages(), byStages().runs, LOST)),
      toAttest('watertightness'),
    ];
    return citingWaiver(checks, context);
  },
});

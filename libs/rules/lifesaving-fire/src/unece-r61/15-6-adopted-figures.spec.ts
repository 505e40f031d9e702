// A figure stands once, so a rulebook that changes it changes every rule that rests on it.
import { adopt, section } from '@riverworthy/rulebook';
import { assessWith } from '@riverworthy/rulebook/testing';
import { lifesavingFire } from '..';
import { dayTripVessel } from '../../test/day-trip-vessel';
import { prepare } from '../passenger-rule';

it.each([
  // 95 m² / 0.5 m²
  ['passenger.escape.muster-area', { areaPerDayPassenger: 0.5 }, '15-5.2(i)', 190],
  // Half of the saloon's 130 passengers take the corridor.
  ['passenger.exits.total-width', { widthPerPassenger: 0.02 }, '15-6.5(i)', 1.3],
])('%s with %j moves the limit of %s to %d', async (id, figures, provision, required) => {
  const rules = lifesavingFire.rules.map((rule) =>
    rule.id === id ? adopt(rule, { provision: rule.provision, figures }) : rule,
  );
  const { service, rulebook } = lifesavingFire;
  const { one } = await assessWith(section({ service, rulebook, rules, prepare }), dayTripVessel);
  expect(one(provision).required).toBeCloseTo(required);
});

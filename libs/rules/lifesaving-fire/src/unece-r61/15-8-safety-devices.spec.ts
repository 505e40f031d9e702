import { assessWith } from '@riverworthy/rulebook/testing';
import { lifesavingFire } from '..';

it.each([
  ['lounge', false, ['fail']],
  ['store', false, ['needs-review']],
  ['void', false, ['needs-review']],
  ['store', true, ['pass']],
  [undefined, true, ['pass']],
  [undefined, false, ['missing-data']],
  ['double-bottom', false, ['not-applicable']],
])('a compartment used as %s, with an alarm trigger %s: %j', async (use, fitted, verdicts) => {
  const { all } = await assessWith(lifesavingFire, {
    vessel: { type: 'passenger' },
    hull: { compartments: [{ name: 'C1', use }] },
    lifesaving: { alarmTriggerCompartments: fitted ? ['C1'] : [] },
  });
  expect(all('15-8.3(i)', { quantity: 'compartmentTrigger' }).map(({ verdict }) => verdict)).toEqual(
    verdicts,
  );
});

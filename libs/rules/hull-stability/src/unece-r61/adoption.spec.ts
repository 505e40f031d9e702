// Another rulebook's figures must reach the engines and the searches, and not only the finding.
import { adopt, section } from '@riverworthy/rulebook';
import { TEST_RULEBOOK, assessWith } from '@riverworthy/rulebook/testing';
import { assessBox } from '../../test/damage';
import { PONTOON, START, byHand } from '../../test/pontoon';
import { intactRules, prepareIntact } from './intact';

const adopting = (rules, changes) =>
  rules.map((each) =>
    each.id in changes ? adopt(each, { provision: `X-${each.provision}`, figures: changes[each.id] }) : each,
  );

it('heels the vessel by the adopted wind pressure, against the adopted limit', async () => {
  const changes = {
    'passenger.intact.wind-moment': { pressureInZones1And2: 2.5 },
    'passenger.intact.heel': { greatestHeel: 7 },
  };
  const own = section({
    service: 'hull-stability',
    rulebook: TEST_RULEBOOK,
    rules: adopting(intactRules, changes),
    prepare: prepareIntact,
  });
  const { persons, wind, heel } = byHand();
  expect((await assessWith(own, PONTOON)).one('X-15-3.3(v)', START)).toMatchObject({
    required: 7,
    actual: expect.closeTo(heel(persons + 10 * wind), 3),
  });
});

it('floods by the adopted stages, to the adopted range', async () => {
  const changes = {
    'passenger.damage.stages': { firstStage: 10 },
    'passenger.damage.intermediate-lever': { range: 8 },
  };
  const { annex, laden } = await assessBox({}, {}, (rules) => adopting(rules, changes));
  expect([...new Set(annex.results.map(({ stage }) => stage))]).toEqual([0.1, 0.5, 0.75, 1]);
  expect(laden('X-15-3.10(ii)').working[0].formula).toContain('to 8°, where the range ends');
});

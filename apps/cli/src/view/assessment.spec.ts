import { TEST_RULEBOOK } from '@riverworthy/rulebook/testing';
import { assessmentView } from './assessment';

const viewOf = (notAssessed) =>
  assessmentView(
    {
      outcome: 'compliant',
      notAssessed,
      rulebook: TEST_RULEBOOK,
      edition: '2011',
      date: '2026-06-01',
      scope: '',
      dossier: { vessel: { name: 'Otter' } },
      sections: [],
      findings: [],
      entries: [{ name: 'Passengers', value: 250 }],
    },
    {},
  );

it('gives a compliant vessel its tick and its certificate entries', () => {
  expect(viewOf([])).toMatch(/✓ Compliant.*Otter.*Passengers: 250/s);
});

it('gives neither to a pass of some services, and says what was left out', () => {
  const view = viewOf(['hull-stability']);
  expect(view).toMatch(/Compliant in the part assessed.*\nNot assessed: Hull and stability/);
  expect(view).not.toMatch(/✓|Passengers/);
});

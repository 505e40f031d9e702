import { parseDossier } from '@riverworthy/dossier';
import { SERVICES } from '@riverworthy/rulebook';
import { assemble, assess, dossierHash } from '.';

const data = { format: 1, vessel: { name: 'Test', type: 'tug' }, navigation: { zones: ['3'] } };
const submission = { dossier: parseDossier(data), edition: '2011', date: '2026-06-01' };
const passed = (service, entries = []) => ({
  service,
  result: { findings: [{ provision: '10-1.1.1', service, verdict: 'pass' }], annexes: [], entries },
});

it('is never compliant with a failed section, and says what it leaves out', () => {
  const [first, ...others] = SERVICES;
  const assessment = assemble(submission, {}, [
    { service: first, failure: 'No answer' },
    ...others.map((each) => passed(each)),
  ]);
  expect(assessment.outcome).toBe('incomplete');
  expect(assessment.sections[0]).toEqual({ service: first, state: 'failed', reason: 'No answer' });
  expect(assessment.scope).toContain(first);
  expect(assessment.notAssessed).toEqual([first]);
});

it('names the services that were not asked, beside the outcome of the others', () => {
  const [first, ...others] = SERVICES;
  expect(assemble(submission, {}, [passed(first)])).toMatchObject({
    outcome: 'compliant',
    notAssessed: others,
  });
});

it('does not depend on the order in which sections end', () => {
  const ends = SERVICES.map((service) => passed(service));
  const assessment = assemble(submission, {}, ends);
  expect(assessment).toMatchObject({ outcome: 'compliant', notAssessed: [] });
  expect(assemble(submission, {}, ends.toReversed())).toEqual(assessment);
});

it('enters the least of the upper limits that share a code, however they are worded', () => {
  const limit = (code, name, value) => ({ code, name, value, provision: '15-5.2', upperLimit: true });
  const least = [limit('passengers', 'Persons', 90), limit('passengersOnDayTrips', 'Persons', 120)];
  const { entries } = assemble(submission, {}, [
    passed(SERVICES[0], [limit('passengers', 'Passengers', 250)]),
    passed(SERVICES[2], least),
  ]);
  expect(entries).toEqual(least);
});

it('hashes content, not the order of keys', () => {
  const hash = dossierHash(data, { hull: 'a' });
  expect(dossierHash({ ...data, vessel: { type: 'tug', name: 'Test' } }, { hull: 'a' })).toBe(hash);
  expect(dossierHash(data, { hull: 'b' })).not.toBe(hash);
});

it('names a file that did not come with the dossier', async () => {
  const dossier = parseDossier({ ...data, hull: { file: 'hull.stl' } });
  await expect(assess(dossier, { date: '2026-06-01' })).rejects.toThrow(
    'hull.file: The file "hull.stl" did not come',
  );
});

it.each([{ date: '1.6.2026' }, { date: '2026-06-01', edition: '2012' }])(
  'refuses the options %j',
  (options) => expect(assess(submission.dossier, options)).rejects.toThrow(/Expected/),
);

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseDossier } from '@riverworthy/dossier';
import { about } from '@riverworthy/rulebook';
import { SECTIONS, assemble, assess, catalogue, withRuleIds } from '.';

const date = '2026-06-01';

describe('a decision that release 1.0 stored', () => {
  // Each quotes the note that release 1.0 gave. That release passed the finding, and did not once `changed` applied.
  const stored = JSON.parse(readFileSync(join(__dirname, '../test/decisions-of-1.0.json'), 'utf8'));
  const findingIn = async (dossier, { service, quantity }) =>
    (await assess(parseDossier(dossier), { date, services: [service] })).findings.find(
      (finding) => finding.quantity === quantity,
    );

  test.each(stored)('on $name counts, and lapses when the facts change', async (each) => {
    expect(await findingIn(each.dossier, each)).toMatchObject({
      verdict: 'pass',
      basis: { kind: 'decision' },
    });
    expect(await findingIn({ ...each.dossier, ...each.changed }, each)).toMatchObject({
      verdict: 'needs-review',
      note: expect.stringContaining('was on another reason'),
    });
  });

  it('does both after the note is reworded', async () => {
    const [zones] = stored;
    const { rule: id } = await findingIn(zones.dossier, zones);
    const rule = SECTIONS[zones.service].rules.find((each) => each.id === id);
    const { check } = rule;
    const text = 'Quite other words.';
    const rewording = jest.spyOn(rule, 'check').mockImplementation((context) =>
      about({}, () => check(context)).map((each) => ({
        ...each,
        note: text,
        causes: each.causes?.map((cause) => ({ ...cause, text })),
      })),
    );
    const kept = await findingIn(zones.dossier, zones);
    const lapsed = await findingIn({ ...zones.dossier, ...zones.changed }, zones);
    rewording.mockRestore();
    expect(kept).toMatchObject({ verdict: 'pass', note: expect.stringContaining(text) });
    expect(lapsed.verdict).toBe('needs-review');
  });
});

describe('what release 1.0 stored', () => {
  const idOf = (number, edition) => catalogue(edition).find(({ provision }) => provision === number).id;
  const upgraded = (parts) =>
    withRuleIds({ edition: '2011', findings: [], annexes: [], entries: [], readings: [], ...parts });

  test.each(['2011', 'early-draft'])('gets the id that its number has in the %s edition', (edition) => {
    const provision = '20B-6.2.4';
    const { findings, readings } = upgraded({
      edition,
      findings: [{ provision }],
      readings: [{ provisions: [provision] }],
    });
    expect(findings).toEqual([{ rule: idOf(provision, edition), provision, chapter: '20B' }]);
    expect(readings[0].rules).toEqual([idOf(provision, edition)]);
  });

  test.each([
    [{ kind: 'table', topic: 'loading', provision: '15-3.1' }, 'heeling-test'],
    [{ kind: 'flotation', provision: '15-3.1' }, undefined],
    [{ kind: 'lever-curve', provision: '15-3.3' }, undefined],
    [{ kind: 'lever-curve', provision: '15-3.11(ii)' }, 'damage'],
    [{ kind: 'table', topic: 'result', provision: '20B-3.3.2' }, 'hydrostatics'],
    [{ kind: 'table', topic: 'result', provision: '17-7.4.1' }, 'stability'],
    [{ kind: 'table', topic: 'result', provision: '15-6.6' }, undefined],
    [{ kind: 'chart', provision: 'A7-II.C.1(a)' }, 'lights'],
  ])('has the annex %j where that release printed it', (annex, place) =>
    expect(upgraded({ annexes: [annex] }).annexes[0].place).toBe(place),
  );

  it('is assembled with the parts that come after an upgrade', () => {
    const dossier = parseDossier({
      format: 1,
      vessel: { name: 'Test', type: 'tug' },
      navigation: { zones: ['3'] },
    });
    const part = (service, finding, entry) => ({
      service,
      result: {
        findings: [{ provision: '15-5.2(i)', verdict: 'pass', ...finding }],
        annexes: [],
        entries: [{ name: 'Passengers', upperLimit: true, ...entry }],
      },
    });
    const rule = idOf('15-5.2(i)');
    const { findings, entries } = assemble({ dossier, edition: '2011', date }, {}, [
      part('hull-stability', {}, { value: 90 }),
      part('lifesaving-fire', { rule }, { code: 'passengers', value: 250 }),
    ]);
    expect(findings.map((finding) => finding.rule)).toEqual([rule, rule]);
    expect(entries).toMatchObject([{ code: 'passengers', value: 90 }]);
  });
});

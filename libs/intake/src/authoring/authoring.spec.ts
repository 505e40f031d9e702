import { assess, catalogue } from '@riverworthy/assessment';
import { writeCsv, writeXlsx } from '@riverworthy/tables';
import { parse } from 'yaml';
import { HEAD, SIGNED, read, refusal } from '../../test/read';
import { checklistOf, checklistSheets } from './checklist';
import { explainProvision } from './explain';
import { dossierTemplate } from './template';

const idOf = (number) => catalogue().find(({ provision }) => provision === number).id;

const template = (type, ...zones) => dossierTemplate({ name: 'No: "1"', type, zones, edition: '2011' });

describe('the template', () => {
  test.each(['motor-tanker', 'lighter', 'passenger', 'floating-equipment'])(
    'for a %s is valid, and states nothing but name, type and zones',
    async (type) => {
      const bare = JSON.stringify({
        format: 1,
        vessel: { name: 'No: "1"', type },
        navigation: { zones: ['2', 'RS 3,5'] },
      });
      expect(await read(await template(type, '2', 'RS 3,5'))).toEqual(await read(bare));
    },
  );

  it('holds only the sections that apply', async () => {
    const [cargo, passenger] = [
      parse(await template('motor-cargo', '2')),
      parse(await template('passenger', '2')),
    ];
    expect(cargo.vessel).toHaveProperty('deadweight', null);
    const foreign = ['passengers', 'accommodation', 'fire', 'floatingEquipment', 'riverSea'];
    expect(foreign.filter((key) => key in cargo)).toEqual([]);
    expect(foreign.filter((key) => !(key in passenger))).toEqual(['floatingEquipment', 'riverSea']);
    expect(passenger.passengers).toHaveProperty('max', null);
  });

  it('has list items that are right once their marks are off', async () => {
    const text = (await template('tug', '3')).replace(
      /# - name:.*\n( +)# {3}massKg:/,
      '- name: Port\n$1  massKg: 450',
    );
    expect((await read(text)).anchoring.bowAnchors).toEqual([{ name: 'Port', massKg: 450 }]);
  });
});

describe('the checklist', () => {
  const assessed = async (text, files = {}, edition = '2011') =>
    assess(await read(text, files), { date: '2026-06-01', edition });
  const verdicts = ({ findings }, provision) =>
    findings.filter((finding) => finding.provision === provision).map(({ verdict }) => verdict);
  const filledIn = (sheet, answerFor) => ({
    ...sheet,
    rows: sheet.rows.map((row) => {
      const answer = answerFor(row[0]);
      const typed = answer
        ? { Met: answer, Verdict: answer, By: 'Surveyor', Date: '15.01.2026', Evidence: 'Survey' }
        : {};
      return row.map((cell, i) => typed[sheet.columns[i].header] ?? cell);
    }),
  });

  test.each([
    ['c.xlsx', writeXlsx],
    ['c.csv', ([first]) => writeCsv(first)],
  ])('is read back from %s: yes passes, no fails, and a blank stays open', async (name, write) => {
    const [sheet, ...others] = checklistSheets(checklistOf(await assessed(HEAD)));
    const answers = { '10-1.5.3': 'yes', '10-1.5.4': 'no' };
    const files = { [name]: await write([filledIn(sheet, (provision) => answers[provision]), ...others]) };
    const after = await assessed(`${HEAD}attestations: ${name}`, files);
    expect(['10-1.5.3', '10-1.5.4', '2-7.1.4'].map((provision) => verdicts(after, provision))).toEqual([
      ['pass'],
      ['fail'],
      ['missing-data'],
    ]);
  });

  test.each(['2011', 'early-draft'])(
    'leaves nothing to attest under %s once every row is answered',
    async (edition) => {
      const head = HEAD.replace('[2]', '[2, RS 4,5]');
      const before = checklistOf(await assessed(head, {}, edition));
      const files = {
        'c.xlsx': await writeXlsx(
          checklistSheets(before)
            .map((sheet) => filledIn(sheet, () => 'yes'))
            .slice(0, 1),
        ),
      };
      expect(before.attestations.length).toBeGreaterThan(50);
      expect(checklistOf(await assessed(`${head}attestations: c.xlsx`, files, edition)).attestations).toEqual(
        [],
      );
    },
  );

  it('settles a review by a decision, which lapses when the figure changes', async () => {
    const withLines = (count) =>
      `${HEAD.replace('passenger', 'tug, length: 40')}mooring: { lines: [${Array(count).fill('{ length: 60 }')}] }\n`;
    const countOf = ({ findings }) =>
      findings.find(({ quantity }) => quantity === 'mooringLineCount').verdict;
    const before = await assessed(withLines(2));
    const [first, decisions] = checklistSheets(checklistOf(before));
    const files = { 'c.xlsx': await writeXlsx([first, filledIn(decisions, () => 'pass')]) };
    const decided = async (count) => countOf(await assessed(`${withLines(count)}decisions: c.xlsx`, files));
    expect([countOf(before), await decided(2), await decided(1)]).toEqual([
      'needs-review',
      'pass',
      'needs-review',
    ]);
  });

  it('settles a review that has no figures, until its reason changes', async () => {
    const withZones = (area) =>
      `${HEAD}passengers: { floorArea: 100 }\nfire: { zones: [{ name: A, area: ${area} }] }\n`;
    const verdictOf = ({ findings }) => findings.find(({ quantity }) => quantity === 'floorArea').verdict;
    const [first, decisions] = checklistSheets(checklistOf(await assessed(withZones(110))));
    const decided = async (area, sheet) =>
      verdictOf(
        await assessed(`${withZones(area)}decisions: c.xlsx`, { 'c.xlsx': await writeXlsx([first, sheet]) }),
      );
    const passed = filledIn(decisions, () => 'pass');
    expect([await decided(110, decisions), await decided(110, passed), await decided(900, passed)]).toEqual([
      'needs-review',
      'pass',
      'needs-review',
    ]);
  });

  it('states the review code, and is still read with the Reason column of release 1.0', async () => {
    const dossier = `${HEAD}passengers: { floorArea: 100 }\nfire: { zones: [{ name: A, area: 110 }] }\n`;
    const reviewed = ({ findings }) => findings.find(({ quantity }) => quantity === 'floorArea');
    const before = await assessed(dossier);
    const { rule, provision, reviewCode, note } = reviewed(before);
    const [, { columns, rows }] = checklistSheets(checklistOf(before));
    const column = columns.findIndex(({ header }) => header === 'Review code');
    expect(rows.find(([number]) => number === provision)[column]).toBe(reviewCode);
    for (const [key, header, tie] of [
      [rule, 'Review code', reviewCode],
      [provision, 'Reason', note],
    ]) {
      const table = `Provision,Quantity,${header},Verdict,By,Date,Evidence\n${key},floorArea,"${tie}",pass,A,2026-01-15,Letter\n`;
      expect(reviewed(await assessed(`${dossier}decisions: d.csv`, { 'd.csv': table })).verdict).toBe('pass');
    }
  });

  it('is never taken for derogations', async () => {
    const [sheet] = checklistSheets(checklistOf(await assessed(HEAD)));
    const files = { 'c.csv': await writeCsv(filledIn(sheet, () => 'no')) };
    expect(await refusal(`${HEAD}derogations: c.csv`, files)).toEqual([
      expect.stringContaining('Unknown column "Met"'),
    ]);
  });

  it('says when a row answers for others', async () => {
    const assessment = await assessed(HEAD);
    const findings = [{}, { subject: 'Galley' }].map((more) => ({
      rule: 'rooms',
      provision: '15-6.2',
      verdict: 'needs-review',
      ...more,
    }));
    expect(checklistOf({ ...assessment, findings }).decisions.map(({ alsoCovers }) => alsoCovers)).toEqual([
      ['15-6.2 Galley'],
      undefined,
    ]);
    expect(
      checklistOf(assessment).attestations.find(({ provision }) => provision === '15-13.1').alsoCovers,
    ).toBeUndefined();
  });
});

describe('a record keyed by a rule id', () => {
  const id = idOf('15-11.3');

  test.each([id, id.toUpperCase(), `" ${id} "`])('is read from %s', async (typed) =>
    expect(Object.keys((await read(`${HEAD}attestations:\n  ${typed}: ${SIGNED}`)).attestations)).toEqual([
      id,
    ]),
  );

  test.each([
    [`${id}x`, `Did you mean ${id}?`],
    ['passenger', 'Name its rules one by one'],
  ])('is refused as %s', async (typed, hint) =>
    expect(await refusal(`${HEAD}attestations:\n  ${typed}: ${SIGNED}`)).toEqual([
      expect.stringContaining(hint),
    ]),
  );
});

describe('explaining', () => {
  it('finds a rule by its id, and rules by the start of theirs', async () => {
    const id = idOf('15-11.3');
    expect(await explainProvision(id, '2011')).toContainEqual(
      expect.objectContaining({ id, provision: '15-11.3' }),
    );
    const family = await explainProvision('lights', '2011');
    expect(new Set(family.map(({ chapter }) => chapter))).toEqual(new Set(['A7']));
  });

  it('finds a rule by its old number, with its inputs and whom it concerns', async () => {
    const [rule, ...more] = await explainProvision('8–2.1', '2011');
    expect([rule.provision, more]).toEqual(['10-1.2.1', []]);
    expect(rule.inputs).toContainEqual(expect.objectContaining({ path: 'vessel.draught', unit: 'm' }));
    expect(rule.appliesTo.flatMap(({ zones }) => zones)).not.toContain('RS 6,0');
  });

  it('gives all of a section, and nothing of one whose number only starts alike', async () => {
    const provisions = (await explainProvision('15-1', '2011')).map(({ provision }) => provision);
    expect(provisions).toContain('15-1.4');
    expect(provisions.filter((provision) => !provision.startsWith('15-1.'))).toEqual([]);
  });

  test.each([
    ['20B-6.2.8', /only in the early-draft edition/],
    ['10-1.2.9', /Neither edition/],
  ])('refuses %s', (typed, message) => expect(explainProvision(typed, '2011')).rejects.toThrow(message));
});

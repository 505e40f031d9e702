// The files that users keep themselves. backup.spec.ts opens what a server stored.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { assess, withRuleIds } from '@riverworthy/assessment';
import { dossierJsonSchema, parseDossier } from '@riverworthy/dossier';
import { compareAssessments, loadDossier } from '@riverworthy/intake';
import { renderReport } from '@riverworthy/report';
import { sampleOf } from './test/format-1';
import { narrowings } from './test/narrowings';
import { runCommand } from './test/run-command';

const { schema, files, dossiers } = sampleOf('dossiers');
const { ids, answers } = sampleOf('answers');

const folder = mkdtempSync(join(tmpdir(), 'riverworthy-format-1-'));
afterAll(() => rmSync(folder, { recursive: true }));

function written(name: string, content: string) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

describe('a dossier of format 1', () => {
  beforeAll(() => Object.keys(files).forEach((name) => written(name, files[name])));

  test.each(Object.keys(dossiers))(
    '%s reads as it did, from its files and as it was stored',
    async (name) => {
      expect((await loadDossier(join(folder, name))).dossier).toMatchObject(dossiers[name]);
      expect(parseDossier(dossiers[name])).toMatchObject(dossiers[name]);
    },
  );

  test('may still hold every field, word and value that it could', () =>
    expect(narrowings(schema, dossierJsonSchema({ plain: true }))).toEqual([]));

  test.each([
    ['/vessel/draught: gone', (vessel) => delete vessel.properties.draught],
    ['/vessel/length: maximum', (vessel) => (vessel.properties.length.maximum = 100)],
    ['/vessel/length: unit', (vessel) => (vessel.properties.length.unit = 'mm')],
    ['/vessel: length is required', (vessel) => vessel.required.push('length')],
    [
      '/vessel/type: tug',
      ({ properties: { type } }) => (type.enum = type.enum.filter((word) => word !== 'tug')),
    ],
  ])('would be shut out by %s', (narrowing, change) => {
    const later = structuredClone(schema);
    change(later.properties.vessel);
    expect(narrowings(schema, later)).toEqual([narrowing]);
  });
});

describe('a saved assessment of format 1', () => {
  const saved = (id: string) => written(`${id}.json`, JSON.stringify(answers[`/v1/assessments/${id}`]));

  test.each(ids.assessments)('%s is reported with every provision that applied', async (id) => {
    const { dossier, findings } = answers[`/v1/assessments/${id}`];
    const out = join(folder, `${id}.html`);
    expect(await runCommand(['report', saved(id), '--out', out])).toMatchObject({ code: 0, stderr: '' });
    const page = readFileSync(out, 'utf8');
    const applied = findings.filter(({ verdict }) => verdict !== 'not-applicable');
    const wanted = [dossier.vessel.name, ...applied.map(({ provision }) => provision)];
    expect(wanted.filter((words) => !page.includes(words))).toEqual([]);
  });

  test('gets the ids, places and codes that the vessel has today, and goes into the library as it is', async () => {
    const stored = answers[`/v1/assessments/${ids.ferry}`];
    const today = await assess(parseDossier(stored.dossier), { date: stored.date });
    const codesOf = ({ findings, annexes, entries }) => [
      ...findings.map(({ provision, rule, chapter }) => `${provision} ${rule} ${chapter}`),
      // Only a server has a register.
      ...annexes
        .filter(({ topic }) => topic !== 'register')
        .map(({ kind, provision, place }) => `${kind} ${provision} ${place}`),
      ...entries.map(({ provision, code }) => `${provision} ${code}`),
    ];
    expect(codesOf(today)).toEqual(expect.arrayContaining(codesOf(withRuleIds(stored))));
    expect(compareAssessments(stored, today).unchanged).toBeGreaterThan(100);
    expect(Buffer.from((await renderReport(stored, 'html')).content).toString()).toContain(
      'Chapter 15: Passenger vessels',
    );
  });

  test('compares with another as it did', async () => {
    const [first] = ids.assessments;
    const { stdout } = await runCommand(['compare', saved(first), saved(ids.latest), '--json']);
    expect(JSON.parse(stdout)).toMatchObject(answers[`/v1/assessments/${ids.latest}/changes-since/${first}`]);
  });
});

import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { assess } from '@riverworthy/assessment';
import { parseDossier } from '@riverworthy/dossier';
import { ANNEXES } from '@riverworthy/figures/testing';
import { InputError } from '@riverworthy/input';
import { Command } from 'commander';
import { addReportVerbs, reportFormatOf, writeReport } from './report';

let folder;
let assessment;

beforeAll(async () => {
  const vessel = { name: 'Волга й', type: 'motor-cargo', length: 110, breadth: 11.4, draught: 3.5 };
  const dossier = parseDossier({ format: 1, vessel, navigation: { zones: ['3'] } });
  assessment = await assess(dossier, { edition: '2011', date: '2025-06-30', files: new Map() });
});
beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'report-'))));
afterEach(() => {
  rmSync(folder, { recursive: true });
  jest.restoreAllMocks();
});

async function report(saved) {
  const [from, out] = [join(folder, 'saved.json'), join(folder, 'out.html')];
  if (saved) writeFileSync(from, saved);
  jest.spyOn(process.stdout, 'write').mockReturnValue(true);
  const program = new Command();
  addReportVerbs(program);
  await program.parseAsync(['report', from, '--out', out], { from: 'user' });
  return readFileSync(out, 'utf8');
}

const changed = (changes) => JSON.stringify({ ...assessment, ...changes });

it('takes the format from the extension', () => {
  expect(['a.PDF', 'x.csv/a.html', 'a.xlsx'].map(reportFormatOf)).toEqual(['pdf', 'html', 'xlsx']);
  expect(() => reportFormatOf('a.docx')).toThrow('a.docx: Expected a report name that ends in one of .pdf');
});

it('reports a saved assessment with every kind of annex', async () => {
  expect(await report(changed({ annexes: ANNEXES }))).toMatch(/Волга.*Incomplete.*Governing damage cases/s);
});

it('reads the UTF-16 that PowerShell redirects to', async () => {
  expect(await report(Buffer.from(`\uFEFF${changed({})}`, 'utf16le'))).toContain('Волга');
});

it('reads accents that were stored apart from their letters', async () => {
  expect(await report(changed({}).normalize('NFD'))).toContain('Волга й');
});

it.each([
  ['no file', () => undefined, 'There is no such file'],
  ['a file cut short', () => changed({}).slice(0, 500), 'Not JSON, or cut short'],
  ['a dossier', () => JSON.stringify(assessment.dossier), 'Not an assessment'],
  ['a later format', () => changed({ format: 2 }), 'format: '],
  [
    'a broken finding',
    () => changed({ findings: [{ ...assessment.findings[0], verdict: 'ok' }] }),
    'findings[0].verdict',
  ],
  [
    'a part passed off as the whole',
    () => changed({ sections: assessment.sections.slice(1) }),
    'notAssessed',
  ],
  [
    'a figure typed over',
    () => changed({ findings: [{ ...assessment.findings[0], required: 'n/a', margin: 1 }] }),
    'must be numbers',
  ],
  ['an edited outcome', () => changed({ outcome: 'compliant' }), 'make it incomplete'],
  [
    'an edited dossier',
    () => changed({}).replace('"length":110', '"length":135'),
    'Does not match dossierHash',
  ],
])('refuses %s and writes nothing', async (_, saved, message) => {
  const error = await report(saved()).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(message);
  expect(readdirSync(folder)).not.toContain('out.html');
});

it('says why a report cannot be written, and leaves no draft behind', async () => {
  mkdirSync(join(folder, 'taken.csv'));
  await expect(writeReport(assessment, join(folder, 'none', 'a.csv'))).rejects.toThrow(
    'no such file or directory',
  );
  await expect(writeReport(assessment, join(folder, 'taken.csv'))).rejects.toThrow(InputError);
  expect(readdirSync(folder)).toEqual(['taken.csv']);
});

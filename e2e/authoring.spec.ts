import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCommand } from './test/run-command';

const folder = mkdtempSync(join(tmpdir(), 'authoring-'));
const at = (name) => join(folder, name);
const json = async (...args) => JSON.parse((await runCommand([...args, '--json'])).stdout);
const edit = (name, change) => writeFileSync(at(name), change(readFileSync(at(name), 'utf8')));
afterAll(() => rmSync(folder, { recursive: true }));

it('leads from init through a checklist to a comparison', async () => {
  const dossier = at('tug.yaml');
  await runCommand(['init', '--type', 'Tug', '--zone', '2', 'RS', '3,5', '--out', dossier]);
  const before = await json('assess', dossier);
  expect(before.dossier.navigation.zones).toEqual(['2', 'RS 3,5']);
  writeFileSync(at('before.json'), JSON.stringify(before));

  const checklist = ['checklist', dossier, '--out', at('list.csv')];
  await runCommand(checklist);
  edit('list.csv', (text) => text.replace(/^(10-1\.5\.3,.*?,,),,,,/m, '$1,no,Surveyor,15.01.2025,Survey'));
  expect(await runCommand(checklist)).toMatchObject({ code: 2, stderr: expect.stringContaining('--force') });
  edit('tug.yaml', (text) => text.replace(/^attestations:/m, 'attestations: list.csv'));

  const { stdout } = await runCommand(['compare', at('before.json'), dossier]);
  expect(stdout).toMatch(/^Incomplete → Non-compliant\n1 finding changed.*Worse\n {2}10-1\.5\.3 /s);
  const [rule] = await json('explain', '8-5.3', '--dossier', dossier);
  expect(rule.findings).toMatchObject([{ verdict: 'fail', basis: { date: '2025-01-15' } }]);
}, 120_000);

it('writes the results of a fleet although a row is bad', async () => {
  writeFileSync(
    at('fleet.csv'),
    'name,type,zones,length,breadth,draught,deadweight\nA,ship,3\nB,barge,3,40,5,2,300\n',
  );
  const { code, stderr } = await runCommand(['fleet', at('fleet.csv'), '--out', at('results.csv')]);
  expect([code, stderr]).toEqual([2, expect.stringContaining('fleet.csv:2:2: vessel.type')]);
  // P = 45 × 2 × √(5 × 40 / 8) = 450 kg
  expect(readFileSync(at('results.csv'), 'utf8')).toMatch(/^3,B,,incomplete,.*,450,missing-data/m);
});

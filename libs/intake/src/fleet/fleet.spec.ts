import { assess } from '@riverworthy/assessment';
import { readTable, writeXlsx } from '@riverworthy/tables';
import { sheetRows, workbook } from '@riverworthy/tables/testing';
import { assessFleet } from './assess-fleet';
import { fleetSheets } from './fleet-sheets';

const SHEET = `Fleet list
Name;ENI;Type;Zone;Length (m);Beam;Draft;DWT;Bow anchors 1 mass kg;Number
=Heavy;02330490;Motor cargo;2, 3;40;5;2,0;300;451;17
Bad;;ship;2;40;x;2;300;;18
Crash;;tug;3;;;;;;19
Light;;motor-cargo;3;40;5;2;300;449,5;20`;

const assessOne = ({ dossier }) =>
  dossier.vessel.name === 'Crash'
    ? Promise.reject(new Error('broken'))
    : assess(dossier, { date: '2026-06-01', services: ['anchoring-mooring'] });
const run = (text) =>
  assessFleet(
    { name: 'f.csv', content: Buffer.from(text) },
    { open: async () => undefined, assess: assessOne },
  );

it('assesses every row, whatever befalls another', async () => {
  const { vessels, unusedColumns } = await run(SHEET);
  expect(vessels.map(({ row, outcome }) => `${row} ${outcome}`)).toEqual([
    '3 incomplete',
    '4 refused',
    '5 fault',
    '6 non-compliant',
  ]);
  expect(vessels[1].problems).toMatchObject([
    { line: 4, column: 3, path: 'vessel.type' },
    { line: 4, column: 6, path: 'vessel.breadth' },
  ]);
  expect(unusedColumns.map(({ header }) => header)).toEqual(['Number']);
});

it('writes requirements and verdicts beside what the row brought', async () => {
  const content = await writeXlsx(fleetSheets(await run(SHEET), 'Basis'));
  const mass = '10-1.2.1 bow anchor mass (kg)';
  const columns = { name: [], eni: [], number: [], mass: [mass], massVerdict: [`${mass} verdict`] };
  const { rows } = await readTable({ name: 'r.xlsx', content }, { columns, sheet: 'Vessels' });
  // P = 45 × 2 × √(5 × 40 / 8) = 450 kg
  expect(rows.map(({ values }) => values)).toEqual([
    { name: '=Heavy', eni: '02330490', number: '17', mass: 450, massVerdict: 'pass' },
    { name: 'Bad', number: '18' },
    { name: 'Crash', number: '19' },
    { name: 'Light', number: '20', mass: 450, massVerdict: 'fail' },
  ]);
});

it('names what a row lacks', async () => {
  const [{ problems }] = (await run('name,length\nA,40')).vessels;
  expect(problems.map(({ path }) => path)).toEqual(['vessel.type', 'navigation.zones']);
});

test.each([
  ['name,type\n', /no rows/],
  [`name,type\n${'A,tug\n'.repeat(10_001)}`, /at most 10000 vessels/],
])('refusal %#', (text, message) => expect(run(text)).rejects.toThrow(message));

it("does not call a vessel compliant on one service's rules", async () => {
  const fleet = await run(SHEET);
  fleet.vessels[0].outcome = 'compliant';
  const [first] = fleetSheets(fleet, 'Basis')[0].rows;
  expect(first).toContain('compliant in the part assessed');
});

it('refuses the row with a formula that was never calculated, and no other', async () => {
  const rows = [
    ['Name', 'Type', 'Zone', 'DWT'],
    ['A', 'barge', 3, '<c><f>150*2</f><v>0</v></c>'],
    ['B', 'barge', 3, 300],
  ];
  const { vessels } = await run(workbook(sheetRows(rows)));
  expect(vessels).toMatchObject([
    { outcome: 'refused', problems: [{ message: expect.stringContaining('Cell D2 holds a formula') }] },
    { outcome: 'incomplete' },
  ]);
});

it('refuses a fleet whose row of units names another unit', () =>
  expect(run('Name,Type,Zone,Length\n,,,ft\nA,barge,3,130')).rejects.toThrow(
    'f.csv:2: vessel.length is given in ft',
  ));

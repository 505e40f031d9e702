import { writeXlsx } from '@riverworthy/tables';
import { sheetRows, workbook } from '@riverworthy/tables/testing';
import { HEAD, SIGNED, read, refusal, signed } from '../../test/read';

const TANKS = `${HEAD}loading:\n  tanks: t.csv`;
const fuel = { name: 'Fuel', content: 'fuel', density: 0.85, x: [23.2, 27] };
const sheet = (name, headers, ...rows) => ({ name, columns: headers.map((header) => ({ header })), rows });

describe('a list from a table', () => {
  test.each([
    ['plain', 'name,content,density,x.from,x.to\nFuel,fuel,0.85,23.2,27'],
    [
      'as saved in Europe',
      'Tank plan\r\n\r\nName;Content;Density (t/m³);X min [m];X max [m];Remarks\r\nFuel;FUEL;0,85;23,2;27;aft\r\n;;;;;',
    ],
    ['with a range in one cell', 'name,content,density,x\nFuel,fuel,0.85,23.2; 27'],
    ['as pasted', '```csv\nname,content,density,x\n\u001b[1mFuel,fuel,０.８５,23.2 27\n```\n'],
    ['with a row of dashes', 'name,content,density,x\n-,-,-,-\nFuel,fuel,0.85,23.2 27'],
    ['with brackets', 'name,content,density,x\nFuel,fuel,0.85,"[23.2, 27]"'],
    [
      'with row numbers, units and comments',
      ',name,content,density,x from,x to,# maker\n,-,-,t/m3,[m],m\n# aft\n0,Fuel,fuel,0.85,23.2,27,Acme',
    ],
  ])('%s', async (_, csv) => {
    expect((await read(TANKS, { 't.csv': csv })).loading.tanks).toEqual([fuel]);
  });

  it('takes points by their coordinates', async () => {
    const files = { 'o.csv': 'name,x,y,z,closure\nVent,5,-2,3.1,None', 'w.csv': 'x,z\n0,0\n9,0\n9,4' };
    expect((await read(`${HEAD}hull: { openings: o.csv, windageProfile: w.csv }`, files)).hull).toEqual({
      openings: [{ name: 'Vent', position: [5, -2, 3.1], closure: 'none' }],
      windageProfile: [
        [0, 0],
        [9, 0],
        [9, 4],
      ],
    });
  });

  it('takes an inner list from numbered columns, and mixes with typed items', async () => {
    const csv = 'name,content,boxes 1 x,boxes 2 x\nL,ballast,0;1,4;5';
    const { tanks } = (
      await read(`${HEAD}loading:\n  tanks: [{ name: A, content: other }, t.csv]`, { 't.csv': csv })
    ).loading;
    expect(tanks).toEqual([
      { name: 'A', content: 'other' },
      { name: 'L', content: 'ballast', boxes: [{ x: [0, 1] }, { x: [4, 5] }] },
    ]);
  });

  it('takes the sheet that is named, or that has the name of the list, and never picks between equals', async () => {
    const tanks = (name) => sheet(name, ['Name', 'Content'], [name, 'fuel']);
    const first = async (reference, ...sheets) =>
      read(TANKS.replace('t.csv', reference), { 'b.xlsx': await writeXlsx(sheets.map(tanks)) }).then(
        ({ loading }) => loading.tanks[0].name,
        String,
      );
    expect(await first('b.xlsx', 'Old', 'Tanks')).toBe('Tanks');
    expect(await first('{ file: b.xlsx, sheet: old }', 'Old', 'Tanks')).toBe('Old');
    expect(await first('b.xlsx', 'Old', 'New')).toMatch(/"New" fits as well/);
    expect(await first('{ file: b.xlsx, sheet: X }', 'Old')).toMatch(/no sheet "X". The workbook has "Old"/);
  });

  it("reports at the table's own row and column", async () => {
    expect(
      await refusal(TANKS, { 't.csv': 'Plan\nName,Content,Density,Densty (kg/l)\nA,oil,x,1\n\n,fuel,9' }),
    ).toEqual([
      expect.stringMatching(
        /^t.csv:2:4: Unknown column "Densty \(kg\/l\)". Did you mean "density", in t\/m³\?/,
      ),
      expect.stringMatching(
        /^t.csv:3:2: loading.tanks\[0\].content: Expected one of fuel.*\(column "Content"\)/,
      ),
      't.csv:3:3: loading.tanks[0].density: Expected a number in t/m³, not "x" (column "Density")',
      't.csv:5: loading.tanks[1].name: Missing. Expected text',
      't.csv:5:3: loading.tanks[1].density: Expected at most 5 t/m³, not 9 (column "Density")',
    ]);
  });

  test.each([
    ['name,content\n', /no rows. If there are none, write `tanks: \[\]`/],
    ['name,content\nA,fuel\nTotal,', /t.csv:3: This row is a total/],
    ['name,content\nA,fuel\nChecked on board', /t.csv:3: This row holds only text/],
    ['name,content,density\nA,fuel,0,85', /t.csv:2: The row has 4 cells/],
    ['name,content,x from,x to\nA,fuel,1,', /x\[1\]: Expected a number in m/],
    ['name,content,x from (mm)\nA,fuel,900', /Unknown column "x from \(mm\)"/],
    ['name,content\nA,fuel\nA,fuel', /t.csv:3:1: .*used twice/],
    ['name,content,file\nA,fuel,a.stl', /t.csv:2:3: .*Cannot read "a.stl"/],
    [`name,content\n${'A,fuel\n'.repeat(10_001)}`, /t.csv:10002: .*at most 10000 items/],
    [undefined, /d.yaml:5:10: loading.tanks: Cannot read "t.csv"/],
  ])('refusal %#', async (csv, message) => {
    expect(await refusal(TANKS, csv ? { 't.csv': csv } : {})).toEqual([expect.stringMatching(message)]);
  });
});

describe('attestations from a table', () => {
  const FROM_TABLE = `${HEAD}attestations: a.csv`;

  it('are keyed by provision, and a column settles its dates', async () => {
    const csv =
      'Provision,By,Date,Evidence\n8–1.2,Surveyor,15/01/2025,Survey\n10-1.5.3,Surveyor,02/03/2025,Survey\n10-1.5.4,,,';
    expect((await read(FROM_TABLE, { 'a.csv': csv })).attestations).toEqual({
      '10-1.1.2': signed,
      '10-1.5.3': { ...signed, date: '2025-03-02' },
    });
  });

  it('never take an unanswered row as met', async () => {
    const head = 'provision,met,by,date,evidence\n';
    expect(
      (await read(FROM_TABLE, { 'a.csv': `${head}10-1.1.2,,Surveyor,2025-01-15,` })).attestations,
    ).toEqual({});
    expect(await refusal(FROM_TABLE, { 'a.csv': `${head}10-1.1.2,,Surveyor,2025-01-15,Cracked` })).toEqual([
      expect.stringMatching(/^a.csv:2:2: Expected yes or no/),
    ]);
  });

  it('join those of other tables and of the dossier', async () => {
    const files = { 'a.csv': 'provision,met,by,date,evidence\n10-1.1.2,no,Surveyor,2025-01-15,Survey' };
    const { attestations } = await read(`${HEAD}attestations:\n  - a.csv\n  - 10-1.1.2: ${SIGNED}`, files);
    expect(attestations).toEqual({ '10-1.1.2': [{ ...signed, met: false }, signed] });
  });
});

describe('cells without a value to give', () => {
  const ERROR = '<c t="e"><v>#N/A</v></c>';
  const weights = (vcg, remark = 'ok', header = 'vcg') =>
    workbook(
      sheetRows([
        ['name', 'mass', 'lcg', 'tcg', header, 'Remarks'],
        ['Crane', 400, 54, 0, vcg, remark],
      ]),
    );
  const LOADING = `${HEAD}loading:\n  weights: w.xlsx`;

  it.each([
    [weights('<c><f>9.5+8.5</f><v>0</v></c>'), /w.xlsx\[Data\]:2: .*Cell E2 holds a formula/],
    [weights(18, 'ok', ERROR), /Cell E1 holds the error value #N\/A/],
  ])('refuse a list %#', async (content, words) =>
    expect(await refusal(LOADING, { 'w.xlsx': content })).toEqual([expect.stringMatching(words)]),
  );

  it("do not pass for a surveyor's name", async () => {
    const content = workbook(
      sheetRows([
        ['provision', 'by', 'date', 'evidence'],
        ['2-7.1.4', ERROR, '2025-03-04', 'Survey'],
      ]),
    );
    expect(await refusal(`${HEAD}attestations: a.xlsx`, { 'a.xlsx': content })).toEqual([
      expect.stringContaining('Cell B2 holds the error value #N/A'),
    ]);
  });

  it('do no harm among the remarks', async () =>
    expect((await read(LOADING, { 'w.xlsx': weights(18, ERROR) })).loading.weights[0].cog).toEqual([
      54, 0, 18,
    ]));
});

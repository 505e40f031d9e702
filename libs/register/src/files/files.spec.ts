import { buffer } from 'node:stream/consumers';
import { particularsFields } from '@riverworthy/eni';
import { onEachAdapter } from '@riverworthy/storage/testing';
import { sheetRows, workbook } from '@riverworthy/tables/testing';
import { REGISTRAR, newPlace, openRegister } from '../../test/setting';

const FULL = {
  eni: '04000001',
  ...{
    name: '=Königin; "Волга"',
    type: 'motor-tanker',
    lengthOverall: 110,
    breadthOverall: 11.45,
    draught: 3.125,
  },
  ...{
    source: 'Certificate',
    deadweight: 1234.567,
    displacementVolume: 4000,
    operator: 'Example, Ltd',
    creator: 'Clerk',
  },
  ...{
    issuingAuthority: 'Example authority',
    certificateNumber: '0012',
    certificateExpiry: '2030-02-01',
    nationalNumber: '007',
  },
  ...{ eriType: 8022, hullType: 'double', depth: 5, grossTonnage: 1999, imo: '9074729', callSign: 'DC8075' },
  ...{ mmsi: '211000001', atis: '9211038075', withdrawn: '2031-01-01', formerNames: ['Alba', 'A; B'] },
  otherCertificates: [
    { type: 'ADN', expires: '2029-01-01' },
    { type: 'Class', number: '7' },
  ],
};

it.each(['csv', 'xlsx', 'json'] as const)('reads back every field of its own %s export', async (format) => {
  const [from, to] = [await openRegister(), await openRegister()];
  await from.load(JSON.stringify([FULL, { eni: '04000002', name: 'Bare' }]));
  const file = await buffer(await from.register.export(REGISTRAR, format));
  expect(await to.load(file)).toMatchObject({ added: 2, refused: [], ignoredColumns: [] });
  const { eni, formerNames, particulars } = await to.register.vessel(REGISTRAR, FULL.eni);
  expect({ eni, formerNames, ...particulars }).toEqual(FULL);
  expect(await from.load(file)).toMatchObject({ unchanged: 2, changed: 0 });
});

it('reads a list as a German office saves it', async () => {
  const { load, register } = await openRegister();
  const text =
    'Schiffsliste\r\n\r\nENI-Nr.;Schiffsname;Länge (m);Tiefgang;gültig bis;IMO;Heimathafen\r\n4000001;Möwe;85,95;0;01.02.2030;-;Köln\r\n';
  expect(await load(Buffer.from(text, 'latin1'))).toMatchObject({
    added: 1,
    mended: 1,
    ignoredColumns: ['Heimathafen'],
  });
  expect((await register.vessel(REGISTRAR, '04000001')).particulars).toEqual({
    ...{ name: 'Möwe', lengthOverall: 85.95, certificateExpiry: '2030-02-01', creator: 'Example authority' },
  });
});

it.each([
  ['Nr,Name,Type,L_CM,Bau\n04000001,Example Ltd,Alba,8595,D', {}],
  [
    '{"data":{"rows":[{"Nr":4000001,"Name":"Example Ltd","Type":"Alba","L_CM":"8595","Bau":"D"}]}}',
    { items: 'data.rows' },
  ],
  ['{"Nr":"04000001","Name":"Example Ltd","Type":"Alba","L_CM":8595,"Bau":"D"}\n', {}],
])('maps columns, units and codes in %s', async (text, layout) => {
  const { load, register } = await openRegister();
  const mapping = {
    eni: 'Nr',
    operator: 'Name',
    name: 'Type',
    lengthOverall: { from: 'L_CM', scale: 0.01 },
    hullType: { from: 'Bau', values: { D: 'double' } },
  };
  await load(text, { mapping, ...layout });
  expect((await register.vessel(REGISTRAR, '04000001')).particulars).toEqual({
    ...{
      name: 'Alba',
      operator: 'Example Ltd',
      lengthOverall: 85.95,
      hullType: 'double',
      creator: 'Example authority',
    },
  });
});

it.each([
  ['name,draught\nAlba,2', {}, /Nothing here holds the ENI/],
  ['eni,name\n04000001,Alba', { mapping: { draught: 'Tiefe' } }, /reads draught from "Tiefe"/],
  ['[{"eni":"04000001","name":"Alba"},{"eni":', {}, /not valid JSON after its first 1 items/],
  ['[{"eni":"04000001","name":"Alba"},', {}, /not valid JSON/],
  ['{"ships":[{"eni":"04000001","name":"Alba"}]}', {}, /"items".*ships/],
  ['', {}, /No header row/],
])('stores nothing from %j', async (text, layout, message) => {
  const { load, find } = await openRegister();
  await expect(load(text, layout)).rejects.toThrow(message);
  expect(await find({})).toEqual([]);
});

it.each([true, false])('moves an IMO number from one vessel to another (dry run: %s)', async (dryRun) => {
  const { load } = await openRegister();
  await load('eni,name,imo\n04000001,Alba,9074729');
  const report = await load('eni,name,imo\n04000002,Berta,9074729\n04000001,Alba,9176187', { dryRun });
  expect(report).toMatchObject({ added: 1, changed: 1, refused: [] });
});

it.each([true, false])(
  'finds what is stored among the unsorted rows of a long list (dry run: %s)',
  async (dryRun) => {
    const { load } = await openRegister();
    await load('eni,name,imo\n04000001,Alba,9074729\n04000002,Berta,');
    const rows = Array.from({ length: 1000 }, (_, i) => `${4101000 - i},Barge,`);
    const report = await load(
      ['eni,name,imo', '04000002,Renamed,', ...rows, '04000003,Twin,9074729'].join('\n'),
      { dryRun },
    );
    expect(report).toMatchObject({ added: 1000, changed: 1, refused: [{ row: 1003 }] });
  },
);

const MIXED = `eni,name,imo,draught,certificateExpiry
04000001,Renamed,,,
04000002,Same,,,
04000003,New,9176187,,
04000003,Twice,,,
04000004,Twin,9176187,,
04000005,Taken,9074729,,
02330490,Foreign,,,
0400006,Short,,,
04000007,,,,
04000008,Bad,9074728,,
04000009,Unclear,,deep,01/02/2030
04000010,Shifted,,2,5,2030-01-01`;

onEachAdapter((newDatabase) =>
  it('reports each refused row, alike in a dry run, and changes nothing the second time', async () => {
    const { load, register, find } = await openRegister({ place: newPlace(newDatabase()) });
    await load('eni,name,imo\n04000001,Alba,9074729\n04000002,Same,');
    const rehearsed = await load(MIXED, { dryRun: true });
    expect(await find({ q: 'renamed' })).toEqual([]);
    const report = await load(MIXED);
    expect(rehearsed).toEqual({ ...report, dryRun: true });
    expect(report).toMatchObject({ rows: 12, added: 1, changed: 1, unchanged: 1 });
    expect(report.refused.map(({ row, reasons }) => `${row} ${reasons.join(' / ')}`)).toEqual(
      [
        /^5 Row 4 has the same ENI/,
        /^6 Row 4 has the same IMO/,
        /^7 .*04000001 \(same IMO/,
        /^8 02330490 is outside/,
        /^9 eni: .*one digit is lost/,
        /^10 name: This must be given/,
        /^11 imo: The check digit/,
        /^12 draught: .* \/ certificateExpiry: .*may mean/,
        /^13 The row has 6 cells/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
    expect((await register.vessel(REGISTRAR, '04000001')).particulars).toMatchObject({
      name: 'Renamed',
      imo: '9074729',
    });

    const { cursor } = await register.changes(REGISTRAR);
    expect(await load(MIXED)).toMatchObject({ added: 0, changed: 0, unchanged: 3 });
    expect(await register.changes(REGISTRAR, cursor)).toEqual({ vessels: [], cursor, more: false });
  }),
);

it('names a unit that stands in place of a number', async () => {
  const { refused } = await (await openRegister()).load('eni,name,length\n04000001,Alba,m\n');
  expect(refused).toMatchObject([{ reasons: ['lengthOverall: Expected a number, not "m"'] }]);
});

describe('a row of units', () => {
  const list = (units) =>
    `eni,name,lengthOverall,deadweight,certificateExpiry\n${units}\n04000001,Alba,110,3000,2030-03-04`;

  it.each([',,-,-,', ',,m,t,', '-,-,[m],(tonnes),yyyy-mm-dd'])('%s is passed over', async (units) =>
    expect(await (await openRegister()).load(list(units))).toMatchObject({ rows: 1, added: 1, refused: [] }),
  );

  it('stops the import when it names another unit, unless a mapping scales that column', async () => {
    const { load } = await openRegister();
    await expect(load(list(',,ft,t,'))).rejects.toThrow('list:2: lengthOverall is given in ft');
    const mapping = { lengthOverall: { from: 'lengthOverall', scale: 0.3048 } };
    expect(await load(list(',,ft,t,'), { mapping })).toMatchObject({ added: 1, refused: [] });
  });
});

it('refuses the rows of a workbook with an error value or an uncalculated formula', async () => {
  const rows = [
    ['eni', 'name', 'draught'],
    ['04000001', 'Alba', '<c t="e"><v>#N/A</v></c>'],
    ['04000002', 'Berta', '<c><f>1+2</f><v>0</v></c>'],
    ['04000003', 'Carla', 3],
  ];
  expect(await (await openRegister()).load(workbook(sheetRows(rows)))).toMatchObject({
    added: 1,
    refused: [
      { reasons: [expect.stringContaining('#N/A')] },
      { reasons: [expect.stringContaining('Cell C3 holds a formula')] },
    ],
  });
});

it('takes #N/A in a CSV file for an empty cell, but no other error value', async () =>
  expect(
    await (await openRegister()).load('eni,name,draught\n04000001,Alba,#N/A\n04000002,#REF!,3'),
  ).toMatchObject({
    added: 1,
    refused: [{ row: 3 }],
  }));

it('stores names without marks of direction', async () => {
  const { load, register } = await openRegister();
  await load(
    JSON.stringify([{ eni: '04000001', name: '\u2066Alba\u2069\u061C', formerNames: ['\u202EBerta\u202C'] }]),
  );
  expect(await register.vessel(REGISTRAR, '04000001')).toMatchObject({
    particulars: { name: 'Alba' },
    formerNames: ['Berta'],
  });
  expect(particularsFields.parse({ name: '\u200FCarla\u202E' }).name).toBe('Carla');
});

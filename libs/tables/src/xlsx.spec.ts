import { InputError } from '@riverworthy/input';
import fc from 'fast-check';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { workbook } from '../test/workbook';
import { readGrid } from './read-grid';
import { writeCsv, writeXlsx } from './write';

const grid = (content) => readGrid({ name: 'b.xlsx', content });
const ROW = '<row r="3"><c r="A3" t="s"><v>0</v></c><c r="C3"><v>2.5</v></c></row>';

describe('reading a workbook', () => {
  it('keeps rows and columns in place, and passes over hidden sheets', async () => {
    expect(await grid(workbook(ROW))).toMatchObject({
      sheet: 'Data',
      rows: [{ line: 3, cells: ['Bow & stern', '', 2.5] }],
    });
  });

  test.each([
    ['<c t="s"><v>1</v></c>', 'Fuel'],
    ['<c t="b"><v>0</v></c>', false],
    ['<c><f>0.1+0.2</f><v>0.30000000000000004</v></c>', 0.3],
    ['<c s="1"><v>45292</v></c>', '2024-01-01'],
    ['<c s="5"><v>45292.75</v></c>', '2024-01-01'],
    ['<c s="2"><v>0.95</v></c>', '95%'],
    ['<c s="3"><v>2330490</v></c>', '02330490'],
    ['<c s="4"><v>12</v></c>', 12],
  ])('%s', async (cell, value) => {
    expect((await grid(workbook(`<row>${cell}</row>`))).rows[0].cells).toEqual([value]);
  });

  it('counts days from 1904 where the workbook does', async () => {
    const content = workbook('<row><c s="1"><v>366</v></c></row>', {
      properties: '<workbookPr date1904="1"/>',
    });
    expect((await grid(content)).rows[0].cells).toEqual(['1905-01-01']);
  });

  const claiming = (size) => {
    const bytes = Buffer.from(workbook(ROW));
    bytes.writeUInt32LE(size, bytes.lastIndexOf('xl/data.xml') - 22);
    return bytes;
  };

  test.each([
    ['a part that unzips too far', claiming(2 ** 30), /unzips to more than 512 MiB/],
    ['a part that understates its size', claiming(10), /damaged/],
    [
      'a changed digit',
      Buffer.from(
        Buffer.from(workbook(ROW, { level: 0 }))
          .toString('latin1')
          .replace('>2.5<', '>3.5<'),
        'latin1',
      ),
      /damaged/,
    ],
    ['a cut file', workbook(ROW).subarray(0, 400), /damaged/],
    ['a far column', workbook('<row><c r="XFD1"><v>1</v></c></row>'), /more than 2048 columns/],
    ['another archive', zipSync({ 'content.xml': new Uint8Array(1) }), /not an XLSX workbook/],
    ['an XLS file', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /XLS workbook/],
  ])('refuses %s', (_, content, message) => expect(grid(content)).rejects.toThrow(message));
});

describe('writing', () => {
  const sheet = {
    name: 'A/B',
    columns: [{ header: 'Met', choices: ['yes', 'no'] }],
    rows: [['=SUM(1)'], [-2]],
  };

  it('gives a workbook a frozen header and drop-downs, and no formula', async () => {
    const xml = strFromU8(unzipSync(await writeXlsx([sheet]))['xl/worksheets/sheet1.xml']);
    expect(xml).toMatch(/state="frozen".*t="inlineStr"><is><t[^>]*>=SUM\(1\)<.*<formula1>"yes,no"</);
    expect(xml).not.toContain('<f>');
  });

  it('disarms text in CSV, and leaves numbers alone', async () => {
    expect(Buffer.from(await writeCsv(sheet)).toString()).toBe("\uFEFFMet\r\n'=SUM(1)\r\n-2\r\n");
  });
});

test.each([
  ['a stored workbook', workbook(ROW, { level: 0 })],
  ['a packed workbook', workbook(ROW)],
  ['a CSV file', Buffer.from('sep=;\r\nname;"mass; t"\r\n"Bow ""A""";12,5\r\nКорма;7\r\n')],
])('fuzz: %s with bytes changed is read, or refused as bad input', (_, original) =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.nat(original.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 }),
      async (changes) => {
        const content = Uint8Array.from(original);
        for (const [at, byte] of changes) content[at] = byte;
        await grid(content).catch((error) => expect(error).toBeInstanceOf(InputError));
      },
    ),
    { seed: 61, numRuns: Number(process.env.FUZZ_RUNS ?? 300) },
  ),
);

describe('cells without a value to give', () => {
  const BY_A_PROGRAM = '<calcPr calcId="191029"/>';
  const BY_A_LIBRARY = '<calcPr calcId="124519" fullCalcOnLoad="1"/>';
  const saved = (cell, properties) =>
    grid(workbook(`<row r="2"><c><v>1</v></c>${cell}</row>`, { properties }));

  test.each([
    ['<c><f>9.5+8.5</f><v>0</v></c>', BY_A_LIBRARY],
    ['<c><f>9.5+8.5</f><v>0.0</v></c>', ''],
    ['<c><f t="shared" si="0"/><v>0</v></c>', BY_A_LIBRARY],
    ['<c t="b"><f>A2>0</f><v>0</v></c>', BY_A_LIBRARY],
    ['<c t="str"><f>A1</f><v></v></c>', BY_A_LIBRARY],
    ['<c t="str"><f>A1</f></c>', BY_A_PROGRAM],
    ['<c><f>A2*2</f></c>', BY_A_PROGRAM],
    ['<c><f>A2*2</f><v/></c>', BY_A_PROGRAM],
    ['<c><f>A2*2</f><v>7</v></c>', '<calcPr calcMode="manual" calcOnSave="0"/>'],
  ])('refuses %s with %j', (cell, properties) =>
    expect(saved(cell, properties)).rejects.toThrow(/^b.xlsx:2:2: Cell B2 holds a formula .*recalculate/),
  );

  test.each([
    ['<c><f>A2-1</f><v>0</v></c>', BY_A_PROGRAM, [1, 0]],
    ['<c t="str"><f>""</f><v></v></c>', BY_A_PROGRAM, [1]],
    ['<c><f>A2*2</f><v>2</v></c>', BY_A_LIBRARY, [1, 2]],
    ['<c><v>0</v></c>', BY_A_LIBRARY, [1, 0]],
  ])('takes %s with %j', async (cell, properties, cells) =>
    expect((await saved(cell, properties)).rows[0].cells).toEqual(cells),
  );

  test.each([
    ['<c t="e"><v>#N/A</v></c>', '#N/A'],
    ['<c t="e"><f>A1</f><v>#NEW!</v></c>', '#NEW!'],
    ['<c t="inlineStr"><is><t>#WERT!</t></is></c>', '#WERT!'],
  ])('refuses %s', (cell, value) =>
    expect(saved(cell, BY_A_PROGRAM)).rejects.toThrow(`Cell B2 holds the error value ${value}`),
  );

  it('refuses an error value that was saved as CSV', () =>
    expect(grid(Buffer.from('a;b\n1;#ДЕЛ/0!'))).rejects.toThrow('Cell B2 holds the error value #ДЕЛ/0!'));
});

it('names a JSON file that is given as a table', () =>
  expect(grid(Buffer.from('[{"name": "Alba"}]'))).rejects.toThrow('This is a JSON file'));

import { readTable } from './read-table';
import { writeCsv, writeXlsx } from './write';

const columns = { name: [], massKg: ['weight'] };
const read = (text, options = {}) =>
  readTable({ name: 't.csv', content: Buffer.from(text) }, { columns, ...options });

describe('a CSV table', () => {
  test.each([
    ['commas', 'name,massKg\nBow,12.5\n', 2, '12.5'],
    ['semicolons and a decimal comma', 'Name;Mass (kg)\r\nBow;12,5\r\n', 2, '12,5'],
    ['tabs', 'NAME\tmass_kg\nBow\t12,5', 2, '12,5'],
    ['a title and blank rows', 'Anchors, as weighed\n\nname;weight\n;\nBow;12,5\n\n', 5, '12,5'],
    ['a stated separator', 'sep=;\nname;massKg\nBow;12,5', 3, '12,5'],
    ['padding and old Mac line ends', 'name , massKg\r "Bow", 12.5 ,,\r', 2, '12.5'],
    ['a repeated header', 'name,massKg\nname,massKg\nBow,1', 3, '1'],
  ])('is read with %s', async (_, text, line, massKg) => {
    expect((await read(text)).rows).toMatchObject([{ line, values: { name: 'Bow', massKg } }]);
  });

  it('counts the lines inside quoted cells', async () => {
    const { rows } = await read('name,massKg\n"two\nlines",1\nnext,2');
    expect(rows.map(({ line }) => line)).toEqual([2, 4]);
  });

  it('flags a row that an unquoted decimal comma has shifted', async () => {
    expect((await read('name,massKg\nBow,12,5')).rows[0].problem).toMatch(/3 cells and the header 2/);
  });

  test.each([
    ['name,massKg\nBow,1\n"Stern,2\nSpare,3', /t.csv:3: A quotation mark opens/],
    ['name,massKg,Weight\nBow,1,2', /t.csv:1:3: "Weight" repeats column B/],
    ['Bow,1\nStern,2', /No header row/],
    ['', /No header row/],
  ])('refuses %j', (text, message) => expect(read(text)).rejects.toThrow(message));

  it('lets a column, and then the table, settle the notation', async () => {
    expect((await read('name;massKg\nA;1,250\nB;2,5')).notations.massKg.decimal).toBe(',');
    expect((await read('name;massKg\n2,5;1,250')).notations.massKg.decimal).toBe(',');
    expect((await read('name;massKg\nA;1.250')).notations.massKg.decimal).toBeUndefined();
    expect((await read('name,massKg\nA,1.250')).notations.massKg.decimal).toBe('.');
  });
});

describe.each([
  ['CSV', writeCsv],
  ['XLSX', (sheet) => writeXlsx([{ name: 'Notes', columns: [{ header: 'Note' }], rows: [] }, sheet])],
])('a table written as %s', (_, write) => {
  it('reads back as it was written', async () => {
    const names = ['=1+1', '@A1', "'+x", '-', '02330490', 'a "b", <c> & d;\ne', 'Волга', '_x0041_'];
    const rows = Array.from({ length: 5000 }, (_, i) => [names[i % names.length], i]);
    const content = await write({
      name: 'Masses',
      columns: [{ header: 'Name' }, { header: 'Mass (kg)' }],
      rows,
    });
    const table = await readTable({ name: 't', content }, { columns });
    expect(table.rows.map(({ values }) => [values.name, Number(values.massKg)])).toEqual(rows);
  });
});

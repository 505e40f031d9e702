import { parseDate } from './date';
import { notationOf } from './notation';
import { parseNumber } from './number';
import { parseYesNo } from './yes-no';

describe('parseNumber', () => {
  test.each([
    ['12.5', 12.5],
    ['12,5', 12.5],
    ['−3', -3],
    ['+.5', 0.5],
    ['0,125', 0.125],
    ['1234,567', 1234.567],
    ['1,5E-03', 0.0015],
    ['1\u00A0234,5', 1234.5],
    ["1'234.5", 1234.5],
    ['1.234,5', 1234.5],
    ['1,234.5', 1234.5],
    ['1.234.567', 1234567],
    [7, 7],
  ])('%j is %d', (cell, value) => expect(parseNumber(cell)).toEqual({ value }));

  test.each(['', 'NaN', 'Infinity', '1e999', '0x10', '1 2', '1,2,3', '12.5.1', '95%', '#DIV/0!', true, NaN])(
    'refuses %j',
    (cell) => expect(parseNumber(cell).problem).toMatch(/^Expected a number/),
  );

  test.each([
    ['1,250', [], undefined],
    ['1.250', [], undefined],
    ['1,250', ['2,5'], 1.25],
    ['1.250', ['2.5'], 1.25],
    ['1.250', ['2,5'], undefined],
    ['1.250', ['2.000,5'], 1250],
    ['1,250', ['2,5', '3.5'], undefined],
  ])('%s beside %j is %s', (cell, column, value) =>
    expect(parseNumber(cell, notationOf(column)).value).toBe(value),
  );
});

describe('parseDate', () => {
  test.each([
    '2024-03-25',
    '2024/3/25',
    '2024. 03. 25.',
    '20240325',
    '25.03.2024',
    '25. 3. 2024',
    '25/03/2024',
    '3/25/2024',
    '25-03-2024',
    '2024-03-25T23:30:00+01:00',
    '25.03.2024 0:00',
    '25 March 2024',
    'Mar 25th, 2024',
    '25-Mar-2024',
    '25. März 2024',
    '25 марта 2024 г.',
  ])('reads %s', (text) => expect(parseDate(text)).toEqual({ value: '2024-03-25' }));

  test.each([
    '2023-02-29',
    '31.04.2024',
    '25.03.24',
    '01/02/2024',
    '5 listopad 2024',
    'March 2024',
    45376,
    '',
  ])('refuses %j', (cell) => expect(parseDate(cell).problem).toContain(`"${cell}"`));

  test.each([
    [['25/03/2024'], '2024-02-01'],
    [['03/25/2024'], '2024-01-02'],
    [['25/03/2024', '03/25/2024'], undefined],
  ])('reads 01/02/2024 beside %j as %s', (column, value) =>
    expect(parseDate('01/02/2024', notationOf(column)).value).toBe(value),
  );
});

test.each([
  ['Yes', true],
  ['WAHR', true],
  [1, true],
  ['нет', false],
  [false, false],
  ['n/a', undefined],
  ['x', undefined],
])('parseYesNo(%j) is %s', (cell, value) => expect(parseYesNo(cell).value).toBe(value));

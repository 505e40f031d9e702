import { numberArgument, pointArgument, seriesArgument } from './hydrostatics-arguments';

const heels = seriesArgument('degrees', (value) => Math.abs(value) <= 180);

it.each([
  ['7.5', [7.5]],
  ['-10:10:10', [-10, 0, 10]],
  ['0:0.3:0.1', [0, 0.1, 0.2, 0.3]],
  ['0:12:5', [0, 5, 10]],
])('reads the series %s', (typed, values) => expect(heels(typed)).toEqual(values));

it.each([
  ['', 'Expected degrees'],
  ['NaN', 'Expected degrees'],
  ['0x10', 'Expected degrees'],
  ['0:60', 'Expected degrees'],
  ['0:181:1', 'Expected degrees'],
  ['0:60:0', 'STEP must be above zero'],
  ['60:0:5', 'FROM must not be above TO'],
  ['0:60:1e-9', 'longer STEP'],
])('refuses the series "%s"', (typed, message) => expect(() => heels(typed)).toThrow(message));

it('reads a point of three numbers only', () => {
  expect(pointArgument('24.3, -1,2e0')).toEqual([24.3, -1, 2]);
  for (const typed of ['1,2', '1,,3', '1,2,3,4', '1,2,1e999'])
    expect(() => pointArgument(typed)).toThrow('X,Y,Z');
});

it('refuses a decimal comma or a series where one number is due', () => {
  for (const typed of ['1,5', '1:2:1'])
    expect(() => numberArgument('metres', () => true)(typed)).toThrow('metres');
});

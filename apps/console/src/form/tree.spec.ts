import { changed } from './change';
import { keysOf, numberOf, numbersOf } from './tree';

it.each([
  ['1.50', 1.5],
  [' −2 ', -2],
  ['.5e1', 5],
  ['0', 0],
  ['', undefined],
  ['1,500', '1,500'],
  ['1 500', '1 500'],
  ['0x10', '0x10'],
  ['1e999', '1e999'],
])('reads %j as %j', (typed, value) => expect(numberOf(typed)).toBe(value));

it.each([
  ['hull.openings[12].name', ['hull', 'openings', 12, 'name']],
  ['hull.openings[].leadsTo', ['hull', 'openings', 0, 'leadsTo']],
])('finds the keys of %s', (path, keys) => expect(keysOf(path)).toEqual(keys));

it.each([
  ['1 2.5; 3, 4', [1, 2.5, 3, 4]],
  ['1,5', ['1,5']],
  ['None', []],
  [' ', undefined],
])('reads the list %j as %j', (typed, value) => expect(numbersOf(typed)).toEqual(value));

it('makes a cleared field "not stated", and keeps no, zero and none', () => {
  const dossier = { vessel: { length: 20 } };
  expect(changed(dossier, ['vessel', 'length'], undefined)).toStrictEqual({ vessel: {} });
  for (const value of [false, 0, []])
    expect(changed({}, ['hull', 'x'], value)).toStrictEqual({ hull: { x: value } });
  expect(dossier).toEqual({ vessel: { length: 20 } });
});

it('drops a point only when its last part is cleared', () => {
  const cog = ['loading', 'lightship', 'cog'];
  const half = changed({ loading: { lightship: { cog: [1, 0] } } }, [...cog, 0], undefined);
  expect(half).toEqual({ loading: { lightship: { cog: [undefined, 0] } } });
  expect(changed(half, [...cog, 1], undefined)).toStrictEqual({ loading: { lightship: {} } });
});

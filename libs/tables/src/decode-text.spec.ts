import { decodeText } from './decode-text';

const hex = (digits) => Buffer.from(digits, 'hex');
const latin1 = (text) => Buffer.from(text, 'latin1');

test.each([
  ['UTF-8 with a mark', Buffer.from('\uFEFFKöln'), 'Köln'],
  ['UTF-16 LE with a mark', Buffer.from('\uFEFFВолга', 'utf16le'), 'Волга'],
  ['UTF-16 BE with a mark', Buffer.from('\uFEFFKöln', 'utf16le').swap16(), 'Köln'],
  ['UTF-16 without a mark', Buffer.from('name;Köln', 'utf16le'), 'name;Köln'],
  ['letters that 1250 and 1252 share', latin1('Köln, Straße'), 'Köln, Straße'],
  ['an en dash', latin1('15\x966.3'), '15–6.3'],
  ['units', latin1('12 m², 3 t/m³, 5 °C'), '12 m², 3 t/m³, 5 °C'],
  ['Russian', hex('c2eeebe3e0'), 'Волга'],
  ['a lone Cyrillic letter', latin1('20\xC2-3'), '20В-3'],
  ['Polish', hex('a3f3649f'), 'Łódź'],
  ['Czech', hex('44766ff8e16b'), 'Dvořák'],
])('decodes %s', (_, bytes, text) => expect(decodeText(bytes)).toBe(text));

it('shows both readings of an unclear code page, unless it is stated or does not matter', () => {
  const bytes = latin1('name\nLumière,1');
  expect(() => decodeText(bytes, { file: 'a.csv' })).toThrow(
    /^a.csv:2: .*"Lumière" in windows-1252, "Lumičre" in windows-1250/,
  );
  expect(decodeText(bytes, { encoding: 'cp1250' })).toBe('name\nLumičre,1');
  expect(decodeText(bytes, { lenient: true })).toBe('name\nLumi\uFFFDre,1');
});

test.each([
  [Buffer.concat([Buffer.from('Köln '), latin1('Köln')]), {}, /encoding is unclear/],
  [hex('b7d0bfc1bfbfc1f8'), {}, /encoding is unclear/],
  [latin1('Köln'), { encoding: 'klingon' }, /Unknown encoding/],
  [latin1('Köln'), { encoding: 'utf-8' }, /not valid utf-8/],
  [hex('fffe00004100000042000000'), {}, /binary data/],
])('refusal %#', (bytes, options, message) => expect(() => decodeText(bytes, options)).toThrow(message));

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

test.each([
  ['euc-kr', '한강', 'c7d1b0ad'],
  ['euc-kr', '현대', 'c7f6b4eb'],
  ['gbk', '明珠', 'c3f7d6e9'],
  ['big5', '長江', 'aaf8a6bf'],
  ['shift_jis', '日本丸', '93fa967b8adb'],
  ['windows-1253', 'Αθηνά', 'c1e8e7eddc'],
  ['windows-1253', 'Ποσειδών', 'd0eff3e5e9e4feed'],
  ['windows-1255', 'ירושלים', 'e9f8e5f9ece9ed'],
  ['windows-1256', 'النيل', 'c7e1e4ede1'],
  ['koi8-r', 'волга', 'd7cfccc7c1'],
])('asks before it takes %s for another script: %s', (encoding, name, digits) => {
  const bytes = Buffer.concat([Buffer.from('name,length\n'), hex(digits), Buffer.from(',40\n')]);
  expect(() => decodeText(bytes)).toThrow('encoding is unclear');
  expect(decodeText(bytes, { encoding })).toContain(name);
});

test.each([
  'Нева',
  'Рейн',
  'Дунай',
  'Москва',
  'ВОЛГОНЕФТЬ',
  'Київ',
  'Београд',
  'Омский',
  'баржа',
  'Пётр Первый',
])('still knows %s', (name) => {
  const letters = new TextDecoder('windows-1251').decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  expect(decodeText(Uint8Array.from(name, (letter) => letters.indexOf(letter)))).toBe(name);
});

import { eriType } from './eri-types';
import { atisMismatch, readAtis, readCallSign, readImo, readMmsi } from './identifiers';
import { folded, lacking, particularsSchema } from './particulars';
import { sharedRows, withShared } from '../test/shared';

it.each([
  // 9·7 + 0·6 + 7·5 + 4·4 + 7·3 + 2·2 = 139
  [readImo, 'IMO 9074729', '9074729'],
  [readImo, '9074729.0', '9074729'],
  [readImo, '9074728', undefined],
  [readImo, '0000000', undefined],
  [readMmsi, '244 740 664', '244740664'],
  [readMmsi, '244.740.000', '244740000'],
  [readMmsi, '201000001', '201000001'],
  [readMmsi, '200999999', undefined],
  [readMmsi, '776000001', undefined],
  [readMmsi, '002440001', undefined],
  [readMmsi, '24474066', undefined],
  [readAtis, '9244038075', '9244038075'],
  [readAtis, '8244038075', undefined],
  [readAtis, '9000038075', undefined],
  [readCallSign, 'pc 8075', 'PC8075'],
  [readCallSign, '8075', undefined],
])('%p reads %j as %p', (read, typed, value) => expect(read(typed).value).toBe(value));

it.each([
  ['9244038075', { mmsi: '244740664', callSign: 'PC8075' }, true],
  ['9244038075', { mmsi: '245740664', callSign: 'PC8075' }, true],
  ['9244740664', { mmsi: '244740664', callSign: 'PC8075' }, true],
  ['9244038075', { mmsi: '244740664' }, true],
  ['9244048075', { mmsi: '244740664', callSign: 'PC8075' }, false],
  ['9244740665', { mmsi: '244740664' }, false],
])('ATIS %s with %j fits: %s', (atis, radio, fits) =>
  expect(atisMismatch(atis, radio) === undefined).toBe(fits),
);

it('keeps identifiers in their plain form, and names each bad one', () => {
  expect(particularsSchema.parse({ name: ' Alba ', imo: 'IMO 9074729' })).toEqual({
    name: 'Alba',
    imo: '9074729',
  });
  const { error } = particularsSchema.safeParse({ name: 'Alba', imo: '9074728', mmsi: '1', eriType: 8011 });
  expect(error.issues.map(({ path }) => path[0]).sort()).toEqual(['eriType', 'imo', 'mmsi']);
});

it('keeps text on one line, and refuses other control characters', () => {
  expect(particularsSchema.parse({ name: 'MS\tAlba\n II\0' }).name).toBe('MS Alba II');
  expect(particularsSchema.safeParse({ name: '\u001B[32mAlba' }).success).toBe(false);
});

it('takes a deadweight or a displacement as the size that 2-7.3.1 asks for', () => {
  expect(lacking({ name: 'Alba' })).toContain('deadweight');
  expect(lacking({ name: 'Alba', displacementVolume: 300 })).not.toContain('deadweight');
});

it('folds names', () => expect(['Große Łódź-2', 'ВОЛГА 4'].map(folded)).toEqual(['grosselodz2', 'волга4']));

withShared('holds the published ERI codes and no others', () => {
  const published = sharedRows('eri_ship_types.csv').map(({ code }) => Number(code));
  const held = Array.from({ length: 2 ** 14 }, (_, code) => code).filter(eriType);
  expect(held).toEqual(published.sort());
});

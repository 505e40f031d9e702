import fc from 'fast-check';
import { readEni } from './eni';

it.each([
  ['02330490', '02330490'],
  ['2311605', '02311605'],
  ['ENI: 08601359', '08601359'],
  ['eni-nr. 04801230', '04801230'],
  ['E.N.I. 04801230', '04801230'],
  ['ENI No 2311605', '02311605'],
  ['O2325405', '02325405'],
  ['О23254о5', '02325405'],
  ['460 12345', '46012345'],
  ['023-30490', '02330490'],
  ['2.311.605', '02311605'],
  ['2.311.600', '02311600'],
  ['46,012,000', '46012000'],
  ['2311605.0', '02311605'],
  ['2311605,00', '02311605'],
  ["'02330490", '02330490'],
  ['="02330490"', '02330490'],
  ['\uFEFF 02330490\u00A0', '02330490'],
  ['０２３３０４９０', '02330490'],
  ['8601357@', '08601357'],
])('reads %j as %s', (typed, eni) => expect(readEni(typed)).toMatchObject({ valid: true, eni }));

it.each([
  ['', /No number/],
  ['@@@@@@@@', /No number/],
  ['00000000', /All zeros/],
  ['0@@@@@@@', /All zeros/],
  ['0232615', /one digit is lost/],
  ['123456', /has 6/],
  ['023304901', /has 9/],
  ['07001731/07001811', /two numbers/],
  ['7001731 7001811', /two numbers/],
  ['2.33E+06', /rounded/],
  ['2311605.5', /digits and nothing else/],
  ['-2311605', /digits and nothing else/],
  ['0233O49X', /digits and nothing else/],
  ['00012345', /code 000/],
  ['99074728', /code 990/],
])('refuses %j', (typed, reason) => {
  expect(readEni(typed)).toMatchObject({ valid: false, reason: expect.stringMatching(reason) });
  expect(readEni(typed)).not.toHaveProperty('needsReview');
});

it('says what it mended', () => {
  expect(readEni('02330490')).toMatchObject({ notes: [] });
  expect(readEni('233O490')).toMatchObject({
    notes: [expect.stringMatching(/letter O/), expect.stringMatching(/zero was put/)],
  });
});

it('leaves 9 and a valid IMO number to review', () =>
  expect(readEni('99074729')).toMatchObject({ valid: false, needsReview: true }));

it.each([
  ['001', 'France'],
  ['019', 'France'],
  ['020', 'Netherlands'],
  ['079', 'Switzerland'],
  ['100', 'Norway'],
  ['399', 'Hungary'],
  ['400', 'Russian Federation'],
  ['869', 'Iran'],
])('gives code %s to %s', (code, authority) => expect(readEni(`${code}00001`)).toMatchObject({ authority }));

it('refuses exactly the reserved codes', () => {
  const reserved = [
    [0, 0],
    [190, 199],
    [290, 299],
    [340, 349],
    [490, 499],
    [590, 599],
    [680, 699],
    [770, 799],
    [870, 999],
  ];
  for (let code = 0; code < 1000; code++)
    expect([code, readEni(`${String(code).padStart(3, '0')}00001`).valid]).toEqual([
      code,
      !reserved.some(([from, to]) => from <= code && code <= to),
    ]);
});

it('reads its own result unchanged', () =>
  fc.assert(
    fc.property(
      fc.string({ unit: fc.constantFrom(...'00112345678O .'), minLength: 7, maxLength: 10 }),
      (typed) => {
        const reading = readEni(typed);
        if (reading.valid) expect(readEni(reading.eni)).toEqual({ ...reading, notes: [] });
      },
    ),
    { seed: 61, numRuns: 1000 },
  ));

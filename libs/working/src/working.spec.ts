import { formatApart, formatNumber, formula, interpolate, roundDown, roundUp, stated } from '.';

describe('formula', () => {
  it.each([
    ['2 + 3 × 4', 14],
    ['(2 + 3) × 4', 20],
    ['12 / 3 / 2', 2],
    ['10 − 3 − 2', 5],
    ['−2^2', -4],
    ['2^−1', 0.5],
    ['2^3^2', 512],
    ['√(16) + abs(1 - 3)', 6],
    ['min(3, max(1, 2), 5)', 2],
    ['ln(exp(2))', 2],
    ['sin(30) + cos(60) + tan(45)', 2],
    ['1.5e-3 × 1e3', 1.5],
    ['ceil(0.1 × 30)', 3],
  ])('%s = %d', (expression, value) => expect(formula(expression, {}).value).toBeCloseTo(value, 12));

  it.each(['2 +', '2 3', 'a × 2', '(1', '√ 4', 'toString(1)'])('refuses %s', (expression) =>
    expect(() => formula(expression, {})).toThrow(/Unexpected/),
  );

  it('prints the steps behind a symbol once, then the numbers put in', () => {
    const c = stated('c, from the table', -2);
    expect(formula('y = c × c2 + φ′', { c, c2: c, 'φ′': 1 }, 'kg').steps).toEqual([
      { formula: 'c, from the table', result: '−2' },
      { formula: 'y = c × c2 + φ′', numbers: '(−2) × (−2) + 1', result: '5 kg' },
    ]);
  });
});

it('never prints a shortfall as a tie', () => {
  expect(formatApart(481.3969, 481.39)).toEqual(['481.4', '481.39']);
  expect(formatNumber(1234567.4)).toBe('1234567');
});

it('rounds without falling for binary noise', () => {
  expect([roundUp(0.1 * 30), roundUp(3.000001), roundDown(0.7 * 90), roundDown(62.99999)]).toEqual([
    3, 4, 63, 62,
  ]);
});

it('interpolates, and holds the end values', () => {
  expect(
    [0, 25, 42.5, 60, 99].map((x) =>
      interpolate(
        [
          [25, 1],
          [60, 2],
        ],
        x,
      ),
    ),
  ).toEqual([1, 1, 1.5, 2, 2]);
});

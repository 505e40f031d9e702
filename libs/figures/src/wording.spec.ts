import {
  capitalised,
  comparisonInWords,
  comparisonOf,
  damageMarginInWords,
  quantityInWords,
  stepInWords,
} from './wording';

it.each([
  ['bowAnchorMass', 'bow anchor mass'],
  ['heelAt30', 'heel at 30'],
  ['lightshipTcgDeviation', 'lightship TCG deviation'],
  ['limitingKG', 'limiting KG'],
  ['gzMax', 'GZ max'],
  ['eniFormat', 'ENI format'],
  ['shipsBoat', "ship's boat"],
  ['lengthOverall', 'length overall'],
  ['aftCutOff', 'aft cut-off'],
  ['leastOffCentring', 'least off-centring'],
  ['offEscapeRoutes', 'off escape routes'],
  ['heelAtMaxLever', 'heel at the greatest lever'],
  ['constructor', 'constructor'],
])('puts %s into words', (quantity, words) => expect(quantityInWords(quantity)).toBe(words));

it.each([
  ['>=', 1200, 1150, -50, 'kg', 'required at least 1200 kg, actual 1150 kg, short by 50 kg'],
  ['<=', 12, 12.00004, -0.00004, '°', 'required at most 12°, actual 12.00004°, over by 0.00004°'],
  ['>=', 0.15, 0.149999, -0.000001, 'm', 'required at least 0.15 m, actual 0.149999 m, short by 0.000001 m'],
  ['>=', 0, -2e-11, -2e-11, 'm', 'required at least 0 m, actual 0 m, short by 2e-11 m'],
  ['>', 2, 2, 0, undefined, 'required more than 2, actual 2, exactly at the limit'],
  ['<', 5, 3, 2, 'm', 'required less than 5 m, actual 3 m, 2 m to spare'],
  ['>=', 747.0497, undefined, undefined, 'kg', 'required at least 747.05 kg'],
  [undefined, 'A60', 'B15', undefined, undefined, 'required A60, actual B15'],
])('words %s %s against %s', (relation, required, actual, margin, unit, words) =>
  expect(comparisonInWords({ relation, required, actual, margin, unit })).toBe(words),
);

it('signs the limit and the margin for a table', () => {
  expect(comparisonOf({ relation: '>=', required: 1200.4, actual: 1200, margin: -0.4, unit: 'kg' })).toEqual({
    required: '≥ 1200.4 kg',
    actual: '1200 kg',
    margin: '−0.4 kg',
  });
});

it.each([
  [{ formula: 'A = L × B', numbers: '2 × 3', result: '6 m²' }, 'A = L × B = 2 × 3 = 6 m²'],
  [
    { formula: 'actual ≥ required', numbers: '6 ≥ 7', result: 'does not hold' },
    'actual ≥ required: 6 ≥ 7: does not hold',
  ],
])('writes a step on one line', (step, words) => expect(stepInWords(step)).toBe(words));

it.each([
  ['fail', -0.00001, '−0.1 %'],
  ['pass', 0.12999, '+12.9 %'],
  ['fail', null, 'lost'],
])('never rounds a damage margin up', (verdict, margin, words) =>
  expect(damageMarginInWords({ verdict, margin })).toBe(words),
);

it.each([
  ['heel', 'Heel'],
  ['люк', 'Люк'],
  ['φmax', 'φmax'],
])('capitalises %s as %s', (words, expected) => expect(capitalised(words)).toBe(expected));

it('gives a margin over a limit of zero in its unit', () =>
  expect(damageMarginInWords({ verdict: 'pass', margin: 1.409, marginUnit: 'm' })).toBe('+1.40 m'));

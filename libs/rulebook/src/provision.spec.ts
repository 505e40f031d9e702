import { compareProvisions } from './provision';

it('orders provisions as the regulation does', () => {
  const ordered = [
    '2-7.1.1',
    '3-4.1.9',
    '10-1.2.1',
    '15-3.9',
    '15-3.9(v)',
    '15-3.9(ix)',
    '15-3.10',
    '17-8',
    '20B-2.1',
    'A7-I.B.2',
    'A7-II.C.1(b)',
    'A7-II.C.1(c)',
    'A7-III',
  ];
  expect(ordered.toReversed().sort(compareProvisions)).toEqual(ordered);
});

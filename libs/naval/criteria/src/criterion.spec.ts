import { VesselLost } from '@riverworthy/loading';
import { marginOf, worstOf } from '.';

const heel = {
  quantity: 'heel',
  unit: '°',
  relation: '<=',
  required: 12,
  actual: (state) => {
    if (state.heel === undefined) throw new VesselLost('capsizes');
    return state.heel;
  },
};

it.each([
  [heel, { heel: 10 }, 2],
  [heel, { heel: 13 }, -1],
  [heel, {}, -Infinity],
  [{ ...heel, relation: '>=', required: (state) => state.heel / 2 }, { heel: 10 }, 5],
])('gives margin %#', (criterion, state, margin) => expect(marginOf(criterion, state)).toBe(margin));

it('takes the first of two mirror images as the worst, and a lost vessel before either', () => {
  const states = [{ heel: 3 }, { heel: 5 }, { heel: 5 + 1e-12 }];
  expect(worstOf(heel, states).state).toBe(states[1]);
  expect(worstOf(heel, [...states, {}]).margin).toBe(-Infinity);
});

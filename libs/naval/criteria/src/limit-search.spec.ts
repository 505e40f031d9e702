import fc from 'fast-check';
import { greatestPassing, lastHolding } from '.';

describe('the search', () => {
  it('ends on the last value at which every case holds', async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.integer({ min: -5, max: 120 }), { minLength: 1 }),
        fc.integer({ min: 1, max: 8 }),
        async (limits, strides) => {
          // Like a damage run, it reports one case only, and not always the one with the lowest limit.
          const test = (value, cases) => {
            const i = limits.findIndex((limit, k) => value > limit && (cases?.includes(`c${k}`) ?? true));
            return i < 0 ? [] : [{ damageCase: `c${i}` }];
          };
          const least = Math.min(100, ...limits);
          expect((await greatestPassing(test, { low: 1, high: 100, strides })).value).toBe(
            least < 1 ? undefined : least,
          );
        },
      ),
      { seed: 3 },
    );
  });
});

it.each([0, 1, 37, 99])('bisects to %d', (last) =>
  expect(lastHolding(0, 100, (value) => value <= last)).toBe(last),
);

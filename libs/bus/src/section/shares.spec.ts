import fc from 'fast-check';
import { Shares } from './shares';

const paceOf = (msEach, bytesEach = 1) => ({ count: 100, ms: 100 * msEach, bytes: 100 * bytesEach });

function rest(shares, threads, pace) {
  const taken = [];
  for (let share; (share = shares.take(threads, pace));) taken.push(share);
  return taken;
}
const itemsOf = (shares) =>
  shares.flatMap(({ from, count }) => Array.from({ length: count }, (_, i) => from + i));

it.each([
  ["the task's own size while the pace is not known", undefined, 32],
  ['a quarter of a second of work', paceOf(2), 125],
  ['one item where that alone takes longer', paceOf(900), 1],
  ['results that fit a message', paceOf(1, 4096), 96],
  ['four times the chunk before where that took no time', paceOf(0), 400],
])('takes %s', (_, pace, count) => expect(new Shares(100_000, 32).take(2, pace)).toEqual({ from: 0, count }));

it('shrinks the chunks to a third of what is left for two threads, but not under 40 ms', () =>
  expect(rest(new Shares(648, 32), 2, paceOf(2)).map(({ count }) => count)).toEqual([
    125, 125, 125, 91, 61, 41, 27, 20, 20, 13,
  ]));

it('hands out and counts each item once, however an earlier holder cut the sweep', () => {
  const earlier = fc.array(fc.record({ from: fc.nat(250), count: fc.integer({ min: 1, max: 50 }) }));
  const property = fc.property(earlier, fc.nat(300), fc.integer({ min: 1, max: 9 }), (done, ms, threads) => {
    const shares = new Shares(300, 8);
    const known = new Set(itemsOf(done));
    expect(done.reduce((sum, share) => sum + shares.record(share), 0)).toBe(known.size);
    const taken = rest(shares, threads, paceOf(ms));
    expect(itemsOf(taken)).toEqual(itemsOf([{ from: 0, count: 300 }]).filter((item) => !known.has(item)));
    for (const share of taken) {
      expect([shares.covers(share), shares.areAllDone]).toEqual([false, false]);
      expect([shares.record(share), shares.covers(share)]).toEqual([share.count, true]);
    }
    expect(shares.areAllDone).toBe(true);
  });
  fc.assert(property, { seed: 61, numRuns: 50 });
});

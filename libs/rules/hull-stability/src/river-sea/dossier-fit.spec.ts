import { DEEP_BOX, atSea } from '../../test/river-sea';

const DEGREE = Math.PI / 180;

it('takes the deck edge at the stated depth where the hull stands higher', async () => {
  const { all } = await atSea(DEEP_BOX, { vessel: { depth: 7 } });
  const [{ required }] = all('20B-3.5.1', { quantity: 'steadyWindHeelToDeckEdge' });
  expect(required).toBeCloseTo((0.8 * Math.atan(1 / 5)) / DEGREE, 4);
});

it.each([
  [{ depth: 13.8, breadth: 10.1, lengthWaterline: 59 }, []],
  [{ depth: 13.7 }, ['depth']],
  [{ breadth: 10.3 }, ['breadth']],
  [{ breadth: 9.7 }, ['breadth']],
  [{ lengthWaterline: 58.7 }, ['lengthWaterline']],
])('holds %j against a hull of 60 × 10 × 14 m, and doubts %j', async (vessel, quantities) => {
  const { all } = await atSea(DEEP_BOX, { vessel });
  expect(all('20B-3.5.1', { verdict: 'needs-review' }).map(({ quantity }) => quantity)).toEqual(quantities);
});

it('floods an open vessel over the top of its side', async () => {
  const open = { vessel: { depth: 9 }, hull: { box: { depth: 9 }, hasBulkheadDeck: false } };
  const { annexes } = await atSea(DEEP_BOX, open);
  const { angles } = annexes.find(({ kind }) => kind === 'lever-curve');
  expect(angles.find(({ name }) => name.includes('φf'))?.heel).toBeCloseTo(Math.atan(3 / 5) / DEGREE, 4);
});

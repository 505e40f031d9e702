import { CARGO_BOX, DEEP_BOX, atSea } from '../../test/river-sea';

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

const house = (length, tier) => ({ length, height: 2.5, tier });

// The side view holds 160 m² above the load line, and nothing above the deck but 116 m² of cargo.
it.each([
  [{ vessel: { length: 79, lateralArea: 165 }, cargo: { deckCargo: { length: 40, height: 3 } } }, []],
  [{ vessel: { length: 25 } }, ['20B-3.1.2 length']],
  [{ vessel: { lateralArea: 170 } }, ['20B-3.5.1 sideArea']],
  [{ vessel: { superstructures: [house(10, 1)] } }, ['20B-3.5.1 sideAreaOfHouses']],
  [{ cargo: { deckCargo: { length: 60, height: 3 } } }, ['20B-3.5.1 sideAreaOfCargo']],
])('with %j doubts %j', async (changes, doubted) => {
  const deckCargo = [{ name: 'Stack', mass: 200, x: [20, 60], y: [-4, 4], z: [5, 7.9] }];
  const { findings } = await atSea(CARGO_BOX, { ...changes, riverSea: { deckCargo } });
  const doubts = findings.filter(({ verdict }) => verdict === 'needs-review');
  expect(doubts.map(({ provision, quantity }) => `${provision} ${quantity}`)).toEqual(doubted);
});

it('doubts a length that would shorten the range asked of a barge', async () => {
  const { all } = await atSea(CARGO_BOX, { vessel: { type: 'barge', length: 150 } }, 'early-draft');
  expect(all('20B-3.6.5(iv)', { quantity: 'length' })).toMatchObject([{ verdict: 'needs-review' }]);
});

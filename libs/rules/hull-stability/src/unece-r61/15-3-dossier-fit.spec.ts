import { DEGREE, START, assess, bm, lightshipAt, wallSided } from '../../test/pontoon';

it('floods an open vessel over the top of its side', async () => {
  const shallow = { vessel: { depth: 1.5 }, hull: { box: { depth: 1.5 }, hasBulkheadDeck: false } };
  const { one } = await assess(shallow, lightshipAt(2));
  const angle = Math.atan(0.55 / 4) / DEGREE;
  expect(one('15-3.3(ii)', START).actual).toBeCloseTo(angle, 4);
  expect(one('15-3.3(i)', { ...START, quantity: 'rightingLever' }).actual).toBeCloseTo(
    wallSided(angle, 0.95, (289 * 2 + 45) / 304),
    5,
  );
});

it.each([
  ['15-3.2', 'depth', 2.95, 'pass'],
  ['15-3.2', 'depth', 2.93, 'needs-review'],
  ['15-3.6', 'lengthWaterline', 40.7, 'pass'],
  ['15-3.6', 'lengthWaterline', 40.9, 'needs-review'],
])('%s holds a stated %s of %d against the hull: %s', async (provision, quantity, size, verdict) =>
  expect((await assess({ vessel: { [quantity]: size } })).one(provision, { quantity }).verdict).toBe(verdict),
);

it('gives the metacentric height of a vessel that capsizes', async () => {
  const { one } = await assess(lightshipAt(9));
  const gm = 0.475 + bm(0.95) - (289 * 9 + 45) / 304;
  expect(one('15-3.3(iv)', START)).toMatchObject({ actual: expect.closeTo(gm, 6), verdict: 'fail' });
});

// The side view has 80 m² above the deck. Houses of one tier may stand side by side.
it.each([
  [[1, 1, 1], []],
  [[1, 2], ['needs-review']],
])('holds houses of 50 m² in tiers %j against the side view', async (tiers, verdicts) => {
  const superstructures = tiers.map((tier) => ({ length: 25, height: 2, tier }));
  const { all } = await assess({ vessel: { superstructures } });
  expect(all('15-3.5', { quantity: 'sideAreaOfHouses' }).map(({ verdict }) => verdict)).toEqual(verdicts);
});

it('asks whether there is a bulkhead deck, which the criteria take for granted', async () => {
  const { all } = await assess({ hull: { hasBulkheadDeck: undefined } });
  expect(all('15-3.2', { verdict: 'missing-data' })).toMatchObject([{ missing: ['hull.hasBulkheadDeck'] }]);
});

import { atSea, bow, inland, stern, withNumber } from '../test/vessels';

const block = (z) => [{ name: 'Block', x: [5, 30], y: [-4, 4], z }];

// The deck is at 4 m, and 640 kg is just enough without deck cargo.
it.each([
  [{ riverSea: { deckCargo: block([4, 7]) } }, 'missing-data'],
  [{ riverSea: { timberOnDeck: block([4, 7]) } }, 'missing-data'],
  [{ riverSea: { containers: block([4, 7]) } }, 'missing-data'],
  [{ riverSea: { plans: [{ name: 'Pipes', kind: 'other', cargo: block([4, 7]) }] } }, 'missing-data'],
  [{ riverSea: { containers: block([1, 5]) } }, 'pass'],
  [
    { vessel: { type: 'passenger' }, cargo: { deckCargo: { length: 25, height: 4, looseBulkOnly: false } } },
    'fail',
  ],
])('deck cargo counts in N though onDeck denies it: %j', async (changes, verdict) => {
  const slow = { navigation: { maxCurrentKmh: 4 } };
  const { one } = await inland(slow, withNumber(640), bow({ massKg: 640 }), changes);
  expect(one('10-1.2.2').verdict).toBe(verdict);
});

it.each([
  [true, 'needs-review'],
  [false, 'not-applicable'],
])('no stern anchor, stopping downstream %s: %s', async (stopsFacingDownstream, verdict) => {
  const { one } = await inland(stern(), { anchoring: { stopsFacingDownstream } });
  expect(one('10-1.4.2').verdict).toBe(verdict);
});

// The early draft asks for 270.4 m of thin chain, and for 300 m in whole shackles.
it.each([
  [14, 'pass'],
  [30, 'needs-review'],
])('a chain of 14 mm beside one of %d mm: %s', async (second, verdict) => {
  const anchors = [14, second].map((chainDiameterMm) => ({ chainDiameterMm, chainLength: 136 }));
  const { one } = await atSea('RS 3,0', withNumber(1000), bow(...anchors), 'early-draft');
  expect(one('20B-6.2.6', { quantity: 'bowChainTotalLength' }).verdict).toBe(verdict);
});

describe('RS 6,0', () => {
  const vessel = { length: 90, displacementVolume: 1000, breadthWaterline: 16, depth: 6, draught: 4 };
  const open = { vessel: { ...vessel, lateralArea: 400, superstructures: [] } };

  it('measures a from the load line of that zone', async () => {
    const hull = { loadLine: { marks: [{ zone: 'RS 6,0', draught: 3.5 }] } };
    const N = 85 + 1.7 * 16 * 2.5 + 34;
    const { one } = await atSea('RS 6,0', open, { hull });
    expect(one('20B-6.2.3').required).toBeCloseTo(1 / (1.997e-6 + 0.1625 / N), 6);
  });

  it('takes no credit for a deck under water', async () => {
    const { one } = await atSea('RS 6,0', open, { vessel: { draught: 7 }, ...bow({ massKg: 600 }) });
    expect(one('20B-6.2.3')).toMatchObject({ verdict: 'missing-data', missing: ['vessel.depth'] });
  });
});

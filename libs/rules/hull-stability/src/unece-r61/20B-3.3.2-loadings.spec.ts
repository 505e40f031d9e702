import { merged } from '@riverworthy/rulebook/testing';
import fc from 'fast-check';
import { CARGO_BOX, atSea, lightship, loadingOf } from '../../test/river-sea';

const stepOf = ({ working = [] }, start) => working.find(({ formula }) => formula.startsWith(start))?.result;

const TANKS = {
  loading: {
    tanks: [
      { name: 'Fuel', content: 'fuel', density: 0.8, x: [35, 45], z: [0, 1] },
      { name: 'Ballast', content: 'ballast', density: 1, x: [20, 60], z: [1, 2] },
    ],
  },
  riverSea: { stores: [{ name: 'Provisions', mass: 10, cog: [40, 0, 5] }] },
};
const onDeck = { x: [20, 60], y: [-4, 4], z: [5, 7.9] };
const CONTAINERS = {
  riverSea: { containers: [{ name: 'Stack', count: 20, maxGross: 30, tare: 2, ...onDeck }] },
};
const TIMBER = { riverSea: { timberOnDeck: [{ name: 'Stack', ...onDeck }] } };
const DECK_CARGO = { riverSea: { deckCargo: [{ name: 'Pipes', mass: 200, ...onDeck }] } };
const ICE = { navigation: { subzero: true }, riverSea: { icing: { deckArea: 800, deckCentre: [40, 0, 5] } } };

it('loads to the marks with full stores, and keeps that cargo with 10 %', async () => {
  const result = await atSea(CARGO_BOX, TANKS);
  const cargo = expect.closeTo(1845 - 78.4 - 10, 4);
  expect(loadingOf(result, 'full-cargo, departure')).toMatchObject({
    Fuel: { filling: 98 },
    'Cargo in Hold': { mass: cargo },
  });
  expect(loadingOf(result, 'full-cargo, arrival')).toMatchObject({
    Fuel: { filling: 10 },
    Provisions: { mass: 1 },
    'Cargo in Hold': { mass: cargo },
  });
  expect(loadingOf(result, 'no-cargo, departure').Total.mass).toBeCloseTo(615 + 400 + 78.4 + 10, 6);
  expect(
    result.findings.filter(
      ({ verdict, method }) => method === 'computed' && !['pass', 'not-applicable'].includes(verdict),
    ),
  ).toEqual([]);
});

it('loads to the deepest mark of the sea zones, in sea water', async () => {
  const marks = [
    { zone: 'RS 2,0', draught: 2.5 },
    { zone: '2', draught: 3 },
  ];
  const result = await atSea(CARGO_BOX, {
    navigation: { zones: ['2', 'RS 2,0'] },
    hull: { loadLine: { marks } },
  });
  expect(loadingOf(result, 'full-cargo, departure').Total.mass).toBeCloseTo(820 * 2.5, 4);
});

it.each([
  [0.5, 98],
  [1.5, (100 * 1845) / (1.5 * 2000)],
])('fills the tanks of a tanker with a liquid of %d t/m³ to %d per cent', async (density, filling) => {
  const tanks = [{ name: 'Cargo', content: 'cargo', density, x: [0, 80], y: [-3.125, 3.125], z: [0, 4] }];
  const result = await atSea(CARGO_BOX, { vessel: { type: 'motor-tanker' }, loading: { tanks } });
  expect(loadingOf(result, 'full-cargo, departure').Cargo.filling).toBeCloseTo(filling, 4);
  expect(result.all('20B-3.3.2(i)').map(({ verdict }) => verdict)).not.toContain('needs-review');
});

it.each([
  ['loaded-containers, arrival', CONTAINERS, { Stack: 360 }],
  ['empty-containers, departure', CONTAINERS, { Stack: 40 }],
  ['timber, departure', TIMBER, { Stack: 400, 'Timber in Hold': 1000 }],
  [
    'timber, departure',
    merged(TIMBER, { riverSea: { timberStowageRate: 2.9 } }),
    { Stack: 320, 'Timber in Hold': 800 },
  ],
  ['deck-cargo, departure', DECK_CARGO, { Pipes: 200, 'Cargo in Hold': 1645 }],
])('builds %s', async (subject, changes, masses) => {
  const rows = loadingOf(await atSea(CARGO_BOX, changes), subject);
  for (const [item, mass] of Object.entries(masses)) expect(rows[item].mass).toBeCloseTo(mass, 4);
});

it('soaks the deck timber of a barge, as an overload', async () => {
  const result = await atSea(
    CARGO_BOX,
    merged(TIMBER, { vessel: { type: 'barge', draught: 2.46 } }),
    'early-draft',
  );
  const subject = 'timber, soaked, departure';
  expect(loadingOf(result, subject).Stack.mass).toBeCloseTo(440, 6);
  expect(result.one('20B-3.6.5(i)', { subject })).toMatchObject({
    verdict: 'pass',
    actual: expect.closeTo(5 - 2055 / 820, 6),
  });
});

it('counts the side area of cargo once, and not where the hull hides it', async () => {
  const deckCargo = [
    { name: 'Port', mass: 0, x: [20, 60], y: [0, 4], z: [4, 7] },
    { name: 'Starboard', mass: 0, x: [50, 70], y: [-4, 0], z: [5, 8] },
  ];
  const { one } = await atSea(CARGO_BOX, { riverSea: { deckCargo } });
  const finding = one('20B-3.5.1', { subject: 'deck-cargo, departure', quantity: 'steadyWindHeel' });
  expect(stepOf(finding, 'A = ')).toBe('280 m²');
  expect(stepOf(finding, 'Centre of that area')).toBe(
    `${((160 * 1 + 60 * 3 + 60 * 3.5) / 280).toFixed(5)} m`,
  );
});

it('adds ice to the decks, the top of the cargo and both sides', async () => {
  const result = await atSea(CARGO_BOX, merged(ICE, DECK_CARGO));
  const subject = 'deck-cargo, departure, iced';
  expect(loadingOf(result, subject)).toMatchObject({
    'Ice on decks and cargo': { mass: 24, vcg: expect.closeTo(5 + (320 * 2.9) / 800, 6) },
    'Ice on the sides': {
      mass: expect.closeTo(0.015 * 1.05 * 276, 5),
      vcg: expect.closeTo(((160 * 4 + 116 * 6.45) / 276) * (1.1 / 1.05), 5),
    },
  });
  expect(result.one('20B-3.6.5', { subject }).verdict).toBe('pass');
  expect(result.all('20B-3.5.1', { subject })).toHaveLength(3);
});

it.each([
  [1844, 'other', '20B-3.3.2', ['pass']],
  [1846, 'other', '20B-3.3.2', ['fail']],
  [1846, 'full-cargo', '20B-3.3.2(i)', ['fail', 'pass']],
  [1500, 'full-cargo', '20B-3.3.2(i)', ['pass', 'needs-review']],
])('holds a stated %d t as %s against the load line', async (mass, kind, provision, verdicts) => {
  const plans = [{ name: 'Ore', kind, cargo: [{ name: 'Ore', mass, x: [20, 60], y: [-4, 4], z: [1, 2] }] }];
  const { all } = await atSea(CARGO_BOX, { riverSea: { plans } });
  expect(all(provision, { subject: 'Ore, departure' }).map(({ verdict }) => verdict)).toEqual(verdicts);
  expect(all('20B-3.5.2', { subject: 'full-cargo, departure' })).toHaveLength(1);
});

it("takes a plan's ballast, and refuses a tank that it may not set", async () => {
  const plan = (tank) =>
    merged(TANKS, {
      riverSea: {
        plans: [{ name: 'Light', kind: 'no-cargo', tanks: [{ tank, percent: 50, percentOnArrival: 75 }] }],
      },
    });
  expect(loadingOf(await atSea(CARGO_BOX, plan('Ballast')), 'Light, arrival').Ballast.mass).toBeCloseTo(
    300,
    6,
  );
  await expect(atSea(CARGO_BOX, plan('Balast'))).rejects.toThrow(/Did you mean "Ballast"/);
  await expect(atSea(CARGO_BOX, plan('Fuel'))).rejects.toThrow(/not the name of a ballast tank/);
});

it.each([
  [{ cargo: { kinds: ['containers'] } }, 'riverSea.containers'],
  [{ cargo: { kinds: ['containers'] }, riverSea: { containers: [] } }, 'riverSea.containers'],
  [{ cargo: { kinds: ['timber'] } }, 'riverSea.timberOnDeck'],
  [{ cargo: { kinds: undefined } }, 'cargo.kinds'],
  [{ cargo: { onDeck: true } }, 'riverSea.deckCargo'],
  [{ riverSea: { cargoSpaces: undefined } }, 'riverSea.cargoSpaces'],
  [{ navigation: { subzero: true } }, 'riverSea.icing.deckArea'],
  [{ navigation: { subzero: undefined } }, 'navigation.subzero'],
])('with %j every criterion lacks %s', async (changes, path) => {
  const { all } = await atSea(CARGO_BOX, changes);
  for (const provision of ['20B-3.1.2', '20B-3.5.1', '20B-3.5.2'])
    expect(all(provision).flatMap(({ missing = [] }) => missing)).toContain(path);
});

it('never passes a finding because data were removed', async () => {
  const tender = merged(CARGO_BOX, TANKS, CONTAINERS, lightship(615, [40, 0, 7.5]));
  const key = ({ provision, subject, quantity }) => `${provision} ${subject} ${quantity}`;
  const failed = (await atSea(tender)).findings.filter(({ verdict }) => verdict === 'fail').map(key);
  expect(failed).not.toEqual([]);
  const fields = ['vessel', 'hull', 'loading', 'riverSea', 'cargo'].flatMap((part) =>
    Object.keys(tender[part] as object)
      .filter((field) => field !== 'type')
      .map((field) => ({ [part]: { [field]: undefined } })),
  );
  const property = fc.asyncProperty(fc.subarray(fields, { minLength: 1, maxLength: 2 }), async (removed) => {
    const { findings } = await atSea(merged(tender, ...removed));
    expect(findings.filter((finding) => finding.verdict === 'pass' && failed.includes(key(finding)))).toEqual(
      [],
    );
  });
  await fc.assert(property, { seed: 20, numRuns: 25 });
}, 30_000);

// Loads, marks and readings that stand in the dossier, and that no condition may leave out.
import { merged } from '@riverworthy/rulebook/testing';
import { DEGREE } from '../../test/pontoon';
import { CARGO_BOX, DEEP_BOX, atSea, lightship, loadingOf } from '../../test/river-sea';

const onDeck = { name: 'Stack', x: [20, 60], y: [-4, 4], z: [5, 7.9] };
const DECK_CARGO = { riverSea: { deckCargo: [{ ...onDeck, mass: 200 }] } };
const FERRY = merged(CARGO_BOX, {
  vessel: { type: 'passenger' },
  passengers: { service: 'day-trip', max: 196, crew: 4, deckHeight: 5 },
  riverSea: { cargoSpaces: [] },
  systems: { mainPropulsion: 'water-jet' },
  stability: { turningMomentKNm: 1 },
});
const lacking = (findings) => findings.flatMap(({ missing = [] }) => missing);
const verdicts = (findings) => findings.map(({ verdict }) => verdict);

it('loads to the mark of a calmer sea that the vessel is not entered for', async () => {
  const marks = [
    { zone: 'RS 3,5', draught: 2.5 },
    { zone: 'RS 2,0', draught: 2.8 },
  ];
  const result = await atSea(CARGO_BOX, { navigation: { zones: ['RS 3,5'] }, hull: { loadLine: { marks } } });
  expect(loadingOf(result, 'full-cargo, departure').Total.mass).toBeCloseTo(820 * 2.8, 4);
});

it('does not take a bulkhead deck for granted', async () => {
  const { all } = await atSea(DEEP_BOX, { hull: { hasBulkheadDeck: undefined } });
  for (const findings of [all('20B-3.5.1', { quantity: 'weatherArea' }), all('20B-3.6.3(ii)')])
    expect(lacking(findings)).toContain('hull.hasBulkheadDeck');
});

describe('a passenger vessel', () => {
  it('carries its dry stores', async () => {
    const result = await atSea(FERRY, {
      riverSea: { stores: [{ name: 'Food', mass: 20, cog: [40, 0, 6] }] },
    });
    const stages = ['start-of-voyage', 'during-voyage', 'end-of-voyage', 'unladen'];
    expect(stages.map((stage) => loadingOf(result, stage).Food?.mass)).toEqual([20, 10, 2, 2]);
  });

  it('carries its passengers beside its cargo', async () => {
    const subject = 'deck-cargo, departure';
    const result = await atSea(FERRY, DECK_CARGO, 'early-draft');
    expect(loadingOf(result, subject).Total.mass).toBeCloseTo(615 + 200 + 15, 6);
    const [T, KG] = [830 / 820, (615 * 3 + 200 * 6.45 + 15 * 6) / 830];
    const lever = (1.1 * 196 * 0.075 * 5 + 1 / 9.81) / 830;
    expect(result.one('20B-3.6.3', { subject }).actual).toBeCloseTo(
      lever / (T / 2 + 100 / 12 / T - KG) / DEGREE,
      2,
    );
  });
});

describe('a vessel of a type that carries no goods', () => {
  const pusher = merged(CARGO_BOX, { vessel: { type: 'pusher' } });

  it('has its holds filled', async () => {
    expect(loadingOf(await atSea(pusher), 'full-cargo, departure').Total.mass).toBeCloseTo(2460, 4);
  });

  it('fails with a full cargo beyond the load line', async () => {
    const plans = [{ name: 'Ore', kind: 'full-cargo', cargo: [{ ...onDeck, z: [1, 2], mass: 1900 }] }];
    const { all } = await atSea(pusher, { riverSea: { plans } });
    expect(verdicts(all('20B-3.3.2(i)', { subject: 'Ore, departure', quantity: 'draught' }))).toEqual([
      'fail',
    ]);
  });

  it.each(['2011', 'early-draft'] as const)(
    'needs review under 0.20 m with deck cargo (%s)',
    async (edition) => {
      const z = ((1.5 + 100 / 36 - 0.17) * 2460 - 615 * 3 - 200 * 6.45) / 1645;
      const hold = { riverSea: { cargoSpaces: [{ name: 'Hold', volume: 2320, centre: [40, 0, z] }] } };
      const { all } = await atSea(pusher, merged(DECK_CARGO, hold), edition);
      expect(verdicts(all('20B-3.6.1(ii)', { subject: 'deck-cargo, departure' }))).toEqual(['needs-review']);
    },
  );
});

it('asks a dry cargo vessel for a plan that fills its cargo tank', async () => {
  const loading = { tanks: [{ name: 'Oil', content: 'cargo', density: 0.9, x: [30, 50], z: [1, 4] }] };
  const plans = [{ name: 'With oil', kind: 'other', tanks: [{ tank: 'Oil', percent: 50 }] }];
  const lackingWith = async (riverSea) =>
    lacking((await atSea(CARGO_BOX, { loading, riverSea })).all('20B-3.5.2'));
  expect([await lackingWith({}), await lackingWith({ plans })]).toEqual([['riverSea.plans'], []]);
});

it('asks for the hold that the compartments show', async () => {
  const changes = { riverSea: { cargoSpaces: [] }, hull: { compartments: [{ name: 'Hold', use: 'hold' }] } };
  const { all } = await atSea(CARGO_BOX, merged(changes, DECK_CARGO));
  expect(lacking(all('20B-3.3.2(i)'))).toContain('riverSea.cargoSpaces');
});

describe('ice', () => {
  const iceAt = (z) => ({
    navigation: { subzero: true },
    riverSea: { icing: { deckArea: 800, deckCentre: [40, 0, z] } },
  });

  it('is lifted by the whole height of cargo that stands under the mean height of the decks', async () => {
    const rows = loadingOf(
      await atSea(CARGO_BOX, merged(iceAt(8), DECK_CARGO)),
      'deck-cargo, departure, iced',
    );
    expect(rows['Ice on decks and cargo'].vcg).toBeCloseTo(8 + (320 * 2.9) / 800, 6);
  });

  it('may not put the low end of a trimmed deck under water', async () => {
    const trimmed = merged(
      iceAt(5),
      { vessel: { type: 'pusher', draught: 4.5 } },
      lightship(3608, [38, 0, 2]),
    );
    const { one } = await atSea(CARGO_BOX, merged(trimmed, { riverSea: { cargoSpaces: [] } }));
    expect(one('20B-3.6.5', { subject: 'no-cargo, departure, iced' }).verdict).toBe('fail');
  });
});

// The box displaces 820 t at 1 m, where KM is 0.5 + 100/12. The readings are those of a KG of 3.5 m.
it.each([
  [3.51, 'pass'],
  [3, 'fail'],
])('holds a lightship KG of %d m against the heeling test: %s', async (kg, verdict) => {
  const readings = [-2, -1, 1, 2].map((heel) => {
    const tan = Math.tan(heel * DEGREE);
    return { heel, momentTm: 820 * tan * (0.5 + 100 / 12 - 3.5 + (100 / 24) * tan ** 2) };
  });
  const afloat = { draughtAft: 1, draughtForward: 1, initialHeel: 0, waterDensity: 1.025 };
  const heelingTest = { ...afloat, readings, liquids: [], weightsToRemove: [], weightsToAdd: [] };
  const { all } = await atSea(CARGO_BOX, merged(lightship(820, [40, 0, kg]), { loading: { heelingTest } }));
  expect(all('20B-3.3.3', { quantity: 'lightshipKg' })).toMatchObject([
    { verdict, required: expect.closeTo(3.5, 4) },
  ]);
});

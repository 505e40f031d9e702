import { merged } from '@riverworthy/rulebook/testing';
import { calculateOn } from '../../../test/calculate';
import { DEGREE } from '../../../test/pontoon';
import { CARGO_BOX, DEEP_BOX, atSea, lightship } from '../../../test/river-sea';

const ICE = {
  navigation: { subzero: true },
  riverSea: { icing: { deckArea: 600, deckCentre: [30, 0, 14] } },
};
const HOLD_ICE = merged(ICE, { riverSea: { icing: { deckArea: 800, deckCentre: [40, 0, 5] } } });
const stack = { name: 'Stack', x: [20, 60], y: [-4, 4], z: [5, 7.9] };
const DECK_CARGO = { riverSea: { deckCargo: [{ ...stack, z: [5, 13], mass: 200, cog: [40, 0, 6] }] } };

const holdAt = (z) => ({ riverSea: { cargoSpaces: [{ name: 'Hold', volume: 2320, centre: [40, 0, z] }] } });
const rowAt = async (dossier, draught, edition?) =>
  (await calculateOn(dossier, 'limiting-kg', { draughts: [draught], intactOnly: true }, edition)).table
    .rows[0];

/** Whether a loading meets every criterion at this KG, and a millimetre higher. */
const meetsAround = (kg, loading, assessAt) =>
  Promise.all(
    [kg, kg + 0.001].map(async (each) => {
      const { findings } = await assessAt(each);
      const own = findings.filter(({ subject }) => subject?.startsWith(loading));
      expect(own).not.toEqual([]);
      return own.every(({ verdict }) => verdict === 'pass' || verdict === 'not-applicable');
    }),
  );

it('bears the ice on top of the loading', async () => {
  const { kg, governing } = await rowAt(merged(DEEP_BOX, ICE), 6);
  const assessAt = (z) => atSea(DEEP_BOX, merged(ICE, lightship(3690, [30, 0, z])));
  expect(await meetsAround(kg, 'no-cargo', assessAt)).toEqual([true, false]);
  expect(governing).toContain('iced');
});

it.each([
  ['without', {}],
  ['with', HOLD_ICE],
])('takes the wind on deck cargo, %s ice', async (_, weather) => {
  const vessel = merged(CARGO_BOX, DECK_CARGO, weather);
  const row = await rowAt(vessel, 3);
  const laden = (kg) => atSea(vessel, holdAt((2460 * kg - 615 * 3 - 200 * 6) / 1645));
  expect(await meetsAround(row.kg, 'deck-cargo', laden)).toEqual([true, false]);
  expect(row['atSea:deck-cargo']).toBe(row.kg);
  const inHolds = (kg) => atSea(vessel, holdAt((2460 * kg - 615 * 3) / 1845));
  expect(await meetsAround(row.atSea, 'full-cargo', inHolds)).toEqual([true, false]);
});

it('bears the water that soaks the timber on a barge', async () => {
  const barge = merged(
    CARGO_BOX,
    { vessel: { type: 'barge' }, riverSea: { timberOnDeck: [stack] } },
    DECK_CARGO,
  );
  const row = await rowAt(barge, 2015 / 820, 'early-draft');
  const assessAt = (kg) => atSea(barge, holdAt((2015 * kg - 615 * 3 - 400 * 6.45) / 1000), 'early-draft');
  expect(await meetsAround(row['atSea:timber'], 'timber', assessAt)).toEqual([true, false]);
});

it('floods the iced vessel too', async () => {
  const compartments = [
    { name: 'Side', use: 'wing-void', y: [3, 5] },
    { name: 'Hold', use: 'void', y: [-5, 3], permeability: 1e-9 },
  ];
  const flooded = async (weather) => {
    const vessel = merged(DEEP_BOX, weather, { hull: { flushDeck: true, compartments } });
    return (await calculateOn(vessel, 'limiting-kg', { draughts: [7] })).table.rows[0].floodedAtSea;
  };
  // 18 t on a deck some 10 m above G, in 4,305 t.
  expect(await flooded(ICE)).toBeLessThan(Number(await flooded({})) - 0.04);
});

it.each([
  [{ navigation: { subzero: undefined } }, 'navigation.subzero'],
  [{ navigation: { subzero: true } }, 'riverSea.icing.deckArea'],
  [{ cargo: { onDeck: true } }, 'riverSea.deckCargo'],
  [{ cargo: { kinds: ['containers'] } }, 'riverSea.containers'],
])('with %j asks for %s', (changes, path) =>
  expect(rowAt(merged(CARGO_BOX, changes), 3)).rejects.toThrow(path),
);

// A stiff vessel rolls further, so with a low opening and little wind only a tender one meets the weather criterion.
describe('a vessel that fails when it is too stiff', () => {
  const position = [30, 5, 6 + 5 * Math.tan(14.5 * DEGREE)];
  const STIFF = merged(DEEP_BOX, {
    vessel: { type: 'pusher', depth: 11 },
    hull: { box: { depth: 11 }, openings: [{ name: 'Vent', position, closure: 'none' }] },
    riverSea: {
      grantedWindPressure: { pressurePa: 20, by: 'Authority', date: '2025-01-01', evidence: 'Letter' },
    },
  });

  it('is given a least KG', async () => {
    const { leastKg } = await rowAt(STIFF, 6);
    const assessAt = (z) => atSea(STIFF, lightship(3690, [30, 0, z]));
    expect(await meetsAround(Number(leastKg) - 0.001, 'no-cargo', assessAt)).toEqual([false, true]);
  });

  it('is given no limit where flooding asks for a KG that the weather forbids', async () => {
    const compartments = [
      { name: 'Side', use: 'wing-void', y: [-5, -3] },
      { name: 'Hold', use: 'void', y: [-3, 5], permeability: 1e-9 },
    ];
    const vessel = merged(STIFF, { hull: { flushDeck: true, compartments } });
    const { table } = await calculateOn(vessel, 'limiting-kg', { draughts: [6] });
    expect(table.rows[0]).toMatchObject({
      atSea: expect.any(Number),
      floodedAtSea: expect.any(Number),
      kg: null,
      provision: '20B-3.5.1',
    });
  });
});

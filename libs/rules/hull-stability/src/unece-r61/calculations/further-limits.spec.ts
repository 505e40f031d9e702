import { SIGNED } from '@riverworthy/rulebook/testing';
import { B, L, assess, calculate, lightshipAt, root } from '../../../test/pontoon';

const INTACT = { intactOnly: true };
const COASTAL = {
  navigation: { zones: ['RS 2,0'], voyages: 'coastal', subzero: false },
  riverSea: { bilge: 'sharp', keelArea: 0 },
};
const between = (...xs) => xs.slice(1).map((to, i) => ({ name: `C${i}`, use: 'void', x: [xs[i], to] }));
const limitOf = ({ table }, criteria) => table.rows.find((row) => row.criteria === criteria).limit;

describe('limiting-kg at sea', () => {
  const deckCargo = {
    vessel: { type: 'motor-cargo', depth: 1.8 },
    cargo: { kinds: ['general'], onDeck: false },
    hull: { box: { depth: 1.8 }, flushDeck: true },
  };

  it('stops where a flooded side brings the deck edge to the water', async () => {
    // The other compartments take next to no water.
    const compartments = [
      { name: 'Side', use: 'wing-void', y: [3.5, 4] },
      { name: 'Hold', use: 'hold', y: [-4, 3.5], permeability: 1e-9 },
    ];
    const { table } = await calculate('limiting-kg', { draughts: [1] }, COASTAL, deckCargo, {
      hull: { compartments },
    });
    const width = B - 0.95 * 0.5;
    const [draught, shift] = [B / width, (0.95 * 0.5 * 3.75) / width];
    const inertia = B ** 3 / 12 - 0.95 * (0.5 ** 3 / 12 + 0.5 * 3.75 ** 2) - width * shift ** 2;
    const [BM, tan] = [inertia / B, (1.8 - draught) / (4 + shift)];
    const kg = root((KG) => shift - tan * (draught / 2 + BM - KG + (BM / 2) * tan ** 2), 0, 9);
    expect(table.rows[0].floodedAtSea).toBe(Math.floor(1000 * kg) / 1000);
    expect(table.rows[0].kg).toBeLessThanOrEqual(kg);
  });

  it('needs the compartments, unless damage is left out', async () => {
    await expect(calculate('limiting-kg', { draughts: [1] }, COASTAL, deckCargo)).rejects.toThrow(
      'hull.compartments',
    );
    const { summary } = await calculate('limiting-kg', { ...INTACT, draughts: [1] }, COASTAL, deckCargo);
    expect(summary).toContain('Damage stability was left out');
  });
});

describe('max-passengers', () => {
  const launch = (changes) => [
    {
      vessel: { length: 20, lengthWaterline: 20, draught: 2 },
      passengers: { max: 40 },
      stability: { symmetricalFlooding: true },
      hull: { box: { length: 20 }, compartments: between(0, 5, 10, 15, 20) },
      loading: { lightship: { mass: 100, cog: [10, 0, 1.5] } },
    },
    changes,
  ];

  it('stops at the 50 of 15-14.1', async () => {
    const { values } = await calculate('max-passengers', {}, ...launch({}));
    expect(values).toMatchObject({ passengers: 50, provision: '15-14.1' });
  });

  it('stops where the margin line of a swamped launch meets the water', async () => {
    const floats = [
      [3, 4],
      [-4, -3],
    ].map((y) => ({ name: `Float ${y[0]}`, use: 'foam-float', y }));
    const swamped = {
      vessel: { length: 15, lengthWaterline: 15 },
      hull: { box: { length: 15 }, compartments: [{ name: 'Hull' }, ...floats] },
      loading: { lightship: { mass: 97.52, cog: [7.5, 0, 1.5] } },
    };
    const { values } = await calculate('max-passengers', {}, ...launch(swamped));
    const afloat = 15 * (2 + 0.05 * 6) * 2.9;
    expect(values).toMatchObject({
      passengers: Math.floor((afloat - 97.52) / 0.075) - 4,
      provision: '15-14.1(i)',
    });
  });

  it('gives a number at sea that the assessment bears out', async () => {
    const vessel = [COASTAL, lightshipAt(3.2)];
    const most = limitOf(await calculate('max-passengers', INTACT, ...vessel), 'Intact stability at sea');
    const fallsShort = async (max) =>
      (await assess(...vessel, { passengers: { max } })).findings.some(
        ({ provision, quantity, margin }) =>
          provision.startsWith('20B-') && quantity !== 'draught' && margin < 0,
      );
    expect([await fallsShort(most), await fallsShort(most + 1)]).toEqual([false, true]);
  }, 60_000);

  it('keeps the deck dry with any two compartments flooded at sea', async () => {
    // Only the two in the middle take water, and the waiver leaves them to Chapter 20B.
    const compartments = between(0, 8, 20, 32, 40).map((each, i) =>
      i % 3 ? each : { ...each, permeability: 1e-9 },
    );
    const answer = await calculate('max-passengers', {}, COASTAL, lightshipAt(1.5), {
      vessel: { draught: 2, depth: 2.8 },
      hull: { box: { depth: 2.8 }, compartments },
      derogations: { '15-3.9(ii)': { by: 'Authority', date: '2026-01-05', evidence: 'Letter' } },
      loading: { lightship: { mass: 385 } },
    });
    const afloat = 1.025 * B * (L - 0.95 * 24) * 2.8;
    expect(answer.values).toMatchObject({
      passengers: Math.floor((afloat - 385) / 0.075) - 4,
      provision: '20B-3.4.2(i)',
    });
  }, 60_000);
});

it('max-draught stops where the plating becomes too thin', async () => {
  const { values } = await calculate('max-draught', INTACT, lightshipAt(0.5), {
    vessel: { hullMaterial: 'steel' },
    hull: { frameSpacingMm: 500, gaugings: [{ name: 'Bottom', thicknessMm: 3.7 }] },
  });
  expect(values).toMatchObject({
    draught: Math.floor(100 * (3.7 / (0.006 * 500)) ** 2) / 100,
    provision: '15-2.1(i)',
  });
});

it('max-draught takes no relief from a decision, least of all from one against the vessel', async () => {
  const draughtWith = async (decisions) =>
    (await calculate('max-draught', INTACT, lightshipAt(0.5), { navigation: { zones: ['1'] }, decisions }))
      .values;
  expect(await draughtWith({ '15-4.2': { ...SIGNED, verdict: 'fail' } })).toEqual(await draughtWith({}));
});

it('max-draught counts a proof of strength only when it is attested and met', async () => {
  const provenWith = (attestations) =>
    calculate('max-draught', INTACT, lightshipAt(0.5), {
      vessel: { hullMaterial: 'steel' },
      hull: { frameSpacingMm: 500, gaugings: [{ name: 'Bottom', thicknessMm: 3.7 }], provenThicknessMm: 3.5 },
      attestations,
    });
  await expect(provenWith({})).rejects.toThrow('attestations.15-2.1(ii)');
  expect((await provenWith({ '15-2.1(ii)': { ...SIGNED, met: false } })).values.draught).toBe(1.52);
  expect((await provenWith({ '15-2.1(ii)': SIGNED })).values.draught).toBeGreaterThan(2);
});

it('max-passengers stops at the load line of the sea', async () => {
  const { values } = await calculate('max-passengers', INTACT, COASTAL, lightshipAt(2), {
    hull: { loadLine: { marks: [{ zone: 'RS 2,0', draught: 0.9 }] } },
  });
  expect(values).toMatchObject({
    passengers: Math.floor((1.025 * L * B * 0.9 - 289) / 0.075) - 4,
    provision: expect.stringMatching(/^20B-3\.3\.2/),
  });
});

it.each([
  [{ vessel: { breadth: 7 } }, 'vessel.breadth'],
  [{ vessel: { lateralArea: 300 } }, 'hull.windageProfile'],
  [{ hull: { hasBulkheadDeck: undefined } }, 'hull.hasBulkheadDeck'],
])('a limit that rests on %j casts doubt on %s', async (changes, path) => {
  const summaryOf = async (...more) =>
    (await calculate('limiting-kg', { ...INTACT, draughts: [1] }, ...more)).summary;
  expect(await summaryOf(changes)).toContain(path);
  expect(await summaryOf()).not.toContain(path);
});

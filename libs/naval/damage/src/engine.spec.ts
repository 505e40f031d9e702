// The engine under extents, stages and ranges that no rulebook has.
import { inlineSweep } from '@riverworthy/working';
import { damageCasesOf, runForMargins, subdivisionOf } from '.';

const [L, B, MASS, KG] = [60, 10, 1200, 2.5];
const compartments = [0, 12, 24, 36, 48].map((x, i) => ({ name: `C${i + 1}`, x: [x, x + 12] }));
const box = (usual) =>
  subdivisionOf(
    {
      vessel: {},
      hull: { box: { length: L, breadth: B, depth: 6 }, compartments },
      tanks: [],
      permeabilities: { usual, least: {} },
    },
    jest.fn(),
  );
const condition = {
  name: 'Loaded',
  waterDensity: 1,
  weights: [{ name: 'All', mass: MASS, cog: [L / 2, 0, KG] }],
  fillings: [],
};
const EXTENT = { sideDepth: 1, bottomBreadth: 1, bottomHeight: 1 };

async function floodAmidships(permeability, proof) {
  const plan = {
    subdivision: await box(permeability),
    cases: [{ name: 'C3', spaces: [2] }],
    conditions: [condition],
    proof: { limits: {}, ...proof },
  };
  return (await runForMargins(plan, inlineSweep(jest.fn())))[0].outcome.stages;
}

it.each([
  [{ length: 11, betweenBulkheads: true }, 1],
  [{ length: 11, betweenBulkheads: false }, 2],
  [{ length: 13, betweenBulkheads: false }, 3],
])('a damage of %j opens up to %d compartments of 12 m', async (extent, most) => {
  const cases = damageCasesOf(await box(1), 2, [{ ...EXTENT, ...extent }]);
  expect(Math.max(...cases.map(({ spaces }) => spaces.length))).toBe(most);
});

it.each([0.6, 0.9])('sinks by the lost buoyancy at a permeability of %d', async (permeability) => {
  const [{ measurements }] = await floodAmidships(permeability, { kind: 'margin-line', marginLine: 0.3 });
  expect(measurements.marginLineClearance.value).toBeCloseTo(
    6 - MASS / (B * (L - 12 * permeability)) - 0.3,
    7,
  );
});

it('runs the given stages, and takes the wall-sided lever at the end of the given range', async () => {
  const stages = await floodAmidships(1, {
    kind: 'stages',
    stages: [0.4],
    intermediateRange: 8,
    finalRange: 17,
  });
  expect(
    stages.map(({ fraction, measurements }) => [
      fraction,
      (measurements.lever ?? measurements.stageLever).range.to,
    ]),
  ).toEqual([
    [1, 17],
    [0.4, 8],
  ]);
  const [draught, heel] = [MASS / (B * 48), (17 * Math.PI) / 180];
  const bm = B ** 2 / (12 * draught);
  expect(stages[0].measurements.lever.value).toBeCloseTo(
    Math.sin(heel) * (draught / 2 + bm - KG + (bm * Math.tan(heel) ** 2) / 2),
    6,
  );
});

import { casesAlong, runForVerdicts } from '.';

const REACH = { sideDepth: 3, bottomBreadth: 2, bottomHeight: 0.5 };

/** Strips of 0.1 m, each with layers of spaces of its own that all reach the port side. */
function layered(lengths, layers) {
  return Array.from({ length: lengths }, (_, along) => ({
    x: [along / 10, (along + 1) / 10],
    pieces: Array.from({ length: layers }, (_, up) => {
      const space = along * layers + up;
      return { space, division: space, y: [-5, 5], z: [up, up + 1], port: 0, starboard: 9, bottom: 9 };
    }),
  }));
}

it.each([
  // Runs of 1 to 3 strips, each over any of 82 × 83 / 2 bands: 6 × 3,403 = 20,418.
  ['20,000 damage cases', layered(3, 82), { length: 12.5, betweenBulkheads: false }],
  // Some 44,000 runs of strips, each near about 300 bulkheads.
  ['5,000,000 trials', layered(300, 1), { length: 25, betweenBulkheads: true }],
])('refuses a subdivision that gives more than %s', (limit, strips, extent) =>
  expect(() => casesAlong({ spaces: [] }, strips, [{ ...REACH, ...extent }])).toThrow(limit),
);

it('refuses more than 500,000 floodings', async () => {
  const plan = { cases: Array(5001), conditions: Array(100), proof: { limits: {} } };
  await expect(runForVerdicts(plan, jest.fn())).rejects.toThrow(/500,000 floodings/);
});

import { boxContext } from '../../test/damage';
import { damageCasesOf } from './cases';
import { runCases } from './study';
import { prepareSubdivision } from './subdivision';

/** Strips of 0.1 m, each with layers of rooms of its own that all reach the port side. */
function layered(lengths, layers) {
  const strips = Array.from({ length: lengths }, (_, along) => ({
    x: [along / 10, (along + 1) / 10],
    pieces: Array.from({ length: layers }, (_, up) => {
      const room = along * layers + up;
      return { room, division: room, y: [-5, 5], z: [up, up + 1], port: 0, starboard: 9, bottom: 9 };
    }),
  }));
  return { rooms: [], strips };
}

it.each([
  // Runs of 1 to 3 strips, each over any of 82 × 83 / 2 bands: 6 × 3,403 = 20,418.
  ['20,000 damage cases', layered(3, 82), 2],
  // Some 44,000 runs of strips, each near about 300 bulkheads.
  ['5,000,000 trials', layered(300, 1), 1],
])('refuses a subdivision that gives more than %s', (limit, layout, status) =>
  expect(() => damageCasesOf(layout, { lengthWaterline: 250, breadth: 10 }, [status])).toThrow(limit),
);

it('refuses more than 500,000 floodings', async () => {
  const context = boxContext();
  const subdivision = (await prepareSubdivision(context, jest.fn()))();
  const plan = { context, subdivision, cases: Array(5001), conditions: Array(100), sweep: jest.fn() };
  await expect(runCases(plan, jest.fn())).rejects.toThrow(/500,000 floodings/);
});

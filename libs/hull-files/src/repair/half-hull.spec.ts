import { box, expectBarge, moved, prism, readShape } from '../../test/shapes';

const open = box({ y: [0, 4], without: ['starboard'] });
const closed = prism([
  [0, 0],
  [3, 0],
  [4, 3],
  [0, 3],
]);

it.each([
  ['open', open],
  ['open, without a deck', box({ y: [-4, 0], without: ['port', 'deck'] })],
  ['closed', closed],
])('asks for the mirror option: %s', async (_, shape) => {
  await expect(readShape(shape)).rejects.toThrow(/half hull.*--mirror \(in a dossier, hull\.mirror: true\)/);
});

it('mirrors one that is open, though its keel strays from the centre plane', async () => {
  const hull = await readShape(
    moved(open, ([x, y, z]) => [x, y || (x - 20) / 1e4, z]),
    { mirror: true },
  );
  expect(hull.kinds).toEqual(['mirrored']);
  expectBarge(hull);
});

it('mirrors one that is closed, and leaves no wall between the halves', async () => {
  const { wettedArea } = (await readShape(closed, { mirror: true })).at(3);
  expect(wettedArea).toBeCloseTo(40 * (6 + 2 * Math.hypot(1, 3)) + 2 * 21, 6);
});

it('takes a demihull as it lies, or mirrors it to a catamaran', async () => {
  const demihull = box({ y: [3, 5] });
  const alone = await readShape(demihull);
  expect(alone.notes).toMatch(/off the centreline, from y = 3 to 5 m.*--mirror/);
  expect(alone.at(1)).toMatchObject({ tcb: expect.closeTo(4), bmt: expect.closeTo(2 ** 2 / 12) });
  expect((await readShape(demihull, { mirror: true })).at(1)).toMatchObject({
    tcb: expect.closeTo(0),
    volume: expect.closeTo(160),
  });
});

it('does not mirror a whole hull', async () => {
  await expect(readShape(box(), { mirror: true })).rejects.toThrow(
    'both sides of the centre plane, from y = -4 to 4 m',
  );
});

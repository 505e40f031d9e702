import { box, expectBarge, faces, fan, moved, readShape, reversed } from '../../test/shapes';

const WALLS = ['bottom', 'deck'];

it('follows the sheer with the deck that it lays', async () => {
  const sheer = (x) => 1 + ((x - 20) / 40) ** 2;
  const hull = await readShape(
    moved(box({ cuts: [4, 2, 1], without: ['deck'] }), ([x, y, z]) => [x, y, z * sheer(x)]),
  );
  expect(hull.volume).toBeCloseTo(8 * 3 * 10 * (1.25 + 2 * 1.0625 + 1), 6);
  expect(hull.notes).toContain('z = 3 to 3.75 m');
});

it('lays a deck over a step in the sheer', async () => {
  const forecastle = faces({ x: [30, 40], z: [3, 4.5] });
  const hull = await readShape([
    ...box({ cuts: [4, 1, 1], without: ['deck'] }),
    ...forecastle.port,
    ...forecastle.starboard,
    ...forecastle.fore,
  ]);
  expect(hull.volume).toBeCloseTo(960 + 10 * 8 * 1.5, 6);
});

it('leaves a moonpool open in the deck that it lays', async () => {
  const grid = { cuts: [4, 4, 1] };
  const bottom = faces(grid).bottom.filter((_, i) => i >> 1 !== 5);
  const trunk = reversed(box({ x: [10, 20], y: [-2, 0], without: WALLS }));
  const hull = await readShape([...box({ ...grid, without: WALLS }), ...bottom, ...trunk]);
  expect(hull.volume).toBeCloseTo(960 - 10 * 2 * 3, 6);
});

it.each([
  ['the thickness of its plating', 0.01],
  ['an open hold in a double hull', 1],
])('decks over a hull drawn with %s', async (_, wall) => {
  const inner = { x: [wall, 40 - wall], y: [wall - 4, 4 - wall], z: [wall, 3], without: ['deck'] };
  const corners = ({ x, y }) => [
    [x[0], y[0], 3],
    [x[1], y[0], 3],
    [x[1], y[1], 3],
    [x[0], y[1], 3],
  ];
  const [outside, inside] = [{ x: [0, 40], y: [-4, 4] }, inner].map(corners);
  const gunwale = outside.flatMap((corner, i) =>
    fan([corner, outside[(i + 1) % 4], inside[(i + 1) % 4], inside[i]]),
  );
  const shape = [...box({ without: ['deck'] }), ...gunwale, ...reversed(box(inner))];
  const hull = await readShape(shape);
  expect(hull.kinds).toEqual(['inner-skin']);
  expectBarge(hull);

  const sheered = await readShape(moved(shape, ([x, y, z]) => [x, y, z === 3 ? 3 + x / 40 : z]));
  expect(sheered.at(2.9).volume).toBeCloseTo(320 * 2.9, 6);
});

it('leaves a shallow recess, as within thick bulwarks, open to the water', async () => {
  const walls = [{ x: [0, 1] }, { x: [39, 40] }, { y: [-4, -3] }, { y: [3, 4] }].flatMap((wall, i) =>
    box({ ...wall, z: [2.5 - i / 10, 4] }),
  );
  const hull = await readShape([...box(), ...walls]);
  expect(hull.kinds).toContain('recess');
  expect(hull.volume).toBeCloseTo(960 + 320 - 38 * 6, 3);
});

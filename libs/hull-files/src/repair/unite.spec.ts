import fc from 'fast-check';
import { box, expectBarge, readShape, reversed } from '../../test/shapes';

it('keeps two hulls', async () => {
  const hull = await readShape([...box({ y: [3, 5] }), ...reversed(box({ y: [-5, -3], without: ['deck'] }))]);
  expect(hull.kinds).toEqual(['normals', 'open-deck', 'separate-hulls']);
  expect(hull.at(1).bmt).toBeCloseTo((2 * ((40 * 2 ** 3) / 12 + 80 * 4 ** 2)) / 160, 6);
});

it.each([
  ['closed', []],
  ['open where it enters the hull', ['fore']],
])('counts once the volume, waterplane and wetted area of an appendage that is %s', async (_, without) => {
  const hull = await readShape([...box(), ...box({ x: [-5, 5], y: [-1, 1], z: [1, 2.5], without })]);
  expect(hull.at(2)).toMatchObject({
    volume: expect.closeTo(640 + 10, 4),
    waterplaneArea: expect.closeTo(320 + 10, 4),
    wettedArea: expect.closeTo(512 + 10 + 2 * 5, 4),
  });
});

it('closes a deckhouse that has no floor', async () => {
  const hull = await readShape([
    ...box(),
    ...box({ x: [2, 12], y: [-3, 3], z: [3, 5], without: ['bottom'] }),
  ]);
  expect(hull.kinds).toEqual(['open-appendage', 'overlapping-shells']);
  expect(hull.volume).toBeCloseTo(960 + 120, 4);
});

it('merges a deckhouse that shares an edge with the hull', async () => {
  expect((await readShape([...box(), ...box({ x: [0, 10], z: [3, 5] })])).volume).toBeCloseTo(960 + 160, 4);
});

it('counts as dry the space that plates shut in', async () => {
  const plates = [
    { x: [0, 0.5] },
    { x: [39.5, 40] },
    { y: [-4, -3.5] },
    { y: [3.5, 4] },
    { z: [0, 0.5] },
    { z: [2.5, 3] },
  ];
  expectBarge(await readShape(plates.flatMap((plate) => box(plate))), 3);
});

it('gives any two boxes the volume of their union', async () => {
  const range = fc
    .tuple(fc.integer({ min: -3, max: 1 }), fc.integer({ min: 1, max: 4 }))
    .map(([from, length]) => [from, from + length]);
  const sizes = fc.record({ x: range, y: range, z: range });
  const volumeOf = (...boxes) =>
    ['x', 'y', 'z'].reduce(
      (volume, axis) =>
        volume *
        Math.max(
          0,
          Math.min(...boxes.map((each) => each[axis][1])) - Math.max(...boxes.map((each) => each[axis][0])),
        ),
      1,
    );
  const property = fc.asyncProperty(sizes, sizes, async (a, b) => {
    const { volume } = await readShape([...box(a), ...box(b)], { origin: [0, 0, 0] });
    expect(volume).toBeCloseTo(volumeOf(a) + volumeOf(b) - volumeOf(a, b), 4);
  });
  await fc.assert(property, { seed: 61, numRuns: 100 });
});

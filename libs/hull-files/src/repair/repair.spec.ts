import fc from 'fast-check';
import { box, expectBarge, faces, moved, panel, readShape, reversed } from '../../test/shapes';

const WALLS = ['bottom', 'deck'];
const fine = { cuts: [20, 4, 3] };

describe('a sound surface', () => {
  it('keeps every vertex and triangle', async () => {
    const shape = moved(box(fine), ([x, y, z]) => [x + Math.sin(x) / 7, y, z]);
    const { mesh, repairs } = await readShape(shape);
    expect(repairs).toEqual([]);
    expect(
      [...mesh.triangles].flatMap((vertex) => [...mesh.positions.subarray(3 * vertex, 3 * vertex + 3)]),
    ).toEqual(shape.flat(2));
  });
});

describe('faults that are mended', () => {
  const [first, ...rest] = box();
  const jitter = (shape, size) =>
    shape.map((triangle, i) =>
      triangle.map((point, j) => point.map((value, k) => value + size * Math.sin(9 * i + 3 * j + k))),
    );
  const bulkhead = (x) => panel([x, -4, 0], [0, 8, 0], [0, 0, 3]);
  const innerDeck = (z) => panel([0, -4, z], [40, 0, 0], [0, 8, 0]);
  const innerSkin = { x: [1, 39], y: [-3, 3], z: [0.5, 2.5] };

  it.each([
    ['normals inward', reversed(box()), ['normals'], '12 of 12'],
    [
      'normals mixed',
      box().map((triangle, i) => (i % 3 ? triangle : triangle.toReversed())),
      ['normals'],
      '4 of 12',
    ],
    [
      'a triangle with two corners alike',
      [
        ...box(),
        [
          [0, -4, 0],
          [0, -4, 0],
          [40, 4, 3],
        ],
      ],
      ['zero-area-triangles'],
      '1 zero-area',
    ],
    [
      'a triangle with its corners in line',
      [
        ...box(),
        [
          [0, -4, 0],
          [20, -4, 0],
          [40, -4, 0],
        ],
      ],
      ['zero-area-triangles'],
      '1 zero-area',
    ],
    ['a repeated triangle', [...box(), first, first.toReversed()], ['repeated-triangles'], '2 repeated'],
    ['the whole hull twice', [...box(), ...box()], ['repeated-triangles'], '12 repeated'],
    [
      'patches with different vertices',
      [...box({ without: ['port'] }), ...reversed(faces({ cuts: [5, 1, 3] }).port)],
      ['cracks', 'normals'],
      '12 vertices',
    ],
    ['a missing triangle', box(fine).slice(1), ['holes'], '1 small hole; the largest was 2 m²'],
    ['an open deck', box({ without: ['deck'] }), ['open-deck'], 'z = 3 m, with 320 m²'],
    [
      'an open deck with normals inward',
      reversed(box({ ...fine, without: ['deck'] })),
      ['normals', 'open-deck'],
      'sheer',
    ],
    [
      'a hatch without its cover',
      [
        ...box({ cuts: [4, 4, 1], without: ['deck'] }),
        ...faces({ cuts: [4, 4, 1] }).deck.filter((_, i) => i >> 1 !== 5),
      ],
      ['open-deck'],
      '20 m²',
    ],
    ['an inner skin', [...box(), ...box(innerSkin)], ['inner-skin'], '1 shell'],
    [
      'an inner skin drawn as a void',
      [...box(), ...reversed(box(innerSkin))],
      ['normals', 'inner-skin'],
      '1 shell',
    ],
    [
      'an open inner skin in an open hull',
      [...box({ without: ['deck'] }), ...box({ ...innerSkin, z: [0.5, 3], without: ['deck'] })],
      ['open-deck', 'inner-skin'],
      '1 shell',
    ],
    ['a loose internal deck', [...box(), ...innerDeck(1.2)], ['internal-surfaces'], '320 m²'],
    [
      'a joined internal deck',
      [...box({ cuts: [1, 1, 3] }), ...innerDeck(1), ...innerDeck(2)],
      ['internal-surfaces'],
      '640 m²',
    ],
    [
      'an inner bottom in an open hull',
      [...box({ cuts: [1, 1, 3], without: ['deck'] }), ...innerDeck(1)],
      ['open-deck', 'internal-surfaces'],
      'z = 3 m',
    ],
    [
      'bulkheads',
      [...box({ cuts: [4, 1, 1] }), ...bulkhead(10), ...bulkhead(30)],
      ['internal-surfaces'],
      '2 surfaces of 48 m²',
    ],
    [
      'bulkheads in an open hull',
      [...box({ cuts: [4, 1, 1], without: ['deck'] }), ...bulkhead(10), ...bulkhead(30)],
      ['open-deck', 'internal-surfaces'],
      '48 m²',
    ],
    ['a joined bulwark', [...box(), ...box({ z: [3, 4], without: WALLS })], ['thin-surfaces'], '96 m²'],
    [
      'a loose bulwark',
      [...box(), ...box({ x: [1, 39], y: [-3.5, 3.5], z: [3, 4], without: WALLS })],
      ['thin-surfaces'],
      '90 m²',
    ],
    ['a bilge keel', [...box(), ...panel([0, 4, 0], [40, 0, 0], [0, 0.3, -0.4])], ['thin-surfaces'], '20 m²'],
    [
      'two blocks that share a face',
      [...box({ x: [0, 15] }), ...box({ x: [15, 40] })],
      ['overlapping-shells'],
      'the 0 m³',
    ],
    [
      'the same with their triangles mingled',
      box({ x: [0, 15] }).flatMap((triangle, i) => [triangle, box({ x: [15, 40] })[i]]),
      ['repeated-triangles', 'internal-surfaces'],
      '24 m²',
    ],
    [
      'two blocks that touch',
      [...box({ x: [0, 15], cuts: [1, 2, 2] }), ...box({ x: [15, 40], cuts: [1, 3, 3] })],
      ['overlapping-shells'],
      'the 0 m³',
    ],
    [
      'two blocks that overlap',
      [...box({ x: [0, 25] }), ...box({ x: [15, 40] })],
      ['overlapping-shells'],
      'the 240 m³',
    ],
  ])('%s', async (_, shape, kinds, words) => {
    const hull = await readShape(shape);
    expect(hull.kinds).toEqual(kinds);
    expect(hull.notes).toContain(words);
    expectBarge(hull, 4);
  });

  it('joins vertices that nearly meet', async () => {
    const hull = await readShape(jitter(box(fine), 1e-5));
    expect(hull.kinds).toEqual(['near-vertices']);
    expectBarge(hull, 1);
  });

  it('does not join vertices that only lie close together along the sheer', async () => {
    const shape = moved(box({ cuts: [2, 1, 1], without: ['deck'] }), ([x, y, z]) => [
      x === 20 ? 0.001 : x,
      y,
      z,
    ]);
    expect((await readShape(shape)).kinds).toEqual(['open-deck']);
  });

  it('closes a sliver hole', async () => {
    const [a, b, c] = first;
    const inner = [20, 0.02, 0];
    const hull = await readShape([...rest, [a, b, inner], [inner, b, c]]);
    expect(hull.kinds).toEqual(['holes']);
    expectBarge(hull);
  });

  it('gives the same hull whatever the order, the sense and the repeats of its triangles', async () => {
    const shape = [...box({ cuts: [4, 1, 3] }), ...panel([10, -4, 0], [0, 8, 0], [0, 0, 3], [1, 3])];
    const changes = fc.array(fc.tuple(fc.nat(), fc.boolean(), fc.boolean()), {
      minLength: shape.length,
      maxLength: shape.length,
    });
    const property = fc.asyncProperty(changes, async (each) => {
      const changed = shape
        .map((triangle, i) => ({
          triangle: each[i][1] ? triangle : triangle.toReversed(),
          order: each[i][0],
          isTwice: each[i][2],
        }))
        .sort((a, b) => a.order - b.order);
      expectBarge(
        await readShape(
          changed.flatMap(({ triangle, isTwice }) => (isTwice ? [triangle, triangle] : [triangle])),
        ),
      );
    });
    await fc.assert(property, { seed: 61, numRuns: 30 });
  });
});

import fc from 'fast-check';
import { box, expectBarge, faces, fan, moved, panel, prism, readShape, reversed } from '../../test/shapes';

const WALLS = ['bottom', 'deck'];
const fine = { cuts: [20, 4, 3] };
const { deck } = faces();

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

describe('several shells', () => {
  it('keeps two hulls', async () => {
    const hull = await readShape([
      ...box({ y: [3, 5] }),
      ...reversed(box({ y: [-5, -3], without: ['deck'] })),
    ]);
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
});

describe('half hulls', () => {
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
    await expect(readShape(shape)).rejects.toThrow(
      /half hull.*--mirror \(in a dossier, hull\.mirror: true\)/,
    );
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
});

describe('surfaces that cannot be trusted', () => {
  const withoutPanel = [
    ...box({ cuts: [4, 1, 3], without: ['port'] }),
    ...faces({ cuts: [4, 1, 3] }).port.filter((_, i) => i >> 1 !== 4),
  ];
  const band = (i, sign) => {
    const [turn, reach] = [(2 * Math.PI * i) / 8, 10 + sign * Math.cos((Math.PI * i) / 8)];
    return [reach * Math.cos(turn), reach * Math.sin(turn), sign * Math.sin((Math.PI * i) / 8)].map((value) =>
      Number(value.toFixed(6)),
    );
  };

  it.each([
    ['a large hole', withoutPanel, 'open over 10 m² at x = 10 to 20, y = 4 to 4, z = 1 to 2 m'],
    ['no transom', box({ without: ['aft'] }), 'open over 24 m² at x = 0 to 0'],
    ['neither deck nor transom', box({ without: ['aft', 'deck'] }), /lowest at x = 0, y = -?4, z = 0 m/],
    ['one of two hulls holed', [...box({ y: [5, 14] }), ...withoutPanel], 'x = 10 to 20, y = 4 to 4'],
    ['no bottom', box({ without: ['bottom'] }), '--axes forward,starboard,down'],
    [
      'an open deck with y up',
      moved(box({ without: ['deck'] }), ([x, y, z]) => [x, z, -y]),
      '--axes forward,up,starboard',
    ],
    ['a flat sheet', deck, 'encloses no volume'],
    [
      'plates that do not meet',
      [
        ...Object.values(faces()).flatMap((face, i) =>
          moved(face, (point) => point.map((value) => value + i / 10)),
        ),
        ...box({ x: [1, 2], y: [0, 1], z: [3, 4] }),
      ],
      'Much of the plating is open',
    ],
    [
      'a one-sided band',
      Array.from({ length: 8 }, (_, i) =>
        fan([band(i, 1), band(i + 1, 1), band(i + 1, -1), band(i, -1)]),
      ).flat(),
      /twisted.* near x = /,
    ],
    [
      'a deck pushed through the bottom',
      moved(box({ cuts: [4, 2, 1] }), ([x, y, z]) => [x, y, x === 10 && y === 0 && z === 3 ? -6 : z]),
      /passes through itself near x = (9|10)/,
    ],
  ])('%s', async (_, shape, words) => {
    await expect(readShape(shape)).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringMatching(words),
    });
  });
});

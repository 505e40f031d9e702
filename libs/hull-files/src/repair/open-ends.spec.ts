import { box, expectBarge, faces, fan, moved, readShape } from '../../test/shapes';

/** Plating between sections, each a list of points from the starboard sheer round the bottom to the port sheer. */
const plated = (sections) =>
  sections
    .slice(1)
    .flatMap((fore, i) =>
      fore.slice(1).flatMap((_, k) => fan([sections[i][k], sections[i][k + 1], fore[k + 1], fore[k]])),
    );

/** A section 6 m wide up to z = 3 m, whose top lies `rake` further forward than its bottom. */
const section = (x, bottom, rake = 0) => [
  [x + rake, -3, 3],
  [x, -3, bottom],
  [x, 3, bottom],
  [x + rake, 3, 3],
];

/** A barge of 40 × 6 × 3 m without a deck, whose bottom rises to `bottom` over the aft 8 m, where it is open. */
const openStern = (bottom, rake = 0) => [
  ...plated([section(0, bottom, rake), section(8, 0), section(40, 0)]),
  ...fan(section(40, 0)),
];

describe.each([
  ['stern', (shape) => shape],
  ['bow', (shape) => moved(shape, ([x, y, z]) => [40 - x, -y, z])],
])('a hull without a deck, open at the %s', (end, turned) => {
  it.each([
    [2.9, 0],
    [1.6, 0],
    [1, 0],
    [0, 0],
    [1.6, -1],
    [1.6, 1],
    [1, -3],
  ])('from z = %d m, with a rake of %d m', async (bottom, rake) => {
    const hull = await readShape(turned(openStern(bottom, rake)));
    expect(hull.volume).toBeCloseTo(6 * (120 - (8 * bottom) / 2 - (rake * (3 - bottom)) / 2), 6);
    expect(hull.notes).toMatch(
      new RegExp(`open end at the ${end} .*z = ${bottom} to 3 m.*\n.*deck at the sheer, z = 3 m`),
    );
  });
});

it('gives the displacement of the closed hull', async () => {
  expect((await readShape(openStern(1.6))).at(2.2).volume).toBeCloseTo(489.6, 6);
  expect((await readShape(openStern(1))).at(2).volume).toBeCloseTo(456, 6);
});

it.each([[['aft']], [['fore']], [['aft', 'fore']], [['aft', 'deck']], [['aft', 'fore', 'deck']]])(
  'closes a barge without %j',
  async (without) => {
    const hull = await readShape(box({ without, cuts: [4, 3, 2] }));
    expectBarge(hull);
    expect(hull.kinds).toEqual(without.map((face) => (face === 'deck' ? 'open-deck' : 'open-end')));
  },
);

it('closes both ends of a half hull', async () =>
  expectBarge(
    await readShape(box({ y: [0, 4], without: ['aft', 'fore', 'deck', 'starboard'] }), { mirror: true }),
  ));

it('closes the transoms of a catamaran', async () => {
  const hull = await readShape(box({ y: [2, 4], without: ['aft', 'deck'] }), { mirror: true });
  expect(hull.volume).toBeCloseTo(2 * 40 * 2 * 3, 6);
});

it('closes a round-bilged end under a sheer', async () => {
  const arc = (x, sheer) => [
    [x, -3, sheer],
    ...Array.from({ length: 25 }, (_, i) => [
      x,
      -3 * Math.cos((Math.PI * i) / 24),
      3 - 3 * Math.sin((Math.PI * i) / 24),
    ]),
    [x, 3, sheer],
  ];
  const hull = await readShape(plated([arc(0, 5), arc(4, 4), arc(40, 4)]));
  expect(hull.volume).toBeCloseTo(40 * (12 * 9 * Math.sin(Math.PI / 24) + 6) + 2 * 6, 6);
});

it('closes an end with a tunnel in it', async () => {
  const tunnel = (x) =>
    [
      [-3, 3],
      [-3, 0],
      [-1, 0],
      [0, 2],
      [1, 0],
      [3, 0],
      [3, 3],
    ].map(([y, z]) => [x, y, z]);
  expect((await readShape(plated([tunnel(0), tunnel(40)]))).volume).toBeCloseTo(40 * (18 - 2), 6);
});

describe('what is no flat end', () => {
  const knuckled = (x, bulge) => [
    [x, -3, 3],
    [x - bulge, -3, 2.3],
    [x, -3, 1.6],
    [x, 3, 1.6],
    [x - bulge, 3, 2.3],
    [x, 3, 3],
  ];
  const grid = { cuts: [4, 1, 3] };

  it.each([
    [
      'a high end that bulges',
      [...plated([knuckled(1, 1), knuckled(8, 0).map(([x, y, z]) => [x, y, z === 1.6 ? 0 : z])])],
    ],
    [
      'a sheer strake missing on one side',
      [
        ...box({ ...grid, without: ['port', 'deck'] }),
        ...faces(grid).port.filter((triangle) => !triangle.every(([x, , z]) => x >= 10 && x <= 20 && z >= 2)),
      ],
    ],
    [
      'a gap between the after body and the fore body',
      [...box({ x: [0, 19], without: ['fore'] }), ...box({ x: [21, 40], without: ['aft'] })],
    ],
    ['a nozzle', [...box(), ...box({ x: [-2, -1], y: [-1, 1], z: [0, 2], without: ['aft', 'fore'] })]],
    ['a deck that looks along x', moved(box({ without: ['deck'] }), ([x, y, z]) => [z, x, y])],
  ])('refuses %s', (_, shape) => expect(readShape(shape)).rejects.toThrow('The hull is open over'));
});

import { gzipSync } from 'node:zlib';
import {
  asciiStl,
  binaryStl,
  box,
  expectBarge,
  moved,
  prism,
  readFile,
  readForVessel,
  readShape,
  reversed,
} from '../test/shapes';
import { HULL_LIMITS } from './limits';
import { readSpace } from './read-hull';

const VESSEL = { length: 40, breadth: 8, depth: 3 };
const scaled = (factor, shape = box()) => moved(shape, (point) => point.map((value) => value * factor));
const yUp = (shape) => moved(shape, ([x, y, z]) => [x, z, -y]);
const flared = prism([
  [-3, 0],
  [3, 0],
  [4, 3],
  [-4, 3],
]);

describe('options', () => {
  it.each([
    [{ unit: 'mm' }, scaled(1000)],
    [{ unit: 'ft' }, scaled(1 / 0.3048)],
    [{ unit: 'cm', scale: 25 }, scaled(4)],
    [{ axes: ['forward', 'up', 'starboard'] }, yUp(box())],
    [{ axes: ['aft', 'port', 'up'] }, reversed(moved(box(), ([x, y, z]) => [-x, y, z]))],
    [
      { axes: ['port', 'up', 'forward'], unit: 'mm', origin: [500, 0, -20_000] },
      moved(scaled(1000), ([x, y, z]) => [y + 500, z, x - 20_000]),
    ],
    [{ origin: 'aft-keel' }, box({ x: [-20, 20], z: [-2, 1] })],
  ])('%j', async (options, shape) => {
    const hull = await readShape(shape, options);
    expect(hull.repairs).toEqual([]);
    expectBarge(hull);
  });

  it('keeps port to port', async () => {
    const hull = await readShape(yUp(box({ y: [1, 9] })), { axes: ['forward', 'up', 'starboard'] });
    expect(hull.bounds.y).toEqual([1, 9]);
  });

  it('notes a hull that is higher than wide', async () => {
    expect((await readShape(yUp(box()))).notes).toContain('--axes forward,up,starboard');
  });

  it('reads a lopsided tank against the centre plane', async () => {
    const content = Buffer.from(
      asciiStl(
        prism([
          [0, 0],
          [3, 0],
          [4, 3],
          [0, 3],
        ]),
      ),
    );
    expect((await readSpace({ name: 'tank.stl', content })).repairs).toEqual([]);
  });
});

describe("the dossier's particulars", () => {
  it.each([
    ['millimetres', scaled(1000), /40000 m long.*vessel\.length 40 m.*millimetres/, { unit: 'mm' }],
    ['feet', scaled(1 / 0.3048), /in feet/, { unit: 'ft' }],
    ['inches', scaled(1 / 0.0254), /in inches/, { unit: 'in' }],
    ['a model', scaled(1 / 25), /drawn to a scale/, { scale: 25 }],
    ['y up', yUp(box()), /y seems to point up/, { axes: ['forward', 'up', 'starboard'] }],
    [
      'y up in millimetres, deck open',
      yUp(scaled(1000, box({ without: ['deck'] }))),
      /millimetres.*; and y seems to point up/,
      { unit: 'mm', axes: ['forward', 'up', 'starboard'] },
    ],
    [
      'y forward',
      moved(box(), ([x, y, z]) => [-y, x, z]),
      /y forward/,
      { axes: ['starboard', 'forward', 'up'] },
    ],
    [
      'z down from the keel',
      moved(box(), ([x, y, z]) => [x, -y, -z]),
      /z down/,
      { axes: ['forward', 'starboard', 'down'] },
    ],
    [
      'x aft',
      moved(box(), ([x, y, z]) => [-x, -y, z]),
      /lengths run aft/,
      { axes: ['aft', 'starboard', 'up'] },
    ],
    [
      'an origin amidships on the waterline',
      box({ x: [-20, 20], z: [-2, 1] }),
      /x = -20 to 20 m and z = -2 to 1 m/,
      { origin: [-20, 0, -2] },
    ],
    ['an origin at the side', box({ y: [0, 8] }), /y = 0 to 8 m/, { origin: [0, 4, 0] }],
    ['a closed half', box({ y: [0, 4] }), /half hull/, { mirror: true }],
  ])('refuses %s, and names the options that mend it', async (_, shape, cause, mend) => {
    const { message } = await readForVessel(shape, VESSEL).catch((error) => error);
    expect(message).toMatch(cause);
    for (const [name, value] of Object.entries(mend))
      expect(message).toContain(value === true ? `--${name} ` : `--${name} ${value} `);
    expectBarge(await readForVessel(shape, VESSEL, mend));
  });

  it('refuses z down from the deck by the shape, unless the axes are confirmed', async () => {
    const capsized = moved(flared, ([x, y, z]) => [x, -y, 3 - z]);
    await expect(readForVessel(capsized, VESSEL)).rejects.toThrow('upside down');
    expect((await readForVessel(capsized, VESSEL, { axes: ['forward', 'port', 'up'] })).volume).toBeCloseTo(
      840,
    );
    expect((await readForVessel(flared, VESSEL)).repairs).toEqual([]);
  });

  it.each([
    [40.7, []],
    [41, ['particulars']],
    [44.4, ['particulars']],
  ])('goes on with a stated length of %d m', async (length, kinds) => {
    expect((await readForVessel(box(), { ...VESSEL, length })).kinds).toEqual(kinds);
  });

  it('doubts only the origin when the axes are given', async () => {
    const { message } = await readForVessel(box(), VESSEL, { axes: ['aft', 'starboard', 'up'] }).catch(
      (error) => error,
    );
    expect(message).toContain('--origin 40,0,0');
    expect(message).not.toContain('--axes');
  });

  it('notes a given origin that lies far from the stern and the keel', async () => {
    expect((await readForVessel(box(), VESSEL, { origin: [20, 0, 2] })).kinds).toEqual([
      'off-perpendicular',
      'off-baseline',
    ]);
  });

  it('refuses the hull of another vessel', async () => {
    await expect(readForVessel(box(), { ...VESSEL, length: 44.5, breadth: 6 })).rejects.toThrow(
      'No unit or axes explain it',
    );
  });

  it('allows for a deckhouse, overhangs and absent particulars', async () => {
    const housed = [...box({ x: [-1, 39] }), ...box({ x: [2, 8], y: [-2, 2], z: [2, 9] })];
    expect((await readForVessel(housed, { lengthWaterline: 36, depth: 3 })).kinds).toEqual([
      'overlapping-shells',
    ]);
    expectBarge(await readForVessel(box(), {}));
  });
});

describe('limits', () => {
  it.each([
    ['too long', scaled(1000), /40000 m long.*millimetres/],
    ['too small', scaled(1e-4), /0\.004 m long/],
    ['beyond all measure', scaled(1e200), /Check its unit and scale/],
    ['far from its origin', box({ x: [5000, 5040] }), /from the origin/],
  ])('refuses a hull that is %s', async (_, shape, words) => {
    await expect(readShape(shape)).rejects.toThrow(words);
  });

  it('refuses one triangle more than two million', async () => {
    const content = Buffer.alloc(84 + 50 * 2_000_001);
    content.writeUInt32LE(2_000_001, 80);
    await expect(readFile('hull.stl', content)).rejects.toThrow('more than 2,000,000 triangles');
  });

  it.each([
    ['triangles', 11, asciiStl(box()), 'more than 11 triangles'],
    ['fileBytes', 2 ** 20, gzipSync(Buffer.alloc(2 ** 20 + 1)), 'larger than 1 MiB when unzipped'],
    [
      'fileBytes',
      2 ** 20,
      Buffer.concat([gzipSync(Buffer.alloc(2 ** 20)), gzipSync('x')]),
      'larger than 1 MiB when unzipped',
    ],
    ['fileBytes', 2 ** 20, Buffer.alloc(2 ** 20 + 1), 'larger than 1 MiB.'],
    ['pieces', 1, binaryStl([...box(), ...box({ x: [50, 60] })]), 'x = 50'],
    ['openEdges', 3, binaryStl(box({ without: ['deck'] })), '4 open edges'],
    ['mergedTriangles', 23, binaryStl([...box(), ...box({ x: [30, 60] })]), 'Unite them'],
  ])('holds to the limit on %s', async (limit, value, content, words) => {
    const lowered = jest.replaceProperty(HULL_LIMITS, limit, value);
    try {
      await expect(readFile('hull.stl', content)).rejects.toThrow(words);
    } finally {
      lowered.restore();
    }
  });
});

describe('a size that no particulars confirm', () => {
  const launch = (times) =>
    moved(box({ x: [0, 9], y: [-1.5, 1.5], z: [0, 1.2] }), (point) => point.map((value) => value * times));

  it.each([
    ['cm', 100],
    ['in', 1 / 0.0254],
  ])('draws a note for a launch in %s', async (unit, times) => {
    const words = `the hull is 9 m long: give --unit ${unit} `;
    expect((await readShape(launch(times))).notes).toContain(words);
    expect((await readForVessel(launch(times), {})).notes).toContain(words);
    expect((await readShape(launch(times), { unit })).kinds).toEqual([]);
  });

  it('draws none for a launch, or for the largest of ships', async () => {
    for (const shape of [launch(1), box({ x: [0, 399], y: [-30, 30], z: [0, 33] })])
      expect((await readShape(shape)).kinds).toEqual([]);
  });
});

describe('a mast', () => {
  const masted = (top) => [...box(), ...box({ x: [19, 20], y: [-0.5, 0.5], z: [2, top] })];

  it.each([14, 45])('to %d m is no sign of wrong axes', async (top) => {
    expect((await readShape(masted(top))).kinds).toEqual(['overlapping-shells']);
    const vessel = { length: 40, breadth: 8, depth: 3 };
    expect((await readForVessel(masted(top), vessel)).kinds).toEqual(['overlapping-shells']);
  });

  it('is no more so than a deckhouse of several decks', async () =>
    expect((await readShape([...box(), ...box({ x: [2, 10], y: [-3, 3], z: [2, 15] })])).notes).not.toContain(
      '--axes',
    ));
});

import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { OBJ, OBJ_VERTICES } from '../../test/samples';
import { asciiStl, binaryStl, box, expectBarge, readFile } from '../../test/shapes';
import { Scanner } from './scanner';

const STL = asciiStl(box());
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('STL', () => {
  it.each([
    ['ASCII', STL],
    ['binary', binaryStl(box())],
    [
      'binary with a header that starts with "solid"',
      binaryStl(box(), 'solid hull\n facet normal'.padEnd(80)),
    ],
    ['binary with a line end after it', Buffer.concat([binaryStl(box()), Buffer.from('\r\n')])],
    ['binary with a count of zero', binaryStl(box()).fill(0, 80, 84)],
    ['gzipped', gzipSync(STL)],
    ['gzipped binary', gzipSync(binaryStl(box()))],
    ['gzipped in two parts', Buffer.concat([gzipSync(STL.slice(0, 900)), gzipSync(STL.slice(900))])],
    ['in capitals with CRLF', STL.toUpperCase().replaceAll('\n', '\r\n')],
    ['with CR alone and tabs', STL.replaceAll('\n', '\r').replaceAll(' ', '\t')],
    ['with a byte-order mark', `\uFEFF${STL}`],
    ['in UTF-16', utf16(`\uFEFF${STL}`)],
    ['in big-endian UTF-16 without a mark', utf16(STL).swap16()],
    ['named in a code page', Buffer.from(STL.replace('hull', 'Schiffskörper vertex'), 'latin1')],
    ['with decimal commas and exponents', STL.replaceAll(' 40 ', ' 4,0E+001 ').replaceAll(' -4 ', ' -.4D1 ')],
    ['with NaN normals', STL.replaceAll('normal 0 0 0', 'normal nan -nan 1.#QNAN')],
    ['in two solids', asciiStl(box().slice(0, 5)) + asciiStl(box().slice(5))],
  ])('reads %s', async (_, content) => {
    const hull = await readFile('hull.stl', content);
    expect(hull.repairs).toEqual([]);
    expectBarge(hull);
  });

  it.each([
    [STL.replace('vertex 0 4 0', 'vertex 0 NaN 0'), 'hull.stl:5: Expected a finite number, not "NaN"'],
    [STL.replace('vertex 0 4 0', 'vertex 0 1e999 0'), 'hull.stl:5: Expected a finite number'],
    [STL.replace('vertex 0 4 0', 'vertex 0 4'), 'hull.stl:6: Expected a finite number, not "vertex"'],
    [STL.replace('endsolid hull\n', ''), 'may be cut short'],
    [STL.slice(0, 60), 'but the file ends'],
    [binaryStl(box()).subarray(0, 600), 'gives 12 triangles, but the file holds 10'],
    [
      binaryStl([
        ...box(),
        [
          [0, 0, 0],
          [1, Infinity, 0],
          [1, 1, 1],
        ],
      ]),
      'Triangle 13 has a corner at 1, Infinity, 0',
    ],
    [gzipSync(STL).subarray(0, 100), 'damaged or cut short'],
    [gzipSync(STL).map((byte, i, all) => (i === all.length - 6 ? ~byte : byte)), 'damaged or cut short'],
    ['solid\nendsolid\n', 'holds no surface'],
    ['', 'The file is empty'],
    ['ISO-10303-21;\nHEADER;', 'The STEP file ends without END-ISO-10303-21'],
  ])('refuses broken file %#', async (content, words) => {
    await expect(readFile('hull.stl', content)).rejects.toThrow(words);
  });

  it('reads every number as JavaScript does', () => {
    const written = fc.tuple(
      fc.double({ min: -1e6, max: 1e6, noNaN: true }),
      fc.nat(17),
      fc.constantFrom('toFixed', 'toExponential'),
    );
    const property = fc.property(written, ([value, digits, style]) => {
      const scanner = new Scanner(Buffer.from(value[style](digits)));
      scanner.next();
      expect(scanner.number()).toBe(Number(value[style](digits)));
    });
    fc.assert(property, { seed: 61, numRuns: 1000 });
  });
});

describe('OBJ', () => {
  it.each([
    ['quadrilaterals', OBJ],
    [
      'negative indices',
      `v 9 9 9\n${OBJ.replace(/^f.*/gm, (face) => face.replace(/\d/g, (index) => index - 9))}v 99 99 99\n`,
    ],
    [
      'textures and normals',
      `mtllib a.mtl\nvt 0 0\nvn 0 0 1\ns off\n${OBJ.replace(/^f.*/gm, (face) => face.replace(/\d/g, '$&/1/1'))}`,
    ],
    ['continued lines and comments', OBJ.replace('f 5 6 7 8', 'f 5 6\\\r\n 7 \\\n 8 # deck')],
    ['vertex colours', OBJ.replace(/^v.*/gm, '$& 0.5 0.5 0.5')],
  ])('reads %s', async (_, content) => {
    const hull = await readFile('hull.txt', content);
    expect(hull).toMatchObject({ format: 'obj', repairs: [] });
    expectBarge(hull);
  });

  it('spans a concave face within its outline', async () => {
    const plan = [
      [0, -4],
      [20, -4],
      [40, -4],
      [40, 4],
      [0, 4],
      [0, 2],
      [10, 2],
      [10, -2],
      [0, -2],
    ];
    const n = plan.length;
    const numbers = plan.map((_, i) => i + 1);
    const content = [
      ...[0, 3].flatMap((z) => plan.map(([x, y]) => `v ${x} ${y} ${z}`)),
      `f ${numbers.toReversed().join(' ')}`,
      `f ${numbers.map((i) => i + n).join(' ')}`,
      ...numbers.map((i) => `f ${i} ${(i % n) + 1} ${(i % n) + 1 + n} ${i + n}`),
    ].join('\n');
    const hull = await readFile('hull.obj', content);
    expect(hull.repairs).toEqual([]);
    expect(hull.at(1)).toMatchObject({
      volume: expect.closeTo(280),
      wettedArea: expect.closeTo(280 + 96 + 20),
    });
  });

  it('gives a non-planar face the volume of the ruled surface', async () => {
    const hull = await readFile('hull.obj', OBJ.replace('v 40 4 3', 'v 40 4 4'));
    expect(hull.notes).toBe('Spanned 1 non-planar face with triangles, the first on line 12.');
    expect(hull.volume).toBeCloseTo(320 * 3.25, 6);
  });

  it.each([
    ['f 1 2 9', ':9: Expected the number of one of the 8 vertices given so far, not "9"'],
    ['f 0 1 2', 'not "0"'],
    ['f 1 2 -9', 'not "-9"'],
    ['f 1 2 2.5', 'not "2.5"'],
    ['f 1 2', 'has 2 corners'],
    ['v 1 2\nv 1 2 3', ':9: Expected a finite number, but the line ends'],
    ['v 1 inf 3', 'not "inf"'],
    ['cstype bspline\nsurf 0 1 0 1 1 2 3 4', 'NURBS'],
    ['f1 2 3', 'Expected an OBJ statement'],
    ['', 'holds no surface'],
  ])('refuses %j', async (statement, words) => {
    await expect(readFile('hull.obj', OBJ_VERTICES + statement)).rejects.toThrow(words);
  });
});

it.each([
  ['model.ftm', 'FREE!ship\r\n2.6\r\n2\r\n', 'a FreeShip model'],
  ['model', '\t\0\0\0FREE!ship\x08\0\0\0', 'a FreeShip model'],
  ['lines.json', '[{"x": 0, "y": 4}]', 'a JSON file'],
  ['lines.txt', '{\n  "stations": []\n}', 'a JSON file'],
  ['design.msd', '\0\x01\x02', 'a Maxsurf design, by its name'],
  ['hull.sat', '700 0 1 0\n@4 ACIS', 'an ACIS model, by its name'],
  ['hull.stl', 'version https://git-lfs.github.com/spec/v1\n', 'a Git LFS pointer'],
])('names what %s is', (name, content, what) =>
  expect(readFile(name, content)).rejects.toThrow(`This is ${what}`),
);

describe('groups and solids', () => {
  const HOUSE = box({ x: [10, 20], y: [-2, 2], z: [3, 5] });
  const objOf = (shape) =>
    shape
      .map((corners) => `${corners.map((point) => `v ${point.join(' ')}\n`).join('')}f -3 -2 -1\n`)
      .join('');

  it.each([
    ['hull.obj', `o Barge\ng Shell\n${objOf(box())}g Deck house # aft\n${objOf(HOUSE)}`],
    ['hull.stl', asciiStl(box()).replace('hull', 'Shell') + asciiStl(HOUSE).replace('hull', 'Deck house')],
  ])('are chosen by name in %s', async (name, content) => {
    expect((await readFile(name, content)).volume).toBeCloseTo(960 + 80, 3);
    expectBarge(await readFile(name, content, { exclude: ['deck house'] }));
    expectBarge(await readFile(name, content, { include: ['Shell'] }));
  });

  it('cannot be chosen in a file that has none', () =>
    expect(readFile('hull.stl', binaryStl(box()), { exclude: ['house'] })).rejects.toThrow(
      'no layers or named bodies',
    ));
});

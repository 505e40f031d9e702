import { GHS, GHS_HULL, ghsComponent, ghsFile, ghsPart, ghsShape } from '../../test/samples';
import { expectBarge, readFile } from '../../test/shapes';

const read = (content) => readFile('hull.gf', content);
const block = (name, stations, [inner, outer], [low, high]) =>
  ghsShape(
    name,
    stations.map((x) => [x, [inner, low], [outer, low], [outer, high], [inner, high], [inner, low]]),
  );
const hullOf = (sections, component = {}) =>
  ghsFile(ghsShape('HULL', sections), ghsComponent('HULL', component), ghsPart('HULL', 1, ['HULL']));
const withBlock = (shape, component) =>
  ghsFile(GHS_HULL, shape, ghsComponent('B', component), ghsPart('HULL', 1, ['HULL', 'B']));

describe('GHS geometry', () => {
  it.each([
    ['half sections, in feet though metres are preferred', GHS],
    ['halves that stop short of the centreline', hullOf([-40, 0].map((x) => [x, [4, 0], [4, 3]]))],
    [
      'whole sections that start at different points',
      hullOf(
        [
          [-40, [4, 0], [4, 3], [-4, 3], [-4, 0]],
          [0, [-4, 3], [-4, 1], [-4, 0], [1, 0], [4, 0], [4, 2], [4, 3]],
        ],
        { side: 1 },
      ),
    ],
    [
      'a shifted shape',
      hullOf(
        [0, 40].map((x) => [x, [4, 1], [4, 4]]),
        { shift: [-40, 0, -1] },
      ),
    ],
    [
      'tanks and windage, which do not float',
      ghsFile(
        GHS_HULL,
        block('B', [-10, 0], [0, 4], [3, 6]),
        ghsComponent('B'),
        ghsPart('HULL', 1, ['HULL']),
        ghsPart('TANK', 4, ['B']),
        '0\n',
        ghsPart('HOUSE', 10, ['B']),
        '*CRT\n1,Vent\n0,0,9\n',
      ),
    ],
    [
      'point codes, spaces and CRLF',
      GHS.replace(/^(13\.\d+),(9\.\d+)$/gm, '$1 , $2,0,0.,DK').replaceAll('\n', ' \r\n'),
    ],
  ])('reads %s', async (_, content) => {
    const hull = await read(content);
    expect(hull).toMatchObject({ format: 'ghs', repairs: [] });
    expectBarge(hull);
  });

  it('puts the bow forward', async () => {
    const hull = await read(
      hullOf([
        [-40, [0, 0], [0, 3]],
        [-30, [4, 0], [4, 3]],
        [0, [4, 0], [4, 3]],
      ]),
    );
    expect(hull.volume).toBeCloseTo(720 + 120, 6);
    expect(hull.centroid[0]).toBeCloseTo((720 * 15 + 120 * (30 + 10 / 3)) / 840, 6);
  });

  it('rakes an end to a line, and another to a point', async () => {
    const hull = await read(
      hullOf([
        [-40, [0, 3]],
        [-30, [4, 0], [4, 3]],
        [-5, [4, 0], [4, 3]],
        [0, [0, 3], [4, 3]],
      ]),
    );
    expect(hull.volume).toBeCloseTo(24 * (10 / 3 + 25 + 5 / 2), 6);
  });

  it.each([
    [1, 1, -2.5],
    [-1, 1, 2.5],
    [0, 2, 0],
  ])('adds a skeg with side %d', async (side, count, y) => {
    const hull = await read(withBlock(block('B', [-10, 0], [2, 3], [-1, 0.5]), { side }));
    expect(hull.at(-0.5)).toMatchObject({ volume: expect.closeTo(5 * count, 4), tcb: expect.closeTo(y, 4) });
    expect(hull.volume).toBeCloseTo(960 + 10 * count, 3);
  });

  it('deducts a tunnel', async () => {
    const hull = await read(
      withBlock(block('B', [-36, -35], [-5, 5], [0.5, 1.5]), { side: 1, effectiveness: -1 }),
    );
    expect(hull.at(2)).toMatchObject({
      volume: expect.closeTo(632, 3),
      wettedArea: expect.closeTo(512 - 2 + 32, 3),
    });
  });

  it.each([
    [GHS.replace('****\n', ''), 'Expected the closing line ****'],
    [GHS.replace('HULL\n2\n', 'HULL\n3\n'), 'rising order'],
    [GHS.replace('\n0,4\n', '\n0,2\n'), 'hull.gf:15: The shape has more points'],
    [GHS.replace('HULL\n2\n', 'HULL\n1\n'), 'more points or sections than it states'],
    [GHS.replace('\n0,0\n', '\n0,NaN\n'), 'hull.gf:8: Expected a point'],
    [GHS.replace('HULL\n2\n', 'HULL\n1e9\n'), 'from 1 to 1000 sections'],
    [ghsFile(GHS_HULL, ghsPart('HULL', 1, ['KEEL'])), 'No component "KEEL"'],
    [ghsFile(GHS_HULL, ghsPart('TANK', 4, ['HULL'])), 'no part that displaces water'],
    [
      hullOf(
        [-40, 0].map((x) => [x, [4, 0], [4, 3]]),
        { effectiveness: 0.9 },
      ),
      'effectiveness of 0.9',
    ],
  ])('refuses broken file %#', async (content, words) => {
    await expect(read(content)).rejects.toThrow(words);
  });
});

describe('deductions', () => {
  const records = [
    GHS_HULL,
    block('WELL', [-20, -10], [0, 2], [0, 3]),
    block('PLUG', [-20, -10], [0, 2], [0, 1]),
    ghsComponent('WELL', { effectiveness: -1, side: 1 }),
    ghsComponent('PLUG', { side: 1 }),
  ];
  const [welled, plug] = [ghsPart('HULL', 1, ['HULL', 'WELL']), ghsPart('PLUG', 1, ['PLUG'])];

  it.each([
    ['after', [welled, plug]],
    ['before', [plug, welled]],
  ])('leave a part alone that comes %s their own', async (_, parts) =>
    expect((await read(ghsFile(...records, ...parts))).volume).toBeCloseTo(960 - 60 + 20, 3),
  );

  it('cut the whole hull when they are a part by themselves, with a note', async () => {
    const hull = await read(ghsFile(...records, ghsPart('HULL', 1, ['HULL']), ghsPart('WELL', 1, ['WELL'])));
    expect([hull.volume, hull.kinds]).toEqual([expect.closeTo(960 - 60, 3), ['deduction']]);
  });

  it('stay when another part is left out by name', async () => {
    const hull = await readFile('hull.gf', ghsFile(...records, welled, plug), { exclude: ['plug'] });
    expect(hull.volume).toBeCloseTo(960 - 60, 3);
  });
});

describe('a file whose figures are metres', () => {
  const inMetres = (points, head = 'P:M\n') =>
    `Barge\n${head}*\nHULL\n2\n-40,3\n${points}0,3\n${points}0,0,0\n${ghsComponent('HULL')}${ghsPart('HULL', 1, ['HULL'])}****\n`;
  const POINTS = '0,0\n4,0\n4,3\n';

  it.each(['P:M\n', ''])('draws a note, with the head %j', async (head) =>
    expect((await read(inMetres(POINTS, head))).notes).toMatch(/read in feet.* 40 m long: give --unit m /),
  );

  it('draws none when it prefers feet, was converted to them, or the unit is given', async () => {
    const hulls = [
      read(inMetres(POINTS, 'P:F\n')),
      read(GHS),
      readFile('hull.gf', inMetres(POINTS), { unit: 'm' }),
    ];
    expect((await Promise.all(hulls)).flatMap(({ kinds }) => kinds)).toEqual([]);
  });

  it.each([
    ['a knuckle written twice', '0,0\n4,0\n4,0\n4,3\n'],
    ['every point written twice', '0,0\n0,0\n4,0\n4,0\n4,3\n4,3\n'],
    ['a point on the centreline', `${POINTS}0,3\n`],
  ])('is read with %s and left out of the count', async (_, points) => {
    const hull = await readFile('hull.gf', inMetres(points), { unit: 'm' });
    expectBarge(hull);
    expect(hull.kinds).toEqual(['uncounted-points']);
  });
});

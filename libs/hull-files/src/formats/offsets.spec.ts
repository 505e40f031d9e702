import { writeXlsx } from '@riverworthy/tables';
import { sheetRows, workbook } from '@riverworthy/tables/testing';
import { GRID, POINTS } from '../../test/samples';
import { expectBarge, readFile } from '../../test/shapes';

const read = (content, options = {}) => readFile('offsets.csv', content, options);
const steps = (count, from, to) =>
  Array.from({ length: count + 1 }, (_, i) => from + ((to - from) * i) / count);

describe('tables of offsets', () => {
  it.each([
    ['stations by waterlines', GRID],
    ['an empty corner', GRID.slice(1)],
    ['waterlines by stations', 'z,0,20,40\n3,4,4,4\n0,4,4,4\n'],
    ['waterlines by stations, unheaded', ',0,20,40\n0,4,4,4\n3,4,4,4\n'],
    [
      'worded headings and station numbers',
      'Station,x (m),WL 0 m,WL 1 m,z=3,Remarks\n0,0,4,4,4,transom\n1,40,4,4,4\n',
    ],
    [
      'titles, semicolons, decimal commas and a footnote',
      '\uFEFF40 m barge;;\r\n\r\nx\\z;WL 0,0;WL 1,5;WL 3,0\r\n0;4,0;4,0;4,0\r\n40,0;4,0;4,0;4,0\r\nMoulded;;\r\n',
    ],
    ['millimetres by the title', 'Half-breadths in mm\nx,0,3000\n0,4000,4000\n40000,4000,4000\n'],
    [
      'stations in metres and the rest in millimetres',
      'Units:,mm\nx [m],0,3000\n0,4000,4000\n40,4000,4000\n',
    ],
    ['a deck line', 'x,0,2,4,Deck y,Deck z\n0,4,4,,4,3\n40,4,4,9,4,3\n'],
    ['points', POINTS],
    ['points without headings', POINTS.slice(6)],
    ['points set off by spaces', POINTS.replaceAll(',', '  ')],
    [
      'points by waterline, in other columns',
      'Height (mm),Half-breadth (mm),X (m)\n0,4000,0\n0,4000,40\n3000,4000,0\n3000,4000,40\n',
    ],
    [
      'points from the deck down, to starboard, with merged cells',
      'x,y,z\n0,-4,3\n,-4,0\n,0,0\n40,-4,3\n,-4,1\n,-4,0\n',
    ],
    [
      'points all round',
      `x,y,z\n${[0, 40].map((x) => `${x},4,3\n${x},4,0\n${x},-4,0\n${x},-4,3\n`).join('')}`,
    ],
  ])('reads %s', async (_, content) => {
    const hull = await read(content);
    expect(hull).toMatchObject({ format: 'offsets', repairs: [] });
    expectBarge(hull);
  });

  it('finds the offsets in a workbook', async () => {
    const sheet = (name, [headings, ...rows]) => ({
      name,
      columns: headings.map((header) => ({ header })),
      rows,
    });
    const content = await writeXlsx([
      sheet('Cover', [['Barge']]),
      sheet('Lines', [
        ['x', '0', '3'],
        [0, 4, 4],
        [40, 4, 4],
      ]),
    ]);
    expectBarge(await readFile('offsets.xlsx', content));
  });

  it('takes the options', async () => {
    expectBarge(await read(GRID, { mirror: true }));
    expectBarge(await read('x,y,z\n4,0,0\n4,3,0\n4,0,-40\n4,3,-40\n', { axes: ['starboard', 'up', 'aft'] }));
    expect((await read(GRID, { origin: [0, -6, 0], mirror: true })).bounds.y).toEqual([-10, 10]);
  });

  it("gives a Wigley hull the trapezium rule's volume, as a grid and as points", async () => {
    const [xs, zs] = [steps(20, 0, 100), steps(10, 0, 6.25)];
    const y = (x, z) => 5 * (1 - (x / 50 - 1) ** 2) * (1 - (z / 6.25 - 1) ** 2);
    // On a parabola in n parts, the rule falls short by 1/n²; the draught spans half a parabola.
    const volume = (4 / 9) * 100 * 10 * 6.25 * (1 - 1 / 20 ** 2) ** 2;
    const grid = await read([['x', ...zs], ...xs.map((x) => [x, ...zs.map((z) => y(x, z))])].join('\n'));
    const points = await read(['x,y,z', ...xs.flatMap((x) => zs.map((z) => [x, y(x, z), z]))].join('\n'));
    expect(grid.volume).toBeCloseTo(volume, 6);
    expect(points.volume / volume).toBeCloseTo(1, 3);
    for (const hull of [grid, points]) expect(hull.centroid[1]).toBeCloseTo(0, 9);
  });

  it.each([
    ['between two offsets is bridged', 'x,0,1,3\n0,1,,4\n40,1,2,4\n', 40 * 15, 'line 2, column C'],
    [
      'under the offsets is a rising bottom',
      'x,0,1.5,3\n0,-,4,4\n10,4,4,4\n40,4,4,4\n',
      960 - 60,
      'the first at x = 0',
    ],
    [
      'over the offsets is a lower deck',
      'x,0,1.5,3\n0,4,4\n10,4,4,4\n40,4,4,4\n',
      960 - 60,
      'does not reach',
    ],
    ['all along a station leaves it out', 'x,0,3\n0,4,4\n10,,\n40,4,4\n', 960, '1 station without offsets'],
  ])('an empty cell %s', async (_, content, volume, words) => {
    const hull = await read(content);
    expect(hull.kinds).toEqual(['empty-cells']);
    expect(hull.notes).toContain(words);
    expect(hull.volume).toBeCloseTo(volume, 6);
  });

  it('starts a station at its keel height', async () => {
    expect((await read('x,keel z,0,1.5,3\n0,0.5,,4,4\n40,0.5,,4,4\n')).volume).toBeCloseTo(40 * (4 + 12), 6);
  });

  it.each([
    ['Station,0,3\n0,4,4\n1,4,4\n2,4,4\n', 'may be the numbers of the stations'],
    ['Frame,0,3\n0,4,4\n10,4,4\n20,4,4\n', 'may be the numbers of the stations'],
    ['x,WL0,WL1,WL2\n0,4,4,4\n40,4,4,4\n', 'may be the numbers of the waterlines'],
    ['Station,y,z\n0,4,0\n0,4,3\n1,4,0\n1,4,3\n', 'may hold the numbers of the stations'],
    ['x,Base,1.5,3\n0,4,4,4\n40,4,4,4\n', ':1: Column B: Expected the z of a waterline, not "Base"'],
    ['x,0,3\n0,4,4,5\n40,4,4\n', 'Column D: Expected the z of a waterline, but the cell is empty'],
    [GRID.replace('20,4,4', '20,4,four'), ':3: Expected a number, not "four"'],
    [GRID.replace('20,4,4', '20,4,NaN'), ':3: Expected a number'],
    [GRID.replace('20,4,4', '20,4,-4'), ':3: Column C: Expected a half-breadth of zero or more'],
    [GRID.replace('20,', '40,'), ':4: Column A: The station at x = 40 is given twice'],
    ['x,0,3\n0,4,4\n', 'Found 1 section'],
    [POINTS.replace('40,0,0', ',0,0'), ':5: The point has no x'],
    [POINTS.replace('40,4,0', '40,4,'), ':6: The point has no z'],
    [POINTS.replace('40,4,0', '40,4,5,0'), ':6: The row has more cells'],
    [POINTS.replace('40,4,0', '39,4,0'), ':6: No other point lies at x = 39'],
    [POINTS.replace('x,y,z', 'a,b,c'), ':1: Expected the headings x, y and z'],
    ['x,y,z\n0,1,0\n0,4,3\n0,4,0\n0,1,3\n40,4,0\n40,4,3\n', ':2: The section at 0 crosses itself'],
    ['name,mass\nanchor,5\n', 'Found no hull'],
  ])('refuses %j', async (content, words) => {
    await expect(read(content)).rejects.toThrow(words);
  });
});

describe('the lists of FreeShip and its kin', () => {
  // 6 m wide and 3 m deep, with the bottom rising 0.8 m over 6 m at each end.
  const VOLUME = 6 * (40 * 3 - 6 * 0.8);
  const STATIONS = [
    [0, 0.8],
    [6, 0],
    [34, 0],
    [40, 0.8],
  ].map(([x, z]) => [
    [x, 0, z],
    [x, 3, z],
    [x, 3, 3],
  ]);
  const block = (heading, points) =>
    `${heading}\r\n${points.map((point, i) => `   ${point.map((value) => value.toFixed(4)).join('    ')}${i === 1 ? '  KNUCKLE' : ''}\r\n`).join('')}`;
  const OTHERS =
    block('Buttock 1.500', [
      [0, 1.5, 0.8],
      [6, 1.5, 0],
    ]) +
    block('Waterline 2.000', [
      [0, 3, 2],
      [40, 3, 2],
    ]);
  const BLOCKS = STATIONS.map((points) => block(`Station ${points[0][0]}.000`, points)).join('');

  it.each([
    ['station blocks', BLOCKS + OTHERS],
    ['station blocks after the others, with decimal commas', (OTHERS + BLOCKS).replaceAll('.', ',')],
    [
      'stations in two curves each',
      STATIONS.map(([keel, chine, sheer]) =>
        [
          [sheer, chine],
          [keel, chine],
        ]
          .map((curve) => block(`Station ${keel[0]}`, curve))
          .join(''),
      ).join(''),
    ],
    [
      'markers',
      `Station Index\tLong. Pos. m\tOffset m\tHeight m\n${STATIONS.flatMap((points, i) => points.map((point) => [i + 1, ...point].join('\t'))).join('\n')}`,
    ],
  ])('reads %s', async (_, content) => expect((await read(content)).volume).toBeCloseTo(VOLUME, 6));

  it.each([
    [
      BLOCKS +
        block('Station 6.000', [
          [6, 1, 5],
          [6, 1, 7],
        ]),
      /:18: This curve does not join/,
    ],
    [BLOCKS.replace('0.8000', 'x'), /:2: Expected a point/],
  ])('refuses broken station blocks %#', (content, words) => expect(read(content)).rejects.toThrow(words));
});

it.each([
  ['a half-breadth that was never calculated', '<c><f>2+2</f><v>0</v></c>', /Cell C3 holds a formula/],
  ['an error value', '<c t="e"><v>#N/A</v></c>', /Cell C3 holds the error value #N\/A/],
])('refuses a workbook with %s', async (_, cell, words) => {
  const rows = sheetRows([
    ['x', 0, 3],
    [0, 4, 4],
    [40, 4, cell],
  ]);
  await expect(readFile('offsets.xlsx', workbook(rows))).rejects.toThrow(words);
});

it('refuses a row of totals, which would make one more station', async () => {
  const markers = 'Station,x,y,z\n1,0,4,0\n1,0,4,3\n2,40,4,0\n2,40,4,3\nTotal,80,16,6';
  await expect(read(markers)).rejects.toThrow(':6: This row is a total');
});

import { asSent, inlineSweep } from '@riverworthy/working';
import { boxStl } from '../test/stl';
import {
  gzTask,
  hullOf,
  openingsNot,
  prepareVessel,
  repairsTo,
  sharedVolume,
  vesselJob,
  waterDensityOf,
  sideViewOf,
} from '.';

const vessel = { name: 'Test', type: 'barge' };
const box = { length: 40, breadth: 8, depth: 4 };
const fuel = { name: 'fuel', content: 'fuel', density: 0.8, x: [15, 25], y: [-3, 3], z: [0, 2] };
const files = { 'peak.stl': boxStl(5, 4, 2), 'wide.stl': boxStl(5, 10, 2), 'hull.stl': boxStl(40, 8, 4) };
const readFile = async (name) => files[name];
const prepare = (compartments = [], tanks = [fuel]) =>
  prepareVessel(asSent(vesselJob({ vessel, hull: { box, compartments }, loading: { tanks } })), readFile);

describe('the hull', () => {
  it('is missing data when the dossier gives none', () =>
    expect(hullOf({ vessel, hull: {} }, readFile)).rejects.toMatchObject({
      verdict: 'missing-data',
      gaps: ['hull.file'],
    }));

  it('is built once for the same bytes and options, and never taken by its name alone', async () => {
    const read = (content, options = {}) =>
      hullOf({ vessel, hull: { file: 'a.stl', ...options } }, async () => content);
    const first = await read(boxStl(40, 8, 4));
    expect(await read(boxStl(40, 8, 4))).toBe(first);
    expect((await read(boxStl(40, 8, 3))).solid.volume).toBeCloseTo(960);
    expect((await read(boxStl(40, 8, 4), { scale: 2 })).solid.volume).toBeCloseTo(8 * 1280);
  });
});

describe('spaces', () => {
  it('share volume, whether boxes or meshes', async () => {
    const { tanks, compartments } = await prepare([
      { name: 'aft', boxes: [{ x: [3, 10] }, { x: [8, 20] }] },
      { name: 'peak', file: 'peak.stl' },
      { name: 'all', file: 'hull.stl' },
    ]);
    const [aft, peak, all] = compartments.values();
    expect(aft.solid.volume).toBeCloseTo(17 * 32);
    expect(sharedVolume(aft, tanks.get('fuel'))).toBeCloseTo(60);
    expect(sharedVolume(aft, peak)).toBeCloseTo(16);
    expect(sharedVolume(peak, aft)).toBeCloseTo(16);
    expect(sharedVolume(all, peak)).toBeCloseTo(40);
  });

  it('list the repairs to their own files, under their names', async () => {
    const facet = /facet normal[^]*?endfacet/;
    const repeated = Buffer.from(files['peak.stl']).toString().replace(facet, '$&\n$&');
    const compartments = [{ name: 'peak', file: 'repeated.stl' }];
    const model = await prepareVessel({ vessel, hull: { box, compartments }, tanks: [fuel] }, async () =>
      Buffer.from(repeated),
    );
    expect(repairsTo(model)).toEqual([
      { kind: 'repeated-triangles', message: expect.stringMatching(/^"peak": /) },
    ]);
  });

  it('are refused together, each with its path', async () => {
    const compartments = [
      { name: 'wide', file: 'wide.stl' },
      { name: 'twice', x: [0, 1], file: 'peak.stl' },
    ];
    await expect(prepare(compartments, [fuel, { ...fuel, name: 'lost', x: [40, 45] }])).rejects.toMatchObject(
      {
        problems: [
          { path: 'loading.tanks[1]', message: expect.stringContaining('holds no part of the hull') },
          { path: 'hull.compartments[0].file', message: expect.stringContaining('20 %') },
          { path: 'hull.compartments[1]', message: expect.stringContaining('one way only') },
        ],
      },
    );
  });
});

it.each([
  [{ zones: ['2'] }, undefined, 1],
  [{ zones: ['RS 3,0'] }, undefined, 1.025],
  [{ zones: ['2', 'RS 3,0'] }, undefined, 1],
  [{ zones: ['2', 'RS 3,0'] }, 'RS 3,0', 1.025],
  [{ zones: ['RS 3,0'], waterDensity: 1.01 }, 'RS 3,0', 1.01],
])('takes the water of %j in zone %s as %d t/m³', (navigation, zone, density) =>
  expect(waterDensityOf(navigation, zone)).toBe(density),
);

it('picks openings by their closure', () => {
  const openings = ['none', 'weathertight', 'watertight'].map((closure) => ({ closure }));
  expect(openingsNot('watertight', { openings })).toEqual(openings.slice(0, 2));
  expect(openingsNot('weathertight', { openings })).toEqual(openings.slice(0, 1));
  expect(() => openingsNot('watertight', {})).toThrow('missing-data');
});

describe('windage', () => {
  const profile = [
    [0, 0],
    [40, 0],
    [40, 4],
    [0, 4],
  ];
  const trimmed = {
    waterPlane: { normal: [-0.1 / Math.hypot(1, 0.1), 0, 1 / Math.hypot(1, 0.1)], offset: 0 },
  };

  it.each([[profile], [profile.toReversed()]])('is what stands above a trimmed waterline', (outline) => {
    const above = sideViewOf(outline, trimmed);
    expect([above.area, above.x, above.z]).toEqual([80, 40 / 3, 8 / 3].map((n) => expect.closeTo(n, 9)));
    expect(above.height).toBeCloseTo(4 / 3 / Math.hypot(1, 0.1), 9);
  });
});

it('sweeps lever curves over masses', async () => {
  const job = { file: 'hull.stl', options: {}, cog: [20, 0, 1], waterDensity: 1, heels: [90] };
  const curves = await inlineSweep(readFile)(gzTask, job, [300, 640]);
  // On its side, B is at half the depth.
  expect(curves.map(({ mass, points }) => [mass, points[0].gz])).toEqual(
    [300, 640].map((mass) => [mass, expect.closeTo(1, 8)]),
  );
});

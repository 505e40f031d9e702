import { gzipSync } from 'node:zlib';
import { Solid } from '@riverworthy/hydrostatics';
import { boxFaces, igesFile, rhinoFile, stepFile } from '../../test/cad';
import { expectBarge, readFile } from '../../test/shapes';
import { readSpace } from '../read-hull';

process.env.RIVERWORTHY_MESH_CACHE = 'off';

const barge = (times = 1) => [{ faces: boxFaces({ times }) }];
const DECKHOUSE = { x: [10, 20], y: [-2, 2], z: [3, 5] };
const SHIP = [
  { faces: boxFaces(), layer: 'Shell', name: 'Hull' },
  { faces: boxFaces(DECKHOUSE), layer: 'Outfit', name: 'House' },
  { faces: boxFaces({ x: [-3, -1], y: [-0.5, 0.5], z: [0, 2] }), layer: 'Outfit', name: 'Rudder' },
  { faces: boxFaces({ x: [30, 34], z: [0, 1] }), layer: 'Tanks', name: 'Fuel', hidden: true },
];
const rhinoShip = () =>
  rhinoFile('Meters', ({ model, mesh, on }) => {
    for (const { faces, layer, ...rest } of SHIP) model.objects().addMesh(mesh(faces), on(layer, rest));
  });

describe('units', () => {
  it.each([
    ['IGES in millimetres', () => igesFile(barge(1000), { flag: 2, unit: 'MM' }), 'mm'],
    ['IGES in feet, by name', () => igesFile(barge(1 / 0.3048), { flag: 3, unit: 'FT' }), 'ft'],
    ['IGES in kilometres', () => igesFile(barge(0.001), { flag: 7, unit: 'KM' }), 'm'],
    ['STEP in centimetres', () => stepFile(barge(100), { unit: '.CENTI.' }), 'cm'],
    ['STEP in inches', () => stepFile(barge(1 / 0.0254), { unit: ['INCH', 25.4] }), 'in'],
    ['Rhino in millimetres', () => rhinoBarge('Millimeters', 1000), 'mm'],
    ['Rhino in decimetres', () => rhinoBarge('Decimeters', 10), 'm'],
  ])('reads %s', async (_, make, unit) => {
    const hull = await readFile('hull', await make());
    expectBarge(hull);
    expect(hull.reading.unit).toBe(unit);
  });

  const rhinoBarge = (unit, times) =>
    rhinoFile(unit, ({ model, mesh, on }) => model.objects().addMesh(mesh(boxFaces({ times })), on('Hull')));

  it('tells of a hull drawn in metres in a file that says millimetres, and takes the unit and origin given', async () => {
    const content = stepFile(barge(), { unit: '.MILLI.' });
    expect((await readFile('hull.stp', content)).notes).toMatch(/hull is 40 m long: give --unit m /);
    const { bounds } = await readFile('hull.stp', content, { unit: 'm', origin: [2, 0, 0] });
    expect(bounds.x).toEqual([expect.closeTo(-2), expect.closeTo(38)]);
  });

  it('asks for the unit of a model that has none', async () => {
    const content = await rhinoBarge('None', 100);
    await expect(readFile('hull.3dm', content)).rejects.toThrow('states no unit');
    expectBarge(await readFile('hull.3dm', content, { unit: 'cm' }));
  });

  it('takes the coordinates of a scaled IGES model as they stand, and says so', async () => {
    const hull = await readFile('hull.igs', igesFile(barge(), { scale: 0.5 }));
    expectBarge(hull);
    expect(hull.notes).toContain('model scale of 0.5, which was not applied');
  });
});

it('meshes half a Wigley hull to within 0.05 % of 4/9 L B T', async () => {
  // y = B/2 (1 − ξ²)(1 − ζ²) is one biquadratic patch.
  const net = [0, 1, 1].map((fullness, j) =>
    [0, 2, 0].map((bulge, i) => [50 * i, 5 * bulge * fullness, 3.125 * j]),
  );
  const hull = await readFile('wigley.igs', igesFile([{ nets: [net] }]), { mirror: true });
  expect(hull.kinds).toEqual(['mirrored', 'open-deck']);
  expect(hull.volume / ((4 / 9) * 100 * 10 * 6.25)).toBeCloseTo(1, 3);
});

it('closes half a shell without deck or transom, from a zipped file with no line ends', async () => {
  const half = boxFaces({ y: [0, 4], without: ['deck', 'aft', 'starboard'] });
  const content = gzipSync(igesFile([{ faces: half }]).replaceAll('\n', ''));
  const hull = await readFile('hull.igs.gz', content, { mirror: true });
  expectBarge(hull);
  expect(hull.kinds).toEqual(['mirrored', 'open-end', 'open-deck']);
});

describe.each([
  ['IGES', () => igesFile(SHIP)],
  ['STEP', () => stepFile(SHIP)],
  ['Rhino', rhinoShip],
])('layers and bodies in %s', (_, make) => {
  let content;
  beforeAll(async () => (content = Buffer.from(await make())));

  it('takes what the file shows, and names it', async () => {
    const hull = await readFile('ship', content);
    expect(hull.volume).toBeCloseTo(960 + 80 + 4, 3);
    expect(hull.notes).toMatch(/hidden in the file: .*"Tanks".*\nTook all.*"Rudder"/);
    for (const { names, isRead } of hull.parts) expect(isRead).toBe(!names.includes('Fuel'));
  });

  it.each([
    [{ include: ['shell'] }, 960],
    [{ exclude: ['Outfit'] }, 960],
    [{ exclude: ['Rud*'] }, 960 + 80],
    [{ include: ['Hull', 'Outfit'], exclude: ['House'] }, 960 + 4],
  ])('takes %j', async (choice, volume) =>
    expect((await readFile('ship', content, choice)).volume).toBeCloseTo(volume, 3),
  );

  it('lists the names when one is wrong', () =>
    expect(readFile('ship', content, { exclude: ['Ruder'] })).rejects.toThrow(
      /no layer or body "Ruder".*"Rudder"/,
    ));

  it('reads a hidden tank by its name, placed as the hull of the same file is', async () => {
    const hull = await readFile('ship', content, {
      include: ['Hull'],
      axes: ['aft', 'starboard', 'up'],
      origin: 'aft-keel',
    });
    const tank = Solid.of((await readSpace({ name: 'ship', content }, { include: ['Fuel'] }, hull)).mesh);
    expect([tank.volume, tank.centroid[0]]).toEqual([expect.closeTo(32), expect.closeTo(40 - 32)]);
  });
});

it('reads a name that STEP writes in hexadecimal, and numbers bodies without one', async () => {
  const content = stepFile([
    { ...SHIP[0], name: '\\X2\\041A043E0440043F04430441\\X0\\' },
    { faces: SHIP[1].faces },
  ]);
  expectBarge(await readFile('hull.stp', content, { include: ['Корпус'] }));
  expectBarge(await readFile('hull.stp', content, { exclude: ['body 2'] }));
});

describe('Rhino models', () => {
  const brepOf = (rhino, { x, y, z }) =>
    rhino.Brep.createFromBoundingBox(new rhino.BoundingBox([x[0], y[0], z[0]], [x[1], y[1], z[1]]));
  const BARGE = { x: [0, 40], y: [-4, 4], z: [0, 3] };

  it('places blocks, and chooses by a parent layer', async () => {
    const content = await rhinoFile('Meters', ({ rhino, model, mesh, on }) => {
      on('Ship');
      const blocks = model.instanceDefinitions();
      const section = mesh(boxFaces({ x: [0, 20] }));
      const { id } = blocks.get(blocks.add('Section', '', '', '', [0, 0, 0], [section], [on('Ship::Shell')]));
      for (const x of [0, 20])
        model
          .objects()
          .addInstanceObject(
            new rhino.InstanceReference(id, rhino.Transform.translationXYZ(x, 0, 0)),
            on('Ship::Shell'),
          );
      model.objects().addMesh(mesh(boxFaces(DECKHOUSE)), on('Other'));
    });
    expectBarge(await readFile('hull.3dm', content, { include: ['Ship'] }), 3);
  });

  it('counts the faces that have no mesh', async () => {
    const content = await rhinoFile('Meters', ({ rhino, model, mesh, on }) => {
      model.objects().addMesh(mesh(boxFaces()), on('Hull'));
      model.objects().addBrep(brepOf(rhino, DECKHOUSE), on('House'));
    });
    expect((await readFile('hull.3dm', content)).notes).toContain(
      '6 of 7 faces had no mesh stored, in "House"',
    );
  });

  it.each([
    [
      'no meshes',
      ({ rhino, model, on }) => model.objects().addBrep(brepOf(rhino, BARGE), on('Hull')),
      /shaded view.*"Save small"/,
    ],
    [
      'only curves',
      ({ model, on }) => model.objects().addLine([0, 0, 0], [40, 0, 0], on('Lines')),
      /only curves.*table of offsets/,
    ],
  ])('says what to do with %s', async (_, build, words) =>
    expect(readFile('hull.3dm', await rhinoFile('Meters', build))).rejects.toThrow(words),
  );
});

it('counts a face that Open CASCADE drops without a word', async () => {
  const content = stepFile(barge()).replace(/(PLANE\('',)#\d+/, '$1$');
  await expect(readFile('hull.stp', content)).rejects.toThrow(/of 6 faces|of the model's 6 faces/);
});

it.each([
  [
    'IGES with only curves',
    () => igesFile([], { more: [[110, '0.', '0.', '0.', '40.', '0.', '0.']] }),
    'only curves',
  ],
  ['IGES that is cut short', () => igesFile(barge()).slice(0, 81 * 20), 'cut short'],
  ['STEP that is cut short', () => stepFile(barge()).slice(0, 2000), 'cut short'],
  ['a Rhino model that is cut short', async () => (await rhinoShip()).subarray(0, 3000), 'cut short'],
  ['IFC', () => stepFile(barge()).replace('AUTOMOTIVE_DESIGN', 'IFC4'), 'an IFC building model'],
])('refuses %s', async (_, make, words) =>
  expect(readFile('hull', await make())).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringContaining(words),
  }),
);

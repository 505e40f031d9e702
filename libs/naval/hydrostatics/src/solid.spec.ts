import fc from 'fast-check';
import { circle, prism, steps, tunnelHull, twinHull, wigley } from '../test/hulls';
import {
  attitudeOf,
  boxMesh,
  commonVolume,
  dot,
  facetsOf,
  halfBreadthAt,
  immersionByClipping,
  partInside,
  RADIANS,
  sectionOf,
  sidesAt,
  Solid,
  UPRIGHT,
  uprightHydrostatics,
} from '.';

const box = Solid.of(boxMesh({ length: 40, breadth: 8, depth: 3 }));
const close = (values, digits = 8) =>
  Object.fromEntries(Object.entries(values).map(([key, value]) => [key, expect.closeTo(value, digits)]));
const seeded = { seed: 61, numRuns: 60 };
const between = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((n) => n / 1000);

describe('upright hydrostatics', () => {
  it('gives the closed forms of a box', () => {
    expect(uprightHydrostatics(box, 2, 1.025)).toEqual(
      close({
        draught: 2,
        volume: 640,
        displacement: 656,
        lcb: 20,
        tcb: 0,
        kb: 1,
        waterplaneArea: 320,
        lcf: 20,
        bmt: 64 / 24,
        bml: 1600 / 24,
        kmt: 1 + 64 / 24,
        kml: 1 + 1600 / 24,
        wettedArea: 320 + 2 * 96,
        waterlineLength: 40,
        waterlineBreadth: 8,
        blockCoefficient: 1,
        tonnesPerCentimetre: 3.28,
      }),
    );
  });

  it('keeps the waterplane with the water along the deck, and has none along the bottom', () => {
    expect(box.immersion(UPRIGHT, 3)).toMatchObject(close({ volume: 960, area: 320 }));
    expect(box.immersion(UPRIGHT, 0)).toMatchObject({ volume: 0, area: 0 });
  });

  it('puts the metacentre of a cylinder on its axis', () => {
    const cylinder = Solid.of(prism(circle(2, 2, 720), [0, 10]));
    expect(uprightHydrostatics(cylinder, 2)).toMatchObject(
      close({ volume: 20 * Math.PI, kb: 2 - 8 / (3 * Math.PI) }, 2),
    );
    for (const draught of [0.5, 2, 3.1]) expect(uprightHydrostatics(cylinder, draught).kmt).toBeCloseTo(2, 3);
  });

  it('comes to the closed forms of the Wigley hull', () => {
    expect(uprightHydrostatics(Solid.of(wigley(100)), 6.25)).toMatchObject(
      close({ blockCoefficient: 4 / 9, kb: (5 / 8) * 6.25, bmt: (3 * 100) / (35 * 6.25), lcf: 50 }, 3),
    );
  });

  it('counts the spacing of twin hulls', () => {
    const inertia = 2 * ((20 * 2 ** 3) / 12 + 40 * 3 ** 2);
    expect(uprightHydrostatics(Solid.of(twinHull()), 1)).toMatchObject(
      close({ volume: 80, bmt: inertia / 80 }),
    );
  });
});

describe.each([
  ['Wigley hull', wigley(12)],
  ['twin hull', twinHull()],
  ['tunnel hull', tunnelHull()],
])('the %s', (_, mesh) => {
  const solid = Solid.of(mesh);
  const attitudes = fc
    .tuple(
      fc.oneof(between(-180, 180), fc.constantFrom(0, 45, 180)),
      fc.oneof(between(-30, 30), fc.constant(0)),
    )
    .map(([heel, trim]) => attitudeOf(heel * RADIANS, trim * RADIANS));
  const vertices = fc
    .nat(mesh.positions.length / 3 - 1)
    .map((i) => [...mesh.positions.slice(3 * i, 3 * i + 3)]);
  const lifts = fc.oneof(fc.constant(0), between(-1, 1));

  it('agrees with plain clipping, also with the water through vertices and along faces', () => {
    fc.assert(
      fc.property(attitudes, vertices, lifts, (attitude, vertex, lift) => {
        const level = dot(attitude.up, vertex) + lift;
        const expected = immersionByClipping(facetsOf(mesh), attitude, level);
        expect({ ...solid.immersion(attitude, level) }).toEqual(close(expected, 6));
      }),
      { ...seeded, numRuns: 200 },
    );
  });

  it('is the sum of the eight parts that any vertex cuts it into', () => {
    fc.assert(
      fc.property(attitudes, vertices, lifts, (attitude, vertex, lift) => {
        const [xs, ys, zs] = vertex.map((at) => [
          [-Infinity, at + lift],
          [at + lift, Infinity],
        ]);
        const level = dot(attitude.up, solid.centroid) + 0.123;
        const parts = xs.flatMap((x) =>
          ys.flatMap((y) => zs.map((z) => partInside(solid, [{ x, y, z }]).immersion(attitude, level))),
        );
        for (const [key, whole] of Object.entries(solid.immersion(attitude, level)))
          expect(parts.reduce((sum, part) => sum + part[key], 0)).toBeCloseTo(whole, 5);
      }),
      seeded,
    );
  });
});

describe('the part of a hull inside boxes', () => {
  it.each([
    ['unbounded', [{}], 960],
    ['on the faces of the hull', [{ x: [0, 40], y: [-4, 4], z: [0, 3] }], 960],
    ['reaching outside', [{ x: [-5, 10], y: [2, 99] }], 60],
    ['overlapping', [{ x: [0, 10] }, { x: [5, 20], z: [0, 1] }, { x: [0, 10] }], 240 + 80],
    ['only touching', [{ x: [40, 50] }], 0],
  ])('%s', (_, boxes, volume) => expect(partInside(box, boxes).volume).toBeCloseTo(volume, 9));

  it('has the free surface of a tank', () => {
    const liquid = partInside(box, [{ x: [10, 14], y: [-3, 3], z: [0, 1] }]).immersion(UPRIGHT, 0.5);
    expect([liquid.area, liquid.transverseInertia, liquid.longitudinalInertia]).toEqual(
      [24, 72, 32].map((n) => expect.closeTo(n, 9)),
    );
  });

  it('has tight bounds in a hollow section', () => {
    const bridge = partInside(Solid.of(tunnelHull()), [{ x: [3, 7], y: [-1, 1] }]);
    expect(bridge.volume).toBeCloseTo(4, 9);
    expect(bridge.bounds).toEqual({ x: [3, 7], y: [-1, 1], z: [1.5, 2] });
  });

  it('is exact along faces that are only nearly flat', () => {
    const { positions, triangles } = tunnelHull();
    const noises = fc.array(between(-3, 3), { minLength: positions.length, maxLength: positions.length });
    fc.assert(
      fc.property(noises, (noise) => {
        const hull = Solid.of({ triangles, positions: positions.map((value, i) => value + 1e-8 * noise[i]) });
        expect(partInside(hull, [{ x: [3.3, 8], y: [-4, 3], z: [0, 2] }]).volume).toBeCloseTo(4.7 * 8, 5);
      }),
      seeded,
    );
  });

  it('is exact where the mesh has T-junctions', () => {
    const [a, b, c, ...rest] = steps(0, 35, 35).map((i) => [
      ...facetsOf(boxMesh({ length: 40, breadth: 8, depth: 3 })).slice(3 * i, 3 * i + 3),
    ]);
    const on = b.map((value, k) => value + (c[k] - value) / 3);
    const split = new Solid(new Float64Array([a, b, on, a, on, c, ...rest].flat()));
    expect(partInside(split, [{ x: [1.7, 30.1], y: [-3, 3.3] }]).volume).toBeCloseTo(28.4 * 6.3 * 3, 9);
  });
});

it('finds the common volume of two meshes', () => {
  const diamond = Solid.of(
    prism(
      [
        [0, 0],
        [2, 2],
        [0, 4],
        [-2, 2],
      ],
      [15, 25],
    ),
  );
  expect(commonVolume(diamond, Solid.of(tunnelHull()))).toBeCloseTo(5 * (4 - 2.25), 8);
  expect(commonVolume(diamond, box)).toBeCloseTo(10 * (8 - 1), 8);
  expect(commonVolume(diamond, Solid.of(twinHull()))).toBeCloseTo(0, 8);
});

it('takes sections, also along the faces of the hull', () => {
  const hull = Solid.of(wigley(20));
  expect(halfBreadthAt(hull, 25, 3.125)).toBeCloseTo(5 * 0.75 * 0.75, 9);
  expect(halfBreadthAt(hull, 101, 3)).toBe(0);
  for (const [x, z] of [
    [0, 0],
    [40, 3],
    [7, 1],
  ])
    expect(sidesAt(sectionOf(box, 'z', z), x)).toEqual([-4, 4]);
});

import {
  attitudeOf,
  dot,
  immersionByClipping,
  minus,
  partInside,
  RADIANS,
  Solid,
} from '@riverworthy/hydrostatics';
import { steps, tunnelHull, twinHull, wigley } from '@riverworthy/hydrostatics/testing';
import fc from 'fast-check';
import { FloatingBody, lowestPoint } from '.';

const share = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((n) => n / 1000);
const seeded = { seed: 61, numRuns: 25 };

describe.each([
  ['Wigley hull', wigley(8)],
  ['twin hull', twinHull()],
  ['tunnel hull', tunnelHull()],
])('the %s', (_, mesh) => {
  const hull = Solid.of(mesh);
  const [length, half, depth] = [hull.bounds.x[1], hull.bounds.y[1], hull.bounds.z[1]];
  const intact = fc
    .tuple(share(0.05, 0.9), share(0.47, 0.53), share(-0.05, 0.05), share(0.2, 0.9))
    .map(([load, x, y, z]) => ({
      hull,
      waterDensity: 1,
      weights: [{ mass: load * hull.volume, cog: [x * length, y * half, z * depth] }],
    }));
  const tank = partInside(hull, [{ x: [0.4 * length, 0.5 * length], z: [0, depth / 2] }]);
  const wing = partInside(hull, [{ x: [0.6 * length, 0.8 * length], y: [-half, 0] }]);
  const damaged = fc.tuple(intact, share(0, 1), share(0, 1)).map(([loading, filling, permeability]) => ({
    ...loading,
    liquids: [{ spaces: [{ solid: tank, permeability: 1 }], volume: filling * tank.volume, density: 0.9 }],
    flooded: [{ solid: wing, permeability }],
  }));

  it('is in balance by plain clipping, at any heel', () => {
    fc.assert(
      fc.property(intact, fc.oneof(share(-180, 180), fc.constantFrom(90, 180)), (loading, heel) => {
        const position = new FloatingBody(loading).at(heel);
        fc.pre(position !== undefined);
        const [{ mass, cog }] = loading.weights;
        const attitude = attitudeOf(heel * RADIANS, position.trim * RADIANS);
        const { volume, centroid } = immersionByClipping(hull.facets, attitude, position.waterPlane.offset);
        expect(volume / mass).toBeCloseTo(1, 7);
        expect(dot(attitude.forward, minus(cog, centroid))).toBeCloseTo(0, 5);
        expect(dot(attitude.port, minus(cog, centroid))).toBeCloseTo(position.gz, 5);
      }),
      { ...seeded, numRuns: 100 },
    );
  });

  it('finds the angles and areas that a fine grid shows', () => {
    const points = [
      [0.2 * length, -half, depth],
      [0.9 * length, -half / 2, depth],
    ];
    fc.assert(
      fc.property(damaged, share(0, 0.3), (loading, lever) => {
        const curve = new FloatingBody(loading).curve('starboard');
        const grid = steps(0, 90, 900);
        fc.pre(grid.every((heel) => Math.abs(curve.at(heel)?.trim ?? 90) < 15) && curve.gz(0) < lever);
        const agrees = (found, onGrid) =>
          expect(Math.abs((found ?? 90) - (onGrid ?? 90))).toBeLessThan(0.1001);
        const steady = grid.find((heel) => curve.gz(heel) >= lever);
        agrees(curve.heelUnder(lever), steady);
        agrees(
          curve.vanishingAngle(lever, { to: 90 }),
          grid.find((heel) => heel > steady && curve.gz(heel) < lever),
        );
        agrees(
          curve.immersionAngle(points),
          grid.find((heel) => lowestPoint(curve.at(heel), points).height <= 0),
        );
        const levers = grid.map((heel) => curve.gz(heel));
        expect(curve.greatestLever().gz).toBeGreaterThan(Math.max(...levers) - 1e-5);
        const trapezoids =
          (levers.reduce((sum, gz) => sum + gz) - (levers[0] + levers[900]) / 2) * 0.1 * RADIANS;
        expect(curve.area(0, 90)).toBeCloseTo(trapezoids, 4);
      }),
      seeded,
    );
  });

  it('gives the same bits whatever was asked before', () => {
    fc.assert(
      fc.property(damaged, share(-90, 90), (loading, heel) => {
        const used = new FloatingBody(loading);
        used.curve('port').greatestLever();
        used.equilibrium();
        expect(used.at(heel)).toEqual(new FloatingBody(loading).at(heel));
      }),
      seeded,
    );
  });
});

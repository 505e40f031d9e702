import { atan, barge, BM, cos, KM, sin, space, tan, wallSided } from '../test/barge';
import { draughtAt, floodwaterIn, heightAboveWater, liquidAtRest } from '.';

describe('an intact box', () => {
  const gm = KM - 2.5;
  const curve = barge().curve('starboard');

  it.each([-20, 0, 3.3, 10, 26])('follows the wall-sided formula at %d°', (heel) => {
    expect(curve.gz(heel)).toBeCloseTo(wallSided(heel, gm), 8);
    expect(barge().curve('port').gz(heel)).toBeCloseTo(wallSided(heel, gm), 8);
  });

  it('has the wall-sided area, less that under a heeling lever', () => {
    const area = (heel) => gm * (1 - cos(heel)) + (BM / 2) * (1 / cos(heel) + cos(heel) - 2);
    expect(curve.area(0, 23.4)).toBeCloseTo(area(23.4), 8);
    expect(curve.area(-7, 18, 0.1)).toBeCloseTo(area(18) - area(7) - (2.5 * Math.PI) / 180, 8);
  });

  it('heels to where the levers are equal', () => {
    expect(curve.heelUnder(wallSided(12.3, gm))).toBeCloseTo(12.3, 6);
    expect(curve.heelUnder((heel) => (wallSided(8, gm) * cos(heel)) / cos(8))).toBeCloseTo(8, 6);
    expect(curve.heelUnder(5)).toBeUndefined();
  });

  it('immerses the first of several points', () => {
    expect(
      curve.immersionAngle([
        [5, -4, 4],
        [9, -3, 3],
        [9, 4, 2.1],
      ]),
    ).toBeCloseTo(atan(1 / 3), 6);
    expect(curve.immersionAngle([[5, 0, 1]])).toBe(0);
    expect(curve.immersionAngle([[5, 4, 4]])).toBeUndefined();
    expect(curve.immersionAngle([])).toBeUndefined();
  });

  it('loses its lever on its side when G is at its centre', () => {
    expect(
      barge({ cog: [20, 0, 2] })
        .curve('port')
        .vanishingAngle(),
    ).toBeCloseTo(90, 6);
  });

  it('lists towards its weight', () => {
    const body = barge({ cog: [20, wallSided(9, gm) / cos(9), 2.5] });
    expect(body.equilibrium()).toMatchObject({ side: 'port', position: { heel: expect.closeTo(-9, 6) } });
    expect(body.curve('starboard').heelUnder()).toBeCloseTo(-9, 6);
  });

  it.each([0.001, 0.2])('lolls with a GM of −%d m', (lack) => {
    const body = barge({ cog: [20, 0, KM + lack] });
    expect(body.upright().gm).toBeCloseTo(-lack, 9);
    expect(body.equilibrium().position.heel).toBeCloseTo(atan(Math.sqrt((2 * lack) / BM)), 4);
  });

  it('trims by the wall-sided formula, under a weight or a moment', () => {
    const lever = wallSided(2, 1 + 1600 / 24 - 2.5, 1600 / 24);
    const position = barge({ cog: [20 + lever / cos(2), 0, 2.5] }).upright();
    expect(position.trim).toBeCloseTo(2, 8);
    expect(draughtAt(position, 40)).toBeCloseTo(2 + 20 * tan(2), 8);
    expect(heightAboveWater(position, [20, 0, 4])).toBeCloseTo(2 * cos(2), 8);
    expect(barge({ trimmingMoment: 640 * lever }).upright().trim).toBeCloseTo(2, 8);
  });

  it.each([
    ['sinks', { mass: 1280 }],
    ['capsizes', { cog: [20, 0, 6] }],
    ['plunges', { mass: 1200, cog: [30, 0, 2.5] }],
  ])('%s as a result', (state, loading) => {
    expect(barge(loading).equilibrium()).toEqual({ state });
    expect(barge(loading).curve('port').heelUnder()).toBeUndefined();
    expect(barge(loading).curve('port').vanishingAngle()).toBeUndefined();
  });

  it('finds a range of stability that is only a few degrees wide', () => {
    const narrow = barge({ mass: 1264, cog: [20, 0, 2.9] }).curve('starboard');
    const { heel, gz } = narrow.greatestLever({ to: 30 });
    expect(narrow.gz(5)).toBeLessThan(0);
    expect(heel).toBeGreaterThan(atan(0.05 / 4));
    expect(narrow.heelUnder(0.99 * gz)).toBeLessThan(heel);
    expect(narrow.gz(narrow.vanishingAngle())).toBeCloseTo(0, 7);
  });

  it('refuses what is not a number', () => {
    expect(() => barge({ mass: NaN })).toThrow(RangeError);
    expect(() => curve.gz(NaN)).toThrow(RangeError);
    expect(() => curve.heelUnder(NaN)).toThrow(RangeError);
  });
});

describe('a liquid', () => {
  const tank = { spaces: [space({ x: [15, 25], y: [-3, 3], z: [0, 2] })], volume: 60, density: 0.8 };
  const loaded = (liquid) => barge({ mass: 640 - 0.8 * Math.min(liquid.volume, 120), liquids: [liquid] });
  const solidGm = KM - (592 * 2.5 + 48 * 0.5) / 640;
  const correction = (0.8 * 180) / 640;

  it('takes its free surface from GM, and shifts as a wall-sided wedge', () => {
    expect(liquidAtRest(tank).freeSurfaceMoment).toBeCloseTo(0.8 * 180, 8);
    expect(loaded(tank).upright().gm).toBeCloseTo(solidGm - correction, 9);
    expect(loaded(tank).at(15).gz).toBeCloseTo(wallSided(15, solidGm - correction, BM - correction), 8);
  });

  it('does not shift when frozen', () => {
    expect(loaded({ ...tank, frozen: true }).at(15).gz).toBeCloseTo(wallSided(15, solidGm), 8);
  });

  it.each([120, 500])('fills its tank and no more with %d m³', (volume) => {
    const body = loaded({ ...tank, volume });
    expect(body.displacement).toBeCloseTo(640, 9);
    expect(body.upright().gm).toBeCloseTo(KM - (544 * 2.5 + 96) / 640, 9);
  });
});

describe('flooding', () => {
  it('of a midship compartment sinks the box bodily', () => {
    const flooded = [space({ x: [15, 25] }, 0.95)];
    const { position } = barge({ flooded }).equilibrium();
    const draught = 80 / 30.5;
    expect(draughtAt(position, 0)).toBeCloseTo(draught, 8);
    expect(position.gm).toBeCloseTo(draught / 2 + 64 / (12 * draught) - 2.5, 8);
    expect(floodwaterIn(position, flooded)).toBeCloseTo(76 * draught, 7);
  });

  // What is left is a smaller box, with G off its centre.
  const offCentre = (angle, span, draught) =>
    wallSided(angle, draught / 2 + span ** 2 / (12 * draught) - 2.5, span ** 2 / (12 * draught)) / cos(angle);

  it('of an end compartment trims it', () => {
    const { position } = barge({ flooded: [space({ x: [36, 40] })] }).equilibrium();
    expect(offCentre(position.trim, 36, 80 / 36)).toBeCloseTo(2, 7);
    expect(draughtAt(position, 18)).toBeCloseTo(80 / 36, 8);
  });

  it('of a wing compartment heels it', () => {
    const { position } = barge({ flooded: [space({ y: [-4, -3.6] })] }).equilibrium();
    expect(offCentre(position.heel, 7.6, 16 / 7.6)).toBeCloseTo(0.2, 7);
  });

  it('at an intermediate stage adds a mass with a free surface', () => {
    const body = barge({ liquids: [{ spaces: [space({ x: [15, 25] }, 0.95)], volume: 76, density: 1 }] });
    const draught = 716 / 320;
    const gm = draught / 2 + ((40 - 9.5) * 8 ** 3) / 12 / 716 - (640 * 2.5 + 76 * 0.5) / 716;
    expect(body.upright().gm).toBeCloseTo(gm, 8);
    expect(body.at(0.01).gz / sin(0.01)).toBeCloseTo(gm, 5);
  });

  it('gives the same waterline by added mass as by lost buoyancy', () => {
    const spaces = [space({ x: [30, 36], y: [-4, 0] }, 0.85)];
    const lost = barge({ flooded: spaces }).equilibrium().position;
    const added = barge({
      liquids: [{ spaces, volume: floodwaterIn(lost, spaces), density: 1 }],
    }).equilibrium().position;
    expect([added.heel, added.trim]).toEqual([expect.closeTo(lost.heel, 5), expect.closeTo(lost.trim, 5)]);
  });
});

import { prepareVessel } from '@riverworthy/vessel';
import { asSent } from '@riverworthy/working';
import { LoadedVessel, VesselLost, bodyOf, fillingOf } from '.';

const fuel = { name: 'fuel', content: 'fuel', density: 0.8, x: [15, 25], y: [-3, 3], z: [0, 2] };
const prepare = () =>
  prepareVessel(
    { vessel: {}, hull: { box: { length: 40, breadth: 8, depth: 4 } }, tanks: [fuel] },
    jest.fn(),
  );
const condition = {
  name: 'half',
  waterDensity: 1,
  weights: [{ name: 'Lightship', mass: 592, cog: [20, 0, 2.5] }],
  fillings: [fillingOf(fuel, 0.5)],
};

describe('a loading condition', () => {
  it('floats with its tanks free, frozen or emptied', async () => {
    const model = await prepare();
    expect(bodyOf(model, asSent(condition)).upright().freeSurfaceCorrection).toBeCloseTo(144 / 640, 9);
    expect(bodyOf(model, condition, { frozen: true }).upright().freeSurfaceCorrection).toBe(0);
    expect(bodyOf(model, condition, { emptiedTanks: ['fuel'] }).displacement).toBe(592);
    const floodwater = [{ spaces: [{ solid: model.hull.solid, permeability: 1 }], volume: 10 }];
    expect(bodyOf(model, { ...condition, waterDensity: 1.025 }, { floodwater }).displacement).toBeCloseTo(
      650.25,
    );
  });

  it('needs the density only of a tank that holds something', () => {
    expect(() => fillingOf({ name: 'oil' }, 0.1)).toThrow('missing-data');
    expect(fillingOf({ name: 'oil' }, 0).ratio).toBe(0);
  });
});

describe('a loaded vessel', () => {
  const loaded = async (mass, kg) =>
    new LoadedVessel(await prepare(), {
      ...condition,
      weights: [{ name: 'All', mass, cog: [20, 0, kg] }],
      fillings: [],
    });

  it('heels under a lever as a wall-sided hull does', async () => {
    const [bm, heel] = [8 ** 2 / (12 * 2), (10 * Math.PI) / 180];
    const lever = Math.sin(heel) * (1 + bm - 2.5 + (bm * Math.tan(heel) ** 2) / 2);
    expect((await loaded(640, 2.5)).towards('port').under(lever).position.heel).toBeCloseTo(-10, 5);
  });

  it.each([
    ['sinks', 1281, 2, 0],
    ['capsizes', 640, 9, 0],
    ['capsizes', 640, 2.5, 5],
  ])('%s with %d t at a KG of %d m under a lever of %d m', async (how, mass, kg, lever) => {
    const vessel = await loaded(mass, kg);
    expect(() => vessel.towards('starboard').under(lever)).toThrow(new VesselLost(how));
  });

  it('is sunk in parallel by the weight of a layer of water', async () =>
    expect((await loaded(640, 2.5)).weightToSink(0.25)).toEqual({
      mass: expect.closeTo(80),
      cog: [20, 0, 2.5].map((each) => expect.closeTo(each)),
    }));
});

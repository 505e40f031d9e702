import { bodyOf, fillingOf } from '@riverworthy/loading';
import { prepareVessel } from '@riverworthy/vessel';
import { flotationAnnex, hullRepairsAnnexes, leverCurveAnnex, loadingAnnex } from '.';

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

it('sets out a loading condition', async () => {
  const model = await prepare();
  const body = bodyOf(model, condition);
  expect(loadingAnnex(model, condition).rows.at(-1)).toMatchObject({
    mass: expect.closeTo(640),
    vcg: expect.closeTo(2.35),
    freeSurfaceMoment: expect.closeTo(144),
  });
  expect(flotationAnnex({ title: 'At rest' }, body.upright(), 640).waterPlane.offset).toBeCloseTo(2);
  const angles = [
    { name: 'far', heel: 61.5 },
    { name: 'never', heel: undefined },
  ];
  const annex = leverCurveAnnex({ title: 'GZ' }, body.curve('port'), { angles });
  expect(annex.angles).toEqual([angles[0]]);
  expect(annex.points.slice(-3).map(({ heel }) => heel)).toEqual([61, 61.5, 62]);
  expect(hullRepairsAnnexes(model)).toEqual([]);
  const repairs = [{ kind: 'deck', message: 'Closed' }];
  expect(hullRepairsAnnexes({ ...model, hull: { repairs } })[0].rows).toEqual(repairs);
});

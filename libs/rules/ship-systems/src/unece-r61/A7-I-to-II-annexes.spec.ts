import { assessLight } from '../../test/assess';

const annexOf = async (light, provision) =>
  (await assessLight({ name: 'lamp', ...light })).annexes.find((annex) => annex.provision === provision);

// IO = 0.2 × t² × 0.76^−t / 0.8 for whole kilometres.
it.each([
  [1, 1, 0.25 / 0.76, 'ordinary'],
  [5, 3, 6.25 / 0.76 ** 5, 'bright'],
  [8, 6, 16 / 0.76 ** 8, 'strong'],
])('tabulates a range of %d km', async (km, nominalRangeNm, intensityCd, nature) => {
  expect(await annexOf({ nominalRangeNm, intensityCd }, 'A7-II.A.2')).toMatchObject({
    rows: [{ nature, operating: expect.closeTo(0.8 * intensityCd, 9), range: expect.closeTo(km, 6) }],
  });
});

it('charts the spread with the bow in the middle and port to the left', async () => {
  const horizontal = [
    [0, 20],
    [90, 21],
    [270, 22],
    [-5, 23],
  ];
  const points = [
    { x: -90, y: 22 },
    { x: -5, y: 23 },
    { x: 0, y: 20 },
    { x: 90, y: 21 },
  ];
  expect(await annexOf({ horizontal }, 'A7-II.C.1(a)')).toMatchObject({ series: [{ name: 'lamp', points }] });
});

it('draws nothing for a light that is not measured', async () => {
  expect((await assessLight({ name: 'lamp', nominalRangeNm: 3 })).annexes).toEqual([]);
});

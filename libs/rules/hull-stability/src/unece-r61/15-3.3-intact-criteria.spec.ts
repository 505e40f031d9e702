import {
  B,
  DEGREE,
  H,
  START,
  assess,
  bm,
  byHand,
  lightshipAt,
  opening,
  root,
  tank,
  wallSided,
} from '../../test/pontoon';

const { persons, wind, turning, heel } = byHand();

describe('15-3.3', () => {
  it('agrees with the wall-sided formula', async () => {
    const { one } = await assess(opening(-4, 1.75));
    const flooding = Math.atan(0.2) / DEGREE;
    const [gm, cos] = [0.475 + bm(0.95) - 3, Math.cos(flooding * DEGREE)];
    const all = heel(persons + wind + turning) * DEGREE;
    const actual = (provision, more = {}) => one(provision, { ...START, ...more }).actual;
    expect(actual('15-3.3(i)', { quantity: 'rightingLever' })).toBeCloseTo(wallSided(flooding, 0.95, 3), 5);
    expect(one('15-3.3(ii)', START)).toMatchObject({
      actual: expect.closeTo(flooding, 4),
      required: expect.closeTo(heel(persons + Math.max(wind, turning)) + 3, 4),
    });
    expect(one('15-3.3(iii)', START)).toMatchObject({
      actual: expect.closeTo(gm * (1 - cos) + (bm(0.95) / 2) * (1 / cos + cos - 2), 6),
      required: expect.closeTo(0.05, 9),
    });
    expect(actual('15-3.3(iv)')).toBeCloseTo(gm, 6);
    expect(actual('15-3.3(vi)')).toBeCloseTo((H - 0.95) * Math.cos(all) - 4 * Math.sin(all), 5);
    expect(actual('15-3.3(vii)')).toBeCloseTo(0.8 * Math.cos(all) - 4 * Math.sin(all), 5);
  });

  const kgFor = (kg) => lightshipAt((304 * kg - 45) / 289);
  const steepest = root(
    (kg) => {
      const hand = byHand({ kg });
      return hand.heel(hand.persons + Math.max(hand.wind, hand.turning)) - 12;
    },
    3,
    6,
  );
  const all = heel(persons + wind + turning) * DEGREE;
  const clearBy = (height) => 0.95 + (height + 4 * Math.sin(all)) / Math.cos(all);

  it.each([
    [
      '15-3.3(ii)',
      (d) => opening(4, 0.95 + 4 * Math.tan((heel(persons + Math.max(wind, turning)) + 3) * DEGREE) + d),
    ],
    ['15-3.3(iv)', (d) => kgFor(0.475 + bm(0.95) - 0.15 - d)],
    ['15-3.3(v)', (d) => kgFor(steepest - d)],
    ['15-3.3(vi)', (d) => ({ vessel: { depth: clearBy(0.2 + d) } })],
    ['15-3.3(vii)', (d) => opening(4, clearBy(0.1 + d), 'weathertight')],
  ])('%s turns within a millimetre of its bound', async (provision, change) => {
    const verdicts = await Promise.all(
      [0.001, -0.001].map(async (d) => (await assess(change(d))).one(provision, START).verdict),
    );
    expect(verdicts).toEqual(['pass', 'fail']);
  });

  it.each([
    ['rightingLever', '15-3.3(i)', root((angle) => wallSided(angle, 0.95, 3) - 0.2, 0, 13)],
    [
      'area',
      '15-3.3(iii)',
      root(
        (angle) => {
          const cos = Math.cos(angle * DEGREE);
          return (bm(0.95) - 2.525) * (1 - cos) + (bm(0.95) / 2) * (1 / cos + cos - 2) - 0.05;
        },
        0,
        13,
      ),
    ],
  ])('%s is cut short by an opening', async (quantity, provision, angle) => {
    for (const [more, verdict] of [
      [0.01, 'pass'],
      [-0.01, 'fail'],
    ]) {
      const { one } = await assess(opening(-4, 0.95 + 4 * Math.tan((angle + more) * DEGREE)));
      expect(one(provision, { ...START, quantity }).verdict).toBe(verdict);
    }
  });

  it('ignores an opening that closes watertight, and one on deck for (vii)', async () => {
    expect((await assess(opening(4, 1, 'watertight'))).one('15-3.3(ii)', START).actual).toBe(90);
    expect((await assess(opening(4, 3.1))).one('15-3.3(vii)', START).verdict).toBe('not-applicable');
  });

  it.each([0.1, -0.1])('adds the list of a lightship %d m off the centreline', async (y) => {
    const lever = (persons + Math.max(wind, turning)) / 9.81 / 304;
    const expected = root(
      (angle) => wallSided(angle, 0.95, 3) - ((0.1 * 289) / 304) * Math.cos(angle * DEGREE) - lever,
      0,
      13,
    );
    expect((await assess(lightshipAt(3, y))).one('15-3.3(v)', START).actual).toBeCloseTo(expected, 4);
  });

  it('finds the free surface of ballast only in the half-full condition', async () => {
    const { one } = await assess({
      loading: { tanks: [tank('ballast', { y: [-4, 4], fillingPercent: 0 })] },
    });
    const [T, kg] = [344 / 320, (304 * 3 + 40 * 0.25) / 344];
    expect(one('15-3.3(iv)', { subject: 'all-tanks-half-full' }).actual).toBeCloseTo(
      T / 2 + bm(T) - kg - (10 * B ** 3) / 12 / 344,
      6,
    );
    expect(one('15-3.3(iv)', { subject: 'during-voyage' }).actual).toBeCloseTo(0.475 + bm(0.95) - 3, 6);
  });
});

it('asks the greatest lever to come 3° beyond the heel under the moments', async () => {
  const { persons, wind, turning, heel } = byHand();
  const { required } = (await assess()).one('15-3.3(i)', { ...START, quantity: 'heelAtMaxLever' });
  expect(required).toBeCloseTo(heel(persons + Math.max(wind, turning)) + 3, 3);
});

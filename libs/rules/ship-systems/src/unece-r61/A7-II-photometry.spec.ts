import { SIGNED } from '@riverworthy/rulebook/testing';
import { assessLight, remeasured } from '../../test/assess';
import { anchor, masthead, port, starboard, stern } from '../../test/lights';

const verdictsOf = async (provision, light, changes = {}) =>
  (await assessLight(light, changes)).all(provision).map(({ verdict }) => verdict);

describe('intensity', () => {
  it.each([
    [1, 1.1, 5.4, 0.9],
    [2, 5.4, 65, 4.3],
    [3, 15, 65, 12],
    [5, 65, 257, 52],
    [6, 118, 257, 94],
  ])('for %d nm lies from %d to %d cd', async (nominalRangeNm, least, greatest, required) => {
    const at = (intensityCd) => verdictsOf('A7-II.B.1', { ...anchor, nominalRangeNm, intensityCd });
    expect(await at(least - 0.01)).toEqual(['fail', 'pass']);
    expect(await at(least)).toEqual(['pass', 'pass']);
    expect(await at(greatest)).toEqual(['pass', 'pass']);
    expect(await at(greatest + 0.01)).toEqual(['pass', 'fail']);
    expect((await assessLight({ ...anchor, nominalRangeNm })).one('A7-II.A.2')).toMatchObject({
      required,
      actual: 16,
    });
  });

  it.each([
    [1.09, 'fail'],
    [1.1, 'needs-review'],
    [1.125, 'pass'],
  ])('of %d cd, less a fifth, against 0.9 cd: %s', async (intensityCd, verdict) => {
    expect(await verdictsOf('A7-II.A.2', { ...anchor, nominalRangeNm: 1, intensityCd })).toEqual([verdict]);
  });

  it.each([
    [899, true, ['fail', 'not-applicable']],
    [900, true, ['pass', 'not-applicable']],
    [900, false, ['pass', 'fail']],
    [200, undefined, ['missing-data', 'missing-data']],
  ])(
    'of %d cd for a strong yellow light, scintillating by day %s',
    async (intensityCd, daytimeScintillating, verdicts) => {
      const light = { name: 'lamp', colour: 'yellow', nominalRangeNm: 5, intensityCd, daytimeScintillating };
      expect(await verdictsOf('A7-II.B.1', light)).toEqual(verdicts);
    },
  );

  // 0.2 × 3.7² × 0.76^−3.7 = 7.558 cd, which is 0.8 × 9.448 cd.
  it('gives the range of the formula', async () => {
    const { one } = await assessLight({ ...anchor, intensityCd: 9.448 });
    expect(one('A7-II.A.2').working.at(-1).result).toBe('3.7 km');
  });

  it.each([
    [true, 'waived'],
    [undefined, 'fail'],
  ])('with a derogation and COLREG approval %s: %s', async (colregApproved, verdict) => {
    const light = { ...stern, intensityCd: 80, colregApproved };
    expect(await verdictsOf('A7-II.B.1', light, { derogations: { 'A7-II.B.1': SIGNED } })).toEqual([
      'pass',
      verdict,
    ]);
  });
});

describe('horizontal spread', () => {
  const LIGHTS = { anchor, masthead, port, starboard, stern };

  // Side and stern lights: IO is 24 cd, and Table 2 allows 15 to 65 cd.
  it.each([
    ['anchor', 'a', 'leastInSector', { 355: 15 }, 'pass'],
    ['anchor', 'a', 'leastInSector', { 355: 14.9 }, 'fail'],
    ['anchor', 'a', 'leastInSector', { 0: null }, 'missing-data'],
    ['anchor', 'a', 'leastInSector', { 0: null, 90: 14.9 }, 'fail'],
    ['stern', 'a', 'greatestInSector', { 247.5: 65 }, 'pass'],
    ['stern', 'a', 'greatestInSector', { 247.5: 65.1 }, 'fail'],
    ['masthead', 'b', 'leastInSector', { 252.5: 118 }, 'pass'],
    ['masthead', 'b', 'leastInSector', { 252.5: 117.9 }, 'fail'],
    ['masthead', 'b', 'leastInSector', { '-10': 117.9 }, 'fail'],
    ['masthead', 'b', 'leastInSector', { 250: 80 }, 'pass'],
    ['masthead', 'b', 'leastInSector', { 250: 80, 252.5: null }, 'missing-data'],
    ['masthead', 'b', 'leastInSector', { 252.5: null }, 'pass'],
    ['masthead', 'b', 'leastInSector', { 50: null, 50.1: 150 }, 'missing-data'],
    ['stern', 'b', 'leastAtLimits', { 112.5: 12 }, 'pass'],
    ['stern', 'b', 'leastAtLimits', { 112.5: 11.9 }, 'needs-review'],
    ['stern', 'b', 'leastAtLimits', { 247.5: 7.5 }, 'needs-review'],
    ['stern', 'b', 'leastAtLimits', { 247.5: 7.4 }, 'fail'],
    ['stern', 'b', 'leastAtLimits', { 247.5: null }, 'missing-data'],
    ['stern', 'b', 'riseBeyondLimits', { 110: 11 }, 'needs-review'],
    ['stern', 'b', 'riseBeyondLimits', { 250: 11 }, 'needs-review'],
    ['stern', 'b', 'riseBeyondLimits', { 252.5: 0.2 }, 'pass'],
    ['stern', 'b', 'strayLight', { 252.5: 1.5 }, 'pass'],
    ['stern', 'b', 'strayLight', { 107.5: 1.6 }, 'needs-review'],
    ['stern', 'b', 'strayLight', { 0: 12.1 }, 'fail'],
    ['stern', 'b', 'strayLight', { 0: null }, 'missing-data'],
    ['port', 'c', 'intensityAhead', { 0: 15 }, 'pass'],
    ['port', 'c', 'intensityAhead', { 0: 14.9 }, 'fail'],
    ['port', 'c', 'intensityAhead', { 0: null }, 'missing-data'],
    ['port', 'c', 'forwardOverlap', { 1: 1.4 }, 'needs-review'],
    ['port', 'c', 'forwardCutOff', { 3: 1.5 }, 'pass'],
    ['port', 'c', 'forwardCutOff', { 3: 1.6 }, 'needs-review'],
    ['starboard', 'c', 'forwardCutOff', { 357: 12.1 }, 'fail'],
    ['starboard', 'c', 'aftCutOff', { 115.5: 1.6 }, 'needs-review'],
    ['stern', 'e', 'dimmest', { 180: 16 }, 'pass'],
    ['stern', 'e', 'dimmest', { 180: 15.9 }, 'fail'],
    ['stern', 'e', 'brightest', { 180: 36 }, 'pass'],
    ['stern', 'e', 'brightest', { 180: 36.1 }, 'fail'],
  ])('%s (%s) %s with %j: %s', async (name, item, quantity, readings, verdict) => {
    const light = LIGHTS[name];
    const { one } = await assessLight({ ...light, horizontal: remeasured(light.horizontal, readings) });
    expect(one(`A7-II.C.1(${item})`, { quantity }).verdict).toBe(verdict);
  });

  it.each([[[]], [[[0, 20]]], [undefined]])('passes nothing on the table %j', async (horizontal) => {
    const { findings } = await assessLight({ ...starboard, horizontal });
    const passed = findings.filter(
      ({ provision, verdict }) => provision.startsWith('A7-II.C.1') && verdict === 'pass',
    );
    expect(passed.map(({ quantity }) => quantity)).toEqual(horizontal?.length ? ['intensityAhead'] : []);
  });

  it.each([
    ['bicolour', [15, 30, 65], ['pass', 'pass']],
    ['bicolour', [14.9, 30, 65.1], ['fail', 'fail']],
    ['bicolour', [30, 66, 30], ['pass', 'needs-review']],
    ['tricolour', [30, 30, 30], ['missing-data', 'missing-data']],
    [undefined, [30, 30, 30], ['missing-data']],
  ])('a %s lantern with %j cd across the bow', async (lantern, levels, verdicts) => {
    const wholeLantern = levels.map((cd, i) => [3 * i - 3, cd]);
    expect(await verdictsOf('A7-II.C.1(d)', { ...port, lantern, wholeLantern })).toEqual(verdicts);
  });
});

it.each([
  ['A7-II.C.1(b)', 'leastInSector', '5° to 107.5°'],
  ['A7-II.C.1(c)', 'forwardOverlap', '359° to 0°'],
  ['A7-II.C.1(c)', 'forwardCutOff', '355° to 357°'],
  ['A7-II.C.1(d)', 'leastAtSeams', '357° to 3°'],
  ['A7-II.C.2', 'leastAtSmallHeel', '−5° to 5°'],
  ['A7-II.C.2', 'leastAtLargeHeel', '−7.5° to 7.5°'],
])('%s %s of a starboard light is judged from %s', async (provision, quantity, arc) => {
  const wholeLantern = [-3, 0, 3].map((bearing) => [bearing, 30]);
  const { one } = await assessLight({ ...starboard, lantern: 'bicolour', wholeLantern });
  expect(JSON.stringify(one(provision, { quantity }).working)).toContain(`for ${arc},`);
});

describe('vertical spread', () => {
  const FLAT = Array.from({ length: 21 }, (_, i) => [2.5 * i - 25, 20]);

  it.each([
    [false, {}, 'pass pass pass'],
    [false, { '-5': 19.9 }, 'fail pass pass'],
    [false, { 7.5: 12, 10: 0, 2.5: 24 }, 'pass pass pass'],
    [false, { 7.5: 11.9, '-7.5': 24.1 }, 'pass fail fail'],
    [false, { 2.5: null }, 'missing-data missing-data missing-data'],
    [false, { 0: 0 }, 'missing-data missing-data missing-data'],
    [true, { '-25': 10 }, 'pass pass pass'],
    [true, { '-25': 9.9, 25: 24.1 }, 'pass fail fail'],
    [true, { 25: null }, 'pass missing-data missing-data'],
    [undefined, {}, 'pass missing-data'],
  ])('under sail %s with %j: %s', async (sailingVessel, readings, verdicts) => {
    const light = { ...anchor, vertical: remeasured(FLAT, readings) };
    expect(await verdictsOf('A7-II.C.2', light, { systems: { sailingVessel } })).toEqual(verdicts.split(' '));
  });
});

import { parseDossier } from '@riverworthy/dossier';
import { windLever } from '@riverworthy/criteria';
import { merged } from '@riverworthy/rulebook/testing';
import { prepareVessel, vesselJob } from '@riverworthy/vessel';
import { CARGO_BOX, DEEP_BOX, atSea, box, lightship } from '../../test/river-sea';
import { hullStability } from '..';
import { rollAngle } from './20B-3.5.1-roll';
import { checksAtSea } from './river-sea';

const RAD = Math.PI / 180;
const subject = 'no-cargo, departure';

// The deep box by the wall-sided formula, with G off the centreline by `offset` towards the low side.
const BM = 100 / 72;
const GM = 3 + BM - 3.5;
const gz = (heel, offset = 0) =>
  Math.sin(heel * RAD) * (GM + (BM / 2) * Math.tan(heel * RAD) ** 2) - offset * Math.cos(heel * RAD);
const work = (heel) =>
  GM * (1 - Math.cos(heel * RAD)) + (BM / 2) * (1 / Math.cos(heel * RAD) + Math.cos(heel * RAD) - 2);
const over = (lever, from, to) => work(to) - work(from) - lever * (to - from) * RAD;
function heelUnder(lever, offset = 0) {
  let [low, high] = [0, 50];
  while (high - low > 1e-10)
    [low, high] = gz((low + high) / 2, offset) < lever ? [(low + high) / 2, high] : [low, (low + high) / 2];
  return low;
}
const steady = (pressure) => (pressure * 480 * 7) / (1000 * 9.81 * 3690);
const PERIOD = (2 * (0.373 + (0.023 * 10) / 6 - 0.043 * 0.6) * 10) / Math.sqrt(GM);
const ROLL = 109 * 0.7 * Math.sqrt((0.73 - (0.6 * 2.5) / 6) * (0.093 - (0.028 * (PERIOD - 8)) / 4));
const opening = (closure, y, z) => ({
  hull: { openings: [{ name: 'Vent', position: [30, y, z], closure }] },
});

describe('the roll', () => {
  const published = { B: 45, d: 16.5, L: 285, CB: 0.858, KG: 13.29, GM: 18.592 - 13.29, keels: 0 };

  it("agrees with the OpenHull project's example", () => {
    const { period, angle, note } = rollAngle(published);
    expect(period.value).toBeCloseTo(12.24, 2);
    expect(angle.value).toBeCloseTo(20.33, 2);
    expect(note).toBeUndefined();
    expect(windLever({ P: 504, A: 2380, h: 12.5, d: 0, Δ: 182_829.1 }).value).toBeCloseTo(0.00836, 5);
  });

  it.each([
    [{ keels: 'sharp-bilge' }, 0.7],
    [{ keels: 0.0225 * 285 * 45 }, 0.835],
    [{ keels: 5000 }, 0.7],
    [{ CB: 0.525 }, 0.855],
    [{ CB: 0.3 }, 0.75],
  ] as const)('changes with %j by a factor of %d', (change, factor) => {
    expect(rollAngle({ ...published, ...change }).angle.value / rollAngle(published).angle.value).toBeCloseTo(
      factor,
      9,
    );
  });

  it('says how a vessel lies outside the tables', () => {
    expect(rollAngle({ ...published, d: 8, GM: 0.5 }).note).toMatch(
      /B\/d is 5.63.*KG\/d − 1 is 0.661.*period/,
    );
  });
});

describe('the weather criterion', () => {
  const areas = { subject, quantity: 'weatherArea' };
  const heel = { subject, quantity: 'steadyWindHeel' };
  const grant = (date) => ({
    riverSea: { grantedWindPressure: { pressurePa: 300, by: 'Authority', date, evidence: 'Letter' } },
  });

  it.each([
    [504, {}, '2011', '20B-3.5.1'],
    [300, grant('2025-01-01'), '2011', '20B-3.5.1'],
    [504, grant('2030-01-01'), '2011', '20B-3.5.1'],
    [252, grant('2025-01-01'), 'early-draft', '20B-3.5.2'],
  ] as const)('follows the wall-sided formula at %d Pa', async (pressure, changes, edition, provision) => {
    const { one, annexes } = await atSea(DEEP_BOX, changes, edition);
    const [φ0, gust] = [heelUnder(steady(pressure)), 1.5 * steady(pressure)];
    const [a, b] = [-over(gust, φ0 - ROLL, heelUnder(gust)), over(gust, heelUnder(gust), 50)];
    expect(one(provision, heel)).toMatchObject({
      required: 16,
      actual: expect.closeTo(φ0, 5),
      verdict: 'pass',
    });
    expect(one('20B-3.5.1', areas)).toMatchObject({
      required: expect.closeTo(a, 6),
      actual: expect.closeTo(b, 6),
    });
    expect(annexes.find(({ title }) => title === `Weather criterion: ${subject}`)).toMatchObject({
      areas: [{ area: expect.closeTo(a, 6) }, { area: expect.closeTo(b, 6), to: 50 }],
    });
  });

  it('limits the steady heel by the deck edge', async () => {
    const { one } = await atSea(merged(box('tug', 60, 10, 6.2, 6), lightship(3690, [30, 0, 3.5])));
    expect(one('20B-3.5.1', { subject, quantity: 'steadyWindHeelToDeckEdge' }).required).toBeCloseTo(
      (0.8 * Math.atan(0.2 / 5)) / RAD,
      5,
    );
  });

  it.each([
    ['none', 5, 15, 'fail'],
    ['none', -5, 15, 'fail'],
    ['weathertight', 5, 50, 'pass'],
  ])('with an opening closed %s at y = %d ends area b at %d°', async (closure, y, end, verdict) => {
    const { one } = await atSea(DEEP_BOX, opening(closure, y, 6 + 5 * Math.tan(15 * RAD)));
    const gust = 1.5 * steady(504);
    expect(one('20B-3.5.1', areas)).toMatchObject({
      verdict,
      actual: expect.closeTo(over(gust, heelUnder(gust), end), 6),
    });
  });

  it.each([0.1, -0.1])('takes the side of the list, with G at y = %d', async (y) => {
    const { one } = await atSea(DEEP_BOX, lightship(3690, [30, y, 3.5]));
    expect(one('20B-3.5.1', heel).actual).toBeCloseTo(heelUnder(steady(504), 0.1), 5);
  });

  it('does not trust a side view that leaves out part of the hull', async () => {
    for (const [x, z] of [
      [30, 0],
      [0, 8],
    ]) {
      const { one } = await atSea(DEEP_BOX, {
        hull: {
          windageProfile: [
            [x, z],
            [60, z],
            [60, 14],
            [x, 14],
          ],
        },
      });
      expect(one('20B-3.5.1', areas).verdict).toBe('missing-data');
    }
  });
});

it.each([
  ['sinks', lightship(9000, [40, 0, 3])],
  ['capsizes', lightship(2400, [40, 0, 9])],
])('a vessel that %s fails every criterion', async (loss, changes) => {
  const { findings } = await atSea(CARGO_BOX, merged(changes, { cargo: { kinds: ['bulk'] } }));
  const checked = findings.filter((finding) => finding.subject);
  expect(checked.length).toBeGreaterThan(24);
  for (const finding of checked)
    expect(finding).toMatchObject({ verdict: 'fail', note: expect.stringContaining(loss) });
});

describe('bow draught', () => {
  it.each([
    [['RS 2,0'], 20, 0.5],
    [['RS 3,0'], 42.5, 1.075],
    [['RS 3,5', 'RS 2,0'], 60, 1.7],
    [['RS 4,5'], 32, 1.4],
    [['RS 6,0'], 120, 2.9],
    [['RS 3,5'], 25, 0.9],
    [['RS 6,0'], 25, 1.6],
  ])('in %j at %d m is %d m, with no hull stated', async (zones, length, required) => {
    const { all } = await atSea({ vessel: { length }, navigation: { zones } });
    expect(all('20B-3.1.2')).not.toEqual([]);
    for (const finding of all('20B-3.1.2'))
      expect(finding).toMatchObject({ verdict: 'missing-data', required: expect.closeTo(required, 9) });
  });

  it.each([
    [0.899, 40, 'fail'],
    [0.901, 40, 'pass'],
    [0.95, 39, 'fail'],
  ])('at a mean of %d m with G at x = %d: %s', async (draught, x, verdict) => {
    const { one } = await atSea(CARGO_BOX, lightship(820 * draught, [x, 0, 3]));
    expect(one('20B-3.1.2', { subject }).verdict).toBe(verdict);
  });
});

describe('metacentric height', () => {
  it.each([
    [0.149, 'fail'],
    [0.151, 'pass'],
  ])('of %d m: %s', async (gm, verdict) => {
    const changes = lightship(3690, [30, 0, 3 + BM - gm]);
    const expected = { verdict, actual: expect.closeTo(gm, 9) };
    expect((await atSea(DEEP_BOX, changes)).one('20B-3.5.2', { subject })).toMatchObject(expected);
    expect((await atSea(DEEP_BOX, changes, 'early-draft')).one('20B-3.5.3', { subject })).toMatchObject(
      expected,
    );
  });

  it.each([
    [0.199, { kinds: ['bulk'] }, 'fail'],
    [0.201, { kinds: ['bulk'] }, 'pass'],
    [0.199, { onDeck: true }, 'fail'],
    [0.199, { kinds: undefined }, 'missing-data'],
    [0.199, {}, 'not-applicable'],
  ])('of %d m with cargo %j: %s', async (gm, cargo, verdict) => {
    const z = ((1.5 + 100 / 36 - gm) * 2460 - 615 * 3) / 1845;
    const { all } = await atSea(CARGO_BOX, {
      cargo,
      riverSea: { cargoSpaces: [{ name: 'Hold', volume: 2320, centre: [40, 0, z] }] },
    });
    expect(all('20B-3.6.1(ii)')[0].verdict).toBe(verdict);
  });
});

describe('the jerk of the towline', () => {
  const borne = (heel) => 3690 * 9.81 * (work(heel) - work(ROLL));
  const jerk = async (changes, ...more) =>
    (await atSea(DEEP_BOX, merged(changes, ...more))).one('20B-3.6.3(ii)', { subject });

  it.each([
    [-1, 'pass'],
    [1, 'fail'],
  ])('%d kN·m from what the curve bears: %s', async (excess, verdict) => {
    const finding = await jerk({
      riverSea: { towline: { momentKNm: borne(40) + excess, admissibleHeel: 40 } },
    });
    expect(finding).toMatchObject({ verdict, actual: expect.closeTo(borne(40), 2) });
  });

  it('ends at the flooding angle, whatever heel is admitted', async () => {
    const admitted = { riverSea: { towline: { admissibleHeel: 40 } } };
    expect((await jerk(admitted, opening('none', 5, 6 + 5 * Math.tan(30 * RAD)))).actual).toBeCloseTo(
      borne(30),
      2,
    );
    expect((await jerk(admitted, opening('none', 5, 6.5))).verdict).toBe('fail');
  });

  it('leaves out free surfaces', async () => {
    const tanks = [{ name: 'Slack', content: 'ballast', density: 1, x: [20, 40], z: [0, 2] }];
    const plans = [{ name: 'no-cargo', kind: 'no-cargo', tanks: [{ tank: 'Slack', percent: 50 }] }];
    const finding = await jerk(lightship(3490, [30, 0, (3690 * 3.5 - 100) / 3490]), {
      loading: { tanks },
      riverSea: { plans, towline: { admissibleHeel: 40 } },
    });
    expect(finding.actual).toBeCloseTo(borne(40), 2);
  });

  it('needs review when it turns on the admissible heel', async () => {
    const low = merged(box('tug', 30, 10, 4.5, 3.1), lightship(922.5, [15, 0, 3]));
    const at = async (momentKNm) =>
      (await atSea(low, { riverSea: { towline: { momentKNm } } })).one('20B-3.6.3(ii)', { subject });
    const { actual } = await at(1);
    expect((await at(Number(actual) + 1)).verdict).toBe('needs-review');
    expect((await at(1e5)).verdict).toBe('fail');
  });
});

describe('the early draft', () => {
  it.each([
    [80, 20],
    [125, 17.5],
    [160, 15],
  ])('asks of a barge of %d m a range of %d°', async (length, required) => {
    const { all } = await atSea(CARGO_BOX, { vessel: { type: 'barge', length } }, 'early-draft');
    expect(all('20B-3.6.5(iv)', { quantity: 'stabilityRange' })[0]).toMatchObject({
      required,
      verdict: 'pass',
    });
  });

  it('holds a barge to half the deck-edge angle and to 0.08 m·rad', async () => {
    const { one } = await atSea(CARGO_BOX, { vessel: { type: 'barge', draught: 4.8 } }, 'early-draft');
    const laden = (quantity) => one('20B-3.6.5(iv)', { subject: 'full-cargo, departure', quantity });
    expect(laden('steadyWindHeel').required).toBeCloseTo(Math.atan(0.2 / 5) / RAD / 2, 4);
    expect(laden('areaToGreatestLever')).toMatchObject({ required: 0.08, verdict: 'fail' });
    expect(one('20B-3.6.5(i)', { subject: 'unladen' }).actual).toBeCloseTo(0.75, 9);
    expect(one('20B-3.1.2', { subject: 'unladen' }).verdict).toBe('needs-review');
  });

  it.each([
    [11.9, 'pass'],
    [12.1, 'fail'],
  ])('with passengers and a turn that heel the vessel %d°: %s', async (heel, verdict) => {
    const persons = 9.81 * 1.1 * 200 * 0.075 * 5;
    const changes = merged(lightship(3675, [30, 0, 3.5]), {
      vessel: { type: 'passenger' },
      passengers: { service: 'day-trip', max: 200, crew: 0, deckHeight: 2.5 },
      systems: { mainPropulsion: 'water-jet' },
      stability: { turningMomentKNm: gz(heel) * 9.81 * 3690 - persons },
    });
    const { one, all } = await atSea(DEEP_BOX, changes, 'early-draft');
    expect(one('20B-3.6.3', { subject: 'start-of-voyage' })).toMatchObject({
      verdict,
      actual: expect.closeTo(heel, 5),
    });
    expect(all('20B-3.5.3', { subject: 'unladen' })).toEqual([]);
    expect(one('20B-3.5.1', { subject: 'unladen' }).verdict).toBe('pass');
  });
});

it('gives the criteria for any one condition', async () => {
  const dossier = parseDossier(merged({ format: 1, vessel: { name: 'Test' } }, DEEP_BOX));
  const model = await prepareVessel(vesselJob(dossier), () => Promise.reject(new Error('No files')));
  const weights = [{ name: 'All', mass: 3690, cog: [30, 0, 3 + BM - 0.1] as [number, number, number] }];
  const checks = checksAtSea(
    hullStability.contextOf({ dossier, edition: '2011', date: '2026-01-01' }),
    model,
    {
      name: 'Trial',
      waterDensity: 1.025,
      weights,
      fillings: [],
    },
    'other',
  ).filter(({ verdict }) => verdict !== 'not-applicable');
  expect(checks.map(({ quantity }) => quantity)).toEqual([
    'steadyWindHeel',
    'steadyWindHeelToDeckEdge',
    'weatherArea',
    'gm',
    'towlineMoment',
  ]);
  expect(checks[3]).toMatchObject({
    provision: '20B-3.5.2',
    verdict: 'fail',
    actual: expect.closeTo(0.1, 9),
  });
});

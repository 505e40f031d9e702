import { SIGNED } from '@riverworthy/rulebook/testing';
import { atSea, bow, lines, stern, withNumber } from '../../test/vessels';

const { log: ln, exp, sqrt } = Math;
const TOTAL = { quantity: 'bowChainTotalLength' };

/** A vessel whose N in RS 6,0 is 0.85·1 + 1.7·BWL·1 + 0.085·Aw. */
const openSea = (N, lateralArea = 0) => ({
  vessel: {
    length: 20,
    displacementVolume: 1,
    depth: 3,
    draught: 2,
    lateralArea,
    superstructures: [],
    breadthWaterline: Math.max(0.01, (N - 0.85 - 0.085 * lateralArea) / 1.7),
  },
});
// N itself comes out a rounding error off, so the bounds are approached from each side.
const [under, over] = [(N) => N - 1e-6, (N) => N + 1e-6];

describe('bow anchors and chains', () => {
  it.each([
    [
      'RS 2,0',
      'passenger',
      400,
      1.90971 * 400 ** 0.912368 - 11.176,
      1 / (0.0036455 + (0.22895 * ln(400)) / 400),
    ],
    ['RS 2,0', 'motor-tanker', 5200, 5200, 1 / (0.0036455 + (0.22895 * ln(5200)) / 5200)],
    ['RS 2,0', 'lighter', 150, 1.8253 * 150 ** 0.9174657 - 0.5589, sqrt(928.5287 * ln(150) ** 2 - 16660.441)],
    ['RS 2,0', 'pusher', 1600, exp(0.78894 + 0.9164 * ln(1600)), 1 / (0.0035 + 1.13 / 1600)],
    ['RS 3,0', 'motor-cargo', 999, 1 / (0.000248 + 0.5997 / 999), 1 / (0.002565 + (0.1826 * ln(999)) / 999)],
    ['RS 3,0', 'motor-cargo', 1000, 1331.5, 1 / (0.00277 + 1.3056 / 1000)],
    ['RS 3,0', 'barge', 200, 18.72 + 2.9996 * 200 ** 0.868, (15.972 - 959.209 / 200) ** 2],
    ['RS 3,0', 'tank-barge', 1000, 63.803 + 1.828 * 1000 ** 0.943, 1 / (0.00297 + 1.563 / 1000)],
    [
      'RS 3,0',
      'tug',
      2000,
      1 / ((0.1061 * ln(2000)) / 2000 - 7.42e-5),
      1 / (0.0024 + (0.18 * ln(2000)) / 2000),
    ],
    ['RS 3,5', 'motor-cargo', 2000, 1.2 * 2428.5, 1.25 / (0.00277 + 1.3056 / 2000)],
    ['RS 4,5', 'motor-cargo', 2000, 1.2 * 2428.5, 1.25 / (0.00277 + 1.3056 / 2000)],
  ])('%s, %s, N = %d', async (zone, type, N, mass, chain) => {
    const { one } = await atSea(zone, withNumber(N, type));
    expect(one('20B-6.2.3').required).toBeCloseTo(mass, 6);
    expect(one('20B-6.2.4', TOTAL).required).toBe(50 * Math.ceil(Math.round(chain / 25) / 2));
  });

  it.each([
    ['RS 2,0', 'motor-cargo', 50, 5200],
    ['RS 2,0', 'barge', 150, 5200],
    ['RS 2,0', 'tug', 50, 1600],
    ['RS 3,0', 'tug', 50, 2000],
  ])('%s, %s: no extrapolation outside %d to %d', async (zone, type, from, to) => {
    const verdicts = [];
    for (const N of [from - 1, from, to, to + 1])
      verdicts.push((await atSea(zone, withNumber(N, type), bow({ massKg: 9000 }))).one('20B-6.2.3').verdict);
    expect(verdicts).toEqual(['needs-review', 'pass', 'pass', 'needs-review']);
  });

  it.each([
    [75, 'pass'],
    [76, 'fail'],
  ])('one anchor at N = %d: %s', async (N, verdict) => {
    expect((await atSea('RS 2,0', withNumber(N), bow({}))).one('20B-6.2.2').verdict).toBe(verdict);
  });

  // At N = 704 in RS 2,0, lA is 173 m: seven shackles.
  it.each([
    [100, 'pass'],
    [75, 'needs-review'],
    [74, 'fail'],
  ])('100 m and %d m of chain: %s', async (chainLength, verdict) => {
    const { one } = await atSea('RS 2,0', withNumber(704), bow({ chainLength: 100 }, { chainLength }));
    expect(one('20B-6.2.4', TOTAL)).toMatchObject({ required: 200, verdict });
  });

  it('holds each chain to 10-1.4.1 in whole shackles', async () => {
    const { one } = await atSea('RS 2,0', withNumber(160), {
      vessel: { length: 41 },
      ...bow({ chainLength: 100 }, { cableLength: 84 }),
    });
    expect(one('20B-6.2.4', TOTAL).required).toBe(150);
    expect(one('20B-6.2.4', { quantity: 'bowChainLength' })).toMatchObject({
      required: 75,
      actual: 70,
      verdict: 'fail',
    });
  });

  it('leaves a reduction at sea to the authority', async () => {
    const { one } = await atSea(
      'RS 3,0',
      withNumber(1000),
      bow({ massKg: 1000, reduction: { ...SIGNED, percent: 30 } }),
    );
    expect(one('20B-6.2.3')).toMatchObject({ verdict: 'needs-review', actual: 1000 });
  });
});

describe('RS 6,0', () => {
  const houses = [
    [12, 2.5, 1],
    [8, 3, 1],
    [9, 2, 2],
    [4, 2, 3],
  ].map(([breadth, height, tier]) => ({ breadth, height, tier }));
  const vessel = {
    length: 90,
    displacementVolume: 1000,
    breadthWaterline: 16,
    depth: 6,
    draught: 4,
    lateralArea: 400,
    superstructures: houses,
  };

  it.each([
    ['motor-cargo', 85 + 1.7 * 16 * 6.5 + 34],
    ['barge', 106.25 + 2.125 * 16 * 6.5 + 42.5],
    ['tug', 85 + 1.7 * (32 + 30 + 18) + 34],
  ])('%s has N = %d', async (type, N) => {
    const { one } = await atSea('RS 6,0', { vessel: { ...vessel, type } });
    const P = 1 / (1.997e-6 + 0.1625 / N);
    const chain = 50 * Math.ceil(Math.round((57.19 + 9.12 * ln(N) ** 2) / 25) / 2);
    expect(one('20B-6.2.3').required).toBeCloseTo(P, 6);
    expect(one('20B-6.2.4', TOTAL).required).toBe(chain);
    expect(one('20B-6.2.6', { quantity: 'sternAnchorMass' }).required).toBeCloseTo(0.375 * P, 6);
    expect(one('20B-6.2.6', { quantity: 'sternChainLength' }).required).toBe(chain / 2);
  });

  it.each([
    [under(35), 'needs-review'],
    [over(35), 'pass'],
    [under(205), 'pass'],
    [over(205), 'fail'],
  ])('a 205 kg stern anchor at N = %d: %s', async (N, verdict) => {
    expect(
      (await atSea('RS 6,0', openSea(N), stern({ massKg: 205 }))).one('20B-6.2.6', {
        quantity: 'sternAnchorMass',
      }).verdict,
    ).toBe(verdict);
  });

  it('sizes the stern anchor by the bow anchors from just over N = 205', async () => {
    const { one } = await atSea('RS 6,0', openSea(206));
    expect(one('20B-6.2.6', { quantity: 'sternAnchorMass' }).required).toBeCloseTo(
      0.375 / (1.997e-6 + 0.1625 / 206),
      6,
    );
  });

  it.each([
    [40, 75],
    [200, 100],
  ])('the stern chain at N = %d is %d m', async (N, required) => {
    expect(
      (await atSea('RS 6,0', openSea(N))).one('20B-6.2.6', { quantity: 'sternChainLength' }).required,
    ).toBe(required);
  });

  it.each([
    [10, 25, 2, 30],
    [25, 50, 2, 50],
    [50, 70, 3, 80],
    [70, 90, 3, 100],
    [90, 130, 3, 110],
    [130, 205, 3, 120],
    [205, 280, 4, 120],
    [280, 500, 4, 140],
    [500, 720, 4, 160],
    [720, 980, 4, 170],
    [980, 1480, 4, 180],
    [1480, 2080, 5, 190],
    [2080, 2500, 5, 200],
  ])('N over %d up to %d: %d lines of %d m', async (from, to, count, length) => {
    for (const N of [over(from), under(to)]) {
      const { all } = await atSea('RS 6,0', openSea(N / 4), {
        vessel: { depth: 6, breadthWaterline: (N - 0.85) / 6.8 },
      });
      expect(all('20B-6.3.2')).toMatchObject([{ required: count }, { required: length }]);
    }
  });

  it.each([
    [270, undefined],
    [271, 5],
    [330, 5],
    [331, 6],
    [360, 6],
    [361, 7],
  ])('Aw = %d at N = 300 asks for %s lines', async (Aw, count) => {
    expect((await atSea('RS 6,0', openSea(300, Aw))).all('20B-6.3.3')[0].required).toBe(count);
  });
});

it.each([
  [86, 0.25],
  [86.1, 0.5],
])('20B-6.2.5: %d m takes %d of P', async (length, share) => {
  const { one } = await atSea('RS 3,0', withNumber(1000), { vessel: { length } });
  expect(one('20B-6.2.5', { quantity: 'sternAnchorMass' }).required).toBeCloseTo(share * 1331.5, 9);
});

it.each([
  [85, [100, 100, 100], ['pass', 'pass']],
  [85, [100, 100, 99], ['pass', 'fail']],
  [85, [10, 100, 100, 100], ['pass', 'pass']],
  [85.1, [120, 120, 120], ['fail', 'fail']],
  [85.1, [120, 120, 120, 120], ['pass', 'pass']],
])('20B-6.3.1: %d m with lines %j', async (length, lengths, verdicts) => {
  expect(
    (await atSea('RS 3,5', { vessel: { length } }, lines(...lengths)))
      .all('20B-6.3.1')
      .map(({ verdict }) => verdict),
  ).toEqual(verdicts);
});

describe('the early draft', () => {
  const draft = (zone, dossier, changes) => atSea(zone, dossier, changes, 'early-draft');

  it('numbers the masses by zone', async () => {
    const { one } = await draft('RS 3,5', withNumber(1000));
    expect(one('20B-6.2.3').verdict).toBe('not-applicable');
    expect(one('20B-6.2.4').required).toBeCloseTo(1.2 * 1331.5, 9);
    expect(one('20B-6.2.7', { quantity: 'sternAnchorMass' }).required).toBeCloseTo(0.3 * 1331.5, 9);
  });

  // lA is 245.4 m at N = 1000, and 261.2 m at N = 999.
  it.each([
    [999, 15, 250],
    [1000, 15, 300],
    [1000, 14, 25 + 1 / 0.0040756],
  ])('N = %d, %d mm chain: %d m', async (N, chainDiameterMm, required) => {
    const { one } = await draft('RS 3,0', withNumber(N), bow({ chainDiameterMm }, { chainDiameterMm }));
    expect(one('20B-6.2.6', TOTAL).required).toBeCloseTo(required, 6);
  });
});

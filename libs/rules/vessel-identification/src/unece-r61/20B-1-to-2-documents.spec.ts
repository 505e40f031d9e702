import fc from 'fast-check';
import { assess, certificate } from '../../test/vessels';

function atSea({
  zone = 'RS 3,0',
  voyages = 'coastal',
  edition = '2011',
  held = [],
  grossTonnage = 2000,
  ...vessel
}) {
  const otherCertificates = held?.map((each) => (typeof each === 'string' ? certificate(each) : each));
  return assess(
    {
      vessel: { length: 100, selfPropelled: vessel.type !== 'barge', ...vessel },
      navigation: { zones: [zone], voyages: voyages ?? undefined },
      identification: { otherCertificates, grossTonnage: grossTonnage ?? undefined },
    },
    { edition },
  );
}

const verdicts = async (provision, vessel) =>
  (await atSea(vessel))
    .all(provision, { method: 'computed' })
    .map(({ verdict }) => verdict)
    .join(' ');

const NA = 'not-applicable';
const international = { voyages: 'international' };
const early = { edition: 'early-draft' };
const earlyAbroad = { ...early, ...international };
const PARTS = ['safety-construction', 'safety-equipment', 'safety-radio'];

it.each([
  [{ expires: '2026-06-01' }, 'pass'],
  [{ expires: '2026-05-31' }, 'fail'],
  [{ issued: '2026-06-01' }, 'pass'],
  [{ issued: '2026-06-02' }, 'fail'],
  [{ expires: undefined }, 'missing-data'],
  [{ issued: undefined }, 'missing-data'],
  [{ expires: undefined, indefinite: true }, 'pass'],
])('a certificate with %j on 2026-06-01: %s', async (dates, verdict) =>
  expect(await verdicts('20B-2.3', { ...international, held: [certificate('iopp', dates)] })).toBe(verdict),
);

it.each([
  ['20B-1.3', { held: ['class'] }, 'pass'],
  ['20B-1.3', { held: [certificate('class', { expires: '2025-12-31' }), 'class'] }, 'pass'],
  ['20B-1.3', {}, 'fail'],
  ['20B-1.3', { held: null }, 'missing-data'],
  ['20B-1.3', { zone: '1' }, NA],
  ['20B-1.3', early, ''],
  ['20B-2.1', {}, NA],
  ['20B-2.1', { voyages: null }, 'missing-data'],
  ['20B-2.1', international, 'fail fail'],
  ['20B-2.1', { ...international, held: ['load-line'] }, 'needs-review pass'],
  ['20B-2.1', { ...international, held: ['load-line', ...PARTS] }, 'pass pass'],
  ['20B-2.1', { ...international, held: ['safety-radio'] }, 'fail fail'],
  ['20B-2.1', { ...international, type: 'passenger', held: ['cargo-ship-safety'] }, 'fail fail'],
  ['20B-2.2', { held: ['national-safety'] }, 'pass'],
  ['20B-2.2', international, NA],
  ['20B-2.2', { zone: 'restricted', voyages: null }, 'needs-review'],
  ['20B-2.3', { ...international, held: ['national-pollution'] }, 'fail'],
  ['20B-2.4', { held: ['national-pollution'] }, 'pass'],
  ['20B-2.4', {}, 'fail'],
  ['20B-2.5', { ...international, held: ['iopp'] }, 'fail'],
  ['20B-2.5', { ...international, held: ['iapp'] }, 'pass'],
  ['20B-2.6(i)', { held: ['safety-construction', 'load-line'] }, 'fail pass pass'],
  [
    '20B-2.6(i)',
    { held: [certificate('statement-of-compliance', { covers: ['fire-protection'] })] },
    'pass fail fail',
  ],
  ['20B-2.6(i)', { zone: 'restricted' }, NA],
  ['20B-2.6(i)', international, NA],
  ['20B-2.6(i)', earlyAbroad, 'fail fail fail'],
  ['20B-2.6(ii)', { held: ['safety-radio'] }, 'pass fail'],
  ['20B-2.6(ii)', { type: 'barge' }, NA],
  ['20B-2.6(iii)', { zone: 'RS 3,5' }, NA],
  ['20B-2.6(iii)', { zone: 'RS 4,5', held: ['cargo-ship-safety'] }, 'pass fail pass pass'],
  ['20B-2.6(iii)', { zone: 'RS 2,0', type: 'passenger' }, NA],
  ['20B-2.6(iii)', { zone: 'RS 3,0', type: 'passenger' }, 'fail fail fail fail'],
  ['20B-2.6(iii)', { zone: 'RS 3,5', type: 'passenger' }, 'fail fail fail fail'],
  ['20B-2.6(iii)', { ...early, zone: 'RS 2,0' }, NA],
  ['20B-2.6(iii)', { ...earlyAbroad, zone: 'RS 2,0' }, 'fail fail fail fail'],
  ['20B-1.1.1(i)', early, 'pass'],
  ['20B-1.1.1(i)', { ...early, type: 'pusher' }, 'needs-review'],
  ['20B-1.1.1(ii)', { ...early, length: 19.99 }, 'needs-review pass'],
  ['20B-1.1.1(ii)', { ...early, length: 20 }, 'pass pass'],
  ['20B-1.1.1(ii)', { ...early, length: 20.01 }, 'pass pass'],
  ['20B-1.1.1(ii)', { ...early, length: 139.99 }, 'pass pass'],
  ['20B-1.1.1(ii)', { ...early, length: 140 }, 'pass pass'],
  ['20B-1.1.1(ii)', { ...early, length: 140.01 }, 'pass needs-review'],
  ['20B-2.1', early, NA],
  ['20B-2.1', { ...earlyAbroad, grossTonnage: 501, held: ['load-line'] }, 'fail pass'],
  ['20B-2.1', { ...earlyAbroad, grossTonnage: 500, held: ['load-line'] }, 'fail pass'],
  ['20B-2.1', { ...earlyAbroad, grossTonnage: 499, length: 24.01 }, 'fail'],
  ['20B-2.1', { ...earlyAbroad, grossTonnage: 499, length: 24 }, 'fail'],
  ['20B-2.1', { ...earlyAbroad, grossTonnage: 499, length: 23.99 }, NA],
  ['20B-2.1', { ...earlyAbroad, grossTonnage: null }, 'missing-data'],
  ['20B-2.2', early, 'fail'],
  ['20B-2.2', earlyAbroad, NA],
  ['20B-2.2', { ...earlyAbroad, grossTonnage: 499 }, 'needs-review'],
  ['20B-2.3', { ...earlyAbroad, grossTonnage: 401 }, 'fail'],
  ['20B-2.3', { ...earlyAbroad, grossTonnage: 400 }, 'fail'],
  ['20B-2.3', { ...earlyAbroad, grossTonnage: 399 }, NA],
  ['20B-2.3', { ...earlyAbroad, grossTonnage: 151, type: 'motor-tanker' }, 'fail'],
  ['20B-2.3', { ...earlyAbroad, grossTonnage: 150, type: 'motor-tanker' }, 'fail'],
  ['20B-2.3', { ...earlyAbroad, grossTonnage: 149, type: 'motor-tanker' }, NA],
  ['20B-2.4', { ...earlyAbroad, grossTonnage: 149, type: 'motor-tanker' }, 'fail'],
  ['20B-2.4', earlyAbroad, NA],
  ['20B-2.5', { ...earlyAbroad, held: ['iapp'] }, 'pass'],
])('%s for %j: %s', async (provision, vessel, expected) =>
  expect(await verdicts(provision, vessel)).toBe(expected),
);

it('never gains a pass by losing a certificate or a date', () => {
  const types = [...PARTS, 'class', 'cargo-ship-safety', 'load-line', 'iopp', 'iapp', 'national-safety'];
  const held = fc.tuple(fc.constantFrom(...types), fc.constantFrom('2026-01-01', '2027-01-01'), fc.nat(3));
  const vessel = fc.record({
    zone: fc.constantFrom('restricted', 'RS 2,0', 'RS 4,5'),
    voyages: fc.constantFrom('coastal', 'international'),
    edition: fc.constantFrom('2011', 'early-draft'),
  });
  const passes = async (changes) =>
    (await atSea(changes)).findings
      .filter(({ verdict, provision }) => verdict === 'pass' && provision.startsWith('20B'))
      .map(({ provision, quantity }) => provision + quantity);
  return fc.assert(
    fc.asyncProperty(vessel, fc.array(held, { maxLength: 8 }), async (base, papers) => {
      const whole = papers.map(([type, expires]) => certificate(type, { expires }));
      const less = whole.flatMap(
        (each, i) =>
          [[], { ...each, expires: undefined }, { ...each, issued: undefined }, each][papers[i][2]],
      );
      expect(await passes({ ...base, held: whole })).toEqual(
        expect.arrayContaining(await passes({ ...base, held: less })),
      );
    }),
    { seed: 61, numRuns: 60 },
  );
});

it.each([
  ['20B-1.1.1(i)', { zone: 'restricted' }, ['missing-data', 'pass']],
  ['20B-1.1.1(i)', { zone: 'restricted', ...international }, ['missing-data', 'fail']],
  ['20B-1.1.2(i)', { zone: 'restricted', ...early }, ['missing-data', 'pass']],
  ['20B-1.1.1(i)', {}, [NA]],
])('%s sets terms for the restricted zone, %j: %j', async (provision, vessel, expected) =>
  expect((await atSea(vessel)).all(provision).map(({ verdict }) => verdict)).toEqual(expected),
);

it('does not exempt a barge that is said to be self-propelled', async () =>
  expect((await atSea({ type: 'barge', selfPropelled: true })).one('20B-2.6(ii)')).toMatchObject({
    verdict: 'missing-data',
    missing: ['vessel.type'],
  }));

import { section } from '@riverworthy/rulebook';
import { SIGNED, assessWith, merged } from '@riverworthy/rulebook/testing';
import { UNECE_R61 } from '@riverworthy/unece-r61';
import { passengerStructure, riverSeaStructure, serviceDoor } from '../../test/structure';
import { structureRules } from './structure';

const structure = section({ service: 'hull-stability', rulebook: UNECE_R61, rules: structureRules });
const passenger = (changes) => assessWith(structure, merged(passengerStructure, changes));
const atSea = (changes, edition?) => assessWith(structure, merged(riverSeaStructure, changes), { edition });
const verdicts = (findings) => [...new Set(findings.map(({ verdict }) => verdict))];

describe('3-4.1.9', () => {
  it.each([
    ['floating-equipment', { '3-4.1.9': SIGNED }, 'waived'],
    ['floating-equipment', {}, 'fail'],
    ['tug', { '3-4.1.9': SIGNED }, 'fail'],
  ])('%s with a cabin in the bow and derogations %j: %s', async (type, derogations, verdict) => {
    const hull = { aheadOfCollisionBulkhead: [{ name: 'Cabin', kind: 'accommodation' }] };
    const finding = (await assessWith(structure, { vessel: { type }, hull, derogations })).one('3-4.1.9');
    expect([finding.verdict, finding.basis?.under]).toEqual([
      verdict,
      verdict === 'waived' ? '17-2.1(i)' : undefined,
    ]);
  });

  it.each([
    ['crew-room', 105, 'pass'],
    ['crew-room', 105.1, 'needs-review'],
    ['open-deck', 108, 'pass'],
  ])('a %s that ends at %d m, with the bulkhead at 105 m: %s', async (kind, fore, verdict) => {
    const { one } = await passenger({ accommodation: { rooms: [{ name: 'A', kind, x: [100, fore] }] } });
    expect(one('3-4.1.9').verdict).toBe(verdict);
  });
});

describe('bulkhead doors', () => {
  it.each([
    [45, 'pass'],
    [46, 'fail'],
    [undefined, 'missing-data'],
  ])('15-14.5 on a cabin vessel of 45 m with %s on day trips: %s', async (maxOnDayTrips, verdict) => {
    const { one } = await passenger({
      vessel: { length: 45, lengthWaterline: 44 },
      passengers: { service: 'cabin', max: 20, maxOnDayTrips },
      hull: { bulkheadDoors: [{ ...serviceDoor, control: 'manual', inPassengerArea: true }] },
    });
    expect(one('15-14.5', { quantity: 'passengers' }).verdict).toBe(verdict);
  });

  it('finds an engine room behind a door measured on its frame', async () => {
    const compartments = [
      { name: 'A', use: 'engine-room', x: [20, 30.05] },
      { name: 'B', use: 'lounge', x: [30.05, 40] },
    ];
    expect((await passenger({ hull: { compartments } })).one('15-2.8').verdict).toBe('needs-review');
  });

  const accommodation = {
    rooms: [{ name: 'saloon', kind: 'lounge' }],
    exits: [{ name: 'WT', kind: 'watertight-door', from: 'saloon', to: 'outside' }],
  };
  const fire = {
    partitions: [{ name: 'wall', between: ['galley', 'lounge'] }],
    doors: [{ name: 'WT', partition: 'wall', watertight: true }],
  };

  it.each([
    [{ accommodation }, [], true],
    [{ accommodation }, [{ ...serviceDoor, name: 'WT' }], true],
    [{ accommodation }, [{ ...serviceDoor, inPassengerArea: true }], true],
    [{ accommodation }, [{ ...serviceDoor, name: 'WT', inPassengerArea: true }], false],
    [{ fire }, [], true],
    [{ fire }, [serviceDoor], true],
    [{ fire }, [{ ...serviceDoor, name: 'WT' }], false],
  ])('holds the list against watertight doors named elsewhere (%#)', async (more, bulkheadDoors, open) => {
    const { all } = await passenger({ ...more, hull: { bulkheadDoors } });
    expect(verdicts(all('15-2.9')).includes('needs-review')).toBe(open);
  });

  it('holds a door that is an exit to 15-2.10, though it is kept shut', async () => {
    const door = { name: 'WT', control: 'remote', openForLongPeriods: false, closingTimeS: 61 };
    const { one } = await passenger({ accommodation, hull: { bulkheadDoors: [door] } });
    expect(one('15-2.10(iii)', { quantity: 'greatestClosingTime' }).verdict).toBe('fail');
  });
});

describe('tankers', () => {
  it.each([
    ['early-draft', 'motor-tanker', true, 'not-applicable'],
    ['early-draft', 'motor-tanker', false, 'fail'],
    ['early-draft', 'motor-tanker', undefined, 'missing-data'],
    ['early-draft', 'motor-cargo', true, 'fail'],
    ['2011', 'motor-tanker', true, 'fail'],
  ])('%s, single-sided %s, removable tanks %s: %s', async (edition, type, removableCargoTanks, verdict) => {
    const { all } = await atSea({ vessel: { type }, hull: { wingVoids: [], removableCargoTanks } }, edition);
    expect(all('20B-3.2.1')[0].verdict).toBe(verdict);
  });

  it('keeps the double bottom between the peaks with removable tanks', async () => {
    const hull = { doubleBottoms: [], removableCargoTanks: true };
    const { one } = await atSea({ vessel: { type: 'motor-tanker' }, hull }, 'early-draft');
    expect(one('20B-3.2.1', { quantity: 'lengthWithoutDoubleBottom' })).toMatchObject({
      actual: 96,
      verdict: 'needs-review',
    });
  });

  it.each([
    ['motor-tanker', 'missing-data'],
    ['barge', 'not-applicable'],
  ])('a single-sided %s that lists no holds: %s', async (type, verdict) => {
    const { one } = await atSea({ vessel: { type }, hull: { holds: [], wingVoids: [] } });
    expect(one('20B-3.2.1', { subject: 'port' }).verdict).toBe(verdict);
  });

  it.each([
    ['motor-tanker', { dangerousLiquids: true }, ['attestations.20B-3.2.2']],
    ['tank-barge', { dangerousLiquids: true }, ['attestations.20B-3.2.2']],
    ['motor-tanker', { dangerousLiquids: false, flashpointC: 60 }, ['attestations.20B-3.2.2']],
    ['motor-tanker', {}, ['cargo.dangerousLiquids']],
    ['motor-tanker', { dangerousLiquids: false }, 'not-applicable'],
    ['motor-cargo', { dangerousLiquids: true }, 'not-applicable'],
  ])('20B-3.2.2 on a %s with %j: %j', async (type, cargo, expected) => {
    const { missing, verdict } = (await atSea({ vessel: { type }, cargo })).one('20B-3.2.2');
    expect(missing ?? verdict).toEqual(expected);
  });
});

describe('the load line of the early draft', () => {
  const { marks } = riverSeaStructure.hull.loadLine;
  const marked = (list, more = {}) => atSea({ hull: { loadLine: { marks: list } }, ...more }, 'early-draft');

  it.each([
    ['20B-5.1.2', 'RS 3,5'],
    ['20B-5.1.2(i)', '2'],
    ['20B-5.1.2(ii)', 'measurement'],
    ['20B-5.1.2(iii)', 'RS 2,0'],
  ])('%s needs the mark for %s', async (provision, subject) => {
    const fields = { subject, quantity: 'mark' };
    expect((await marked(marks)).one(provision, fields).verdict).toBe('pass');
    const { one } = await marked(marks.filter(({ zone }) => zone !== subject));
    expect(one(provision, fields).verdict).toBe('fail');
  });

  it.each([
    [{ aftOfRing: false }, 'markPlace', 'fail'],
    [{ draught: 3.6 }, 'markDraught', 'pass'],
    [{ draught: 3.61 }, 'markDraught', 'needs-review'],
  ])('an inland mark with %j, %s: %s', async (changes, quantity, verdict) => {
    const { one } = await marked(marks.map((mark) => (mark.zone === '1' ? { ...mark, ...changes } : mark)));
    expect(one('20B-5.1.2(i)', { subject: '1', quantity }).verdict).toBe(verdict);
  });

  it('leaves the mark of a calmer zone that is not entered to review, and has no 20B-5.1.4', async () => {
    const { all } = await marked(marks.slice(0, 1), { navigation: { zones: ['RS 3,5'] } });
    expect(verdicts(all('20B-5.1.2(iii)'))).toEqual(['needs-review']);
    expect([...all('20B-5.1.3'), ...all('20B-5.1.4')]).toEqual([]);
  });
});

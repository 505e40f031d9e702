import { outcomeOf } from '@riverworthy/rulebook';
import { assess, certificate } from '../../test/vessels';

it("is compliant on the certificate's evidence, and says that no register was consulted", async () => {
  const { findings, one, annexes, entries } = await assess();
  expect(outcomeOf(findings)).toBe('compliant');
  expect(one('2-7.1.1')).toMatchObject({
    verdict: 'pass',
    note: expect.stringMatching(/No register was consulted/),
  });
  expect(annexes).toEqual([]);
  expect(entries).toMatchObject([{ value: '02330490' }]);
  expect(JSON.stringify(findings)).not.toContain('Example Shipping');
  expect((await assess({}, { lookUpEni: async () => ({ state: 'no-register' }) })).findings).toEqual(
    findings,
  );
});

it.each([
  ['2330490', 'pass', 'pass'],
  ['08601359', 'pass', 'pass'],
  ['19012345', 'fail', 'pass'],
  ['99074729', 'needs-review', 'pass'],
  ['0233049', 'fail', 'fail'],
  ['00000000', 'fail', 'fail'],
  [undefined, 'missing-data', 'missing-data'],
])('the number %s: %s for its code, %s for its serial', async (eni, code, serial) => {
  const { one } = await assess({ vessel: { eni } });
  expect([one('2-7.2.1').verdict, one('2-7.2.2').verdict]).toEqual([code, serial]);
});

it('does not take "no number" on the certificate for a number', async () => {
  const { one } = await assess({
    vessel: { eni: '00000000' },
    identification: { certificate: { eni: '00000000' } },
  });
  expect(one('2-7.1.1').verdict).toBe('fail');
});

it.each([
  ['2-7.1.1', { certificate: { eni: 'ENI 2330490' } }, 'pass'],
  ['2-7.1.1', { certificate: { eni: '02330491' } }, 'fail'],
  ['2-7.1.1', { certificate: { eni: undefined } }, 'missing-data'],
  ['2-7.1.3', { earlierEnis: ['2330490'] }, 'pass'],
  ['2-7.1.3', { earlierEnis: ['02330490', '04801230'] }, 'fail'],
  ['2-7.1.3', { earlierEnis: undefined }, 'missing-data'],
  ['2-7.3.1(7)', { source: undefined }, 'missing-data'],
  ['2-7.3.1(10)', { operator: undefined }, 'missing-data'],
  ['2-7.3.1(10)', { operator: undefined, operatorWithheld: true }, 'not-applicable'],
  ['2-7.3.1(12)', { certificate: { number: undefined } }, 'missing-data'],
  ['2-7.3.1(13)', { certificate: { expires: '2026-06-01' } }, 'pass'],
  ['2-7.3.1(13)', { certificate: { expires: '2026-05-31' } }, 'needs-review'],
  ['2-7.3.2(2)', { eriType: 8010 }, 'pass'],
  ['2-7.3.2(2)', { eriType: 8011 }, 'fail'],
  ['2-7.3.2(6)', {}, 'not-applicable'],
  ['2-7.3.2(6)', { imo: '9074729' }, 'pass'],
  ['2-7.3.2(6)', { imo: '9074728' }, 'fail'],
  ['2-7.3.2(7)', { callSign: '?' }, 'fail'],
  ['2-7.3.2(8)', { mmsi: '144740664' }, 'fail'],
  ['2-7.3.2(9)', { atis: '9244038075', mmsi: '244740664', callSign: 'PC8075' }, 'pass'],
  ['2-7.3.2(9)', { atis: '9244038076', mmsi: '244740664', callSign: 'PC8075' }, 'needs-review'],
  ['2-7.3.2(9)', { atis: '244038075' }, 'fail'],
  ['2-7.3.2(10)', { otherCertificates: [certificate('adn')] }, 'pass'],
  ['2-7.3.2(10)', { otherCertificates: [{ type: 'adn' }] }, 'missing-data'],
])('%s with %j: %s', async (provision, identification, verdict) =>
  expect((await assess({ identification })).all(provision)[0].verdict).toBe(verdict),
);

it.each([
  ['motor-cargo', 'pass', 'not-applicable'],
  ['tug', 'not-applicable', 'missing-data'],
])('asks a %s for its deadweight (%s) or displacement (%s)', async (type, deadweight, displacement) => {
  const { one } = await assess({ vessel: { type } });
  expect([one('2-7.3.1(8)').verdict, one('2-7.3.1(9)').verdict]).toEqual([deadweight, displacement]);
});

describe('with a register', () => {
  const register = 'Example register';
  const record = (more = {}) => ({
    eni: '02330490',
    asOf: '2026-05-31T08:00:00.000Z',
    particulars: { name: 'ALBA', type: 'Motor cargo', lengthOverall: 110, deadweight: 3000, ...more },
  });
  const consulting = (answer) =>
    assess({ vessel: { eni: '2330490' } }, { lookUpEni: async (eni) => eni === '02330490' && answer });

  it.each([
    [{}, 'compliant'],
    [{ lengthOverall: 110.005, deadweight: 3000.5, type: 'Gütermotorschiff' }, 'compliant'],
    [{ lengthOverall: 110.01 }, 'incomplete'],
    [{ deadweight: 3001 }, 'incomplete'],
    [{ name: 'Alba II' }, 'incomplete'],
    [{ type: 'tug' }, 'incomplete'],
    [{ certificateNumber: 'SI 1235' }, 'incomplete'],
    [{ withdrawn: '2026-06-01' }, 'incomplete'],
    [{ withdrawn: '2026-06-02' }, 'compliant'],
  ])('a record with %j: %s', async (more, outcome) =>
    expect(outcomeOf((await consulting({ state: 'found', register, record: record(more) })).findings)).toBe(
      outcome,
    ),
  );

  it('tells neighbouring ERI types apart', async () => {
    const lookUpEni = async () => ({ state: 'found', register, record: record({ eriType: 8021 }) });
    const { one } = await assess({ identification: { eriType: 8022 } }, { lookUpEni });
    expect(one('2-7.1.3', { quantity: 'eriType' })).toMatchObject({
      verdict: 'needs-review',
      required: 8021,
      actual: 8022,
    });
  });

  it('keeps the record, without the operator', async () => {
    const { annexes } = await consulting({
      state: 'found',
      register,
      record: record({ operator: 'Private', draught: 3.2 }),
    });
    expect(annexes).toMatchObject([
      { kind: 'table', topic: 'register', note: expect.stringContaining('2026-05-31') },
    ]);
    expect(annexes[0].rows).toContainEqual({
      item: 'Draught',
      register: 3.2,
      dossier: 3.5,
      unit: 'm',
      agreement: 'differs',
    });
    expect(JSON.stringify(annexes)).not.toContain('Private');
  });

  it.each([
    { state: 'not-found' },
    { state: 'unreachable', reason: 'no answer in 5 s' },
    { state: 'unreachable', reason: 'no answer in 5 s', record: record() },
  ])('never passes on %j', async (answer) => {
    const { all } = await consulting({ ...answer, register });
    expect(all('2-7.1.3', { subject: 'register' })).toMatchObject([{ verdict: 'needs-review' }]);
  });
});

import { onEachAdapter } from '@riverworthy/storage/testing';
import { REGISTRAR, STRANGER, hull, later, newPlace, openRegister } from '../../test/setting';

const times = <T>(count: number, make: (i: number) => T) => Array.from({ length: count }, (_, i) => make(i));
const outcomes = async (work) =>
  (await Promise.allSettled(work)).map((each) => each.value?.eni ?? each.reason.code).sort();

onEachAdapter((newDatabase) => {
  async function replicas(count = 3) {
    const place = newPlace(newDatabase());
    const all = [];
    while (all.length < count) all.push(await openRegister({ place }));
    return all;
  }

  it('gives 45 requests on three replicas 45 numbers in a row, each once in the feed', async () => {
    const all = await replicas();
    const numbers = times(45, (i) => `040${String(i + 1).padStart(5, '0')}`);
    expect(await outcomes(times(45, (i) => all[i % 3].assign(hull(`Barge ${i}`))))).toEqual(numbers);
    expect((await all[0].register.changes(REGISTRAR)).vessels.map(({ eni }) => eni).sort()).toEqual(numbers);
  });

  it.each([{ idempotencyKey: 'form-17' }, {}])('gives racing retries one number (%j)', async (terms) => {
    const all = await replicas();
    const answers = await Promise.all(
      times(9, (i) => all[i % 3].assign(hull('Alba', { imo: '9074729' }), terms)),
    );
    expect(answers.map(({ eni }) => eni)).toEqual(times(9, () => '04000001'));
    expect(answers.filter(({ repeated }) => !repeated)).toHaveLength(1);
  });

  it.each([
    [
      'IMO number',
      (i) => [hull(`Ship ${i}`, { imo: '9074729' }), { code: i % 2 ? '040' : '041' }],
      'already-numbered',
    ],
    [
      'national number',
      (i) => [hull(`Ship ${i}`, { nationalNumber: i % 2 ? 'BSR 12' : 'bsr-12' })],
      'already-numbered',
    ],
    ['name', (i) => [hull('Alba'), { idempotencyKey: `form-${i}` }], 'likely-match'],
  ])('numbers a vessel once when requests with one %s race', async (_, request, code) => {
    const all = await replicas();
    const ends = await outcomes(times(6, (i) => all[i % 3].assign(...request(i))));
    expect(ends).toEqual([expect.stringMatching(/^04.00001$/), ...times(5, () => code)]);
  });

  it('gives out the last numbers once, and then says that the range is exhausted', async () => {
    const all = await replicas();
    await all[0].load('eni,name\n04099998,Old\n04199998,Older');
    const ends = await outcomes(times(4, (i) => all[i % 3].assign(hull(`Barge ${i}`))));
    expect(ends).toEqual(['04099999', '04199999', 'range-exhausted', 'range-exhausted']);
  });

  it('loses none of the changes that replicas make to one vessel at once', async () => {
    const all = await replicas();
    const { eni } = await all[0].assign(hull('Alba'));
    await Promise.all(
      times(9, (i) => all[i % 3].register.amend(REGISTRAR, eni, { changes: { deadweight: 100 + i } })),
    );
    const steps = (await all[0].register.history(REGISTRAR, eni)).slice(1).map(({ changes }) => changes[0]);
    expect(steps).toHaveLength(9);
    expect(steps.map(({ from }) => from).slice(1)).toEqual(steps.map(({ to }) => to).slice(0, -1));
  });

  // An assignment makes three inserts: the intent, the vessel and the feed's entry.
  it.each([1, 2, 3])('survives a crash after insert %d', async (last) => {
    const [dying, next] = await replicas(2);
    const collections = Object.getPrototypeOf(await dying.store.collection({ name: 'any', format: 1 }));
    const { insertMany } = collections;
    let inserts = 0;
    jest.spyOn(collections, 'insertMany').mockImplementation(async function (documents) {
      const refused = await insertMany.call(this, documents);
      if (++inserts === last) throw new Error('crash');
      return refused;
    });
    await expect(dying.assign(hull('Alba'))).rejects.toThrow('crash');
    expect(await next.assign(hull('Alba'))).toMatchObject({ eni: '04000001', repeated: last > 1 });
    later(31_000);
    await next.register.attend();
    expect((await next.register.changes(REGISTRAR)).vessels[0]).toMatchObject({ eni: '04000001' });
    expect(await next.find({})).toEqual(['04000001']);
  });
});

it('never fills a gap, and never reuses the number of a vessel that is gone', async () => {
  const { assign, load } = await openRegister();
  await load('eni,name,withdrawn\n04000007,Gone,2001-05-05');
  expect((await assign(hull('Alba'))).eni).toBe('04000008');
});

it("assigns only within the organisation's range", async () => {
  const { assign } = await openRegister();
  await expect(assign(hull('Alba'), { code: '042' })).rejects.toMatchObject({ code: 'outside-range' });
  await expect(assign(hull('Alba'), { caller: STRANGER })).rejects.toMatchObject({ code: 'outside-range' });
});

it('skips reserved codes in a range', async () =>
  expect((await (await openRegister({ from: 199, to: 200 })).assign(hull('Alba'))).eni).toBe('20000001'));

it('takes the same content for a retry for ten minutes, and the same key for good', async () => {
  const { assign } = await openRegister();
  await assign(hull('Alba'));
  await assign(hull('Berta'), { idempotencyKey: 'k' });
  later(600_000);
  await expect(assign(hull('Alba'))).rejects.toMatchObject({
    code: 'likely-match',
    matches: [{ eni: '04000001' }],
  });
  expect(await assign(hull('Berta'), { idempotencyKey: 'k' })).toMatchObject({
    eni: '04000002',
    repeated: true,
  });
});

it('refuses a key that was used for another vessel', async () => {
  const { assign } = await openRegister();
  await assign(hull('Alba'), { idempotencyKey: 'k' });
  await expect(assign(hull('Berta'), { idempotencyKey: 'k' })).rejects.toMatchObject({ code: 'key-reused' });
});

it.each([
  [hull('MOSELSTERN'), true],
  [hull('Möselstern', { lengthOverall: 135 }), true],
  [hull('Alba'), true],
  [hull('MS Moselstern', { lengthOverall: 110.5 }), true],
  [hull('Moselstren'), true],
  [hull('Other', { lengthOverall: 20, mmsi: '211000001' }), true],
  [hull('Other', { lengthOverall: 20, nationalNumber: '4000001' }), true],
  [hull('MS Moselstern', { lengthOverall: 110.6 }), false],
  [hull('Moselstern', { lengthOverall: 38, breadthOverall: 5 }), false],
  [hull('Moselstern', { imo: '9176187' }), false],
  [hull('Moselblick'), false],
])('takes %j for a likely match: %s', async (particulars, isLikely) => {
  const { assign, register } = await openRegister();
  const { eni } = await assign(hull('Alba', { mmsi: '211000001', imo: '9074729' }));
  await register.amend(REGISTRAR, eni, { changes: { name: 'Moselstern' } });
  if (isLikely)
    await expect(assign(particulars)).rejects.toMatchObject({ code: 'likely-match', matches: [{ eni }] });
  expect((await assign(particulars, isLikely ? { notSameAs: [eni] } : {})).eni).toBe('04000002');
});

it('lets no confirmation get past an IMO number', async () => {
  const { assign } = await openRegister();
  const { eni } = await assign(hull('Alba', { imo: '9074729' }));
  await expect(assign(hull('Berta', { imo: '9074729' }), { notSameAs: [eni] })).rejects.toMatchObject({
    code: 'already-numbered',
  });
});

import { onEachAdapter } from '@riverworthy/storage/testing';
import { REGISTRAR, STRANGER, VIEWER, hull, newPlace, openRegister } from '../../test/setting';
import { searchSchema } from '../api';

it('keeps every change, with who and when', async () => {
  const { assign, register } = await openRegister();
  const { eni } = await assign(hull('Alba', { draught: 3 }));
  const amendment = { changes: { name: 'Berta', draught: null }, reason: 'Sold', revision: 1 };
  await register.amend({ ...REGISTRAR, name: 'Second registrar' }, eni, amendment);
  expect(await register.amend(REGISTRAR, eni, amendment)).toMatchObject({
    revision: 2,
    formerNames: ['Alba'],
  });
  const [first, second] = await register.history(REGISTRAR, eni);
  expect(first).toMatchObject({ revision: 1, by: 'Example registrar', action: 'assigned' });
  expect(first.changes).toEqual(
    expect.arrayContaining([
      { field: 'name', to: 'Alba' },
      { field: 'draught', to: 3 },
    ]),
  );
  expect(second).toEqual({
    ...{
      revision: 2,
      by: 'Second registrar',
      action: 'amended',
      reason: 'Sold',
      at: expect.stringMatching(/^\d{4}-.*Z$/),
    },
    changes: [
      { field: 'name', from: 'Alba', to: 'Berta' },
      { field: 'draught', from: 3 },
      { field: 'formerNames', to: ['Alba'] },
    ],
  });
});

it.each([
  [{ changes: { draught: 2 }, revision: 7 }, /revision 1, not 7/],
  [{ changes: { name: null } }, /name: This must be given/],
  [{ changes: { atis: '9211999999' } }, /does not follow from the MMSI/],
  [{ changes: { imo: '9074729' } }, /would also be 04000001/],
])('refuses the amendment %j', async (amendment, message) => {
  const { assign, register } = await openRegister();
  await assign(hull('Alba', { imo: '9074729' }));
  const { eni } = await assign(hull('Berta', { mmsi: '211000001' }));
  await expect(register.amend(REGISTRAR, eni, amendment)).rejects.toThrow(message);
  expect((await register.vessel(REGISTRAR, eni)).revision).toBe(1);
});

it.each([
  [REGISTRAR, true],
  [VIEWER, false],
  [STRANGER, false],
  [{ ...REGISTRAR, organisation: 'neighbour' }, false],
])('shows the operator to %j: %s', async (caller, isShown) => {
  const { assign, register } = await openRegister();
  const keeper = (id: string, code: number) => ({ id, name: id, eniRanges: [{ from: code, to: code }] });
  await register.setKeepers([keeper('keeper', 40), keeper('neighbour', 60)]);
  const { eni } = await assign(hull('Alba', { operator: 'Private 1' }));
  await register.amend(REGISTRAR, eni, { changes: { operator: 'Private 2' }, reason: 'Sold to Private 2' });
  const views = [
    register.vessel(caller, eni),
    register.history(caller, eni),
    register.changes(caller),
    register.search(caller, { limit: 5 }),
  ];
  for (const view of await Promise.all(views)) expect(JSON.stringify(view).includes('Private')).toBe(isShown);
  expect(JSON.stringify(await register.lookUp(eni))).not.toContain('Private');
});

it('tells a number that it should hold from one that is none of its business', async () => {
  const { assign, register } = await openRegister();
  expect(await register.lookUp('04000002')).toEqual({ state: 'no-register' });
  await assign(hull('Alba'));
  expect(await register.lookUp('04000001')).toMatchObject({ state: 'found', register: 'Example authority' });
  expect(await register.lookUp('04100002')).toEqual({ state: 'not-found', register: 'Example authority' });
  expect(await register.lookUp('02330490')).toEqual({ state: 'no-register' });
});

it('pages the feed without losing or repeating a vessel', async () => {
  const { load, register, assign } = await openRegister();
  await assign(hull('Alba'));
  await load(['eni,name', ...Array.from({ length: 1100 }, (_, i) => `${4100001 + i},Barge ${i}`)].join('\n'));
  const seen = [];
  let page = { cursor: undefined, more: true, vessels: [] };
  while (page.more)
    seen.push(...(page = await register.changes(REGISTRAR, page.cursor)).vessels.map(({ eni }) => eni));
  expect([seen.length, new Set(seen).size]).toEqual([1101, 1101]);
  await register.amend(REGISTRAR, '04100500', { changes: { draught: 2 } });
  expect((await register.changes(REGISTRAR, page.cursor)).vessels).toMatchObject([
    { eni: '04100500', revision: 2 },
  ]);
});

onEachAdapter((newDatabase) =>
  it('finds vessels by number, name, former name and expiry, page by page', async () => {
    const { load, find, register } = await openRegister({ place: newPlace(newDatabase()) });
    await load(
      [
        'eni,name,formerNames,mmsi,imo,nationalNumber,certificateExpiry',
        '04000001,MS Königin Alba,Волга,211000001,9074729,BSR 12,2027-03-01',
        '04000002,Albatros,,211000002,,,2026-01-01',
        '04100001,Berta,Alba II,,,4100001,2027-03-02',
      ].join('\n'),
    );
    const [a, b, c] = ['04000001', '04000002', '04100001'];
    for (const [search, found] of [
      [{ q: '040' }, [a, b]],
      [{ q: '4100001' }, [c]],
      [{ q: 'ENI O4000002' }, [b]],
      [{ q: 'IMO 9074729' }, [a]],
      [{ q: '211 000 002' }, [b]],
      [{ q: 'alba' }, [a, b, c]],
      [{ q: '?' }, []],
      [{ name: 'konigin al' }, [a]],
      [{ name: 'вол' }, [a]],
      [{ name: '211' }, []],
      [{ mmsi: '211000002' }, [b]],
      [{ mmsi: '21100000' }, []],
      [{ nationalNumber: 'bsr-12' }, [a]],
      [{ expiresTo: '2027-03-01' }, [b, a]],
      [{ name: 'alba', expiresFrom: '2027-03-02', limit: 1 }, [c]],
    ])
      expect([search, await find(search)]).toEqual([search, found]);
    const { next } = await register.search(VIEWER, searchSchema.parse({ q: 'alba', limit: 2 }));
    expect(await find({ q: 'alba', cursor: next })).toEqual([c]);
  }),
);

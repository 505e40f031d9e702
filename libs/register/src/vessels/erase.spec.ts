import { onEachAdapter, storedText } from '@riverworthy/storage/testing';
import { REGISTRAR, STRANGER, hull, newPlace, openRegister } from '../../test/setting';
import { erasureSchema } from '../api';

const NAME = 'Jürgen Beispiel';

onEachAdapter((newDatabase) => {
  async function withOperators() {
    const opened = await openRegister({ place: newPlace(newDatabase()) });
    const { register, assign } = opened;
    await assign(hull('Alba', { operator: NAME }));
    await assign(hull('Berta', { operator: 'JURGEN  BEISPIEL.', lengthOverall: 80 }));
    await register.amend(REGISTRAR, '04000002', {
      changes: { operator: 'Example Shipping' },
      reason: 'Sold by Jurgen-Beispiel, not by Jurgen Beispielmann',
    });
    await assign(hull('Carla', { operator: 'Example Shipping', lengthOverall: 60 }));
    const erase = (more = {}, caller = REGISTRAR) =>
      register.erase(caller, erasureSchema.parse({ operator: NAME, ...more }));
    return { ...opened, erase };
  }

  it('erases a name from records, histories, reasons and the database, and leaves the fact', async () => {
    const { register, place, erase } = await withOperators();
    const { cursor } = await register.changes(REGISTRAR);
    expect(await storedText(place)).toContain(NAME);
    expect(await erase({ reason: `Letter from ${NAME}` })).toEqual({
      dryRun: false,
      erased: ['04000001', '04000002'],
      left: [],
    });
    expect(await storedText(place)).not.toMatch(/beispiel\b(?!mann)/i);

    const erasure = { action: 'erased', by: REGISTRAR.name, reason: 'Letter from (erased)' };
    expect((await register.vessel(REGISTRAR, '04000001')).particulars.operator).toBeUndefined();
    expect(await register.history(REGISTRAR, '04000001')).toMatchObject([
      { changes: expect.arrayContaining([{ field: 'operator', to: '(erased)' }]) },
      { ...erasure, changes: [{ field: 'operator', from: '(erased)' }] },
    ]);
    expect(await register.history(REGISTRAR, '04000002')).toMatchObject([
      { action: 'assigned' },
      {
        reason: 'Sold by (erased), not by Jurgen Beispielmann',
        changes: [{ field: 'operator', from: '(erased)', to: 'Example Shipping' }],
      },
      { ...erasure, changes: [] },
    ]);
    expect(await register.history(REGISTRAR, '04000003')).toHaveLength(1);
    expect((await register.changes(REGISTRAR, cursor)).vessels).toMatchObject([
      { revision: 2 },
      { revision: 3 },
    ]);
    expect((await erase()).erased).toEqual([]);
  });

  it('a dry run changes nothing, and names where an erasure would leave the name', async () => {
    const { register, assign, erase } = await withOperators();
    await assign(hull('Dora', { operator: `${NAME} & Sons`, lengthOverall: 40 }));
    await assign(hull(NAME, { lengthOverall: 20 }));
    expect(await erase({ dryRun: true })).toEqual({
      dryRun: true,
      erased: ['04000001', '04000002'],
      left: ['04000004', '04000005'],
    });
    expect(await register.vessel(REGISTRAR, '04000001')).toMatchObject({
      revision: 1,
      particulars: { operator: NAME },
    });
  });

  it("neither erases nor reveals another keeper's operators", async () => {
    const { register, erase } = await withOperators();
    await expect(erase({}, STRANGER)).rejects.toMatchObject({ code: 'outside-range' });
    await register.setKeepers([
      { id: 'keeper', name: 'Example authority', eniRanges: [{ from: 40, to: 41 }] },
      { id: 'other', name: 'Other authority', eniRanges: [{ from: 42, to: 42 }] },
    ]);
    expect(await erase({}, STRANGER)).toMatchObject({ erased: [], left: [] });
  });
});

it.each(['', 'a', ' - . '])('refuses "%s" as a name', (operator) =>
  expect(erasureSchema.safeParse({ operator }).error.message).toContain('at least two letters'),
);

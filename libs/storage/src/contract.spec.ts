import { randomBytes } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { onEachAdapter } from '../test/mongodb';
import { Blobs, type CollectionSpec, type DocumentStore, exportStore, importStore, openStore } from '.';

interface Vessel {
  id: string;
  flag?: string;
  length?: number;
  imo?: string;
  names?: string[];
  numbers?: string[];
  more?: unknown;
}

const VESSELS: CollectionSpec<Vessel> = {
  name: 'test_vessels',
  format: 2,
  schema: { flag: String, length: Number, names: [String] },
  indexes: {
    flag: { fields: ['flag', 'id', 'length'] },
    imo: { unique: true, key: ({ imo }) => imo },
    numbers: { unique: true, keys: ({ numbers = [] }) => numbers },
    names: { keys: ({ names = [] }) => names },
    size: { key: ({ flag, length = 0 }) => flag && [flag, length] },
  },
};

const FLEET: Vessel[] = [
  { id: 'a', flag: 'NL', length: 110, imo: '3', names: ['Anna', 'Annika'] },
  { id: 'b', flag: 'NL', length: 9.5, imo: '2', names: ['Волга', 'Anna'] },
  { id: 'c', flag: 'NL', length: 110, imo: '1', names: ['Aa', 'Zeeland'] },
  { id: 'd', flag: 'NLD', length: 50 },
  { id: 'e', flag: 'NL', length: -2 },
  { id: 'f', flag: 'NL', length: -30 },
  { id: 'g', more: { laidUp: true } },
];

async function all<T>(items: AsyncIterable<T>) {
  const list: T[] = [];
  for await (const item of items) list.push(item);
  return list;
}

onEachAdapter((newDatabase) => {
  const root = mkdtempSync(join(tmpdir(), 'riverworthy-storage-'));
  const opened: DocumentStore[] = [];
  const newPlace = () => ({ mongodbUrl: newDatabase(), dataDir: mkdtempSync(join(root, 'store-')) });
  async function openBare(place = newPlace()) {
    opened.push(await openStore(place));
    return opened[opened.length - 1];
  }
  async function open(place = newPlace()) {
    const store = await openBare(place);
    return { store, place, vessels: await store.collection(VESSELS) };
  }
  afterAll(async () => {
    await Promise.all(opened.map((store) => store.close()));
    rmSync(root, { recursive: true });
  });

  test.each([
    '{"15-6.2":{"z":1,"a":[null,{},[],"\\u0000",1e+21,0.1,9007199254740991]},"":"$set"}',
    '{"$set":{"$ref":"a","$id":1}}',
    '{"a\\u0000b":1,"a\\ud800b":2}',
    '{"name":"half \\ud83d"}',
    '{"__proto__":{"a":1},"_bsontype":"ObjectId"}',
    '{"toBSON":1,"_id":2,"_stored":3}',
    '{"at":"2026-01-02T03:04:05.006Z","seenAt":"2026-01-02T03:04:05Z","madeAt":"home","At":"+275760-09-13T00:00:00.000Z"}',
  ])('gives %s back to the letter', async (json) => {
    const { store, vessels } = await open();
    for (const each of [
      vessels,
      await store.collection<Vessel>({ name: 'test_bulky', format: 2, bulky: true }),
    ]) {
      await each.insert({ id: 'a', more: JSON.parse(json) });
      await each.update('a', (vessel) => vessel);
      expect(JSON.stringify((await each.get('a')).more)).toBe(json);
      expect([await each.remove('a'), await each.get('a')]).toEqual([true, undefined]);
    }
  });

  test('refuses a repeated id or unique key, and frees a key that was given up', async () => {
    const { vessels } = await open();
    const refused = await vessels.insertMany([
      { id: 'a', imo: '1', numbers: ['x', 'y', 'x'] },
      { id: 'a' },
      { id: 'b', imo: '1' },
      { id: 'c', numbers: ['z', 'y'] },
      { id: 'd', numbers: [] },
      { id: 'e', numbers: [] },
    ]);
    expect(refused).toEqual([
      { position: 1, index: 'id' },
      { position: 2, index: 'imo' },
      { position: 3, index: 'numbers' },
    ]);
    await expect(vessels.replace({ id: 'd', imo: '1' }, 1)).rejects.toMatchObject({ index: 'imo' });
    await vessels.update('a', ({ id }) => ({ id }));
    await vessels.insert({ id: 'b', imo: '1', numbers: ['y'] });
    expect(await vessels.count()).toBe(4);
  });

  test('of writes that come together, one that is refused harms no other', async () => {
    const { vessels } = await open();
    await vessels.insertMany([{ id: 'a', imo: '1' }, { id: 'b' }]);
    const ends = await Promise.allSettled([
      vessels.insert({ id: 'c' }),
      vessels.replace({ id: 'b', imo: '1' }, 1),
      vessels.insert({ id: 'd' }),
    ]);
    expect(ends.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
    expect((await vessels.find()).items).toEqual([
      { id: 'a', imo: '1' },
      { id: 'b' },
      { id: 'c' },
      { id: 'd' },
    ]);
  });

  test('loses no update between two connections', async () => {
    const one = await open();
    const two = await open(one.place);
    await one.vessels.insert({ id: 'a', length: 0 });
    const add = (vessel: Vessel) => ({ ...vessel, length: Number(vessel.length) + 1 });
    await Promise.all(Array.from({ length: 20 }, (_, i) => (i % 2 ? one : two).vessels.update('a', add)));
    expect(await two.vessels.read('a')).toEqual({ document: { id: 'a', length: 20 }, version: 21 });
    expect(await one.vessels.replace({ id: 'a' }, 20)).toBe(false);
  });

  describe('queries', () => {
    let vessels: Awaited<ReturnType<typeof open>>['vessels'];
    beforeAll(async () => {
      ({ vessels } = await open());
      await vessels.insertMany(FLEET);
    });

    test.each([
      [{}, 'abcdefg'],
      [{ index: 'imo' }, 'cba'],
      [{ index: 'imo', from: '2', to: '3' }, 'ba'],
      [{ index: 'size', equals: 'NL' }, 'febac'],
      [{ index: 'size', prefix: 'NL' }, 'febacd'],
      [{ index: 'size', equals: ['NL', 110] }, 'ac'],
      [{ index: 'size', equals: 'NL', from: -2, to: 9.5 }, 'eb'],
      [{ index: 'names', equals: 'Anna' }, 'ab'],
      [{ index: 'names', equals: 'Ann' }, ''],
      [{ index: 'names', prefix: 'Ann' }, 'ab'],
      [{ index: 'names', prefix: 'Во' }, 'b'],
      [{ index: 'names', from: 'B', to: 'Y' }, ''],
      [{ index: 'flag', where: { flag: 'NL' } }, 'abcef'],
      [{ index: 'flag', where: { flag: 'NL', length: { from: -2, to: 9.5 } } }, 'be'],
      [{ index: 'flag', where: { flag: { oneOf: ['NLD', 'NL'] }, length: { from: 50 } } }, 'acd'],
      [{ index: 'flag', where: { flag: 'NL', imo: { present: false }, length: {} } }, 'ef'],
      [{ where: { id: { from: 'b', to: 'd' }, imo: { present: true } } }, 'bc'],
      [{ where: { 'more.laidUp': true } }, 'g'],
      [{ where: { flag: "' OR 1 --" } }, ''],
      [{ index: 'imo', where: { length: 110 } }, 'ca'],
      [{ index: 'size', equals: 'NL', also: [{ index: 'names', prefix: 'Ann' }] }, 'ba'],
      [{ index: 'names', prefix: 'A', also: [{ index: 'imo', to: '2' }] }, 'bc'],
    ])('%j gives %j, in any page size and either order', async (query, ids) => {
      for (const limit of [1, 2, 100]) {
        const found = async (descending: boolean) =>
          (await all(vessels.each({ ...query, limit, descending }))).map(({ id }) => id);
        expect(await found(false)).toEqual([...ids]);
        expect(await found(true)).toEqual([...ids].reverse());
      }
      expect(await vessels.count(query)).toBe(ids.length);
    });

    test('a page is full however few documents meet its conditions', async () => {
      const { vessels } = await open();
      const many = Array.from({ length: 900 }, (_, i) => ({
        id: `n${1000 + i}`,
        flag: 'NL',
        length: i % 300,
      }));
      await vessels.insertMany(many);
      const query = { index: 'flag', where: { flag: 'NL', length: 299 }, limit: 2 };
      const first = await vessels.find(query);
      expect(first.items).toEqual([many[299], many[599]]);
      expect(await vessels.find({ ...query, cursor: first.next })).toEqual({ items: [many[899]] });
      expect(await vessels.removeAll({ where: { length: { to: 99 } }, limit: 120 })).toBe(300);
      expect(await vessels.count({ index: 'size' })).toBe(600);
    });

    test('a made-up cursor is bad input', () =>
      expect(vessels.find({ cursor: 'nonsense' })).rejects.toMatchObject({ name: 'InputError' }));
  });

  test('upgrades an earlier format and refuses a later one', async () => {
    const { store, vessels } = await open();
    await vessels.insert({ id: 'a' });
    const upgrade = (old: unknown) => ({ ...(old as Vessel), flag: 'unknown' });
    const later = await store.collection({ ...VESSELS, format: 3, upgrade });
    expect(await later.get('a')).toEqual({ id: 'a', flag: 'unknown' });
    await expect(vessels.get('a')).rejects.toThrow('format 3');
    await expect(store.collection(VESSELS)).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringContaining('stored in format 3, and this release reads format 2'),
    });
  });

  test('a migration that was cut short shuts out the earlier release, and goes on from where it stood', async () => {
    const store = await openBare();
    const earlier = { name: VESSELS.name, format: 1 };
    const many = Array.from({ length: 450 }, (_, i) => ({ id: `n${1000 + i}`, imo: String(i) }));
    await (await store.collection(earlier)).insertMany(many);
    const upgrade = jest.fn((old) => ({ ...old, flag: `${old.flag ?? ''}NL` }));
    const cutShort = (old) => {
      if (old.id === 'n1250') throw new Error('Cut short');
      return upgrade(old);
    };
    await expect(store.collection({ ...VESSELS, upgrade: cutShort })).rejects.toThrow('Cut short');
    await expect(store.collection(earlier)).rejects.toThrow('stored in format 2');

    const [vessels] = await Promise.all([1, 2].map(() => store.collection({ ...VESSELS, upgrade })));
    expect(await all(vessels.each({ index: 'flag', where: { flag: 'NL' } }))).toEqual(many.map(upgrade));
    expect(await vessels.count({ index: 'imo' })).toBe(450);
    expect((await vessels.read('n1199')).version).toBe(2);
  });

  test("one owner's blobs are removed without another's", async () => {
    const blobs = await Blobs.open((await open()).store, { name: 'test_blobs', format: 2 });
    const [hash] = await Promise.all(['yard', 'yard-2'].map((owner) => blobs.of(owner).putJson('hull')));
    await blobs.of('yard').removeAll();
    expect([await blobs.of('yard').has(hash), await blobs.of('yard-2').getJson(hash)]).toEqual([
      false,
      'hull',
    ]);
  });

  test('an index that is added later covers the earlier documents', async () => {
    const { store, vessels } = await open();
    await vessels.insertMany(FLEET);
    const indexes = { ...VESSELS.indexes, length: { key: ({ length }: Vessel) => length } };
    expect(await (await store.collection({ ...VESSELS, indexes })).count({ index: 'length', from: 50 })).toBe(
      3,
    );
  });

  test('holds a blob beyond 16 MB', async () => {
    const blobs = await Blobs.open((await open()).store, { name: 'test_blobs', format: 2 });
    const content = Buffer.alloc(17e6, randomBytes(1001));
    expect((await blobs.get(await blobs.put(content))).equals(content)).toBe(true);
  });

  test('a dump never mixes two states', async () => {
    const { store, place } = await open();
    const writer = await open(place);
    await writer.vessels.insert({ id: 'a' });
    const dump = store.dump();
    expect([await dump.next(), await dump.next()]).toMatchObject([{}, { value: { id: 'a' } }]);
    await writer.vessels.update('a', (a) => ({ ...a, flag: 'NL' }));
    await writer.vessels.insert({ id: 'b' });
    if (place.mongodbUrl) await expect(all(dump)).rejects.toThrow('changed while it was read');
    else expect(await all(dump)).toEqual([]);
  });

  describe('a backup of SQLite', () => {
    const file = join(root, 'backup');
    let source: Awaited<ReturnType<typeof open>>;
    beforeAll(async () => {
      source = await open({ ...newPlace(), mongodbUrl: undefined });
      const many = Array.from({ length: 1200 }, (_, i) => ({ id: `n${i}`, more: 'one\u2028line' }));
      await source.vessels.insertMany([...FLEET, ...many]);
      await exportStore(source.store, file);
    });

    test('is restored with its indexes, and only into an empty store', async () => {
      const store = await openBare();
      expect(await importStore(store, file)).toEqual({ storage_collections: 1, test_vessels: 1207 });
      expect(await all(store.dump())).toEqual(await all(source.store.dump()));
      const vessels = await store.collection(VESSELS);
      expect(await vessels.findOne({ index: 'names', equals: 'Zeeland' })).toEqual(FLEET[2]);
      await expect(vessels.insert({ id: 'z', imo: '1' })).rejects.toMatchObject({ index: 'imo' });
      await expect(importStore(store, file)).rejects.toThrow('not empty');
    });

    test('is not served in part, and its import can be taken up again', async () => {
      const store = await openBare();
      jest.spyOn(store, 'restore').mockImplementationOnce(async () => {
        await (await store.own(VESSELS)).insert(FLEET[0]);
        throw new Error('Cut short');
      });
      await expect(importStore(store, file)).rejects.toThrow('Cut short');
      await expect(store.collection(VESSELS)).rejects.toThrow('has not finished');
      await importStore(store, file);
      expect(await (await store.collection(VESSELS)).count()).toBe(1207);
    });

    const edited = (from: string | RegExp, to: string) => (packed: Buffer) =>
      gzipSync(gunzipSync(packed).toString().replace(from, to));

    test.each([
      ['unpacked', (packed: Buffer) => gunzipSync(packed)],
      ['with a byte-order mark', edited(/^/, '\uFEFF')],
      ['with CRLF and blank lines', edited(/\n/g, '\r\n\r\n')],
      ['without its last line end', edited(/\n$/, '')],
    ])('%s is restored whole', async (_, resave) => {
      const store = await openBare();
      writeFileSync(`${file}.resaved`, resave(readFileSync(file)));
      await importStore(store, `${file}.resaved`);
      expect(await all(store.dump())).toEqual(await all(source.store.dump()));
    });

    test.each([
      ['cut short', (packed: Buffer) => packed.subarray(0, -200), 'not a whole'],
      ['without its last line', edited(/\{"sha256.*\n/, ''), 'hash is missing'],
      ['unpacked and cut short', (packed: Buffer) => gunzipSync(packed).subarray(0, -200), 'not a whole'],
      ['altered', edited('Zeeland', 'Holland'), 'hash is missing or wrong'],
      ['of a later format', edited('"format":2', '"format":3'), 'Holds format 3'],
      ['of another kind', () => 'format: 1', 'not a whole'],
    ])('%s is refused before anything is written', async (_, spoil, reason) => {
      const store = await openBare();
      writeFileSync(`${file}.bad`, spoil(readFileSync(file)));
      await expect(importStore(store, `${file}.bad`)).rejects.toThrow(reason);
      expect(await store.isEmpty()).toBe(true);
    });
  });
});

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Mongod, ReplicaSet, hasMongod } from '../test';
import { type DocumentStore, exportStore, importStore, openStore } from '.';

const TOKENS = {
  name: 'test_tokens',
  format: 2,
  indexes: { hash: { unique: true, key: ({ hash }) => hash } },
};
const UNAVAILABLE = { status: 'rejected', reason: { name: 'StorageError' } };

(hasMongod() ? describe : describe.skip)('on a replica set of three', () => {
  const dataDir = mkdtempSync(join(tmpdir(), 'riverworthy-replica-set-'));
  const opened: DocumentStore[] = [];
  let set: ReplicaSet;
  let secondaries: Mongod[];

  async function open(database?: string, options?: string) {
    opened.push(await openStore({ mongodbUrl: database && set.url(database, options), dataDir }));
    return opened[opened.length - 1];
  }

  async function whileNotCopying(members: Mongod[], work: () => Promise<void>) {
    await Promise.all(members.map((member) => set.setCopying(member, false)));
    await work().finally(() => Promise.all(members.map((member) => set.setCopying(member, true))));
  }

  beforeAll(async () => {
    // No election during the tests, so that each fault stays the one that it sets.
    await (set = new ReplicaSet()).start({ electionTimeoutMillis: 300_000 });
    secondaries = await set.secondaries();
  }, 180_000);
  afterEach(() => Promise.all(opened.splice(0).map((store) => store.close())));
  afterAll(async () => {
    await set.stop();
    rmSync(dataDir, { recursive: true });
  });

  test('a revoked token reads as revoked, though the URL prefers a member that lags', async () => {
    const store = await open('preference', 'readPreference=secondary&maxStalenessSeconds=120');
    const tokens = await store.collection(TOKENS);
    await tokens.insert({ id: 'a', hash: 'x' });
    await whileNotCopying(secondaries.slice(1), async () => {
      // A copy that was already asked for may still arrive.
      await tokens.insert({ id: 'b', hash: 'y' });
      await tokens.update('a', (token) => ({ ...token, revoked: true }));
      for (let i = 0; i < 20; i++)
        expect(await tokens.findOne({ index: 'hash', equals: 'x' })).toMatchObject({ revoked: true });
    });
  });

  test('without a majority, writes and readiness fail, reads go on, and a repeat is not taken as done', async () => {
    const store = await open('stalled', 'w=1&readConcernLevel=local');
    const tokens = await store.collection(TOKENS);
    await tokens.insertMany([{ id: 'a', hash: 'x' }, { id: 'gone' }]);
    await store.ping();
    secondaries.forEach((member) => member.stall());
    try {
      const first = Promise.allSettled([
        tokens.insert({ id: 'b', hash: 'y' }),
        tokens.update('a', (token) => ({ ...token, revoked: true })),
        tokens.remove('gone'),
      ]);
      expect(await Promise.allSettled([store.ping()])).toMatchObject([UNAVAILABLE]);
      expect([await tokens.get('a'), await tokens.get('b')]).toEqual([{ id: 'a', hash: 'x' }, undefined]);
      const repeats = Promise.allSettled([
        tokens.insertMany([{ id: 'b', hash: 'y' }]),
        tokens.replace({ id: 'gone', hash: 'x' }, 1),
      ]);
      expect([...(await first), ...(await repeats)]).toMatchObject(Array(5).fill(UNAVAILABLE));
    } finally {
      secondaries.forEach((member) => member.resume());
    }
    await tokens.insert({ id: 'c' });
    await store.ping();
  });

  test('a primary that stands still fails readiness and reads', async () => {
    const [store, primary] = [await open('frozen'), await set.primary()];
    const tokens = await store.collection(TOKENS);
    primary.stall();
    const ends = await Promise.allSettled([store.ping(), tokens.get('a')]).finally(() => primary.resume());
    expect(ends).toMatchObject([UNAVAILABLE, UNAVAILABLE]);
    await tokens.insert({ id: 'a' });
  });

  test('a restored database opens while one member is down', async () => {
    const source = await open();
    await (await source.collection(TOKENS)).insert({ id: 'a', hash: 'x' });
    await exportStore(source, join(dataDir, 'backup'));
    await secondaries[1].kill();
    const store = await open('restored');
    await importStore(store, join(dataDir, 'backup'));
    const tokens = await store.collection(TOKENS);
    await expect(tokens.insert({ id: 'b', hash: 'x' })).rejects.toMatchObject({ index: 'hash' });
    await store.ping();
  });
});

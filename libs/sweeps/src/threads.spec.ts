import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputError } from '@riverworthy/input';
import { SweepPool, localSweep, toJsonBytes } from '.';

const files = new Map();
const items = Array.from({ length: 40 }, (_, i) => i);
const doubled = items.map((item) => 2 * item);
const doubling = { name: 'double', chunkSize: 2, prepare: async () => (item) => 2 * item };
const workerFile = pathToFileURL(join(__dirname, '../test/thread-id.mjs'));
const poolThat = (runBeside) => ({ threads: 2, beside: async () => runBeside });

it('shares a sweep with real threads, and counts the caller as one of them', async () => {
  const pool = new SweepPool({ workerFile, threads: 2 });
  const beside = jest.fn(await pool.beside());
  // The caller holds its first chunk until a worker has answered, however slowly that starts.
  const prepare = () => beside.mock.results[0].value.then(() => (item) => [item, 0]);
  try {
    const results = await localSweep({ files, pool: poolThat(beside) })({ ...doubling, prepare }, {}, items);
    expect(results.map(([item]) => item)).toEqual(items);
    expect(new Set(results.map(([, thread]) => thread)).size).toBe(2);
  } finally {
    await pool.close();
  }
});

it('lets a small sweep pass the chunks that wait their turn, also after one has failed', async () => {
  const [pool, ended] = [new SweepPool({ workerFile, threads: 1 }), []];
  const noting = (name, swept) =>
    swept.then(
      () => ended.push(name),
      () => ended.push(`${name} failed`),
    );
  await Promise.all([
    noting('first', pool.runInTurn({ items: null }, files)),
    noting('second', pool.runInTurn({ items }, files)),
    noting('third', pool.runInTurn({ items }, files)),
    noting('small', pool.run({ items }, files)),
  ]).finally(() => pool.close());
  expect(ended).toEqual(['first failed', 'small', 'second', 'third']);
});

it('does not wait for a thread that is slow, nor count its late answer', async () => {
  const [late, seen] = [[], []];
  const pool = poolThat(
    (chunk) => new Promise((resolve) => late.push(() => resolve({ results: toJsonBytes(chunk.items) }))),
  );
  const results = await localSweep({ files, pool, onProgress: ({ done }) => seen.push(done) })(
    doubling,
    {},
    items,
  );
  expect(late).not.toEqual([]);
  for (const answer of late) answer();
  await new Promise(setImmediate);
  expect(results).toEqual(doubled);
  expect(seen).toEqual(items.filter((item) => item % 2).map((item) => item + 1));
});

it.each([new Error('The thread died'), new InputError('No such tank')])(
  'ends with the failure of a thread: %s',
  (error) =>
    expect(
      localSweep({ files, pool: poolThat(() => Promise.reject(error)) })(doubling, {}, items),
    ).rejects.toBe(error),
);

it('hands out nothing more once it is cancelled', async () => {
  const cancel = new AbortController();
  const runBeside = jest.fn(async (chunk) => {
    await new Promise(setImmediate);
    return { results: toJsonBytes(chunk.items) };
  });
  const onProgress = () => cancel.abort(new Error('Cancelled'));
  const sweep = localSweep({ files, pool: poolThat(runBeside), onProgress, signal: cancel.signal });
  await expect(sweep(doubling, {}, items)).rejects.toThrow('Cancelled');
  const handedOut = runBeside.mock.calls.length;
  await new Promise((resolve) => setTimeout(resolve, 20));
  expect(runBeside).toHaveBeenCalledTimes(handedOut);
});

import { InputError } from '@riverworthy/input';
import { SweepPool, localSweep, sweepWorker } from '.';

const files = new Map([['factor', Uint8Array.of(3)]]);
const pool = new SweepPool({ workerFile: new URL('file:///unused'), threads: 1 });
const items = Array.from({ length: 10 }, (_, i) => i);

function tripling() {
  const prepare = jest.fn(async ({ add }, readFile) => {
    const [factor] = await readFile('factor');
    return (item) => {
      if (item < 0) throw new InputError({ path: 'items', message: 'Negative' });
      return item * factor + add;
    };
  });
  return { name: 'triple', chunkSize: 4, prepare };
}

it('keeps the order, prepares once and reports progress', async () => {
  const [task, seen] = [tripling(), []];
  const results = await localSweep({ files, pool, onProgress: ({ done }) => seen.push(done) })(
    task,
    { add: 1 },
    items,
  );
  expect(results).toEqual([1, 4, 7, 10, 13, 16, 19, 22, 25, 28]);
  expect(seen).toEqual([4, 8, 10]);
  expect(task.prepare).toHaveBeenCalledTimes(1);
});

it('stops when cancelled', async () => {
  const [cancel, seen] = [new AbortController(), []];
  const onProgress = ({ done }) => seen.push(done) && cancel.abort(new Error('Cancelled'));
  await expect(
    localSweep({ files, pool, onProgress, signal: cancel.signal })(tripling(), { add: 0 }, items),
  ).rejects.toThrow('Cancelled');
  expect(seen).toEqual([4]);
});

it("passes on bad input as the user's error", () =>
  expect(localSweep({ files, pool })(tripling(), { add: 0 }, [-1])).rejects.toBeInstanceOf(InputError));

it('keeps only a few prepared jobs', async () => {
  const task = tripling();
  const run = sweepWorker([task]);
  for (const add of [0, 1, 2, 3, 4, 5, 6, 7, 8, 8, 0])
    await run({ files, chunk: { task: 'triple', job: { add }, jobKey: `${add}`, items } });
  expect(task.prepare).toHaveBeenCalledTimes(10);
});

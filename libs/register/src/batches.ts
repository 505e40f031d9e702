import { setImmediate } from 'node:timers/promises';

export const BATCH_SIZE = 1000;

/** Groups items, and lets other requests in between groups: parsing and SQLite never wait by themselves. */
export async function* inBatches<T>(
  items: AsyncIterable<T> | Iterable<T>,
  size = BATCH_SIZE,
): AsyncGenerator<T[]> {
  let batch: T[] = [];
  for await (const item of items) {
    if (batch.push(item) < size) continue;
    yield batch;
    batch = [];
    await setImmediate();
  }
  if (batch.length) yield batch;
}

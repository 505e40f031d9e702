import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { InputError } from '@riverworthy/input';
import { backupOf, readBackup } from './backup-file';
import { CATALOGUE, type Listing } from './catalogue';
import { type DocumentStore, IMPORTS } from './document-store';

/** The number of documents in each collection. */
export type Tally = Record<string, number>;

/** Reads a backup through, and so proves it whole. */
async function check(path: string): Promise<{ hash: string; tally: Tally; bulky: string[] }> {
  const bulky: string[] = [];
  const tally = new Map<string, number>();
  for (const records = readBackup(path); ;) {
    const { done, value } = await records.next();
    if (done) return { hash: value, tally: Object.fromEntries(tally), bulky };
    if (value.collection === CATALOGUE.name && (JSON.parse(value.body) as Listing).bulky)
      bulky.push(value.id);
    tally.set(value.collection, (tally.get(value.collection) ?? 0) + 1);
  }
}

/** Saves a backup's bytes for their owner alone to read. The file appears only when it has been read back whole. */
export async function saveBackup(
  path: string,
  bytes: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): Promise<Tally> {
  const partial = `${path}.${process.pid}.partial`;
  try {
    await pipeline(bytes, createWriteStream(partial, { mode: 0o600, flush: true }));
    const { tally } = await check(partial);
    await rename(partial, path);
    return tally;
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException;
    throw syscall ? new InputError({ file: path, message: `Cannot be written: ${message}` }) : error;
  } finally {
    await rm(partial, { force: true }).catch(() => undefined);
  }
}

/** Writes every collection to a file. */
export async function exportStore(store: DocumentStore, path: string): Promise<Tally> {
  await store.requireWhole();
  if (await store.isEmpty()) throw new InputError('The database is empty, so there is nothing to export');
  return saveBackup(path, backupOf(store.dump()));
}

/** Fills an empty store from a backup, or goes on with an import of the same backup that was cut short. */
export async function importStore(store: DocumentStore, path: string): Promise<Tally> {
  const { hash, tally, bulky } = await check(path);
  const imports = await store.own(IMPORTS);
  if (!(await imports.get(hash))) {
    if (!(await store.isEmpty()))
      throw new InputError(
        'The database is not empty. Import into a new one, before any service has started on it',
      );
    await imports.insert({ id: hash });
  }
  await store.restore(readBackup(path), bulky);
  await imports.remove(hash);
  return tally;
}

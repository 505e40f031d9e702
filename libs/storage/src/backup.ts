import { InputError } from '@riverworthy/input';
import { readBackup, writeBackup } from './backup-file';
import { type DocumentStore, IMPORTS } from './document-store';

/** The number of documents in each collection. */
export type Tally = Record<string, number>;

/** Reads a backup through, and so proves it whole. */
async function check(path: string): Promise<{ hash: string; tally: Tally }> {
  const tally = new Map<string, number>();
  for (const records = readBackup(path); ;) {
    const { done, value } = await records.next();
    if (done) return { hash: value, tally: Object.fromEntries(tally) };
    tally.set(value.collection, (tally.get(value.collection) ?? 0) + 1);
  }
}

/** Writes every collection to a file, and reads it back. */
export async function exportStore(store: DocumentStore, path: string): Promise<Tally> {
  await store.requireWhole();
  if (await store.isEmpty()) throw new InputError('The database is empty, so there is nothing to export');
  await writeBackup(path, store.dump());
  return (await check(path)).tally;
}

/** Fills an empty store from a backup, or goes on with an import of the same backup that was cut short. */
export async function importStore(store: DocumentStore, path: string): Promise<Tally> {
  const { hash, tally } = await check(path);
  const imports = await store.own(IMPORTS);
  if (!(await imports.get(hash))) {
    if (!(await store.isEmpty()))
      throw new InputError(
        'The database is not empty. Import into a new one, before any service has started on it',
      );
    await imports.insert({ id: hash });
  }
  await store.restore(readBackup(path));
  await imports.remove(hash);
  return tally;
}

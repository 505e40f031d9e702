import { Collection, layoutOf } from './collection';
import type { Driver, Row, Table } from './driver';
import { spanOf } from './keys';
import { type CollectionSpec, DuplicateError, type Identified, StorageError } from './store';

/** One stored document with its keys, so that a backup can be restored without the code that owns it. */
export interface BackupRecord extends Row {
  collection: string;
}

async function guarded<T>(operation: () => Promise<T>): Promise<T> {
  try {
    return await operation();
  } catch (cause) {
    if (cause instanceof DuplicateError) throw cause;
    throw new StorageError(`Storage failed: ${(cause as Error).message}`, { cause });
  }
}

const guardedTable = (table: Table): Table => ({
  get: (id) => guarded(() => table.get(id)),
  insert: (rows) => guarded(() => table.insert(rows)),
  replace: (row) => guarded(() => table.replace(row)),
  remove: (id) => guarded(() => table.remove(id)),
  scan: (scan) => guarded(() => table.scan(scan)),
  count: (span) => guarded(() => table.count(span)),
});

export class DocumentStore {
  constructor(private readonly driver: Driver) {}

  /** Opens a collection, and makes it and its indexes if they are new. */
  async collection<T extends Identified>(spec: CollectionSpec<T>): Promise<Collection<T>> {
    const table = await guarded(() => this.driver.table(spec.name, layoutOf(spec)));
    return new Collection(spec, guardedTable(table));
  }

  /** Every document of every collection. It is no snapshot: stop the writers for a consistent copy. */
  async *dump(): AsyncGenerator<BackupRecord> {
    for (const collection of (await this.driver.tableNames()).sort()) {
      const table = await this.driver.table(collection, []);
      const scan = { ...spanOf({}), descending: false, limit: 50 };
      for (let rows = await table.scan(scan); rows.length;) {
        for (const row of rows) yield { collection, ...row };
        rows = await table.scan({ ...scan, after: { key: '', id: rows[rows.length - 1].id } });
      }
    }
  }

  /** Writes what `dump` gave into an empty store. A document whose id is there already is skipped. */
  async restore(
    records: AsyncIterable<BackupRecord> | Iterable<BackupRecord>,
  ): Promise<{ restored: number; skipped: number }> {
    const tally = { restored: 0, skipped: 0 };
    let batch = { collection: '', rows: [] as Row[], size: 0 };
    const flush = async () => {
      if (!batch.rows.length) return;
      const refused = await (await this.driver.table(batch.collection, [])).insert(batch.rows);
      tally.restored += batch.rows.length - refused.length;
      tally.skipped += refused.length;
    };
    for await (const { collection, ...row } of records) {
      if (collection !== batch.collection || batch.size > 4e6) {
        await flush();
        batch = { collection, rows: [], size: 0 };
      }
      batch.rows.push(row);
      batch.size += row.body.length;
    }
    await flush();
    return tally;
  }

  /** Throws `StorageError` unless the database answers. */
  ping(): Promise<void> {
    return guarded(() => this.driver.ping());
  }

  close(): Promise<void> {
    return this.driver.close();
  }
}

/** Opens MongoDB if there is an address for it, else the SQLite file in `dataDir`. */
export async function openStore(place: { mongodbUrl?: string; dataDir: string }): Promise<DocumentStore> {
  const { mongodbUrl, dataDir } = place;
  const driver = await guarded(async () =>
    mongodbUrl
      ? (await import('./mongodb')).openMongodb(mongodbUrl)
      : (await import('./sqlite')).openSqlite(dataDir),
  );
  return new DocumentStore(driver);
}

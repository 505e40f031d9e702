import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { InputError } from '@riverworthy/input';
import { CATALOGUE, bringUpToDate, refuseLater } from './catalogue';
import { type BackupRecord, Collection, layoutOf } from './collection';
import type { Driver, Row, Table } from './driver';
import { type CollectionSpec, DuplicateError, type Identified, StorageError } from './store';

/** Holds the hash of a backup from the start of its import to the end, so that half of one is never served. */
export const IMPORTS: CollectionSpec<Identified> = { name: 'storage_imports', format: 1 };

const stampOf = ({ collection, id, version }: BackupRecord): string =>
  JSON.stringify([collection, id, version]);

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
  removeSome: (selection, limit) => guarded(() => table.removeSome(selection, limit)),
  count: (selection) => guarded(() => table.count(selection)),
});

export class DocumentStore {
  constructor(
    private readonly driver: Driver,
    private readonly tell: (news: string) => void,
  ) {}

  /** Opens a collection. Makes it if it is new, migrates it if it is older, and refuses it if it is later. */
  async collection<T extends Identified>(spec: CollectionSpec<T>): Promise<Collection<T>> {
    if (spec.format === 1 && (spec.schema ?? spec.indexes))
      throw new Error(`${spec.name} needs format 2 for a schema or an index`);
    await this.requireWhole();
    const catalogue = await this.own(CATALOGUE);
    refuseLater(await catalogue.get(spec.name), spec);
    const collection = await this.own(spec);
    await bringUpToDate(catalogue, spec, collection, this.tell);
    return collection;
  }

  async has(name: string): Promise<boolean> {
    return (await (await this.own(CATALOGUE)).get(name)) !== undefined;
  }

  /** Removes a collection with all that it holds. */
  async drop(name: string): Promise<void> {
    await guarded(() => this.driver.drop(name));
    await (await this.own(CATALOGUE)).remove(name);
  }

  /** What a backup of some collections must hold beside their documents. */
  async *listings(names: readonly string[]): AsyncGenerator<BackupRecord> {
    for await (const record of (await this.own(CATALOGUE)).records())
      if (names.includes(record.id)) yield record;
  }

  /** Opens one of storage's own collections, which are not in the catalogue. */
  async own<T extends Identified>(spec: CollectionSpec<T>): Promise<Collection<T>> {
    const table = await guarded(() => this.driver.table(spec.name, layoutOf(spec)));
    return new Collection(spec, guardedTable(table));
  }

  async requireWhole(): Promise<void> {
    if (await (await this.own(IMPORTS)).findOne({}))
      throw new InputError(
        'An import into this database has not finished. Run riverworthy import again, with the same backup',
      );
  }

  async isEmpty(): Promise<boolean> {
    return (await this.records().next()).done === true;
  }

  /** Every document as it stood at one moment. Where the database cannot promise that, a change meanwhile is an error. */
  async *dump(): AsyncGenerator<BackupRecord> {
    const thaw = this.driver.freeze?.();
    const [first, second] = [createHash('sha256'), createHash('sha256')];
    try {
      for await (const record of this.records()) {
        first.update(stampOf(record));
        yield record;
      }
    } finally {
      thaw?.();
    }
    if (thaw) return;
    for await (const record of this.records()) second.update(stampOf(record));
    if (first.digest('hex') !== second.digest('hex'))
      throw new InputError(
        'The database changed while it was read. Stop the services, or try again when they are idle',
      );
  }

  /** Writes what `dump` gave into an empty store. A document whose id is there already is skipped. */
  async restore(records: AsyncIterable<BackupRecord>, bulky: readonly string[]): Promise<void> {
    let batch = { collection: '', rows: [] as Row[], size: 0 };
    const flush = async () => {
      const { collection, rows } = batch;
      if (!rows.length) return;
      await guardedTable(await this.driver.table(collection, { bulky: bulky.includes(collection) })).insert(
        rows,
      );
    };
    for await (const { collection, ...row } of records) {
      if (collection !== batch.collection || batch.size > 4e6 || batch.rows.length === 2000) {
        await flush();
        batch = { collection, rows: [], size: 0 };
      }
      batch.rows.push(row);
      batch.size += row.body.length;
    }
    await flush();
  }

  /** Throws `StorageError` unless the database answers, and MongoDB unless a majority takes a write. */
  ping(): Promise<void> {
    return guarded(() => this.driver.ping());
  }

  /** After an erasure, so that SQLite's log keeps no earlier state. */
  async scrub(): Promise<void> {
    await guarded(async () => this.driver.scrub?.());
  }

  /** Rebuilds an SQLite file of format 1, once. It holds up every other writer meanwhile. */
  async compact(): Promise<void> {
    await guarded(async () => this.driver.compact?.());
  }

  close(): Promise<void> {
    return this.driver.close();
  }

  private async *records(): AsyncGenerator<BackupRecord> {
    for (const collection of (await guarded(() => this.driver.tableNames())).sort()) {
      const table = guardedTable(await this.driver.table(collection, {}));
      const scan = { descending: false, limit: 50 };
      for (let rows = await table.scan(scan); rows.length;) {
        for (const row of rows) yield { collection, ...row };
        rows = await table.scan({ ...scan, after: { key: '', id: rows[rows.length - 1].id } });
      }
    }
  }
}

export const sqliteFile = (dataDir: string): string => join(dataDir, 'riverworthy.db');

/** Opens MongoDB if there is an address for it, else the SQLite file in `dataDir`. `tell` hears why a start is slow. */
export async function openStore(
  place: { mongodbUrl?: string; dataDir: string },
  tell: (news: string) => void = () => undefined,
): Promise<DocumentStore> {
  const { mongodbUrl, dataDir } = place;
  const driver = await guarded(async () =>
    mongodbUrl
      ? (await import('./mongodb')).openMongodb(mongodbUrl, tell)
      : (await import('./sqlite')).openSqlite(sqliteFile(dataDir)),
  );
  return new DocumentStore(driver, tell);
}

import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { deflateSync, inflateSync } from 'node:zlib';
import { DatabaseSync } from '@photostructure/sqlite';
import type { Driver, Layout, Refused, Row, Scan, Selection, Table } from './driver';
import { Connection } from './sqlite-connection';
import { fieldIndexSql, selectSql } from './sqlite-queries';
import { DuplicateError } from './store';

const SETUP = `
  PRAGMA busy_timeout = 100;
  PRAGMA journal_mode = WAL;
  PRAGMA synchronous = FULL;
  PRAGMA secure_delete = ON;
  PRAGMA cache_size = -32000;
  CREATE TABLE IF NOT EXISTS documents (
    collection TEXT NOT NULL, id TEXT NOT NULL, format INTEGER NOT NULL, version INTEGER NOT NULL,
    keys TEXT NOT NULL, body TEXT NOT NULL, UNIQUE (collection, id));
  CREATE TABLE IF NOT EXISTS document_keys (
    collection TEXT NOT NULL, name TEXT NOT NULL, key TEXT NOT NULL, id TEXT NOT NULL,
    PRIMARY KEY (collection, name, key, id)) WITHOUT ROWID;`;

const COLUMNS = 'd.id, d.format, d.version, d.keys, d.body';

type Raw = Omit<Row, 'keys' | 'body'> & { keys: string; body: string | Uint8Array };

const rowOf = ({ id, format, version, keys, body }: Raw): Row => ({
  id,
  format,
  version,
  body: typeof body === 'string' ? body : inflateSync(body).toString(),
  keys: JSON.parse(keys) as Row['keys'],
});

const keysOf = (keys: Row['keys']): string[][] =>
  Object.entries(keys).flatMap(([name, each]) => [each].flat().map((key) => [name, key]));

class SqliteTable implements Table {
  constructor(
    private readonly sql: Connection,
    private readonly name: string,
    private readonly layout: Layout,
  ) {}

  get(id: string): Promise<Row | undefined> {
    return this.sql.patiently(() => this.held(id));
  }

  insert(rows: readonly Row[]): Promise<Refused[]> {
    return this.sql.write(() =>
      rows.flatMap((row, position) => {
        const index = this.held(row.id) ? 'id' : this.clash(row);
        if (index) return { position, index };
        this.add(row);
        return [];
      }),
    );
  }

  replace(row: Row): Promise<boolean> {
    return this.sql.write(() => {
      const held = this.held(row.id);
      if (held?.version !== row.version - 1) return false;
      const index = this.clash(row);
      if (index) throw new DuplicateError(index);
      this.drop(held);
      this.add(row);
      return true;
    });
  }

  remove(id: string): Promise<boolean> {
    return this.sql.write(() => {
      const held = this.held(id);
      if (held) this.drop(held);
      return held !== undefined;
    });
  }

  removeSome(selection: Selection, limit: number): Promise<number> {
    const [sql, ...values] = selectSql('d.id, d.keys', this.name, selection);
    return this.sql.write(() => {
      const found = this.sql.all<Raw>(`${sql} LIMIT ?`, ...values, limit);
      for (const { id, keys } of found) this.drop({ id, keys: JSON.parse(keys) as Row['keys'] });
      return found.length;
    });
  }

  scan(scan: Scan): Promise<Row[]> {
    const [sql, ...values] = selectSql(COLUMNS, this.name, scan, scan);
    return this.sql.patiently(() => this.sql.all<Raw>(`${sql} LIMIT ?`, ...values, scan.limit).map(rowOf));
  }

  count(selection: Selection): Promise<number> {
    const [sql, ...values] = selectSql('count(*) n', this.name, selection);
    return this.sql.patiently(() => this.sql.all<{ n: number }>(sql, ...values)[0].n);
  }

  private held(id: string): Row | undefined {
    const sql = `SELECT ${COLUMNS} FROM documents d WHERE collection = ? AND id = ?`;
    const raw = this.sql.first<Raw>(sql, this.name, id);
    return raw && rowOf(raw);
  }

  /** The unique index in which another document has one of this row's keys. */
  private clash(row: Row): string | undefined {
    const sql = 'SELECT id FROM document_keys WHERE collection = ? AND name = ? AND key = ? AND id <> ?';
    return this.layout.indexes?.find(
      ({ name, unique }) =>
        unique &&
        [row.keys[name] ?? []].flat().some((key) => this.sql.first(sql, this.name, name, key, row.id)),
    )?.name;
  }

  private add(row: Row): void {
    const { id, format, version, keys, body } = row;
    const stored = this.layout.bulky ? deflateSync(body, { level: 3 }) : body;
    const values = [this.name, id, format, version, JSON.stringify(keys), stored];
    this.sql.run('INSERT INTO documents VALUES (?, ?, ?, ?, ?, ?)', ...values);
    for (const key of keysOf(row.keys))
      this.sql.run('INSERT INTO document_keys VALUES (?, ?, ?, ?)', this.name, ...key, id);
  }

  private drop(row: Pick<Row, 'id' | 'keys'>): void {
    const sql = 'DELETE FROM document_keys WHERE collection = ? AND name = ? AND key = ? AND id = ?';
    for (const key of keysOf(row.keys)) this.sql.run(sql, this.name, ...key, row.id);
    this.sql.run('DELETE FROM documents WHERE collection = ? AND id = ?', this.name, row.id);
  }
}

/** One file in write-ahead mode, which several processes may share. Before 3.51.3, SQLite could lose commits that way. */
export async function openSqlite(file: string): Promise<Driver> {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  const sql = new Connection(new DatabaseSync(file));
  await sql.patiently(() => sql.database.exec(SETUP));
  const names = () => sql.all<{ name: string }>('SELECT DISTINCT collection name FROM documents');
  const scrub = () =>
    sql.patiently(() => {
      if (sql.first<{ busy: number }>('PRAGMA wal_checkpoint(TRUNCATE)')?.busy)
        throw new Error('database is locked');
    });
  return {
    async table(name, layout) {
      for (const fields of layout.fieldIndexes ?? [])
        await sql.patiently(() => sql.database.exec(fieldIndexSql(name, fields)));
      return new SqliteTable(sql, name, layout);
    },
    async drop(name) {
      // A little at a time, so that the other process can write in between.
      for (const table = new SqliteTable(sql, name, {}); await table.removeSome({}, 50););
    },
    tableNames: () => sql.patiently(() => names().map(({ name }) => name)),
    freeze() {
      sql.database.exec('BEGIN');
      return () => sql.database.exec('ROLLBACK');
    },
    scrub,
    async compact() {
      if (sql.first<{ user_version: number }>('PRAGMA user_version')?.user_version) return;
      await sql.patiently(() => sql.database.exec('VACUUM'));
      await sql.patiently(() => sql.database.exec('PRAGMA user_version = 2'));
      await scrub();
    },
    // A write, because a file that is locked or cannot grow still answers reads. Nothing uses this number.
    ping: () => sql.write(() => sql.database.exec('PRAGMA application_id = 0')),
    close: () => sql.patiently(() => void sql.database.close()),
  };
}

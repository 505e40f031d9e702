import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { DatabaseSync } from '@photostructure/sqlite';
import type { Driver, IndexLayout, Refused, Row, Scan, Span, Table } from './driver';
import { Connection } from './sqlite-connection';
import { DuplicateError } from './store';

const SETUP = `
  PRAGMA busy_timeout = 100;
  PRAGMA journal_mode = WAL;
  PRAGMA synchronous = FULL;
  PRAGMA cache_size = -32000;
  CREATE TABLE IF NOT EXISTS documents (
    collection TEXT NOT NULL, id TEXT NOT NULL, format INTEGER NOT NULL, version INTEGER NOT NULL,
    keys TEXT NOT NULL, body TEXT NOT NULL, UNIQUE (collection, id));
  CREATE TABLE IF NOT EXISTS document_keys (
    collection TEXT NOT NULL, name TEXT NOT NULL, key TEXT NOT NULL, id TEXT NOT NULL,
    PRIMARY KEY (collection, name, key, id)) WITHOUT ROWID;`;

const COLUMNS = 'd.id, d.format, d.version, d.keys, d.body';
const IN_SPAN = 'k.collection = ? AND k.name = ? AND k.key >= ? AND k.key < ?';

type Raw = Omit<Row, 'keys'> & { keys: string };

const rowOf = ({ id, format, version, keys, body }: Raw): Row => ({
  id,
  format,
  version,
  body,
  keys: JSON.parse(keys) as Row['keys'],
});

const keysOf = ({ keys }: Row): string[][] =>
  Object.entries(keys).flatMap(([name, each]) => [each].flat().map((key) => [name, key]));

class SqliteTable implements Table {
  constructor(
    private readonly sql: Connection,
    private readonly name: string,
    private readonly indexes: readonly IndexLayout[],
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

  scan(scan: Scan): Promise<Row[]> {
    const [sql, ...values] = scan.index?.multiple === false ? this.byKey(scan) : this.byId(scan);
    return this.sql.patiently(() => this.sql.all<Raw>(`${sql} LIMIT ?`, ...values, scan.limit).map(rowOf));
  }

  count({ index, low, high }: Span): Promise<number> {
    const [sql, ...values] = index
      ? [`SELECT count(DISTINCT id) n FROM document_keys k WHERE ${IN_SPAN}`, index.name, low, high]
      : ['SELECT count(*) n FROM documents WHERE collection = ?'];
    return this.sql.patiently(() => this.sql.all<{ n: number }>(sql, this.name, ...values)[0].n);
  }

  private byKey({ index, low, high, descending, after }: Scan): string[] {
    const [order, beyond] = descending ? ['DESC', '<'] : ['ASC', '>'];
    // Unary plus keeps the span's own bound out of the plan, so that a later page starts at its cursor.
    const span = after ? IN_SPAN.replace(descending ? 'k.key <' : 'k.key >=', '+$&') : IN_SPAN;
    return [
      `SELECT ${COLUMNS} FROM document_keys k CROSS JOIN documents d
       ON d.collection = k.collection AND d.id = k.id
       WHERE ${span} ${after ? `AND (k.key, k.id) ${beyond} (?, ?)` : ''}
       ORDER BY k.key ${order}, k.id ${order}`,
      ...[this.name, index?.name ?? '', low, high],
      ...(after ? [after.key, after.id] : []),
    ];
  }

  private byId({ index, low, high, descending, after }: Scan): string[] {
    const [order, beyond] = descending ? ['DESC', '<'] : ['ASC', '>'];
    return [
      `SELECT ${COLUMNS} FROM documents d WHERE d.collection = ?
       ${index ? `AND d.id IN (SELECT k.id FROM document_keys k WHERE ${IN_SPAN})` : ''}
       ${after ? `AND d.id ${beyond} ?` : ''} ORDER BY d.id ${order}`,
      this.name,
      ...(index ? [this.name, index.name, low, high] : []),
      ...(after ? [after.id] : []),
    ];
  }

  private held(id: string): Row | undefined {
    const sql = `SELECT ${COLUMNS} FROM documents d WHERE collection = ? AND id = ?`;
    const raw = this.sql.first<Raw>(sql, this.name, id);
    return raw && rowOf(raw);
  }

  /** The unique index in which another document has one of this row's keys. */
  private clash(row: Row): string | undefined {
    const sql = 'SELECT id FROM document_keys WHERE collection = ? AND name = ? AND key = ? AND id <> ?';
    return this.indexes.find(
      ({ name, unique }) =>
        unique &&
        [row.keys[name] ?? []].flat().some((key) => this.sql.first(sql, this.name, name, key, row.id)),
    )?.name;
  }

  private add(row: Row): void {
    const { id, format, version, keys, body } = row;
    const values = [this.name, id, format, version, JSON.stringify(keys), body];
    this.sql.run('INSERT INTO documents VALUES (?, ?, ?, ?, ?, ?)', ...values);
    for (const key of keysOf(row))
      this.sql.run('INSERT INTO document_keys VALUES (?, ?, ?, ?)', this.name, ...key, id);
  }

  private drop(row: Row): void {
    const sql = 'DELETE FROM document_keys WHERE collection = ? AND name = ? AND key = ? AND id = ?';
    for (const key of keysOf(row)) this.sql.run(sql, this.name, ...key, row.id);
    this.sql.run('DELETE FROM documents WHERE collection = ? AND id = ?', this.name, row.id);
  }
}

/** One file in write-ahead mode, which several processes may share. Before 3.51.3, SQLite could lose commits that way. */
export async function openSqlite(file: string): Promise<Driver> {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  const sql = new Connection(new DatabaseSync(file));
  await sql.patiently(() => sql.database.exec(SETUP));
  const names = () => sql.all<{ name: string }>('SELECT DISTINCT collection name FROM documents');
  return {
    table: (name, indexes) => Promise.resolve(new SqliteTable(sql, name, indexes)),
    tableNames: () => sql.patiently(() => names().map(({ name }) => name)),
    freeze() {
      sql.database.exec('BEGIN');
      return () => sql.database.exec('ROLLBACK');
    },
    ping: () => sql.patiently(() => void sql.first('SELECT id FROM documents LIMIT 1')),
    close: () => sql.patiently(() => void sql.database.close()),
  };
}

import { setTimeout as sleep } from 'node:timers/promises';
import type { DatabaseSyncInstance, StatementSyncInstance } from '@photostructure/sqlite';

const LONGEST_WAIT_MS = 20_000;

interface Write {
  work: () => unknown;
  resolve: (result: never) => void;
  reject: (error: unknown) => void;
}

export class Connection {
  private readonly statements = new Map<string, StatementSyncInstance>();
  private readonly writes: Write[] = [];

  constructor(readonly database: DatabaseSyncInstance) {}

  all<T>(sql: string, ...values: unknown[]): T[] {
    return this.prepared(sql).all(...values) as T[];
  }

  first<T>(sql: string, ...values: unknown[]): T | undefined {
    return this.prepared(sql).get(...values) as T | undefined;
  }

  run(sql: string, ...values: unknown[]): number {
    return this.prepared(sql).run(...values).changes;
  }

  /** Waits for another process's lock between tries, so that the event loop keeps turning. */
  async patiently<T>(work: () => T): Promise<T> {
    for (const deadline = Date.now() + LONGEST_WAIT_MS; ; await sleep(5 + Math.random() * 20)) {
      try {
        return work();
      } catch (error) {
        if (!/database is locked/.test(String(error)) || Date.now() > deadline) throw error;
      }
    }
  }

  /** Resolves once the work is on disk. Writes of the same turn share a commit, since waiting for the disk costs most. */
  write<T>(work: () => T): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      if (this.writes.push({ work, resolve, reject }) === 1) setImmediate(() => void this.flush());
    });
  }

  private async flush(): Promise<void> {
    const writes = this.writes.splice(0);
    try {
      for (const tell of await this.patiently(() => this.commit(writes))) tell();
    } catch (error) {
      for (const { reject } of writes) reject(error);
    }
  }

  private commit(writes: Write[]): (() => void)[] {
    this.database.exec('BEGIN IMMEDIATE');
    try {
      const ends = writes.map((write) => this.attempt(write));
      this.database.exec('COMMIT');
      return ends;
    } catch (error) {
      if (this.database.isTransaction) this.database.exec('ROLLBACK');
      throw error;
    }
  }

  /** A write that fails is undone alone. Gives what to tell its caller after the commit. */
  private attempt({ work, resolve, reject }: Write): () => void {
    this.database.exec('SAVEPOINT one');
    try {
      const result = work();
      this.database.exec('RELEASE one');
      return () => resolve(result as never);
    } catch (error) {
      // Some faults, such as a full disk, end the whole transaction.
      if (!this.database.isTransaction) throw error;
      this.database.exec('ROLLBACK TO one; RELEASE one');
      return () => reject(error);
    }
  }

  private prepared(sql: string): StatementSyncInstance {
    const statement = this.statements.get(sql) ?? this.database.prepare(sql);
    this.statements.set(sql, statement);
    return statement;
  }
}

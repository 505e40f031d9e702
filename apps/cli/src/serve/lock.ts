import { DatabaseSync } from '@photostructure/sqlite';

// The lock would go with its connection, if that were collected.
const held: unknown[] = [];

/**
 * Takes the system's lock on a file until this process ends, however it ends. False if another has it. Node has no
 * call for such a lock, but SQLite takes one on every system.
 */
export function lockFile(path: string): boolean {
  const database = new DatabaseSync(path);
  try {
    database.exec('PRAGMA journal_mode = MEMORY; BEGIN IMMEDIATE');
    held.push(database);
    return true;
  } catch (error) {
    database.close();
    if (/database is locked/.test(String(error))) return false;
    throw error;
  }
}

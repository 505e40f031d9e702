import { DatabaseSync } from '@photostructure/sqlite';

// https://sqlite.org/wal.html#walresetbug. The race is too rare for a test to provoke.
test('SQLite is 3.51.3 or later, which loses no commit when two processes checkpoint one file', () => {
  const database = new DatabaseSync(':memory:');
  const { version } = database.prepare('SELECT sqlite_version() version').get();
  database.close();
  expect(version.localeCompare('3.51.3', 'en', { numeric: true })).toBeGreaterThanOrEqual(0);
});

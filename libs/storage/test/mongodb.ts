import { spawn, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import getPort from 'get-port';

const answers = (command: string, ...args: string[]) =>
  spawnSync(command, args, { stdio: 'ignore', timeout: 20_000 }).status === 0;

async function given() {
  const url = process.env.MONGODB_URL as string;
  return { url, stop: (databases: string[]) => dropDatabases(url, databases) };
}

async function dropDatabases(url: string, databases: string[]) {
  const { mongo } = await import('mongoose');
  const client = await mongo.MongoClient.connect(url);
  for (const name of databases) await client.db(name).dropDatabase();
  await client.close();
}

async function inContainer() {
  const { MongoDBContainer } = await import('@testcontainers/mongodb');
  const container = await new MongoDBContainer('mongo:6.0').start();
  return { url: `${container.getConnectionString()}/?directConnection=true`, stop: () => container.stop() };
}

async function fromPath() {
  const folder = mkdtempSync(join(tmpdir(), 'riverworthy-mongod-'));
  const port = String(await getPort({ host: '127.0.0.1' }));
  const args = ['--dbpath', folder, '--port', port, '--bind_ip', '127.0.0.1', '--nounixsocket'];
  const server = spawn('mongod', [...args, '--wiredTigerCacheSizeGB', '0.25']);
  const exited = once(server, 'exit');
  await new Promise((resolve, reject) => {
    server.stdout.on('data', (line) => String(line).includes('Waiting for connections') && resolve(true));
    void exited.then(() => reject(new Error('mongod stopped before it listened')));
  });
  const stop = async () => {
    server.kill('SIGKILL');
    await exited;
    rmSync(folder, { recursive: true, force: true });
  };
  return { url: `mongodb://127.0.0.1:${port}/`, stop };
}

function findSource() {
  if (process.env.MONGODB_URL) return given;
  if (answers('docker', 'info')) return inContainer;
  if (answers('mongod', '--version')) return fromPath;
  const none = 'No MongoDB: set MONGODB_URL, start Docker or put mongod on PATH.';
  if (process.env.REQUIRE_MONGODB === '1') throw new Error(none);
  process.stderr.write(`${none} The MongoDB tests are skipped.\n`);
  return undefined;
}

/**
 * Declares the same tests for SQLite and for a real MongoDB. `newDatabase` gives the URL of an empty
 * database, or nothing for SQLite.
 */
export function onEachAdapter(tests: (newDatabase: () => string | undefined) => void) {
  describe('on SQLite', () => tests(() => undefined));

  const source = findSource();
  (source ? describe : describe.skip)('on MongoDB', () => {
    const databases: string[] = [];
    let server: { url: string; stop: (databases: string[]) => Promise<unknown> } | undefined;
    beforeAll(async () => void (server = await source?.()), 180_000);
    afterAll(() => server?.stop(databases));
    describe('server', () =>
      tests(() => {
        databases.push(`riverworthy_test_${randomUUID().slice(0, 8)}`);
        return server?.url.replace(/^(\S+?:\/\/[^/?]+)[^?]*/, `$1/${databases.at(-1)}`);
      }));
  });
}

import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import getPort from 'get-port';
import { withMongodb } from './stored-text';

const answers = (command: string, ...args: string[]) =>
  spawnSync(command, args, { stdio: 'ignore', timeout: 20_000 }).status === 0;

async function given() {
  const url = process.env.MONGODB_URL as string;
  return { url, stop: (databases: string[]) => dropDatabases(url, databases) };
}

const dropDatabases = (url: string, databases: string[]) =>
  withMongodb(url, async ({ client }) => {
    for (const name of databases) await client.db(name).dropDatabase();
  });

async function inContainer() {
  const { MongoDBContainer } = await import('@testcontainers/mongodb');
  const container = await new MongoDBContainer('mongo:6.0').start();
  return { url: `${container.getConnectionString()}/?directConnection=true`, stop: () => container.stop() };
}

/** A `mongod` from PATH on loopback, with its data in a temporary folder. */
export class Mongod {
  private readonly folder = mkdtempSync(join(tmpdir(), 'riverworthy-mongod-'));
  private server?: ChildProcess;
  private exited?: Promise<unknown>;
  port?: number;

  get url() {
    return `mongodb://127.0.0.1:${this.port}/`;
  }

  /** After `kill`, starts again on the same port and data. */
  async start(more: string[] = []) {
    this.port ??= await getPort({ host: '127.0.0.1' });
    const args = [
      '--dbpath',
      this.folder,
      '--port',
      String(this.port),
      '--bind_ip',
      '127.0.0.1',
      '--nounixsocket',
    ];
    const server = spawn('mongod', [...args, '--wiredTigerCacheSizeGB', '0.25', ...more]);
    const exited = once(server, 'exit');
    Object.assign(this, { server, exited });
    await new Promise((resolve, reject) => {
      server.stdout.on('data', (line) => String(line).includes('Waiting for connections') && resolve(true));
      void exited.then(() => reject(new Error('mongod stopped before it listened')));
    });
    return this;
  }

  /** Makes the first user of a server that was started with `--auth`. */
  async addRoot(user: string, pwd: string, options = '') {
    await withMongodb(`${this.url}admin?${options}`, (admin) =>
      admin.command({ createUser: user, pwd, roles: ['root'] }),
    );
  }

  /** The process stands still with its connections open, as on a stalled disk or a frozen machine. */
  stall() {
    this.server?.kill('SIGSTOP');
  }

  resume() {
    this.server?.kill('SIGCONT');
  }

  async kill() {
    this.server?.kill('SIGKILL');
    await this.exited;
  }

  async stop() {
    await this.kill();
    rmSync(this.folder, { recursive: true, force: true });
  }
}

function lacking(what: string) {
  if (process.env.REQUIRE_MONGODB === '1') throw new Error(what);
  process.stderr.write(`${what} What needs it is skipped.\n`);
  return undefined;
}

/** For what must start or kill the server itself. */
export const hasMongod = () => answers('mongod', '--version') || lacking('There is no mongod on PATH.');

function findSource() {
  if (process.env.MONGODB_URL) return given;
  if (answers('docker', 'info')) return inContainer;
  if (answers('mongod', '--version')) return () => new Mongod().start();
  return lacking('No MongoDB: set MONGODB_URL, start Docker or put mongod on PATH.');
}

/**
 * Declares the same tests for SQLite and for a real MongoDB. `newDatabase` gives the URL of an empty
 * database, or nothing for SQLite.
 */
export function onEachAdapter(
  tests: (newDatabase: () => string | undefined, adapter: 'SQLite' | 'MongoDB') => void,
) {
  describe('on SQLite', () => tests(() => undefined, 'SQLite'));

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
      }, 'MongoDB'));
  });
}

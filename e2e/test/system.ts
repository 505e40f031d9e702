import { type ChildProcess, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { type NatsConnection, connect } from '@nats-io/transport-node';
import { configureNats, findNatsServer } from '@riverworthy/bus/nats-server';
import { SERVICES } from '@riverworthy/rulebook';
import getPort from 'get-port';
import { Api } from './api';
import type { SmallDisk } from './small-disk';

export const ROOT = join(__dirname, '..', '..');
export const START_MS = 180_000;

export const freePort = () => getPort({ host: '127.0.0.1' });

type Env = Record<string, string | undefined>;

/** The test's environment, without what would point a server at somebody's real installation. */
export const cleanEnv = (): Env =>
  Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(NATS|MONGODB|RIVERWORTHY)_/.test(name)),
  );

export interface App {
  name: string;
  process: ChildProcess;
  port?: number;
  /** Its log lines, parsed. */
  log: Record<string, unknown>[];
}

export async function stopProcess(child: ChildProcess, signal: NodeJS.Signals = 'SIGKILL') {
  if (child.exitCode !== null || child.signalCode !== null) return;
  child.kill(signal);
  await once(child, 'exit');
}

/** Real NATS and the built apps, each a process of its own on loopback, with data in a temporary folder. */
export class System {
  dataDir = '';
  readonly adminToken = randomUUID();
  readonly apps: App[] = [];
  env: Env = {};
  url = '';
  nats?: ChildProcess;
  private disk?: SmallDisk;

  /**
   * `services` are all six unless stated. Without `mongodbUrl` the storage is SQLite. `natsAccess` is configuration
   * in place of the password. `prepare` may fill the data folder first. With a `disk`, SQLite and JetStream write to that.
   */
  async start(
    options: {
      services?: readonly string[];
      mongodbUrl?: string;
      natsAccess?: string;
      jetStreamMegabytes?: number;
      disk?: SmallDisk;
      env?: Env;
      prepare?: (dataDir: string) => Promise<unknown>;
    } = {},
  ) {
    this.dataDir = mkdtempSync(join(tmpdir(), 'riverworthy-system-'));
    this.disk = options.disk;
    const [port, natsPort] = [await freePort(), await freePort()];
    this.url = `http://127.0.0.1:${port}`;
    this.env = {
      ...cleanEnv(),
      ...configureNats({ dataDir: this.dataDir, port: natsPort, password: randomUUID() }).env,
      MONGODB_URL: options.mongodbUrl,
      RIVERWORTHY_DATA_DIR: this.disk?.path ?? this.dataDir,
      RIVERWORTHY_ADMIN_TOKEN: this.adminToken,
      RIVERWORTHY_REQUESTS_PER_MINUTE: '1000000',
      RIVERWORTHY_THREADS: '1',
      ...options.env,
    };
    const config = join(this.dataDir, 'nats.conf');
    const configure = (pattern: RegExp | string, text: string) =>
      writeFileSync(config, readFileSync(config, 'utf8').replace(pattern, text));
    if (options.natsAccess) configure(/^authorization.*/m, options.natsAccess);
    if (options.jetStreamMegabytes) configure(/(?<=max_file_store: )\w+/, `${options.jetStreamMegabytes}MB`);
    if (this.disk) configure(this.dataDir, this.disk.path);
    await options.prepare?.(this.dataDir);
    await this.startNats();
    await Promise.all([
      this.startOrchestrator(),
      ...(options.services ?? SERVICES).map((name) => this.run(name)),
    ]);
  }

  get admin() {
    return new Api(this.url, this.adminToken);
  }

  /** A client with a new token. An organisation that is not there yet is made. */
  async signIn(name: string, roles: string[], organisation?: string) {
    if (organisation) await this.admin.post('/v1/organisations', { id: organisation, name: organisation });
    return new Api(this.url, (await this.admin.post('/v1/tokens', { name, roles, organisation })).body.token);
  }

  /** Starts NATS again on the same port and data, after `stopProcess(system.nats)`. */
  async startNats() {
    const nats = spawn(
      ...this.command(await findNatsServer(), ['--config', join(this.dataDir, 'nats.conf')]),
    );
    this.nats = nats;
    await new Promise((resolve, reject) => {
      createInterface(nats.stderr).on('line', (line) => line.endsWith('Server is ready') && resolve(true));
      nats.once('exit', () => reject(new Error('NATS did not start')));
    });
  }

  startOrchestrator() {
    return this.run('orchestrator', { RIVERWORTHY_PORT: new URL(this.url).port });
  }

  /** Starts a further process of an app, and waits until it takes work. */
  async run(name: string, env: Env = {}, entry = join(ROOT, 'dist', name, 'main.js')) {
    const child = spawn(...this.command(process.execPath, [entry]), {
      env: { ...this.env, ...env },
      stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
    });
    const app: App = { name, process: child, log: [] };
    this.apps.push(app);
    if (child.stdout) createInterface(child.stdout).on('line', (line) => app.log.push(JSON.parse(line)));
    await new Promise((resolve, reject) => {
      child.once('message', ({ port }: { port?: number }) => resolve((app.port = port)));
      child.once('close', () => reject(new Error(`${name} did not start: ${JSON.stringify(app.log)}`)));
    });
    return app;
  }

  async onTheBus<T>(work: (connection: NatsConnection) => Promise<T>) {
    const { NATS_URL: servers, NATS_USER: user, NATS_PASSWORD: pass } = this.env;
    const connection = await connect({ servers, user, pass });
    return work(connection).finally(() => connection.close());
  }

  /** Kills every process of an app. */
  async kill(name: string) {
    await Promise.all(this.apps.filter((app) => app.name === name).map((app) => stopProcess(app.process)));
  }

  async stop() {
    await Promise.all(this.apps.map((app) => stopProcess(app.process)));
    if (this.nats) await stopProcess(this.nats);
    if (this.dataDir) rmSync(this.dataDir, { recursive: true, force: true });
  }

  private command(program: string, args: string[]): [string, string[]] {
    return this.disk?.command(program, args) ?? [program, args];
  }
}

/** A system that runs for the tests of the enclosing block. */
export function useSystem(options: () => Parameters<System['start']>[0] = () => ({})) {
  const system = new System();
  beforeAll(() => system.start(options()), START_MS);
  afterAll(() => system.stop());
  return system;
}

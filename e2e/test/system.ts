import { type ChildProcess, fork, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { configureNats, findNatsServer } from '@riverworthy/bus/nats-server';
import { SERVICES } from '@riverworthy/rulebook';
import getPort from 'get-port';
import { Api } from './api';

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

  /**
   * `services` are all six unless stated. Without `mongodbUrl` the storage is SQLite. `natsAccess` is configuration
   * in place of the password. `prepare` may fill the data folder first.
   */
  async start(
    options: {
      services?: readonly string[];
      mongodbUrl?: string;
      natsAccess?: string;
      env?: Env;
      prepare?: (dataDir: string) => Promise<unknown>;
    } = {},
  ) {
    this.dataDir = mkdtempSync(join(tmpdir(), 'riverworthy-system-'));
    const [port, natsPort] = [await freePort(), await freePort()];
    this.url = `http://127.0.0.1:${port}`;
    this.env = {
      ...cleanEnv(),
      ...configureNats({ dataDir: this.dataDir, port: natsPort, password: randomUUID() }).env,
      MONGODB_URL: options.mongodbUrl,
      RIVERWORTHY_DATA_DIR: this.dataDir,
      RIVERWORTHY_ADMIN_TOKEN: this.adminToken,
      RIVERWORTHY_REQUESTS_PER_MINUTE: '1000000',
      RIVERWORTHY_THREADS: '1',
      ...options.env,
    };
    const config = join(this.dataDir, 'nats.conf');
    if (options.natsAccess)
      writeFileSync(config, readFileSync(config, 'utf8').replace(/^authorization.*/m, options.natsAccess));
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
    const nats = spawn(await findNatsServer(), ['--config', join(this.dataDir, 'nats.conf')]);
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
    const child = fork(entry, {
      env: { ...this.env, ...env },
      stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
      execArgv: [],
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

  /** Kills every process of an app. */
  async kill(name: string) {
    await Promise.all(this.apps.filter((app) => app.name === name).map((app) => stopProcess(app.process)));
  }

  async stop() {
    await Promise.all(this.apps.map((app) => stopProcess(app.process)));
    if (this.nats) await stopProcess(this.nats);
    if (this.dataDir) rmSync(this.dataDir, { recursive: true, force: true });
  }
}

/** A system that runs for the tests of the enclosing block. */
export function useSystem(options: () => Parameters<System['start']>[0] = () => ({})) {
  const system = new System();
  beforeAll(() => system.start(options()), START_MS);
  afterAll(() => system.stop());
  return system;
}

import { once } from 'node:events';
import { join } from 'node:path';
import { configureNats, findNatsServer } from '@riverworthy/bus/nats-server';
import { InputError } from '@riverworthy/input';
import { SERVICES } from '@riverworthy/rulebook';
import { type Connection, request } from '../client/api';
import { type OutputOptions, print } from '../output';
import { bold, table } from '../view/text';
import { Child, type ChildOptions } from './child';
import { awaitEarlierRun, claimPort } from './claims';
import { DataFolder } from './data-folder';
import { type AssessedExample, assessExamples } from './examples';
import { ServeLog } from './serve-log';

// This module is built into dist/cli, beside the other apps.
const DIST = join(import.meta.dirname, '..');

export interface ServeOptions extends OutputOptions {
  port: number;
  host: string;
  dataDir: string;
  examples: boolean;
}

/** The processes of one run, in groups that start in order and stop in reverse. */
class System {
  private readonly groups: Child[][] = [];
  private readonly log: ServeLog;

  constructor(
    private readonly folder: DataFolder,
    private readonly signal: AbortSignal,
  ) {
    this.log = folder.write(() => new ServeLog(join(folder.path, 'serve.log')));
  }

  async start(host: string, port: number, token: string): Promise<void> {
    const env = {
      RIVERWORTHY_DRAIN_SECONDS: '2',
      RIVERWORTHY_SECRETS_KEY_FILE: join(this.folder.path, 'secrets.key'),
      ...process.env,
      ...(process.env.NATS_URL ? {} : await this.startNats(port)),
      RIVERWORTHY_DATA_DIR: this.folder.path,
      RIVERWORTHY_HOST: host,
      RIVERWORTHY_PORT: '',
      RIVERWORTHY_ADMIN_TOKEN: '',
    };
    const app = (name: string, more = {}) => ({
      name,
      entry: join(DIST, name, 'main.js'),
      env: { ...env, ...more },
    });
    await this.startGroup([
      app('orchestrator', { RIVERWORTHY_PORT: String(port), RIVERWORTHY_ADMIN_TOKEN: token }),
      ...SERVICES.map((service) => app(service)),
    ]);
  }

  async stop(): Promise<void> {
    for (const group of this.groups.toReversed()) await Promise.all(group.map((child) => child.stop()));
  }

  private async startNats(httpPort: number): Promise<NodeJS.ProcessEnv> {
    const { folder } = this;
    const binary = await findNatsServer(() => console.error('Installing the NATS server…'));
    const port = await claimPort('127.0.0.1', 0);
    folder.save({ ports: { http: httpPort, nats: port } });
    const { file, env } = folder.write(() =>
      configureNats({ dataDir: folder.path, port, password: folder.state.natsPassword }),
    );
    const entry = join(DIST, 'cli', 'nats.worker.js');
    await this.startGroup([{ name: 'nats', entry, args: [binary, file], env: process.env }]);
    return env;
  }

  private async startGroup(members: Omit<ChildOptions, 'log'>[]): Promise<void> {
    this.signal.throwIfAborted();
    const group = members.map((member) => new Child({ ...member, log: this.log.descriptor }));
    this.groups.push(group);
    await Promise.all(group.map((child) => child.start())).catch(({ message }: Error) => {
      const { log } = this;
      throw new InputError([`${message}. The log is ${log.file}`, ...log.fatalMessages()].join('\n'));
    });
  }
}

function addressOf(host: string, port: number): string {
  const reachable = host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host;
  return `http://${reachable.includes(':') ? `[${reachable}]` : reachable}:${port}`;
}

async function announce(options: ServeOptions, folder: DataFolder, connection: Connection): Promise<void> {
  const { server: address, token } = connection;
  const works = await request(connection, '/v1/me').then(Boolean, () => false);
  let examples: AssessedExample[] = [];
  if (works && options.examples && !folder.state.examplesAssessed) {
    console.error('Assessing the example vessels…');
    try {
      examples = await assessExamples(join(DIST, '..', 'examples'), connection);
      folder.save({ examplesAssessed: true });
    } catch (error) {
      connection.signal?.throwIfAborted();
      console.error(`The examples were not assessed: ${(error as Error).message}`);
    }
  }
  // A token that the operator chose does not belong in a terminal or a log.
  const signInLink = works && token === folder.state.adminToken ? `${address}/#token=${token}` : undefined;
  const rows = examples.map(({ vessel, file, outcome }) => [vessel, `examples/${file}`, outcome]);
  print(options, { address, signInLink, dataDir: folder.path, examples }, () =>
    [
      ...(rows.length ? ['', table(['Vessel', 'Dossier', 'Outcome'], rows)] : []),
      '',
      `Riverworthy is serving at ${bold(address)}`,
      `Sign in: ${signInLink ?? 'with your token'}`,
      `Data and logs: ${folder.path}`,
      'Ctrl-C stops it.',
    ].join('\n'),
  );
}

/** Runs NATS, the orchestrator and every service until it is told to stop. */
export async function serve(options: ServeOptions): Promise<void> {
  const stopping = new AbortController();
  const { signal } = stopping;
  const stopAsked = once(signal, 'abort');
  const folder = DataFolder.claim(options.dataDir);
  await awaitEarlierRun(folder);
  const port = await claimPort(options.host, options.port);
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => stopping.abort());
  folder.save({ pid: process.pid, ports: { http: port } });

  const token = process.env.RIVERWORTHY_ADMIN_TOKEN || folder.state.adminToken;
  const system = new System(folder, signal);
  const run = async () => {
    console.error('Starting NATS, the orchestrator and the services…');
    await system.start(options.host, port, token);
    await announce(options, folder, { server: addressOf(options.host, port), token, signal });
    await stopAsked;
  };
  try {
    await Promise.race([stopAsked, run()]);
  } finally {
    stopping.abort();
    await system.stop();
    try {
      folder.save({ pid: undefined, ports: undefined });
    } catch {
      // On a full disk they stay, as after a kill, and the next run finds them unused.
    }
  }
}

// Reads the deployment files as Docker and Kubernetes would, and runs their containers as plain processes.
import { type ChildProcess, spawn } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findNatsServer } from '@riverworthy/bus/nats-server';

import { parse, parseAllDocuments } from 'yaml';
import { ROOT, freePort, stopProcess } from './system';

type Env = Record<string, string>;

export interface Container {
  name: string;
  args: string[];
  env: Env;
}

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

export const dockerfile = read('deploy/Dockerfile');
export const lastStage = dockerfile.slice(dockerfile.lastIndexOf('\nFROM '));
const imageEnv = Object.fromEntries(
  [...lastStage.matchAll(/ ([A-Z_]+)=(\S+)/g)].map((match) => match.slice(1)),
);

/** docker-compose.yml with its variables put in. */
export function composeFile(variables: Env) {
  const filled = (text: string) =>
    text.replace(/\$\{(\w+):([?-])([^}]*)\}/g, (_, name, mode, rest) => {
      if (mode === '?' && !variables[name]) throw new Error(rest);
      return variables[name] ?? rest;
    });
  return parse(
    read('docker-compose.yml'),
    (_, value) => (typeof value === 'string' ? filled(value) : value),
    { merge: true },
  );
}

/** The manifests, with the kustomization's patches applied. */
export function manifests() {
  const load = (file: string) =>
    parseAllDocuments(read(`deploy/kubernetes/${file}`)).map((each) => each.toJS());
  const [{ resources, patches }] = load('kustomization.yaml');
  const all = resources.flatMap(load);
  for (const { target, path: file } of patches)
    for (const manifest of all.filter(({ kind }) => kind === target.kind))
      for (const { path, value } of load(file)[0]) {
        const steps = path.split('/').slice(1);
        steps.slice(0, -1).reduce((held, step) => held[step], manifest)[steps.at(-1)] = value;
      }
  return all;
}

/** The container of a Deployment or StatefulSet, with the environment that it would be given. */
export function containerOf({ spec }, maps: Record<string, Env>): Container {
  const [{ name, command, args, env: listed = [], envFrom = [] }] = spec.template.spec.containers;
  const env = Object.assign({}, ...envFrom.map((from) => maps[(from.configMapRef ?? from.secretRef).name]));
  for (const { name, value, valueFrom: { secretKeyRef: secret } = { secretKeyRef: undefined } } of listed)
    env[name] = secret
      ? (secret.optional ? (maps[secret.name] ?? {}) : maps[secret.name])[secret.key]
      : value.replace(/\$\((\w+)\)/g, (_, other) => env[other]);
  // An optional secret that is absent sets no variable.
  const set = Object.entries<string>(env).filter(([, value]) => value !== undefined);
  return { name, args: command ?? args, env: Object.fromEntries(set) };
}

/** Stands in for a container engine. Only addresses, ports and mounted folders differ from what the files say. */
export class Host {
  readonly folder = mkdtempSync(join(tmpdir(), 'riverworthy-containers-'));
  readonly image = join(this.folder, 'app');
  private readonly processes: ChildProcess[] = [];
  private output = '';
  monitorPort = 0;
  private natsPort = 0;

  /** Lays out what the Dockerfile's last stage copies, and nothing else. */
  constructor(private readonly mongodbPort?: number) {
    mkdirSync(this.image);
    for (const [, from, to] of lastStage.matchAll(/^COPY --from=build \/app\/(\S+) (\S+)$/gm))
      if (to === 'node_modules') symlinkSync(join(ROOT, from), join(this.image, to), 'junction');
      else cpSync(join(ROOT, from), join(this.image, to), { recursive: true });
  }

  async runNats({ args, env }: Container, config: string) {
    [this.natsPort, this.monitorPort] = [await freePort(), await freePort()];
    writeFileSync(join(this.folder, 'nats.conf'), config);
    this.spawn(
      await findNatsServer(),
      args.map((arg) => this.local(arg)),
      env,
    );
  }

  async run({ args: [program, ...args], env: own }: Container) {
    const port = String(await freePort());
    const entries = Object.entries({ ...imageEnv, ...own }).map(([name, value]) => [
      name,
      value === '8080' ? port : this.local(String(value)),
    ]);
    const env = Object.fromEntries(entries);
    this.spawn(program === 'node' ? process.execPath : program, args, env);
    return { url: `http://127.0.0.1:${port}`, env };
  }

  /** Whether the address answers with success. Throws once any container has ended. */
  async answers(url: string) {
    if (this.processes.some(({ exitCode }) => exitCode !== null))
      throw new Error(`A container ended: ${this.output}`);
    return (await fetch(url).catch(() => undefined))?.ok;
  }

  async stop() {
    await Promise.all(this.processes.map((child) => stopProcess(child)));
    rmSync(this.folder, { recursive: true });
  }

  private local(text: string) {
    return text
      .replace(/^0\.0\.0\.0$/, '127.0.0.1')
      .replace(/^4222$/, String(this.natsPort))
      .replace(/^8222$/, String(this.monitorPort))
      .replace('//nats:4222', `//127.0.0.1:${this.natsPort}`)
      .replace('@mongodb:27017', `@127.0.0.1:${this.mongodbPort}`)
      .replace(/^\/(data|etc\/riverworthy)/, this.folder);
  }

  private spawn(program: string, args: string[], env: Env) {
    const child = spawn(program, args, { cwd: this.image, env });
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (this.output += text));
    this.processes.push(child);
  }
}

import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ScaledObject } from '@kubernetes-models/keda/keda.sh/v1alpha1/ScaledObject';
import { SERVICES } from '@riverworthy/rulebook';
import { Mongod, hasMongod } from '@riverworthy/storage/testing';
import Ajv from 'ajv';
import { validate as dockerfileProblems } from 'dockerfile-utils';
import { Deployment } from 'kubernetes-models/apps/v1/Deployment';
import { StatefulSet } from 'kubernetes-models/apps/v1/StatefulSet';
import { ConfigMap } from 'kubernetes-models/v1/ConfigMap';
import { Service } from 'kubernetes-models/v1/Service';
import { minVersion, satisfies } from 'semver';
import { Api, until } from './test/api';
import {
  type Container,
  Host,
  composeFile,
  containerOf,
  dockerfile,
  lastStage,
  manifests,
} from './test/containers';
import { boxFerry } from './test/small-dossiers';
import { ROOT, START_MS } from './test/system';

const APPS = ['orchestrator', ...SERVICES].sort();
// They start with digits, as those of `openssl rand -hex` often do.
const SECRETS = {
  NATS_PASSWORD: '12e4ab77',
  MONGODB_PASSWORD: '34f0cd88',
  RIVERWORTHY_ADMIN_TOKEN: '56'.repeat(16),
};
const compose = composeFile(SECRETS);
const ofKind = (wanted: string) => manifests().filter(({ kind }) => kind === wanted);

test('the Dockerfile is sound, and does not run as root', () => {
  expect(dockerfileProblems(dockerfile)).toEqual([]);
  expect(lastStage).toMatch(/^USER [1-9]\d*:/m);
});

test('docker-compose.yml fits the Compose schema, and nothing stops hull-stability from scaling', () => {
  const { $schema, ...schema } = JSON.parse(
    readFileSync(join(ROOT, 'node_modules/dclint/schemas/compose.schema.json'), 'utf8'),
  );
  const fits = new Ajv({ strict: false, validateFormats: false }).compile(schema);
  expect([fits(compose), fits.errors]).toEqual([true, null]);
  expect(fits({ services: { nats: { imag: 'nats' } } })).toBe(false);
  expect(Object.keys(compose.services).sort()).toEqual([...APPS, 'mongodb', 'nats'].sort());
  for (const key of ['ports', 'container_name', 'volumes'])
    expect(compose.services['hull-stability']).not.toHaveProperty(key);
});

test('what uses MongoDB in Compose waits until it answers from outside its container', () => {
  const { test: check } = compose.services.mongodb.healthcheck;
  const users = Object.values(compose.services).filter(({ environment }) => environment?.MONGODB_URL);
  expect(users).toHaveLength(2);
  for (const { depends_on, environment } of users) {
    expect(depends_on.mongodb).toEqual({ condition: 'service_healthy' });
    expect(check[check.indexOf('--host') + 1]).toBe(new URL(environment.MONGODB_URL).hostname);
  }
});

test('every locked package runs on the oldest Node that we promise', () => {
  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'));
  const oldest = minVersion(packages[''].engines.node);
  const unfit = Object.keys(packages).filter(
    (name) => !satisfies(oldest, packages[name].engines?.node ?? '*'),
  );
  expect(unfit).toEqual([]);
});

test('the manifests fit the schemas of Kubernetes and KEDA', () => {
  const models = { ConfigMap, Deployment, ScaledObject, Service, StatefulSet };
  for (const manifest of manifests())
    expect(() => new models[manifest.kind](manifest).validate()).not.toThrow();
  expect(() => new ScaledObject({ spec: { triggers: [] } } as never).validate()).toThrow();
  expect(
    ofKind('Deployment')
      .map(({ metadata }) => metadata.name)
      .sort(),
  ).toEqual(APPS);
});

(hasMongod() ? describe : describe.skip)('the containers, run as plain processes', () => {
  let mongod: Mongod;
  let host: Host;
  beforeAll(async () => {
    // What the MongoDB image does with these variables.
    const { MONGO_INITDB_ROOT_USERNAME: user, MONGO_INITDB_ROOT_PASSWORD: password } =
      compose.services.mongodb.environment;
    mongod = await new Mongod().start(['--auth']);
    await mongod.addRoot(user, password);
  }, START_MS);
  beforeEach(() => void (host = new Host(mongod.port)));
  afterEach(() => host.stop());
  afterAll(() => mongod.stop());

  /** Starts them, and assesses a vessel that needs a damage sweep. */
  async function bringUp(containers: Container[]) {
    const running = await Promise.all(
      containers.map(async (each) => ({ ...each, ...(await host.run(each)) })),
    );
    for (const { url } of running) await until(() => host.answers(`${url}/health/ready`), START_MS);
    const api = new Api(
      String(running.find(({ name }) => name === 'orchestrator')?.url),
      SECRETS.RIVERWORTHY_ADMIN_TOKEN,
    );
    expect(await api.assess(boxFerry())).toMatchObject({
      state: 'done',
      sections: Array(6).fill({ state: 'done' }),
    });
    expect((await api.get('/v1/examples')).body.length).toBeGreaterThan(0);
    return running;
  }

  test(
    'of Compose assess a vessel, with two replicas of hull-stability',
    async () => {
      const container = (name: string) => ({
        name,
        args: compose.services[name].command,
        env: compose.services[name].environment ?? {},
      });
      await host.runNats(container('nats'), compose.configs.nats.content);
      const [{ env }] = await bringUp([...APPS, 'hull-stability'].map(container));
      const [, ...check] = JSON.parse(String(/^HEALTHCHECK .* CMD (.*)$/m.exec(lastStage)?.[1]));
      await promisify(execFile)(process.execPath, check, { cwd: host.image, env });
    },
    START_MS,
  );

  test(
    'of Kubernetes assess a vessel, answer their probes, and have the queues that KEDA watches',
    async () => {
      const maps = Object.fromEntries(ofKind('ConfigMap').map(({ metadata, data }) => [metadata.name, data]));
      const { NATS_PASSWORD, RIVERWORTHY_ADMIN_TOKEN } = SECRETS;
      const { MONGODB_URL } = compose.services.orchestrator.environment;
      const sources = {
        ...maps,
        nats: { NATS_PASSWORD },
        mongodb: { MONGODB_URL },
        admin: { RIVERWORTHY_ADMIN_TOKEN },
      };
      await host.runNats(containerOf(ofKind('StatefulSet')[0], sources), maps.nats['nats.conf']);
      const deployments = ofKind('Deployment');
      const running = await bringUp(deployments.map((each) => containerOf(each, sources)));

      for (const [i, { spec }] of deployments.entries()) {
        const [{ startupProbe, livenessProbe, readinessProbe }] = spec.template.spec.containers;
        for (const { httpGet } of [startupProbe, livenessProbe, readinessProbe])
          expect(await host.answers(running[i].url + httpGet.path)).toBe(true);
      }
      for (const { metadata } of ofKind('ScaledObject')[0].spec.triggers) {
        const monitor = new Api(`http://127.0.0.1:${host.monitorPort}`);
        const { account_details } = (await monitor.get(`/jsz?acc=${metadata.account}&consumers=true`)).body;
        const stream = account_details[0].stream_detail.find(({ name }) => name === metadata.stream);
        expect(stream.consumer_detail.map(({ name }) => name)).toContain(metadata.consumer);
      }
    },
    START_MS,
  );
});

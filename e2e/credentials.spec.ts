import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as jwt from '@nats-io/jwt';
import { Mongod, hasMongod } from '@riverworthy/storage/testing';
import { createCA, createCert } from 'mkcert';
import { tug } from './test/small-dossiers';
import { START_MS, useSystem } from './test/system';

const folder = mkdtempSync(join(tmpdir(), 'riverworthy-credentials-'));
const at = (name: string) => join(folder, name);
const mongod = hasMongod() && new Mongod();
const TLS = `tls=true&tlsCAFile=${at('ca.pem')}`;
const mongodbUrl = (password: string) =>
  mongod && `mongodb://rw:${password}@127.0.0.1:${mongod.port}/rw?authSource=admin&${TLS}`;
let natsAccess: string;

async function writeCertificates() {
  const authority = (organization: string) =>
    createCA({ organization, countryCode: 'NL', state: 'Test', locality: 'Test', validity: 2 });
  const ca = await authority('Test');
  const { cert, key } = await createCert({ ca, domains: ['127.0.0.1', 'localhost'], validity: 2 });
  const files = { ca: ca.cert, other: (await authority('Other')).cert, cert, key, both: cert + key };
  for (const [name, content] of Object.entries(files)) writeFileSync(at(`${name}.pem`), content);
}

/** Writes the creds files of a known and an unknown account, and gives the server's side of it. */
async function writeAccounts() {
  const operator = jwt.createOperator();
  const [own, system, unknown] = [jwt.createAccount(), jwt.createAccount(), jwt.createAccount()];
  for (const [name, account] of Object.entries({ own, unknown })) {
    const user = jwt.createUser();
    writeFileSync(at(`${name}.creds`), jwt.fmtCreds(await jwt.encodeUser(name, user, account), user));
  }
  const limits = { conn: -1, subs: -1, data: -1, payload: -1, wildcards: true };
  const entry = async (account: jwt.KeyPair, more = {}) =>
    `${account.getPublicKey()}: "${await jwt.encodeAccount('test', account, { limits: { ...limits, ...more } }, { signer: operator })}"`;
  return `operator: "${await jwt.encodeOperator('test', operator)}"
    system_account: ${system.getPublicKey()}
    resolver: MEMORY
    resolver_preload { ${await entry(system)}, ${await entry(own, { disk_storage: -1, mem_storage: -1, streams: -1, consumer: -1 })} }
    authorization { timeout: 20 }`;
}

beforeAll(async () => {
  await writeCertificates();
  const files = Object.entries({ cert_file: 'cert', key_file: 'key', ca_file: 'ca' }).map(
    ([key, name]) => `${key}: ${JSON.stringify(at(`${name}.pem`))}`,
  );
  natsAccess = `${await writeAccounts()}\ntls { ${files.join()}, verify: true, timeout: 20 }`;
  const tls = [
    '--tlsMode',
    'requireTLS',
    '--tlsCertificateKeyFile',
    at('both.pem'),
    '--tlsCAFile',
    at('ca.pem'),
  ];
  await mongod?.start(['--auth', ...tls, '--tlsAllowConnectionsWithoutCertificates']);
  await mongod?.addRoot('rw', 'right', TLS);
}, START_MS);

const system = useSystem(() => ({
  services: ['anchoring-mooring'],
  mongodbUrl: mongodbUrl('right'),
  natsAccess,
  env: {
    NATS_USER: '',
    NATS_PASSWORD: '',
    NATS_CREDS_FILE: at('own.creds'),
    NATS_TLS_CA_FILE: at('ca.pem'),
    NATS_TLS_CERT_FILE: at('cert.pem'),
    NATS_TLS_KEY_FILE: at('key.pem'),
  },
}));

afterAll(async () => {
  await mongod?.stop();
  rmSync(folder, { recursive: true });
});

test('assesses over NATS with a creds file and mutual TLS, and MongoDB with a password and TLS', async () => {
  expect((await system.admin.assess(tug(), '?only=anchoring-mooring')).state).toBe('done');
  expect((await system.admin.get('/v1/status')).body.services).toContainEqual({
    service: 'anchoring-mooring',
    up: true,
  });
});

test.each([
  ['an unknown account', { NATS_CREDS_FILE: at('unknown.creds') }, 'refused the credentials'],
  ["another authority's certificate", { NATS_TLS_CA_FILE: at('other.pem') }, 'certificate'],
])('a service does not start with %s', (_, env, reason) =>
  expect(system.run('ship-systems', env)).rejects.toThrow(reason),
);

(mongod ? test : test.skip)('a wrong MongoDB password is named as the cause, and never logged', async () => {
  await expect(system.run('vessel-identification', { MONGODB_URL: mongodbUrl('mistyped') })).rejects.toThrow(
    'MongoDB refused the credentials',
  );
  expect(JSON.stringify(system.apps.map(({ log }) => log))).not.toContain('mistyped');
});

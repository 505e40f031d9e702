import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { SignJWT, decodeJwt, generateKeyPair, importJWK } from 'jose';
import { Api, formOf, until } from './test/api';
import { useOidcProvider } from './test/oidc';
import { answerChecker } from './test/openapi';
import { runCommand } from './test/run-command';
import { boxStl, tug } from './test/small-dossiers';
import { useSystem } from './test/system';

const ROLES = ['viewer', 'engineer', 'surveyor', 'registrar', 'administrator'];
const ONLY = '?only=anchoring-mooring';
const CHAIN_LOCKERS = '10-1.5.3';
const ATTESTATION = { kind: 'attestation', provision: CHAIN_LOCKERS, evidence: 'Survey report 12' };

const provider = useOidcProvider();
const system = useSystem(() => ({
  services: ['anchoring-mooring'],
  env: { ...provider.env, RIVERWORTHY_UPLOAD_MB: '2' },
}));

describe('every route of the running server', () => {
  const SECRET_NAME = 'Confidential newbuilding';
  const callers: Record<string, Api> = {};
  const ids: Record<string, string> = {};
  let routes: { method: string; template: string; path: string; access: string[] | 'signed-peers' }[];
  let open: string[];

  beforeAll(async () => {
    for (const role of ROLES) callers[role] = await system.signIn(role, [role], 'society');
    const form = formOf(tug(SECRET_NAME, { hull: { file: 'box.stl' } }), [['box.stl', boxStl()]]);
    ids.assessments = (await callers.engineer.assess(form, ONLY)).id;
    ids.tokens = (await callers.viewer.get('/v1/me')).body.id;
    ids.organisations = 'society';
    for (const { name } of (await callers.viewer.get('/v1/calculations')).body)
      ids.calculations ??= (
        await callers.engineer.post(`/v1/calculations/${name}?assessment=${ids.assessments}`)
      ).body.id;

    const { paths } = (await new Api(system.url).get('/openapi.json')).body;
    const all = Object.entries(paths).flatMap(([template, operations]) =>
      Object.entries(operations as object).map(([method, operation]) => ({
        method: method.toUpperCase(),
        template,
        path: template
          .replace(/\{(id|earlier)\}/g, ids[template.split('/')[2]] ?? 'none')
          .replace('{name}', 'box.stl')
          .replace('{format}', 'html')
          .replace(/\{\w+\}/g, '04000001'),
        access: operation['x-access'],
      })),
    );
    routes = all.filter(({ access }) => access);
    open = all.filter(({ access }) => !access).map(({ template }) => template);
  });

  const send = (api: Api, { method, path }: (typeof routes)[number]) =>
    api.call(method, path, path.endsWith('/records') ? { add: [ATTESTATION] } : undefined);

  test('turns away a caller with no token or an unknown one', async () => {
    expect(routes.length).toBeGreaterThan(30);
    expect(open.filter((path) => path.startsWith('/v1'))).toEqual([]);
    for (const route of [...routes, { ...routes[0], path: '/v1/unheard-of' }])
      for (const token of [undefined, 'rw_guess'])
        expect([route, (await send(new Api(system.url, token), route)).status]).toEqual([route, 401]);
    expect((await new Api(system.url).get('/%761/me')).status).toBe(401);
    expect((await new Api(system.url).get('/health/ready')).status).toBe(200);
  });

  test('turns away the wrong role, and lets a viewer change nothing', async () => {
    for (const route of routes) {
      const { access, method } = route;
      if (access === 'signed-peers') continue;
      expect([route, method === 'GET' || !access.includes('viewer')]).toEqual([route, true]);
      if (access.includes('viewer')) continue;
      const wrong = ROLES.filter((role) =>
        role === 'administrator' ? access[0] === 'operator' : !access.includes(role),
      );
      for (const role of wrong)
        expect([route, role, (await send(callers[role], route)).status]).toEqual([route, role, 403]);
    }
  });

  test('answers as the OpenAPI document says', async () => {
    const { paths } = (await system.admin.get('/openapi.json')).body;
    const misfits = await answerChecker(system.admin);
    for (const route of routes) {
      const { method, path, template } = route;
      const [success] = Object.values<{ content?: object }>(paths[template][method.toLowerCase()].responses);
      expect([route, Boolean(success.content)]).toEqual([route, true]);
      if (method === 'GET' && !/events|report/.test(path))
        expect(misfits(method, path, await send(callers.administrator, route))).toEqual([]);
    }
    const another = await callers.viewer.get('/v1/me');
    expect(misfits('GET', `/v1/assessments/${ids.assessments}`, another)).toHaveLength(1);
  });

  test("shows nothing to another organisation's administrator", async () => {
    const rival = await system.signIn('Rival', ['administrator'], 'rival');
    for (const route of routes) {
      const { status, bytes } = await send(rival, route);
      const namesOurs = /^\/v1\/(assessments|calculations|tokens|organisations)\/\{id\}/.test(route.template);
      if (namesOurs) expect([route, status]).toEqual([route, route.access[0] === 'operator' ? 403 : 404]);
      else
        expect([route, [ids.assessments, ids.tokens].some((id) => bytes.includes(id))]).toEqual([
          route,
          false,
        ]);
      expect([route, bytes.includes(SECRET_NAME)]).toEqual([route, false]);
    }
    expect((await rival.post(`/v1/assessments?follows=${ids.assessments}`, tug())).status).toBe(404);
    expect((await rival.get('/v1/tokens?organisation=society')).status).toBe(403);
    expect(
      (await rival.post('/v1/tokens', { name: 'X', roles: ['viewer'], organisation: 'home' })).status,
    ).toBe(403);
    expect((await system.admin.get(`/v1/assessments/${ids.assessments}`)).status).toBe(404);
    expect((await callers.viewer.get(`/v1/assessments/${ids.assessments}`)).body.vessel.name).toBe(
      SECRET_NAME,
    );
  });
});

test('the command issues and revokes a token, which is never stored, and the trail has both', async () => {
  const env = { RIVERWORTHY_SERVER: system.url, RIVERWORTHY_TOKEN: system.adminToken };
  const run = async (...args: string[]) => JSON.parse((await runCommand([...args, '--json'], env)).stdout);
  const { id, token } = await run('token', 'issue', 'Plan approval', '--roles', 'engineer,registrar');
  const holder = new Api(system.url, token);
  expect((await holder.get('/v1/me')).body).toMatchObject({ actsAs: ['viewer', 'engineer', 'registrar'] });

  const files = readdirSync(system.dataDir).filter((name) => name.startsWith('riverworthy.db'));
  const stored = Buffer.concat(files.map((name) => readFileSync(join(system.dataDir, name))));
  expect([stored.includes(id), stored.includes(token)]).toEqual([true, false]);

  await run('token', 'revoke', id);
  expect((await holder.get('/v1/me')).body).toMatchObject({
    status: 401,
    detail: expect.stringContaining('revoked'),
  });
  expect(await run('audit', '--target', id)).toMatchObject([
    { action: 'token.revoked' },
    { action: 'token.issued' },
  ]);
});

test('a token expires', async () => {
  const { token } = (await system.admin.post('/v1/tokens', { name: 'Brief', roles: ['viewer'], days: 1e-6 }))
    .body;
  const { detail } = await until(async () => {
    const { body } = await new Api(system.url, token).get('/v1/me');
    return body.status === 401 && body;
  });
  expect(detail).toContain('expired');
});

test('a progress stream ends with its token, whether that is revoked or expires', async () => {
  // No replica of this service is up, so the work stays queued.
  const id = await system.admin.submit(tug(), '?only=ship-systems');
  const watch = async (days: number) => {
    const { body } = await system.admin.post('/v1/tokens', { name: 'Watcher', roles: ['viewer'], days });
    const headers = { authorization: `Bearer ${body.token}` };
    return {
      tokenId: body.id,
      stream: await fetch(`${system.url}/v1/assessments/${id}/events`, { headers }),
    };
  };
  const [kept, revoked, expiring] = [await watch(1), await watch(1), await watch(3 / 86_400)];
  expect(await expiring.stream.text()).toContain('"queued"');
  await system.admin.call('DELETE', `/v1/tokens/${revoked.tokenId}`);
  await system.admin.post(`/v1/assessments/${id}/cancel`);
  expect(await revoked.stream.text()).not.toContain('"cancelled"');
  expect(await kept.stream.text()).toContain('"cancelled"');
});

describe('OIDC', () => {
  const me = async (token: string) => (await new Api(system.url, token).get('/v1/me')).body;

  test('a token from the code flow signs in with its roles, and the trail names its holder', async () => {
    const { body, headers } = await new Api(system.url).get('/auth/config');
    expect(body.oidc).toMatchObject({ issuer: provider.issuer, scope: 'openid profile' });
    expect(headers.get('content-security-policy')).toContain(`connect-src 'self' ${provider.issuer}`);

    const { access_token, id_token } = await provider.signIn('engineer');
    expect(await me(access_token)).toMatchObject({
      actsAs: ['viewer', 'engineer'],
      organisation: { id: 'home' },
    });
    const id = await new Api(system.url, access_token).submit(tug(), ONLY);
    expect((await system.admin.get(`/v1/audit?target=${id}`)).body.items).toMatchObject([
      { actor: { id: 'oidc:engineer', name: 'Example engineer' } },
    ]);
    expect((await me(id_token)).status).toBe(401);
    expect((await me((await provider.signIn('visitor')).access_token)).status).toBe(403);
  });

  test('a token that is not for this server, now, is refused', async () => {
    const claims = decodeJwt((await provider.signIn('surveyor')).access_token);
    const own = await importJWK(provider.key, 'RS256');
    const signed = (change: object, key = own, alg = 'RS256') =>
      new SignJWT({ ...claims, ...change }).setProtectedHeader({ alg, kid: 'only' }).sign(key);
    expect((await me(await signed({}))).roles).toEqual(['surveyor']);
    for (const organisation of [['home', 'unheard-of'], { home: { id: '42' } }])
      expect((await me(await signed({ organisation }))).organisation.id).toBe('home');
    for (const [token, status, cause] of [
      [signed({ aud: 'another' }), 401, '"aud"'],
      [signed({ iss: `${provider.issuer}/another` }), 401, '"iss"'],
      [signed({ exp: Date.now() / 1000 - 120 }), 401, '"exp"'],
      [signed({ exp: undefined }), 401, '"exp"'],
      [signed({}, (await generateKeyPair('RS256')).privateKey), 401, 'signature'],
      [signed({}, new Uint8Array(32), 'HS256'), 401, '"alg"'],
      [signed({ organisation: 'unheard-of' }), 403, 'no organisation'],
    ] as const)
      expect(await me(await token)).toMatchObject({ status, detail: expect.stringContaining(cause) });
  });
});

test('two organisations cannot hold one ENI code', async () => {
  const add = (id: string, from: number, to: number) =>
    system.admin.post('/v1/organisations', { id, name: id, eniRanges: [{ from, to }] });
  expect([
    (await add('a', 40, 59)).status,
    (await add('b', 59, 69)).status,
    (await add('b', 60, 69)).status,
  ]).toEqual([201, 409, 201]);
});

test('only a surveyor adds, alters or removes a record', async () => {
  const engineer = await system.signIn('Example engineer', ['engineer'], 'yard');
  const surveyor = await system.signIn('Example surveyor', ['surveyor'], 'yard');
  const lockers = ({ findings }) => findings.find(({ provision }) => provision === CHAIN_LOCKERS);
  const claimed = {
    attestations: { [CHAIN_LOCKERS]: { by: 'Example surveyor', date: '2020-01-01', evidence: 'None' } },
  };

  const refused = await engineer.post(`/v1/assessments${ONLY}`, tug('A', claimed));
  expect(refused.body).toMatchObject({ status: 403, problems: [{ path: `attestations.${CHAIN_LOCKERS}` }] });
  const first = await engineer.assess(tug('A', claimed), `${ONLY}&records=inherit&date=2021-01-01`);
  expect(lockers(first).verdict).toBe('missing-data');

  const record = (id: string, changes: object) => surveyor.post(`/v1/assessments/${id}/records`, changes);
  expect((await record(first.id, { add: [{ ...ATTESTATION, by: 'Another' }] })).status).toBe(400);
  expect((await record(first.id, { add: [{ ...ATTESTATION, provision: '99-1' }] })).status).toBe(400);
  const second = await surveyor.ended(
    (await record(first.id, { add: [{ ...ATTESTATION, met: false }] })).body.id,
  );
  expect(lockers(second)).toMatchObject({ verdict: 'fail', basis: { by: 'Example surveyor' } });

  const follow = (id: string, dossier: object) =>
    engineer.post(`/v1/assessments${ONLY}&follows=${id}`, dossier);
  expect((await follow(second.id, tug('A'))).status).toBe(403);
  expect((await follow(second.id, tug('A', claimed))).status).toBe(403);
  expect((await follow(first.id, tug('A'))).body).toMatchObject({ status: 409, latest: second.id });
  const third = await engineer.ended((await follow(second.id, second.dossier)).body.id);
  expect(third).toMatchObject({
    revision: 3,
    outcome: 'non-compliant',
    recordsBy: { name: 'Example surveyor' },
  });

  const fourth = await surveyor.ended((await record(third.id, { add: [ATTESTATION] })).body.id);
  expect(lockers(fourth).verdict).toBe('pass');
  const withdraw = [{ kind: 'attestation', provision: CHAIN_LOCKERS }];
  expect(lockers(await surveyor.ended((await record(fourth.id, { withdraw })).body.id)).verdict).toBe(
    'missing-data',
  );
});

test('answers 413 beyond the size limits and 429 beyond the rate limit, with security headers', async () => {
  const large = await system.admin.post('/v1/assessments', `# ${'x'.repeat(2e6)}`);
  expect(large.body).toMatchObject({ status: 413, limitBytes: 2e6 });
  expect((await system.admin.post('/v1/tokens', { name: 'x'.repeat(1e6) })).body).toMatchObject({
    limitBytes: 1e6,
  });

  const { port } = await system.run('orchestrator', {
    RIVERWORTHY_PORT: '0',
    RIVERWORTHY_REQUESTS_PER_MINUTE: '2',
  });
  for (const [token, status] of [
    ['rw_guess', 401],
    [system.adminToken, 200],
  ] as const) {
    const me = () => new Api(`http://127.0.0.1:${port}`, token).get('/v1/me');
    const answers = [await me(), await me(), await me()];
    expect(answers.map((each) => each.status)).toEqual([status, status, 429]);
    expect(Number(answers[2].headers.get('retry-after'))).toBeGreaterThan(0);
    expect(answers[2].headers.get('content-security-policy')).toContain("default-src 'self'");
  }
});

test('a provider that is down gives 503 for keys that are not held, and API tokens go on working', async () => {
  const { access_token } = await provider.signIn('engineer');
  const me = async (token: string) => (await new Api(system.url, token).get('/v1/me')).status;
  const ofUnknownKey = await new SignJWT(decodeJwt(access_token))
    .setProtectedHeader({ alg: 'RS256', kid: 'unknown' })
    .sign((await generateKeyPair('RS256')).privateKey);
  expect([await me(access_token), await me(ofUnknownKey)]).toEqual([200, 401]);
  await provider.stop();
  expect([await me(ofUnknownKey), await me(access_token)]).toEqual([503, 200]);
  const url = `http://127.0.0.1:${(await system.run('orchestrator', { RIVERWORTHY_PORT: '0' })).port}`;
  expect((await new Api(url, access_token).get('/v1/me')).status).toBe(503);
  expect((await new Api(url, system.adminToken).get('/v1/me')).status).toBe(200);
});

test.each([
  [{ RIVERWORTHY_THREADS: 'many', MONGODB_URL: 'sql://x' }, /MONGODB_URL.*RIVERWORTHY_THREADS/],
  [
    { NATS_CREDS_FILE: 'absent', RIVERWORTHY_TRUSTED_PROXIES: 'all' },
    /NATS_CREDS_FILE: Cannot be read.*_PROXIES/,
  ],
  [{ NATS_PASSWORD: 'wrong' }, /refused the credentials/],
])('a service does not start with %j', (env, reason) =>
  expect(system.run('orchestrator', env)).rejects.toThrow(reason),
);

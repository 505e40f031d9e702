import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inlandPayload, sentence } from '@riverworthy/eni/testing';
import { type Api, until } from './test/api';
import { runCommand } from './test/run-command';
import { type System, stopProcess, useSystem } from './test/system';

const SERVICE = 'vessel-identification';
const SECRET = 'a-secret-of-at-least-32-characters';
const VESSELS = '/v1/register/vessels';

const german = useSystem(() => ({ services: [SERVICE] }));
const dutch = useSystem(() => ({ services: [SERVICE] }));
let registrar: Api;

const hull = (name: string, more = {}) => ({
  name,
  type: 'motor-cargo',
  lengthOverall: 110,
  breadthOverall: 11.4,
  ...more,
});
const dossierOf = (eni: string, name: string) => ({
  format: 1,
  vessel: hull(name, { eni }),
  navigation: { zones: ['3'] },
});
const assess = (system: System, eni: string, name: string) =>
  system.admin.assess(dossierOf(eni, name), `?only=${SERVICE}&date=2026-06-01`);
const verdictsOnRegister = ({ findings }) => [
  ...new Set(findings.filter(({ subject }) => subject === 'register').map(({ verdict }) => verdict)),
];

function saved(name: string, content: string) {
  writeFileSync(join(german.dataDir, name), content);
  return join(german.dataDir, name);
}

async function run(api: Api, ...args: string[]) {
  const { code, stdout, stderr } = await runCommand([...args, '--json'], {
    RIVERWORTHY_SERVER: api.url,
    RIVERWORTHY_TOKEN: api.token,
  });
  return { code, stderr, json: stdout && JSON.parse(stdout) };
}

beforeAll(async () => {
  await german.admin.post('/v1/organisations', {
    id: 'office',
    name: 'German office',
    eniRanges: [{ from: 40, to: 41 }],
  });
  await dutch.admin.call('PATCH', '/v1/organisations/home', { eniRanges: [{ from: 23, to: 23 }] });
  registrar = await german.signIn('Example registrar', ['registrar'], 'office');
});

test('a number that no register answers for is assessed as by the command alone', async () => {
  const file = saved('vessel.json', JSON.stringify(dossierOf('06003818', 'Alba')));
  const alone = await runCommand(['assess', file, '--only', SERVICE, '--date', '2026-06-01', '--json']);
  expect((await assess(german, '06003818', 'Alba')).findings).toEqual(JSON.parse(alone.stdout).findings);
});

test('a registrar assigns, confirms, amends and finds through the command, and the trail has it', async () => {
  const fields = [
    'name=Alba',
    'type=motor-cargo',
    'lengthOverall=110',
    'breadthOverall=11,4',
    'operator=Private',
  ];
  expect((await run(registrar, 'eni', 'assign', ...fields, '--key', 'A1')).json).toMatchObject({
    eni: '04000001',
    repeated: false,
  });
  expect((await run(registrar, 'eni', 'assign', ...fields, '--key', 'A1')).json).toMatchObject({
    eni: '04000001',
    repeated: true,
  });
  expect((await registrar.post(VESSELS, { particulars: hull('ALBA') })).body).toMatchObject({
    ...{ status: 409, code: 'likely-match', matches: [{ eni: '04000001' }] },
  });
  expect((await run(registrar, 'eni', 'assign', ...fields, '--not-same-as', '4000001')).json.eni).toBe(
    '04000002',
  );

  const changes = saved('changes.yaml', 'name: Berta\nnationalNumber: 007\ndraught: 3.125\noperator: null\n');
  const { particulars } = (await run(registrar, 'eni', 'amend', '4000002', '--from', changes)).json;
  expect(particulars).toEqual(
    hull('Berta', { nationalNumber: '007', draught: 3.125, creator: 'German office' }),
  );
  expect((await run(registrar, 'eni', 'search', 'alba')).json).toHaveLength(2);

  const auditor = await german.signIn('Example auditor', ['administrator'], 'office');
  const trail = (await auditor.get('/v1/audit')).body.items.filter(({ action }) =>
    action.startsWith('register.'),
  );
  expect(trail.map(({ action, target }) => `${action} ${target}`)).toEqual([
    ...['register.amended 04000002', 'register.assigned 04000002', 'register.assigned 04000001'],
  ]);
});

test("another organisation's registrar neither assigns nor sees an operator", async () => {
  const { eni } = (await registrar.post(VESSELS, { particulars: hull('Cora', { operator: 'Private' }) }))
    .body;
  const [outsider, viewer] = [
    await german.signIn('Outsider', ['registrar'], 'yard'),
    await german.signIn('Reader', ['viewer'], 'office'),
  ];
  const operatorFor = async (api: Api) => (await api.get(`${VESSELS}/${eni}`)).body.particulars.operator;
  expect(await Promise.all([registrar, viewer, outsider].map(operatorFor))).toEqual([
    'Private',
    undefined,
    undefined,
  ]);
  expect((await outsider.post(VESSELS, { particulars: hull('Dora') })).status).toBe(403);
  expect((await outsider.call('PATCH', `${VESSELS}/${eni}`, { changes: { draught: 1 } })).status).toBe(403);
  expect((await outsider.get('/v1/register/export')).status).toBe(403);
});

test('a list larger than a message goes in and out', async () => {
  const rows = Array.from({ length: 2500 }, (_, i) => `${4100001 + i};Barge ${i};${'Owner '.repeat(80)}`);
  const list = saved('list.csv', ['Nr;Schiffsname;Eigner', ...rows, '2330490;Foreign;'].join('\n'));
  const { code, json } = await run(
    registrar,
    'eni',
    'import',
    list,
    '--mapping',
    saved('mapping.yaml', 'eni: Nr'),
  );
  expect([code, json]).toMatchObject([1, { added: 2500, refused: [{ row: 2502, eni: '2330490' }] }]);
  const copy = join(german.dataDir, 'copy.json');
  await run(registrar, 'eni', 'export', copy);
  expect(
    JSON.parse(readFileSync(copy, 'utf8')).vessels.filter(({ eni }) => eni.startsWith('041')),
  ).toHaveLength(2500);
});

test('broadcasts are compared with the register', async () => {
  const { eni } = (await registrar.post(VESSELS, { particulars: hull('Elsa', { mmsi: '211000001' }) })).body;
  const heard = [
    { eni },
    { eni, mmsi: 211000002 },
    { eni: '00000000' },
    { eni: '06003818', mmsi: 205000001 },
  ];
  const log = saved(
    'ais.log',
    heard.map((fields) => sentence(inlandPayload({ mmsi: 211000001, ...fields }))).join('\r\n'),
  );
  const { code, json } = await run(registrar, 'eni', 'decode-ais', log, '--compare');
  expect([code, ...json.vessels.map(({ register }) => register.result)]).toEqual([
    1,
    'agrees',
    'differs',
    'differs',
    'not-compared',
  ]);
});

test('two replicas, one killed in the midst of it, give each vessel one number', async () => {
  const doomed = await german.run(SERVICE);
  const ask = (i: number) =>
    registrar.post(VESSELS, { particulars: hull(`Lighter ${i}`) }, { 'idempotency-key': `L${i}` });
  const all = () => Array.from({ length: 30 }, (_, i) => ask(i));
  const answered = new Map<number, string>();
  // What the dead replica had taken is never answered.
  all().forEach((request, i) =>
    request.then(
      ({ body }) => body.eni && answered.set(i, body.eni),
      () => undefined,
    ),
  );
  await until(() => answered.size >= 5);
  await stopProcess(doomed.process);

  const numbers = (await Promise.all(all())).map(({ body }) => body.eni);
  for (const [i, eni] of answered) expect(numbers[i]).toBe(eni);
  expect(new Set(numbers).size).toBe(30);
  expect(Math.max(...numbers) - Math.min(...numbers)).toBe(29);
  expect((await registrar.get(`${VESSELS}?name=lighter`)).body.items).toHaveLength(30);
});

test('two linked installations look up, notify after an outage, and never pass while the other is away', async () => {
  const entry = (url: string, range: string) => ({
    ...{ name: 'Neighbour', ranges: [range] },
    connector: { type: 'riverworthy', url, secret: SECRET, maxAgeMinutes: 0, syncMinutes: 0 },
  });
  await dutch.admin.call('PUT', '/v1/register/authorities/de', entry(german.url, '040-041'));
  const file = saved('nl.json', JSON.stringify(entry(dutch.url, '023')));
  expect((await run(german.admin, 'eni', 'authority', 'set', 'nl', file)).json.connector.secret).toBe(
    '(hidden)',
  );

  const { eni } = (await dutch.admin.post(VESSELS, { particulars: hull('Femke', { operator: 'Private' }) }))
    .body;
  const assessment = await assess(german, eni, 'Femke');
  expect(verdictsOnRegister(assessment)).toEqual(['pass']);
  expect(assessment.annexes).toMatchObject([{ topic: 'register', title: `Register record of ${eni}` }]);
  expect(JSON.stringify(assessment)).not.toContain('Private');

  await dutch.kill('orchestrator');
  const meanwhile = (await registrar.post(VESSELS, { particulars: hull('Greta') })).body.eni;
  expect(verdictsOnRegister(await assess(german, eni, 'Femke'))).toEqual(['needs-review']);
  await german.kill(SERVICE);
  await Promise.all([dutch.startOrchestrator(), german.run(SERVICE)]);
  // The killed service may have left a claim on the outbox, which holds for a minute.
  await until(async () => (await dutch.admin.get(`${VESSELS}?q=${meanwhile}`)).body.items.length, 120_000);
  expect((await dutch.admin.get(`${VESSELS}/04100001`)).body.particulars).toEqual({
    name: 'Barge 0',
    creator: 'German office',
  });
}, 180_000);

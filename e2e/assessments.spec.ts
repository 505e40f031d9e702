import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CALCULATIONS } from '@riverworthy/assessment';
import { onEachAdapter } from '@riverworthy/storage/testing';
import { formOf, until } from './test/api';
import { runCommand } from './test/run-command';
import { boxStl, tug } from './test/small-dossiers';
import { ROOT, useSystem } from './test/system';

const EXAMPLES = join(ROOT, 'examples');
const DATE = '2026-03-01';
const ONLY = '?only=anchoring-mooring';

const run = (args: string[]) => runCommand([...args, '--date', DATE, '--json']);

const FERRY = join(__dirname, 'test', 'box-ferry.yaml');

onEachAdapter((newDatabase, adapter) => {
  const system = useSystem(() => ({ mongodbUrl: newDatabase() }));
  const count = async () => (await system.admin.get('/v1/assessments?limit=200')).body.items.length;
  const servedAndAlone = (...args: string[]) =>
    Promise.all([run([...args, '--server', system.url, '--token', system.adminToken]), run(args)]);

  // What the rules find does not depend on the adapter, so MongoDB gets one of each.
  const sample = <T>(all: readonly T[]) => (adapter === 'SQLite' ? all : all.slice(0, 1));
  const examples = readdirSync(EXAMPLES)
    .filter((file) => file.endsWith('.yaml'))
    .map((file) => join(EXAMPLES, file));

  test.each(sample([FERRY, ...examples]).map((path) => [basename(path), path]))(
    'the services find in %s what the command finds alone',
    async (_, path) => {
      const [served, alone] = (await servedAndAlone('assess', path)).map(({ stdout }) => JSON.parse(stdout));
      expect(served.state).toBe('done');
      expect(alone.findings.length).toBeGreaterThan(100);
      expect(Object.fromEntries(Object.keys(alone).map((key) => [key, served[key]]))).toEqual(alone);
    },
    180_000,
  );

  // A calculation that the ferry's data cannot answer must be refused in the same words.
  test.each(sample(CALCULATIONS))(
    '$name answers through the services as it does alone',
    async ({ name }) => {
      const [served, alone] = await servedAndAlone(name, FERRY);
      expect([0, 2]).toContain(alone.code);
      expect(served).toEqual(alone);
    },
    180_000,
  );

  test('a calculation takes its longest list of draughts through the services', async () => {
    const [served, alone] = await servedAndAlone(
      'cross-curves',
      FERRY,
      '--draughts',
      '0.1001:1.0996:0.0005',
      '--heels',
      '10',
    );
    expect(JSON.parse(served.stdout).table.rows).toHaveLength(2000);
    expect(served).toEqual(alone);
  });

  test('a repeated request makes one assessment, and a key serves one request only', async () => {
    const submit = (name: string) =>
      system.admin.post(`/v1/assessments${ONLY}`, tug(name), { 'idempotency-key': 'k' });
    const before = await count();
    const answers = await Promise.all([1, 2, 3, 4].map(() => submit('Twin')));
    expect(answers.map(({ status }) => status)).toEqual([202, 202, 202, 202]);
    expect(new Set(answers.map(({ body }) => body.id)).size).toBe(1);
    expect((await submit('Other')).status).toBe(422);
    expect(await count()).toBe(before + 1);
  });

  test('bad input is refused with every problem, and nothing is stored', async () => {
    const before = await count();
    const yaml = 'format: 1\nvessel:\n  name: A\n  type: raft\n  length: -3\nnavigation:\n  zones: ["2"]\n';
    const { status, headers, body } = await system.admin.post('/v1/assessments', formOf(yaml));
    expect([status, headers.get('content-type')]).toEqual([400, 'application/problem+json; charset=utf-8']);
    expect(body.problems).toMatchObject([
      { file: 'vessel.yaml', line: 4, path: 'vessel.type' },
      { file: 'vessel.yaml', line: 5, path: 'vessel.length' },
    ]);

    const withHull = (file: string) => tug('A', { hull: { file } });
    for (const [query, upload] of [
      ['', formOf(withHull('hull.stl'), [['hull.stl', 'not a hull']])],
      // A file of the server's own is out of a dossier's reach.
      ['', withHull(FERRY)],
      ['', ''],
      ['?edition=1999', tug()],
      ['?editon=2011', tug()],
    ])
      expect((await system.admin.post(`/v1/assessments${query}`, upload)).status).toBe(400);
    expect((await system.admin.post('/v1/assessments/validate', tug())).body.dossier.vessel.name).toBe(
      'Otter',
    );
    expect(await count()).toBe(before);
  });

  test('a revision keeps the files of the one that it follows, and only the latest can be followed', async () => {
    const { admin } = system;
    const dossier = (name: string) => tug(name, { hull: { file: 'hulls/box.stl' } });
    const first = await admin.assess(formOf(dossier('Old'), [['box.stl', boxStl()]]), ONLY);
    expect((await admin.post('/v1/assessments', dossier('New'))).status).toBe(400);
    const follow = () => admin.post(`/v1/assessments${ONLY}&follows=${first.id}`, dossier('New'));
    const rivals = await Promise.all([follow(), follow()]);
    expect(rivals.map(({ status }) => status).sort()).toEqual([202, 409]);

    const { items } = (await admin.get(`/v1/assessments/${first.id}/revisions`)).body;
    expect(items).toMatchObject([{ revision: 2, follows: first.id }, { revision: 1 }]);
    const path = `/v1/assessments/${(await admin.ended(items[0].id)).id}`;
    expect((await admin.get(`${path}/changes-since/${first.id}`)).body.dossier).toMatchObject([
      { path: 'vessel.name' },
    ]);
    expect((await admin.get(`${path}/files/hulls%2Fbox.stl`)).body).toBe(boxStl());
    const { positions, triangles } = (await admin.get(`${path}/hull`)).body;
    expect([positions.length, triangles.length, Math.max(...positions)]).toEqual([24, 36, 20]);
  });

  test('lists newest first, in pages, by vessel and outcome', async () => {
    const api = await system.signIn('Lister', ['engineer'], 'listers');
    for (const name of ['MS Donau', 'Rhône', 'Donaustern']) await api.assess(tug(name), ONLY);
    const list = async (query: string) => {
      const { items, next } = (await api.get(`/v1/assessments?${query}`)).body;
      return { names: items.map(({ vessel }) => vessel.name), next };
    };
    const page = await list('limit=2');
    expect(page.names).toEqual(['Donaustern', 'Rhône']);
    expect(await list(`limit=2&cursor=${page.next}`)).toEqual({ names: ['MS Donau'] });
    expect((await list('vessel=donau&outcome=incomplete&state=done')).names).toEqual([
      'Donaustern',
      'MS Donau',
    ]);
    expect((await list('vessel=RHONE')).names).toEqual(['Rhône']);
    expect((await list('vessel=donau&outcome=compliant')).names).toEqual([]);
  });

  test("does not list one service's pass among the compliant vessels", async () => {
    const api = await system.signIn('Part lister', ['engineer'], 'part-listers');
    const part = await api.assess(tug(), '?only=floating-equipment');
    expect(part.outcome).toBe('compliant');
    expect(part.notAssessed).toHaveLength(5);
    expect((await api.get('/v1/assessments')).body.items).toMatchObject([{ only: 'floating-equipment' }]);
    expect((await api.get('/v1/assessments?outcome=compliant')).body.items).toEqual([]);
  });

  test("streams progress until the end, and logs the assessment's id in every service", async () => {
    const id = await system.admin.submit(tug());
    const { body, headers } = await system.admin.get(`/v1/assessments/${id}/events`);
    const last = JSON.parse(
      body
        .match(/^data: .*/gm)
        .at(-1)
        .slice(6),
    );
    expect(headers.get('content-type')).toBe('text/event-stream');
    expect(last.progress.map(({ state }) => state)).toEqual(Array(6).fill('done'));
    await until(() => system.apps.every(({ log }) => log.some(({ assessment }) => assessment === id)));
    expect((await system.admin.post(`/v1/assessments/${id}/cancel`)).status).toBe(409);
  });
});

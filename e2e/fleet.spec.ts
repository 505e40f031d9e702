import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { openStore } from '@riverworthy/storage';
import { onEachAdapter, storedText, withMongodb } from '@riverworthy/storage/testing';
import { Api, formOf } from './test/api';
import { answerChecker } from './test/openapi';
import { runCommand } from './test/run-command';
import { boxStl, tug } from './test/small-dossiers';
import { System, useSystem } from './test/system';

const ONLY = 'only=anchoring-mooring';
const ATTESTED = '10-1.5.3';

/** The first mooring line must be L + 20 = 40 m long, so its margin is `line` − 40. */
function vessel(name: string, { met = true, line = 40, type = 'tug' } = {}) {
  const dossier = tug(name, {
    mooring: { lines: [{ length: line, breakingLoadKn: 80 }] },
    attestations: { [ATTESTED]: { by: 'Example surveyor', date: '2026-01-01', evidence: 'Report 12', met } },
  });
  return { ...dossier, vessel: { ...dossier.vessel, type } };
}

onEachAdapter((newDatabase, adapter) => {
  const system = useSystem(() => ({ services: ['anchoring-mooring'], mongodbUrl: newDatabase() }));
  const place = () => ({ mongodbUrl: system.env.MONGODB_URL, dataDir: system.dataDir });
  const ids: Record<string, string> = {};
  let rule: string;

  const assess = (dossier: unknown, query = 'date=2026-06-01', api = system.admin) =>
    api.assess(dossier, `?${ONLY}&${query}`);
  const command = (...args: string[]) =>
    runCommand(args, { RIVERWORTHY_SERVER: system.url, RIVERWORTHY_TOKEN: system.adminToken });

  /** The names on each page. */
  async function pages(path: string, api = system.admin) {
    const names: string[][] = [];
    for (let cursor = ''; ;) {
      const { body } = await api.get(path + cursor);
      names.push(body.items.map((item) => item.name ?? item.vessel.name));
      if (!body.next) return names;
      cursor = `&cursor=${body.next}`;
    }
  }
  const found = async (query: string, api?: Api) =>
    (await pages(`/v1/vessels?${query}`, api)).flat().join(' ');

  beforeAll(async () => {
    ids.Alba = (await assess(vessel('Alba', { met: false, line: 50 }), 'date=2026-03-01')).id;
    ids.Mended = (await assess(vessel('Mended', { met: false }))).id;
    ids.Worn = (await assess(vessel('Worn'))).id;
    await assess(vessel('Sound', { line: 65 }));
    await assess(vessel('Pusher', { met: false, type: 'pusher' }), 'date=2026-09-01');
    await assess(vessel('Mended'), `date=2026-06-01&follows=${ids.Mended}`);
    await assess(vessel('Worn', { met: false }), `date=2026-06-01&follows=${ids.Worn}`);
    rule = (await system.admin.get('/v1/rules')).body.find(({ provision }) => provision === ATTESTED).id;
  }, 180_000);

  test.each([
    ['', 'Alba Mended Worn Sound Pusher'],
    ['type=pusher', 'Pusher'],
    ['outcome=non-compliant&dateTo=2026-06-01', 'Alba Worn'],
    ['rule=RULE', 'Alba Worn Pusher'],
    ['rule=RULE&verdict=pass', 'Mended Sound'],
    ['rule=RULE&verdict=pass,fail&type=tug', 'Alba Mended Worn Sound'],
    ['rule=RULE&dateFrom=2026-03-02&dateTo=2026-08-31', 'Worn'],
    ['rule=RULE&rulebook=unece-r61&edition=2011', 'Alba Worn Pusher'],
    ['rule=RULE&rulebook=another', ''],
    [`provision=${ATTESTED}`, 'Alba Worn Pusher'],
    ['provision=10-1.5', 'Alba Worn Pusher'],
    ['provision=10-1.4.5&marginFrom=10', 'Alba Sound'],
    ['provision=10-1.4.5&marginFrom=10.5&marginTo=25', 'Sound'],
    ['provision=15-3.3', ''],
  ])('vessels?%s gives "%s", by their latest revisions', async (query, names) => {
    for (const limit of [1, 50])
      expect(await found(`${query.replace('RULE', rule)}&limit=${limit}`)).toBe(names);
  });

  test('gives full pages, and each vessel with its matching findings', async () => {
    expect(await pages(`/v1/vessels?rule=${rule}&limit=2`)).toEqual([['Alba', 'Worn'], ['Pusher']]);
    const answer = await system.admin.get('/v1/vessels?provision=10-1.4.5&marginFrom=10&marginTo=10');
    const { findings } = (await system.admin.get(`/v1/assessments/${ids.Alba}`)).body;
    const { working, ...finding } = findings.find(({ margin }) => margin === 10);
    expect(answer.body.items).toMatchObject([
      { id: ids.Alba, assessment: ids.Alba, particulars: { length: 20 } },
    ]);
    expect(answer.body.items[0].findings).toEqual([finding]);
    expect((await answerChecker(system.admin))('GET', '/v1/vessels', answer)).toEqual([]);
  });

  test.each([
    ['rule=no.such.rule', 'rule'],
    ['provision=10-1.55', 'provision'],
    [`rule=a&provision=${ATTESTED}`, 'provision'],
    ['verdict=fail', 'verdict'],
    [`provision=${ATTESTED}&marginTo=`, 'marginTo'],
    [`provision=${ATTESTED}&marginTo=0,5`, 'marginTo'],
    [`provision=${ATTESTED}&marginFrom=2&marginTo=1`, 'marginFrom'],
    ['type=ferry', 'type'],
    ['cursor=nonsense', 'cursor'],
  ])('vessels?%s is bad input, not an empty list', async (query, path) =>
    expect((await system.admin.get(`/v1/vessels?${query}`)).body).toMatchObject({
      status: 400,
      problems: [{ path }],
    }),
  );

  test('findings that a crash left beside those of the latest revision are not believed', async () => {
    const store = await openStore(place());
    const findings = await store.own({ name: 'orchestrator_findings', format: 2 });
    const failed = await findings.findOne({
      where: { organisation: 'home', rule, verdict: 'fail' },
    });
    const strays = ['Mended', 'Worn'].map((name) => ({
      ...failed,
      id: `home:${ids[name]}:0000001:0000001:`,
      vessel: ids[name],
      assessment: ids[name],
    }));
    expect(await findings.insertMany(strays)).toEqual([]);
    const { items } = (await system.admin.get(`/v1/vessels?rule=${rule}`)).body;
    await Promise.all(strays.map(({ id }) => findings.remove(id)));
    await store.close();
    expect(items.map(({ name, findings }) => `${name} ${findings.length}`)).toEqual([
      'Alba 1',
      'Worn 1',
      'Pusher 1',
    ]);
  });

  test('the command asks the same', async () => {
    const { stdout } = await command('vessel', 'list', '--provision', '10-1.4.5', '--margin-from', '20');
    expect(stdout).toMatch(/Sound +tug +2026-06-01 +10-1\.4\.5 +Pass +25 m/);
    const csv = await command('vessel', 'list', '--rule', rule, '--type', 'pusher', '--csv');
    expect(csv.stdout.trim().split(/\r?\n/)).toEqual([
      expect.any(String),
      expect.stringMatching(/,Pusher,.*,fail,/),
    ]);
  });

  test('an archived vessel leaves the lists and takes no revision, until it is restored', async () => {
    const { admin } = system;
    const engineer = await system.signIn('Example engineer', ['engineer']);
    expect((await engineer.post(`/v1/vessels/${ids.Alba}/archive`)).status).toBe(403);
    expect((await command('vessel', 'archive', ids.Alba)).code).toBe(0);
    expect(await pages(`/v1/vessels?rule=${rule}&limit=2`)).toEqual([['Worn', 'Pusher']]);
    expect([await found('archived=true'), await found(`archived=true&rule=${rule}`)]).toEqual([
      'Alba',
      'Alba',
    ]);
    expect(await pages('/v1/assessments?outcome=non-compliant')).toEqual([['Worn', 'Pusher', 'Mended']]);
    expect((await admin.get(`/v1/assessments/${ids.Alba}`)).body).toMatchObject({
      archived: true,
      outcome: 'non-compliant',
    });
    expect((await admin.post(`/v1/assessments?follows=${ids.Alba}`, vessel('Alba'))).body.detail).toContain(
      'is archived',
    );
    await admin.post(`/v1/vessels/${ids.Alba}/restore`);
    expect([await found(`rule=${rule}`), await pages('/v1/assessments?vessel=alba')]).toEqual([
      'Alba Worn Pusher',
      [['Alba']],
    ]);
    const trail = (await admin.get(`/v1/audit?target=${ids.Alba}`)).body.items;
    expect(trail.map(({ action }) => action)).toEqual([
      'vessel.restored',
      'vessel.archived',
      'assessment.submitted',
    ]);
  });

  if (adapter === 'MongoDB')
    test('another program finds the same in MongoDB, through an index, and cannot store a misfit', () =>
      withMongodb(place().mongodbUrl, async (database) => {
        const findings = database.collection('orchestrator_findings');
        const failing = () => findings.find({ organisation: 'home', rule, verdict: 'fail' });
        expect((await failing().toArray()).map((each) => each.vesselType)).toEqual(['tug', 'tug', 'pusher']);
        expect((await failing().explain('executionStats')).executionStats.totalDocsExamined).toBe(3);
        const ever = {
          'result.findings': { $elemMatch: { rule, verdict: 'fail' } },
          'result.dossier.vessel.type': 'tug',
        };
        expect(await database.collection('orchestrator_assessments').countDocuments(ever)).toBe(3);
        expect(
          await database.collection('orchestrator_jobs').countDocuments({ createdAt: { $lt: new Date() } }),
        ).toBe(7);
        const misfit = findings.updateOne({ rule }, { $set: { verdict: 'fine' } });
        await expect(misfit).rejects.toThrow('failed validation');
      }));

  test('an organisation is exported whole, and removed without a trace or harm to another', async () => {
    const withHull = (name: string) =>
      formOf({ ...vessel(name, { met: false }), hull: { file: 'box.stl' } }, [['box.stl', boxStl()]]);
    const yard = await system.signIn('Holder of a token', ['administrator'], 'yard');
    const other = await system.signIn('Example administrator', ['administrator'], 'yard-2');
    const [theirs, others] = [
      await assess(withHull('Leaving'), '', yard),
      await assess(withHull('Staying'), '', other),
    ];
    expect([await found(`rule=${rule}`, yard), (await yard.get(`/v1/vessels/${others.id}`)).status]).toEqual([
      'Leaving',
      404,
    ]);
    const refused = [
      await other.get('/v1/organisations/yard/export'),
      await yard.call('DELETE', '/v1/organisations/yard'),
    ];
    expect(refused.map(({ status }) => status)).toEqual([404, 403]);

    const file = join(system.dataDir, 'yard.jsonl.gz');
    // No hull-stability runs, so this stays open.
    const open = await yard.submit(tug('Leaving too'), '?only=hull-stability');
    expect([(await command('organisation', 'export', 'yard', file)).stderr, existsSync(file)]).toEqual([
      expect.stringContaining('under way'),
      false,
    ]);
    await yard.post(`/v1/assessments/${open}/cancel`);
    expect(await command('organisation', 'export', 'yard', file)).toMatchObject({ code: 0 });

    await yard.submit(tug('Leaving last'), '?only=hull-stability');
    expect((await command('organisation', 'remove', 'yard')).stderr).toContain('--yes');
    expect(await storedText(place())).toContain('Leaving');
    expect(await command('organisation', 'remove', 'yard', '--yes')).toMatchObject({ code: 0 });
    expect(/Leaving|Holder of a token|yard[/:]/.exec(await storedText(place()))?.[0]).toBeUndefined();
    expect((await yard.get('/v1/me')).status).toBe(401);
    expect(await pages('/v1/organisations?limit=2')).toEqual([['Home organisation', 'yard-2']]);
    expect((await system.admin.post('/v1/organisations', { id: 'yard', name: 'Another' })).status).toBe(409);
    expect((await system.admin.get('/v1/audit?target=yard')).body.items).toMatchObject([
      { action: 'organisation.removed' },
    ]);
    expect((await other.get(`/v1/assessments/${others.id}`)).body).toEqual(others);
    expect((await other.get(`/v1/assessments/${others.id}/files/box.stl`)).body).toBe(boxStl());

    const elsewhere = new System();
    try {
      await elsewhere.start({
        services: [],
        prepare: (dataDir) => runCommand(['import', file, '--data-dir', dataDir]),
      });
      const moved = await elsewhere.signIn('Example viewer', ['viewer'], 'yard');
      expect((await moved.get(`/v1/assessments/${theirs.id}`)).body).toEqual(theirs);
      expect((await moved.get(`/v1/assessments/${theirs.id}/files/box.stl`)).body).toBe(boxStl());
      expect(await found(`rule=${rule}`, moved)).toBe('Leaving');
      expect(await storedText({ dataDir: elsewhere.dataDir })).not.toMatch(/Staying|Alba/);
    } finally {
      await elsewhere.stop();
    }
  }, 180_000);

  test('neither the home organisation nor one that keeps a register can be removed', async () => {
    await system.admin.post('/v1/organisations', {
      id: 'office',
      name: 'Office',
      eniRanges: [{ from: 40, to: 40 }],
    });
    const status = async (id: string) =>
      (await system.admin.call('DELETE', `/v1/organisations/${id}`)).status;
    expect([await status('home'), await status('office'), await status('nobody')]).toEqual([409, 409, 404]);
  });
});

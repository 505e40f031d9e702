// Databases as a release left them when it was stopped. Every later release must open them, so never make them anew.
import { fork } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { gunzipSync } from 'node:zlib';
import { importStore, openStore } from '@riverworthy/storage';
import { onEachAdapter, storedText, withMongodb } from '@riverworthy/storage/testing';
import { SignJWT } from 'jose';
import { mongo } from 'mongoose';
import { until } from './test/api';
import { answerChecker } from './test/openapi';
import { runCommand } from './test/run-command';
import { boxStl } from './test/small-dossiers';
import { ROOT, stopProcess, useSystem } from './test/system';

const fixture = (folder: string, name: string) =>
  gunzipSync(readFileSync(join(__dirname, 'fixtures', folder, `${name}.gz`)));

async function lay(folder: string, { mongodbUrl, dataDir }) {
  if (!mongodbUrl) return writeFileSync(join(dataDir, 'riverworthy.db'), fixture(folder, 'riverworthy.db'));
  await withMongodb(mongodbUrl, async (database) => {
    for (const { name, options, indexes, documents } of mongo.BSON.EJSON.parse(
      String(fixture(folder, 'mongodb.json')),
    )) {
      const collection = await database.createCollection(name, options);
      if (indexes.length) await collection.createIndexes(indexes);
      if (documents.length) await collection.insertMany(documents);
    }
  });
}

async function restore(folder: string, { mongodbUrl, dataDir }) {
  const store = await openStore({ mongodbUrl, dataDir });
  await importStore(store, join(__dirname, 'fixtures', folder, 'backup.jsonl.gz')).finally(() =>
    store.close(),
  );
}

onEachAdapter((newDatabase) =>
  describe.each([
    ['format-1-databases', 'database'],
    ['format-2', 'database'],
    ['format-2', 'backup'],
  ])('%s, from its %s', (folder, source) => {
    const { ids, key, secret, answers } = JSON.parse(String(fixture(folder, 'answers.json')));
    const isEarlier = folder !== 'format-2';
    const place = () => ({ mongodbUrl: system.env.MONGODB_URL, dataDir: system.dataDir });
    const system = useSystem(() => ({
      services: ['vessel-identification'],
      mongodbUrl: newDatabase(),
      // The open assessment is as old as the sample.
      env: {
        RIVERWORTHY_SECRETS_KEY: key,
        RIVERWORTHY_JOB_TIMEOUT_SECONDS: '1e10',
        RIVERWORTHY_SERVICE_WAIT_SECONDS: '1e10',
      },
      prepare: async () => {
        await (source === 'backup' ? restore : lay)(folder, place());
        if (isEarlier) await killWhileMigrating();
      },
    }));

    /** Kills an orchestrator while it rewrites the collections, and another once it has stored an assessment. */
    async function killWhileMigrating() {
      await system.startNats();
      for (const news of ['Bringing orchestrator_jobs', 'Bringing assessments']) {
        const env = { ...system.env, RIVERWORTHY_PORT: '0' };
        const child = fork(join(ROOT, 'dist/orchestrator/main.js'), { env, silent: true, execArgv: [] });
        system.apps.push({ name: 'killed', process: child, log: [] });
        const exited = once(child, 'exit');
        for await (const line of createInterface(child.stdout)) if (line.includes(news)) break;
        if (news.endsWith('assessments')) {
          const store = await openStore(place());
          const assessments = await store.own({ name: 'orchestrator_assessments', format: 2 });
          await until(() => assessments.count()).finally(() => store.close());
        }
        child.kill('SIGKILL');
        expect(await exited).toEqual([null, 'SIGKILL']);
      }
      await stopProcess(system.nats);
    }

    test('answers as it did', async () => {
      const misfits = await answerChecker(system.admin);
      for (const [path, body] of Object.entries(answers)) {
        const answer = await system.admin.get(path);
        expect({ [path]: answer.body }).toMatchObject({ [path]: body });
        expect(misfits('GET', path, answer)).toEqual([]);
      }
    });

    test('gives each of two organisations the file that both had sent', async () => {
      const yard = await system.signIn('Example viewer', ['viewer'], 'yard');
      expect((await yard.get(`/v1/assessments/${ids.theirs}/files/box.stl`)).body).toBe(boxStl());
      await system.admin.call('DELETE', '/v1/organisations/yard');
      expect((await system.admin.get(`/v1/assessments/${ids.first}/files/box.stl`)).body).toBe(boxStl());
    });

    test('tells which vessels fail a provision or a rule', async () => {
      const found = async (query: string) => (await system.admin.get(`/v1/vessels?${query}`)).body.items;
      const [otter] = await found('provision=10-1.5.3');
      expect(otter).toMatchObject({
        id: ids.first,
        assessment: ids.second,
        revision: 2,
        rulebook: 'unece-r61',
      });
      const { id } = (await system.admin.get('/v1/rules')).body.find(
        ({ provision }) => provision === '10-1.5.3',
      );
      expect(await found(`rule=${id}`)).toEqual([otter]);
      const failed = answers[`/v1/assessments/${ids.ferry}`].findings
        .filter(({ verdict, provision }) => verdict === 'fail' && provision.startsWith('15-3.'))
        .map(({ working, ...finding }) => finding);
      expect(await found('provision=15-3')).toMatchObject([{ id: ids.ferry, findings: failed }]);
    });

    test("keeps the link's secret, and not in the clear", async () => {
      const kid = createHash('sha256').update(`key id:${secret}`).digest('hex').slice(0, 16);
      const message = await new SignJWT({ iss: 'peer', jti: '1', sub: 'changes', format: 1, body: {} })
        .setProtectedHeader({ alg: 'HS256', kid })
        .setExpirationTime('5m')
        .sign(Buffer.from(secret));
      expect((await system.admin.post('/peer/v1/changes', { message })).status).toBe(200);
      expect((await storedText(place())).includes(secret)).toBe(false);
    });

    test("erases an operator's name from every byte", async () => {
      const operator = 'Example First Operator';
      const { stdout } = await runCommand([
        'eni',
        'erase-operator',
        operator,
        '--yes',
        '--server',
        system.url,
        '--token',
        system.adminToken,
      ]);
      expect(stdout).toBe('The name is erased from 04000001.\n');
      expect((await storedText(place())).includes(operator)).toBe(false);
      expect((await system.admin.get('/v1/audit?target=operator')).body.items).toMatchObject([
        { action: 'register.erased', details: { vessels: ['04000001'] } },
      ]);
    });

    test('finishes the assessment that was waiting for one service', async () => {
      await system.run('ship-systems');
      expect(await system.admin.ended(ids.open)).toMatchObject({ state: 'done', notAssessed: [] });
      expect((await system.admin.get(`/v1/vessels/${ids.open}`)).body.name).toBe('Unfinished');
    });

    test('holds nothing in format 1 but the catalogue', async () => {
      const store = await openStore(place());
      const earlier = new Set();
      for await (const { collection, format } of store.dump()) if (format < 2) earlier.add(collection);
      await store.close();
      expect([...earlier]).toEqual(['storage_collections']);
    });
  }),
);

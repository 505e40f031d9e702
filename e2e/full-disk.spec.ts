import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect } from '@nats-io/transport-node';
import { until } from './test/api';
import { useServe } from './test/serve';
import { SmallDisk, hasSmallDisks } from './test/small-disk';
import { tug } from './test/small-dossiers';
import { START_MS, cleanEnv, stopProcess } from './test/system';
import { COMMAND } from './test/run-command';

(hasSmallDisks() ? describe : describe.skip)('a data folder on a small disk', () => {
  const disk = new SmallDisk();
  const dataDir = join(disk.path, 'data');
  const serve = useServe();
  const start = () => serve(dataDir, { disk, flags: ['--no-examples'] });
  const read = (name: string) => readFileSync(disk.file('data', name), 'utf8');
  beforeAll(() => disk.mount(32));
  afterAll(() => disk.remove());

  /** Makes JetStream write more than the blocks that its files already have, as work under way would. */
  async function writeToJetStream() {
    const { ports, natsPassword: pass } = JSON.parse(read('serve.json'));
    const connection = await connect({ port: ports.nats, user: 'riverworthy', pass });
    connection.publish('riverworthy.chunk-result.test', Buffer.alloc(900_000));
    await connection.flush();
    await connection.close();
  }

  test(
    'while it is full, reading goes on and writes and readiness give 503; with room, all goes on by itself',
    async () => {
      const { api, child } = await start();
      const before = await api.assess(tug('Before'));
      const underWay = await api.submit(tug('Under way'));
      disk.fill();
      await writeToJetStream();
      // Each refusal is logged, so these also go well beyond the log's last block.
      for (let i = 0; i < 20; i++) expect((await api.post('/v1/assessments', tug())).status).toBe(503);
      expect((await api.post('/v1/organisations', { id: 'yard', name: 'Yard' })).status).toBe(503);
      expect((await api.get('/health/live')).status).toBe(200);
      expect((await api.get('/health/ready')).body).toMatchObject({
        status: 503,
        detail: expect.stringContaining('disk'),
      });
      expect((await api.get(`/v1/assessments/${before.id}`)).body).toEqual(before);
      expect((await api.get(`/v1/assessments/${before.id}/report?format=html`)).status).toBe(200);
      expect((await api.get('/v1/register/vessels')).status).toBe(200);

      disk.free();
      await until(() => read('serve.log').includes('Restarting NATS'));
      await until(async () => (await api.get('/health/ready')).status === 200);
      expect((await api.ended(underWay)).state).toBe('done');
      expect((await api.assess(tug('After'))).state).toBe('done');
      expect((await api.get('/v1/assessments')).body.items).toHaveLength(3);
      expect(read('serve.log').match(/"msg":"A request failed"/g)?.length).toBeGreaterThanOrEqual(20);
      expect(read('serve.log').match(/"msg":"Ready"/g)).toHaveLength(7);

      disk.fill();
      await stopProcess(child, 'SIGINT');
      expect(child.exitCode).toBe(0);
    },
    START_MS,
  );

  test('serve says in one line that it is full, or read-only, and so does import', async () => {
    const refusal = (why: string) => ({
      child: expect.objectContaining({ exitCode: 2 }),
      stderr: `Cannot use ${dataDir} as the data folder: ${why}. Mend that, or choose another with --data-dir\n`,
    });
    disk.fill();
    expect(await start()).toMatchObject(refusal('its disk is full'));
    disk.free();
    disk.makeReadOnly();
    expect(await start()).toMatchObject(refusal('it is read-only'));
    const args = [
      COMMAND,
      'import',
      join(__dirname, 'fixtures/format-1/backup.jsonl.gz'),
      '--data-dir',
      dataDir,
    ];
    const imported = spawnSync(...disk.command(process.execPath, args), {
      env: cleanEnv(),
      encoding: 'utf8',
    });
    expect(imported.status).not.toBe(0);
    expect(imported.stderr.trim().split('\n')).toHaveLength(1);
  });
});

import { jetstream, jetstreamManager } from '@nats-io/jetstream';
import { formOf, metricOf, until } from './test/api';
import { fillJetStream, freeJetStream } from './test/foreign-stream';
import { boxStl, tug } from './test/small-dossiers';
import { type System, stopProcess, useSystem } from './test/system';

const QUICK = { RIVERWORTHY_ACK_WAIT_SECONDS: '2', RIVERWORTHY_RESEND_SECONDS: '0.5' };
const ROUTE = '/v1/assessments?only=hull-stability';

let vessels = 0;
/** A vessel with a hull file of its own, of about that size. */
const withHull = (bytes: number) =>
  formOf(tug(`Tug ${++vessels}`, { hull: { file: 'box.stl' } }), [
    ['box.stl', boxStl() + '\n'.repeat(bytes + vessels)],
  ]);

/** A vessel whose dossier, of about 100 kB, travels in the message itself. */
const wordy = () =>
  tug(`Tug ${++vessels}`, {
    loading: {
      lightship: { mass: 100, cog: [10, 0, 1] },
      weights: Array.from({ length: 60 }, (_, i) => ({
        name: `${i}`.padEnd(1500, 'x'),
        mass: 0.1,
        cog: [10, 0, 1],
      })),
    },
  });

async function submitUntilRefused({ admin }: System, dossier: () => unknown) {
  const accepted: string[] = [];
  while (accepted.length < 100) {
    const { status, body } = await admin.post(ROUTE, dossier());
    if (status !== 202) return { accepted, refusal: body };
    accepted.push(body.id);
  }
  throw new Error('Nothing was refused');
}

async function expectAllDone(system: System, ids: string[]) {
  await system.run('hull-stability');
  for (const id of ids) expect((await system.admin.ended(id)).state).toBe('done');
  await system.kill('hull-stability');
  await until(async () => (await system.admin.get('/health/ready')).status === 200);
}

const stored = async ({ admin }: System) => (await admin.get('/v1/assessments?limit=200')).body.items.length;
const metric = ({ url }: System, name: string) => metricOf(Number(new URL(url).port), `riverworthy_${name}`);

describe('with 4 MB for objects', () => {
  const system = useSystem(() => ({ services: [], env: { ...QUICK, RIVERWORTHY_OBJECTS_MB: '4' } }));

  test('open work may take three quarters, and more is refused and not stored', async () => {
    const { accepted, refusal } = await submitUntilRefused(system, () => withHull(0.9e6));
    expect(accepted).toHaveLength(3);
    expect(refusal).toMatchObject({ status: 503, detail: expect.stringContaining('reached their limit') });
    expect((await system.admin.post(ROUTE, withHull(3.1e6))).body).toMatchObject({
      status: 413,
      detail: expect.stringContaining('RIVERWORTHY_OBJECTS_MB'),
    });
    expect(await stored(system)).toBe(3);
    await expectAllDone(system, accepted);
  });

  test('the files of ended work make room for more', async () => {
    const ids = [];
    for (let i = 0; i < 3; i++) {
      ids.push(await until(async () => (await system.admin.post(ROUTE, withHull(0.9e6))).body.id));
      expect(await metric(system, 'object_bytes')).toBeLessThan(3.01e6);
    }
    await expectAllDone(system, ids);
  });

  test('work whose file is gone is sent again with it', async () => {
    const id = await until(async () => (await system.admin.post(ROUTE, withHull(1000))).body.id);
    await system.onTheBus(async (connection) =>
      (await jetstreamManager(connection)).streams.purge('OBJ_riverworthy'),
    );
    await expectAllDone(system, [id]);
    expect(await metric(system, 'dead_letters')).toBe(0);
  });

  test('a NATS that is connected but silent makes the orchestrator unready', async () => {
    system.nats?.kill('SIGSTOP');
    await until(async () => (await system.admin.get('/health/ready')).body.detail === 'Not ready: JetStream');
    system.nats?.kill('SIGCONT');
    await until(async () => (await system.admin.get('/health/ready')).status === 200);
  });

  test("the first release's streams are given limits", async () => {
    const TWO_DAYS = 2 * 86_400e9;
    await stopProcess(system.apps[0].process);
    await system.onTheBus(async (connection) => {
      const { streams } = await jetstreamManager(connection);
      await streams.update('OBJ_riverworthy', { max_age: TWO_DAYS });
      await streams.update('RIVERWORTHY_DEAD_LETTERS', { max_msgs: -1 });
      await system.startOrchestrator();
      expect((await streams.info('OBJ_riverworthy')).config.max_age).toBe(TWO_DAYS / 4);
      expect((await streams.info('RIVERWORTHY_DEAD_LETTERS')).config.max_msgs).toBe(1000);
    });
  });

  test('work is sent again where NATS has kept its message after acknowledging it', async () => {
    const WORK = 'RIVERWORTHY_WORK';
    await system.kill('orchestrator');
    // A stream that keeps what is acknowledged, as the real one does after a failed write to its disk.
    await system.onTheBus(async (connection) => {
      const { streams } = await jetstreamManager(connection);
      const { subjects } = (await streams.info(WORK)).config;
      await streams.delete(WORK);
      await streams.add({ name: WORK, subjects, retention: 'limits' });
    });
    await system.startOrchestrator();
    await system.run('hull-stability');
    await system.kill('hull-stability');
    const { id } = (await system.admin.post(ROUTE, tug('Kept'))).body;
    await system.onTheBus(async (connection) => {
      const consumer = await jetstream(connection).consumers.get(WORK, 'hull-stability_assessments');
      await (await consumer.next()).ackAck();
    });
    await expectAllDone(system, [id]);
  });
});

describe('with 2 MB for all of JetStream', () => {
  const system = useSystem(() => ({ services: [], env: QUICK, jetStreamMegabytes: 2 }));

  test('while another program fills it, reading goes on and nothing new is accepted', async () => {
    const id = await system.admin.submit(tug(), '?only=hull-stability');
    await fillJetStream(system);
    await until(async () => (await system.admin.get('/health/ready')).body.detail === 'Not ready: JetStream');
    expect((await system.admin.post(ROUTE, tug())).body).toMatchObject({
      status: 503,
      detail: expect.stringContaining('JetStream is full'),
    });
    expect(await stored(system)).toBe(1);
    await freeJetStream(system);
    await expectAllDone(system, [id]);
  });

  test.each([
    ['messages', wordy],
    ['files', () => withHull(0.1e6)],
  ])('a backlog whose own %s fill it is still worked off', async (_, dossier) => {
    const { accepted, refusal } = await submitUntilRefused(system, dossier);
    expect(refusal).toMatchObject({ status: 503, detail: expect.stringContaining('JetStream is full') });
    await expectAllDone(system, accepted);
  });
});

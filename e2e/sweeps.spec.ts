import { spawn } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { jetstream, jetstreamManager } from '@nats-io/jetstream';
import { DatabaseSync } from '@photostructure/sqlite';
import { metricOf, until } from './test/api';
import { buildProbe } from './test/probe';
import { COMMAND } from './test/run-command';
import { tug } from './test/small-dossiers';
import { type App, START_MS, stopProcess, useSystem } from './test/system';

const ONLY = '?only=hull-stability';

const system = useSystem(() => ({
  services: [],
  env: {
    RIVERWORTHY_LOG_LEVEL: 'debug',
    RIVERWORTHY_ACK_WAIT_SECONDS: '2',
    RIVERWORTHY_ATTEMPTS: '4',
    RIVERWORTHY_RESEND_SECONDS: '0.5',
  },
}));

let entry: string;
let replicas: App[] = [];
async function keepReplicas(count: number) {
  replicas = replicas.filter(({ process }) => !process.killed);
  const more = Array.from({ length: count - replicas.length }, () =>
    system.run('hull-stability', { RIVERWORTHY_PORT: '0' }, entry),
  );
  replicas.push(...(await Promise.all(more)));
}
beforeAll(() => {
  entry = buildProbe(system.dataDir);
  return keepReplicas(1);
}, START_MS);

const squares = (count: number) => Array.from({ length: count }, (_, i) => i * i).join();
const submit = (order: string) => system.admin.submit(tug(order), ONLY);
const assess = (order: string) => system.admin.assess(tug(order), ONLY);
const progressOf = async (id: string) => (await system.admin.get(`/v1/assessments/${id}/progress`)).body;
const swept = (id: string, items: number) =>
  until(async () => (await progressOf(id)).progress[0].done >= items);
const chunksOf = ({ log }: App, id: string) => log.filter((line) => line.assessment === id && line.items);
const itemsOf = (app: App, id: string) => chunksOf(app, id).reduce((sum, { items }) => sum + items, 0);

const orchestrator = () => system.apps.findLast(({ name }) => name === 'orchestrator') as App;

test('the metrics count sweeps, failures and what waits for a service that is down', async () => {
  const waiting = 'riverworthy_queue_messages{owner="ship-systems",queue="assessments",state="waiting"}';
  await stopProcess((await system.run('ship-systems')).process, 'SIGTERM');
  const unserved = await system.admin.submit(tug(), '?only=ship-systems');
  await assess('sweep 9 0');
  await assess('throw');
  const { port } = orchestrator();
  for (const [of, metric, value] of [
    [port, waiting, 1],
    [port, 'riverworthy_jobs_open', 1],
    [port, 'riverworthy_jobs_accepted_total', 3],
    [port, 'riverworthy_job_seconds_count{kind="assessment",state="failed"}', 1],
    [port, 'riverworthy_request_seconds_count{method="POST",route="/v1/assessments",status="202"}', 3],
    [port, 'riverworthy_dead_letters', 1],
    [replicas[0].port, 'riverworthy_sweep_items_total{task="squares"}', 9],
    [replicas[0].port, 'riverworthy_messages_total{queue="assessments",end="retried"}', 3],
    [replicas[0].port, 'riverworthy_messages_total{queue="assessments",end="dead"}', 1],
  ] as const)
    expect([metric, await metricOf(of, metric)]).toEqual([metric, value]);
  await system.admin.post(`/v1/assessments/${unserved}/cancel`);
});

test('a result may be larger than a NATS message and a MongoDB document', async () => {
  const { series, findings } = await assess('large');
  expect(findings[0].note.length).toBe(17e6);
  const { body } = await system.admin.get(
    `/v1/vessels?rule=${findings[0].rule}&verdict=${findings[0].verdict}&cursor=${series}`,
  );
  expect(body.items[0].findings[0].note).toBe(`${'x'.repeat(5000)}…`);
});

test("a chunk's results may be larger than a NATS message", async () => {
  expect((await assess('bulky 5')).findings[0].note).toBe('1200000,1200001,1200002,1200003,1200004');
});

test.each([
  ['throw', 'The rules broke'],
  ['exit', 'exited'],
])('rules that always %s end as a failed section', async (order, reason) => {
  expect(await assess(order)).toMatchObject({
    state: 'failed',
    outcome: 'incomplete',
    sections: [{ state: 'failed', reason: expect.stringContaining(reason) }],
  });
});

test("the user's error in a chunk is reported and not tried again", async () => {
  const { id, state, problems } = await assess('sweep 10 -1');
  expect([state, problems]).toEqual(['failed', [{ path: 'vessel.name', message: 'No such sweep' }]]);
  expect(replicas[0].log.filter((line) => line.assessment === id && line.attempt)).toEqual([]);
});

test('a long sweep reports progress, lets a small one by, and stops when cancelled', async () => {
  const long = await submit('sweep 100000 20');
  await swept(long, 4);
  expect((await assess('sweep 9 0')).findings[0].note).toBe(squares(9));
  expect(await progressOf(long)).toMatchObject({ state: 'running', progress: [{ total: 100000 }] });

  expect((await system.admin.post(`/v1/assessments/${long}/cancel`)).body.state).toBe('cancelled');
  await until(() => replicas[0].log.some((line) => line.assessment === long && line.msg === 'Cancelled'));
  await assess('sweep 9 0');
  const chunks = chunksOf(replicas[0], long).length;
  await assess('sweep 20 20');
  expect(chunksOf(replicas[0], long).length).toBe(chunks);
  expect(await system.admin.ended(long)).toMatchObject({ state: 'cancelled', outcome: null });
});

test('cancelled rules that will not stop are ended by force', async () => {
  const id = await submit('hang');
  await until(async () => (await progressOf(id)).state === 'running');
  await system.admin.post(`/v1/assessments/${id}/cancel`);
  await until(() => replicas[0].log.some((line) => line.assessment === id && line.msg === 'Cancelled'));
  expect((await assess('sweep 3 0')).findings[0].note).toBe(squares(3));
});

test('while storage refuses writes, nothing is accepted, reading goes on, and no result is lost', async () => {
  const id = await submit('sweep 100 20');
  await swept(id, 2);
  const database = new DatabaseSync(join(system.dataDir, 'riverworthy.db'));
  database.exec(`PRAGMA busy_timeout = 20000;
    CREATE TRIGGER full BEFORE INSERT ON documents BEGIN SELECT RAISE(ABORT, 'The disk is full'); END`);
  const refused = await system.admin.post('/v1/assessments', tug('Refused'));
  await until(() =>
    orchestrator().log.some((line) => line.assessment === id && line.msg === 'Waiting out an outage'),
  );
  const { state } = await progressOf(id);
  database.exec('DROP TRIGGER full');
  database.close();
  expect([refused.status, refused.headers.get('retry-after'), state]).toEqual([503, '2', 'running']);
  expect((await system.admin.ended(id)).findings[0].note).toBe(squares(100));
  expect((await system.admin.get('/v1/assessments?vessel=refused')).body.items).toEqual([]);
});

test('an orchestrator is unready while another program holds the lock on its SQLite file', async () => {
  const database = new DatabaseSync(join(system.dataDir, 'riverworthy.db'), { timeout: 20_000 });
  database.exec('BEGIN IMMEDIATE');
  const { body } = await system.admin.get('/health/ready');
  database.close();
  expect(body).toMatchObject({ status: 503, detail: expect.stringContaining('storage') });
  await until(async () => (await system.admin.get('/health/ready')).status === 200);
});

test('a job that is delivered three times ends once', () =>
  system.onTheBus(async (connection) => {
    const heard = connection.subscribe('riverworthy.work.hull-stability.assessments.*', { max: 1 });
    await connection.flush();
    const id = await submit('sweep 20 10');
    for await (const { subject, data } of heard)
      await Promise.all([1, 2].map(() => jetstream(connection).publish(subject, data)));
    const first = await system.admin.ended(id);
    const { streams } = await jetstreamManager(connection);
    await until(async () => (await streams.info('RIVERWORTHY_WORK')).state.messages === 0);
    expect(first.findings[0].note).toBe(squares(20));
    expect(await system.admin.ended(id)).toEqual(first);
    expect(orchestrator().log.filter((line) => line.assessment === id && line.msg === 'Ended')).toHaveLength(
      1,
    );
  }));

test('Ctrl-C on the command cancels the work on the server', async () => {
  const path = join(system.dataDir, 'long.json');
  writeFileSync(path, JSON.stringify(tug('sweep 100000 10 interrupted')));
  const args = [
    'assess',
    path,
    '--only',
    'hull-stability',
    '--server',
    system.url,
    '--token',
    system.adminToken,
  ];
  const command = spawn(process.execPath, [COMMAND, ...args], { stdio: 'ignore' });
  const { id } = await until(
    async () => (await system.admin.get('/v1/assessments?vessel=interrupted')).body.items[0],
  );
  await swept(id, 50);
  await stopProcess(command, 'SIGINT');
  expect([command.exitCode, (await progressOf(id)).state]).toEqual([130, 'cancelled']);
});

test('a poisonous message goes to the dead letters, and a late result changes nothing', async () => {
  const done = await assess('sweep 3 0');
  await system.onTheBus(async (connection) => {
    const { streams } = await jetstreamManager(connection);
    const late = { job: done.id, service: 'hull-stability', error: { message: 'Late' } };
    for (const message of [
      { format: 1, data: late },
      { format: 2, data: late },
    ])
      await jetstream(connection).publish('riverworthy.work.orchestrator.results.x', JSON.stringify(message));
    await until(async () => (await streams.info('RIVERWORTHY_WORK')).state.messages === 0);
    const last_by_subj = 'riverworthy.dead.orchestrator.results';
    const dead = await streams.getMessage('RIVERWORTHY_DEAD_LETTERS', { last_by_subj });
    expect(dead?.json()).toMatchObject({ data: { error: { message: expect.stringContaining('format 1') } } });
  });
  expect(await system.admin.ended(done.id)).toEqual(done);
});

test('replicas share a sweep, and one goes on from where the other was killed', async () => {
  await keepReplicas(2);
  const id = await submit('sweep 900 10');
  await until(() => replicas.every((replica) => itemsOf(replica, id) > 200));
  const holder = replicas.find(({ log }) =>
    log.some((line) => line.assessment === id && line.msg === 'Started'),
  );
  await stopProcess(holder.process);
  expect((await system.admin.ended(id)).findings[0].note).toBe(squares(900));
  // Only the six chunks that were under way, of 25 items at most, can have been done twice.
  expect(itemsOf(replicas[0], id) + itemsOf(replicas[1], id)).toBeLessThanOrEqual(900 + 6 * 25);
});

test('a sweep outlives NATS, and work accepted meanwhile outlives the orchestrator', async () => {
  await keepReplicas(1);
  const sweep = await submit('sweep 200 10');
  await swept(sweep, 10);
  await stopProcess(system.nats);
  await until(async () => (await system.admin.get('/health/ready')).status === 503);
  const unpublished = await submit('sweep 5 0');
  await system.kill('orchestrator');
  await system.startNats();
  await system.startOrchestrator();
  expect((await system.admin.ended(sweep)).findings[0].note).toBe(squares(200));
  expect((await system.admin.ended(unpublished)).findings[0].note).toBe(squares(5));
});

test('a sweep outlives the loss of all that NATS held', async () => {
  const id = await submit('sweep 100 10');
  await swept(id, 10);
  await stopProcess(system.nats);
  rmSync(join(system.dataDir, 'nats'), { recursive: true });
  await system.startNats();
  expect((await system.admin.ended(id)).findings[0].note).toBe(squares(100));
});

test('a replica finishes its work on SIGTERM', async () => {
  const id = await submit('sweep 100 10');
  await swept(id, 2);
  await stopProcess(replicas[0].process, 'SIGTERM');
  expect(replicas[0].process.exitCode).toBe(0);
  await until(() => replicas[0].log.some(({ msg }) => msg === 'Drained'), 2000);
  expect((await system.admin.ended(id)).findings[0].note).toBe(squares(100));
});

test('an orchestrator ends its event streams on SIGTERM, and exits cleanly', async () => {
  const id = await submit('sweep 3 0');
  const headers = { authorization: `Bearer ${system.adminToken}` };
  const events = await fetch(`${system.url}/v1/assessments/${id}/events`, { headers });
  await stopProcess(orchestrator().process, 'SIGTERM');
  expect([orchestrator().process.exitCode, await events.text()]).toEqual([0, expect.stringContaining(id)]);
  await until(() => orchestrator().log.some(({ msg }) => msg === 'Drained'), 2000);
});

test('a service that never comes ends as a failed section', async () => {
  await system.kill('orchestrator');
  system.env.RIVERWORTHY_SERVICE_WAIT_SECONDS = '1';
  await system.startOrchestrator();
  const { outcome, sections } = await system.admin.assess(tug(), '?only=ship-systems');
  expect([outcome, sections[0].reason]).toEqual(['incomplete', 'No ship-systems service was up for 1 s']);
});

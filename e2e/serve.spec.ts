import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { until } from './test/api';
import { runCommand } from './test/run-command';
import { useServe } from './test/serve';
import { tug } from './test/small-dossiers';
import { START_MS, stopProcess } from './test/system';

const folder = mkdtempSync(join(tmpdir(), 'riverworthy-serve-'));
const dataDir = join(folder, 'data');
const serve = useServe();
afterAll(() => rmSync(folder, { recursive: true }));

const processes = (): { service: string; pid: number }[] =>
  readFileSync(join(dataDir, 'serve.log'), 'utf8')
    .split('\n')
    .filter((line) => /("Ready"|Server is ready")\}$/.test(line))
    .map((line) => JSON.parse(line));

function isAlive({ pid }: { pid: number }) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

test(
  'serves alone of three that start together, restarts what dies, recovers from its own death, and leaves nothing behind',
  async () => {
    const rivals = await Promise.all([serve(dataDir), serve(dataDir), serve(dataDir)]);
    const [first, ...refused] = rivals.sort((a, b) => (a.child.exitCode ?? 0) - (b.child.exitCode ?? 0));
    for (const { child, stderr } of refused)
      expect([child.exitCode, stderr]).toEqual([2, expect.stringContaining('already served')]);
    expect(processes()).toHaveLength(8);
    const offered = (await first.api.get('/v1/examples')).body;
    expect(first.examples.map(({ file }) => file)).toEqual(offered.map(({ name }) => `${name}.yaml`));

    const port = new URL(first.api.url).port;
    expect(await runCommand(['serve', '--port', port, '--data-dir', join(folder, 'other')])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(`Port ${port} is taken`),
    });
    expect((await runCommand(['serve', '--port', '0', '--data-dir', dataDir])).stderr).toContain(
      'already served',
    );

    for (const { service, pid } of processes())
      if (['nats', 'ship-systems'].includes(service)) process.kill(pid, 'SIGKILL');
    const assessment = await first.api.assess(tug());
    expect(assessment.state).toBe('done');

    await stopProcess(first.child, 'SIGKILL');
    const second = await serve(dataDir);
    expect(second.examples).toEqual([]);
    expect((await second.api.get(`/v1/assessments/${assessment.id}`)).body).toEqual(assessment);

    await stopProcess(second.child, 'SIGINT');
    expect(second.child.exitCode).toBe(0);
    expect(processes().slice(-8).filter(isAlive)).toEqual([]);
    await until(() => !processes().some(isAlive));
  },
  2 * START_MS,
);

test('refuses the data folder of a later release', async () => {
  writeFileSync(join(folder, 'serve.json'), '{"format":2}');
  expect(await runCommand(['serve', '--port', '0', '--data-dir', folder])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('has format 2'),
  });
});

(existsSync('/usr/sbin/nats-server') ? test.skip : test)(
  'says what to do where no NATS server is to be had',
  async () => {
    const env = { PATH: folder, XDG_CACHE_HOME: join(folder, 'cache') };
    const { code, stderr } = await runCommand(
      ['serve', '--port', '0', '--data-dir', join(folder, 'bare')],
      env,
    );
    expect(code).toBe(2);
    expect(stderr).toMatch(
      /npm is not on PATH.*\n.*\n.*on PATH.*\n.*\n.*NATS_URL.*\n.*without a server.*\n$/,
    );
  },
);

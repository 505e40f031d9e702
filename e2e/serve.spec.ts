import { type ChildProcess, spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Api, until } from './test/api';
import { COMMAND, runCommand } from './test/run-command';
import { tug } from './test/small-dossiers';
import { START_MS, cleanEnv, stopProcess } from './test/system';

const folder = mkdtempSync(join(tmpdir(), 'riverworthy-serve-'));
const dataDir = join(folder, 'data');
const started: ChildProcess[] = [];

afterAll(async () => {
  await Promise.all(started.map((child) => stopProcess(child, 'SIGINT')));
  rmSync(folder, { recursive: true });
});

async function serve() {
  const args = [COMMAND, 'serve', '--port', '0', '--data-dir', dataDir, '--json'];
  const child = spawn(process.execPath, args, { env: cleanEnv(), stdio: ['ignore', 'pipe', 'ignore'] });
  started.push(child);
  let output = '';
  child.stdout.on('data', (text) => (output += text));
  await until(() => output.endsWith('\n}\n') || child.exitCode !== null, START_MS);
  const { address, signInLink, examples } = JSON.parse(output);
  return { child, examples, api: new Api(address, signInLink.split('/#token=')[1]) };
}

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
  'serves, restarts what dies, recovers from its own death, and leaves nothing behind',
  async () => {
    const first = await serve();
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
    const second = await serve();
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

// Installs the package outside the checkout, from `npm pack` and from a git URL, and uses it as a customer would.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import getPort from 'get-port';
import { ROOT } from './setup.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'riverworthy-package-'));
const TOKEN = 'token-for-the-package-check-0123456789';

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8', maxBuffer: 1 << 28 });
  assert.equal(status, 0, `${command} ${args.join(' ')}\n${stdout}\n${stderr}`);
  return stdout;
}

const SOURCES = {
  pack: () =>
    join(
      scratch,
      run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim().split('\n').at(-1),
    ),
  git: () => `git+${pathToFileURL(ROOT).href}#${run(ROOT, 'git', 'rev-parse', 'HEAD').trim()}`,
};

/** The programs in the library's manual, so that they cannot go stale. */
function checkLibrary(folder) {
  const samples = [...readFileSync(join(ROOT, 'docs/library.md'), 'utf8').matchAll(/```ts\n(.*?)```/gs)];
  const files = samples.map(([, code], i) => {
    writeFileSync(join(folder, `sample${i}.mts`), code);
    return `sample${i}.mts`;
  });
  const options = ['--strict', '--module', 'nodenext', '--target', 'es2023', '--types', 'node'];
  run(
    folder,
    'node',
    join(ROOT, 'node_modules/typescript/bin/tsc'),
    ...options,
    '--typeRoots',
    join(ROOT, 'node_modules/@types'),
    ...files,
  );
  samples.forEach(([, code], i) => {
    const promised = [...code.matchAll(/^console\.log.*\/\/ (.*)$/gm)].map(([, output]) => `${output}\n`);
    assert.equal(run(folder, 'node', `sample${i}.mjs`), promised.join(''));
  });
}

async function checkServe(folder, command, dossier) {
  const port = await getPort();
  const env = { ...process.env, RIVERWORTHY_ADMIN_TOKEN: TOKEN };
  const args = ['serve', '--port', port, '--data-dir', join(folder, 'data')];
  const server = spawn(command, args, {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: 300_000,
  });
  const ended = once(server, 'exit');
  try {
    const address = `http://127.0.0.1:${port}`;
    for await (const line of createInterface(server.stdout)) if (line.includes(address)) break;
    server.stdout.resume();
    assert.match(await (await fetch(address)).text(), /<div id="root">/);
    const headers = { authorization: `Bearer ${TOKEN}` };
    assert.match(await (await fetch(`${address}/v1/examples`, { headers })).text(), /day-trip/);
    return JSON.parse(
      run(folder, command, 'assess', dossier, '--server', address, '--token', TOKEN, '--json'),
    );
  } finally {
    server.kill('SIGINT');
    await ended;
  }
}

try {
  for (const source of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SOURCES)) {
    const folder = join(scratch, source);
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{ "private": true }');
    run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', SOURCES[source]());
    const command = join(folder, 'node_modules/.bin/riverworthy');
    const dossier = 'node_modules/riverworthy/examples/day-trip.yaml';
    const here = JSON.parse(run(folder, command, 'assess', dossier, '--report', 'report.pdf', '--json'));
    assert.equal(readFileSync(join(folder, 'report.pdf'), 'latin1').slice(0, 5), '%PDF-');
    assert.deepEqual((await checkServe(folder, command, dossier)).findings, here.findings);
    checkLibrary(folder);
    console.log(`Installed from ${source}: assess, serve, the console and the libraries work.`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

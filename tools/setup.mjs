// What `npm start` and `npm test` share. It runs before any dependency is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');

const QUIET = { NX_DAEMON: 'false', NX_NO_CLOUD: 'true', NX_TUI: 'false', SCARF_ANALYTICS: 'false' };

/** A `quiet` command's output is shown only if it fails. */
function run(command, args, { quiet, ...options } = {}) {
  const env = { ...process.env, ...QUIET };
  const output = quiet ? { stdio: ['ignore', 'pipe', 'pipe'], maxBuffer: Infinity } : { stdio: 'inherit' };
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd: ROOT,
    env,
    ...output,
    ...options,
  });
  if (error) throw error;
  if (status === 0) return;
  if (quiet) console.error(`${stdout}${stderr}`);
  process.exit(status ?? 1);
}

export function runTool(name, args, { command = name, ...options } = {}) {
  const folder = join(ROOT, 'node_modules', name);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  run(process.execPath, [join(folder, bin[command] ?? bin), ...args], options);
}

/** Installs the locked dependencies, unless exactly these are there already. */
export function install() {
  const stamp = join(ROOT, 'node_modules', '.installed-lockfile');
  const wanted = createHash('sha256')
    .update(readFileSync(join(ROOT, 'package-lock.json')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  console.log('Installing dependencies…');
  // Every native part comes prebuilt, so no install script needs to run.
  const args = ['ci', '--include=dev', '--ignore-scripts', '--loglevel=error'];
  run('npm', args, { quiet: true, shell: process.platform === 'win32' });
  writeFileSync(stamp, wanted);
}

export function build() {
  console.log('Building…');
  runTool('nx', ['run-many', '--target', 'build', '--output-style', 'static'], { quiet: true });
}

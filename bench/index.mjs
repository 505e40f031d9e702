// npm run bench [-- NAME [OPTIONS]]. Without a name it runs those that are marked `usual`.
import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus, platform, totalmem } from 'node:os';
import { ROOT } from '../tools/setup.mjs';
import { bundle } from './bundle.mjs';

/** `apps` says which apps must be built; `plain` marks a script whose output is not Markdown. */
const BENCHMARKS = {
  curves: { usual: true, bundled: 'bench/stability/curves.mjs' },
  accuracy: { usual: true, bundled: 'bench/stability/accuracy.mjs' },
  assess: { usual: true, script: ['bench/stability/assess.mjs'], apps: 'cli' },
  scaling: { usual: true, script: ['bench/stability/scaling.mjs'], apps: 'cli' },
  replicas: { usual: true, script: ['bench/run.mjs', 'replicas'], apps: '*' },
  'hull-files': { script: ['bench/hull-files.mjs'], plain: true },
  register: { script: ['bench/register.mjs'], apps: '*', plain: true },
  console: { script: ['bench/console.mjs'], plain: true },
  reports: { script: ['bench/reports.mjs'], apps: 'cli' },
  load: { script: ['bench/run.mjs', 'load'], apps: '*' },
  fleet: { script: ['bench/run.mjs', 'fleet'], apps: '*' },
  soak: { script: ['bench/run.mjs', 'soak'], apps: '*' },
};

const HARDWARE = `${availableParallelism()} cores of ${cpus()[0].model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GB, ${platform()}, Node ${process.versions.node}`;

/** It reports on standard error, which leaves the tables alone on standard output. */
function build(apps) {
  const args = ['tools/nx.mjs', 'run-many', '--target', 'build', '--projects', apps.join()];
  if (spawnSync(process.execPath, args, { cwd: ROOT, stdio: ['ignore', 2, 2] }).status !== 0) process.exit(1);
}

async function succeeds(name, options) {
  const { script, bundled: entry, plain } = BENCHMARKS[name];
  const args = [...(script ?? [await bundle(name, entry)]), ...options];
  console.log(`### ${name}\n\n${HARDWARE}\n${plain ? '\n```' : ''}`);
  const { status } = spawnSync(process.execPath, args, { cwd: ROOT, stdio: 'inherit' });
  if (plain) console.log('```\n');
  return status === 0;
}

const [name, ...options] = process.argv.slice(2);
if (name && !Object.hasOwn(BENCHMARKS, name)) {
  console.error(`There is no benchmark "${name}". Name one of ${Object.keys(BENCHMARKS).join(', ')}`);
  process.exit(2);
}
const names = name ? [name] : Object.keys(BENCHMARKS).filter((each) => BENCHMARKS[each].usual);
const apps = new Set(names.flatMap((each) => BENCHMARKS[each].apps ?? []));
if (apps.size) build([...apps]);
for (const each of names) if (!(await succeeds(each, options))) process.exitCode = 1;

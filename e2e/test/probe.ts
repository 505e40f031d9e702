import { execFileSync } from 'node:child_process';
import { cpSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './system';

/** Copies the built hull-stability service into `parent` with the probe as its rules, and gives its entry. */
export function buildProbe(parent: string) {
  const folder = join(parent, 'probe');
  cpSync(join(ROOT, 'dist', 'hull-stability'), folder, { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
  const options = {
    entryPoints: [join(__dirname, 'probe.worker.ts')],
    outfile: join(folder, 'section.worker.js'),
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    tsconfig: 'tsconfig.base.json',
  };
  // In a process of its own, since esbuild does not run inside Jest's sandbox.
  const script = `require('esbuild').buildSync(${JSON.stringify(options)})`;
  execFileSync(process.execPath, ['--input-type=commonjs', '--eval', script], { cwd: ROOT });
  return join(folder, 'main.js');
}

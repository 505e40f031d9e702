import { build } from 'esbuild';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './setup.mjs';

/** All that these TypeScript modules export, for a tool that runs in plain Node. `name` keeps its bundle apart. */
export async function load(name, modules) {
  const outfile = join(ROOT, '.cache', name, 'product.mjs');
  await build({
    stdin: { contents: modules.map((each) => `export * from '${each}';`).join('\n'), resolveDir: ROOT },
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    tsconfig: join(ROOT, 'tsconfig.base.json'),
    logLevel: 'warning',
  });
  return import(pathToFileURL(outfile));
}

/** A new folder, which goes when this process ends. */
export function scratchFolder(name) {
  mkdirSync(join(ROOT, '.cache', name), { recursive: true });
  const folder = mkdtempSync(join(ROOT, '.cache', name, 'run-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  return folder;
}

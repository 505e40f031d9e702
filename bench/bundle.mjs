import { build } from 'esbuild';
import { join } from 'node:path';
import { ROOT } from '../tools/setup.mjs';

/** Makes a benchmark that imports the product's source into a file that Node can run, and gives its path. */
export async function bundle(name, entry) {
  const outfile = join(ROOT, '.cache', 'bench', `${name}.mjs`);
  await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    tsconfig: 'tsconfig.base.json',
    // Some share the helpers of the server tests, which Jest runs as CommonJS.
    define: { __dirname: JSON.stringify(join(ROOT, 'e2e', 'test')) },
    logLevel: 'warning',
  });
  return outfile;
}

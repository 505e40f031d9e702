// Runs a script of bench/system against the built apps: node bench/run.mjs chaos|load|soak|replicas [OPTIONS]
import { build } from 'esbuild';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const ROOT = join(import.meta.dirname, '..');
const SCRIPTS = ['chaos', 'load', 'soak', 'replicas'];
const [name] = process.argv.splice(2, 1);
if (!SCRIPTS.includes(name)) throw new Error(`Name one of ${SCRIPTS.join(', ')}`);

const outfile = join(ROOT, '.cache', 'bench', `${name}.mjs`);
await build({
  entryPoints: [join(ROOT, 'bench', 'system', `${name}.ts`)],
  outfile,
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  tsconfig: join(ROOT, 'tsconfig.base.json'),
  // The scripts share the helpers of the server tests, which Jest runs as CommonJS.
  define: { __dirname: JSON.stringify(join(ROOT, 'e2e', 'test')) },
  logLevel: 'warning',
});
await import(pathToFileURL(outfile).href);

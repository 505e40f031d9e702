// Writes the package's type declarations to dist/types.
import { readFileSync, readdirSync, rmSync, writeFileSync, existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { ROOT, runTool } from './setup.mjs';

const OUT = join(ROOT, 'dist', 'types');
const { paths } = JSON.parse(readFileSync(join(ROOT, 'tsconfig.base.json'), 'utf8')).compilerOptions;

/** Outside the workspace there are no path aliases, and Node's resolution wants whole file names. */
function resolved(specifier, file) {
  const alias = paths[specifier]?.[0];
  if (!alias && !specifier.startsWith('.')) return specifier;
  const stem = alias ? join(OUT, alias.replace(/\.ts$/, '')) : join(dirname(file), specifier);
  const target = existsSync(`${stem}.d.ts`) ? stem : join(stem, 'index');
  return `./${relative(dirname(file), target).replaceAll('\\', '/')}.js`;
}

rmSync(OUT, { recursive: true, force: true });
runTool('typescript', ['-p', 'apps/library/tsconfig.types.json'], { command: 'tsc' });
for (const name of readdirSync(OUT, { recursive: true }).filter((each) => each.endsWith('.d.ts'))) {
  const file = join(OUT, name);
  const mend = (_, before, specifier) => `${before}'${resolved(specifier, file)}'`;
  writeFileSync(file, readFileSync(file, 'utf8').replace(/(from |import\()['"]([^'"]+)['"]/g, mend));
}

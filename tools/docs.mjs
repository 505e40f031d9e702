// Writes the pages of docs/ that come from the schema and the catalogue. With --check, fails if any is out of date.
import { build } from 'esbuild';
import { readFile, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { dossierReference } from './docs/dossier-reference.mjs';
import { readingsPage, rulesPage } from './docs/rules.mjs';

const BUNDLE = '.cache/docs/product.mjs';

async function loadProduct() {
  const libraries = ['assessment', 'dossier', 'figures', 'rulebook'];
  await build({
    stdin: {
      contents: libraries.map((name) => `export * from '@riverworthy/${name}';`).join('\n'),
      resolveDir: '.',
    },
    outfile: BUNDLE,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    tsconfig: 'tsconfig.base.json',
    logLevel: 'warning',
  });
  return import(pathToFileURL(resolve(BUNDLE)));
}

const product = await loadProduct();
const pages = {
  'docs/dossier-reference.md': dossierReference(product),
  'docs/dossier.schema.json': JSON.stringify(product.dossierJsonSchema()),
  'docs/rules.md': rulesPage(product),
  'docs/readings.md': readingsPage(product),
};

for (const [path, text] of Object.entries(pages)) {
  const page = await format(text, { ...(await resolveConfig(path)), filepath: path });
  if (page === (await readFile(path, 'utf8').catch(() => undefined))) continue;
  if (process.argv.includes('--check')) {
    console.error(`${path} is out of date. Run: npm run docs`);
    process.exitCode = 1;
  } else {
    await writeFile(path, page);
    console.log(`Wrote ${path}`);
  }
}

// Writes the pages of docs/ that come from the schema and the catalogue, and the console's API types.
// With --check, fails if any is out of date.
import { readFile, writeFile } from 'node:fs/promises';
import { format, resolveConfig } from 'prettier';
import { apiTypes } from './docs/api-types.mjs';
import { dossierReference } from './docs/dossier-reference.mjs';
import { readingsPage, rulesPage } from './docs/rules.mjs';
import { load } from './load.mjs';

const libraries = ['assessment', 'dossier', 'figures', 'rulebook'].map((name) => `@riverworthy/${name}`);
const product = await load('docs', [...libraries, './apps/orchestrator/src/http/answers']);
const pages = {
  'docs/dossier-reference.md': dossierReference(product),
  'docs/dossier.schema.json': JSON.stringify(product.dossierJsonSchema()),
  'docs/rules.md': rulesPage(product),
  'docs/readings.md': readingsPage(product),
  'apps/console/src/api/answers.ts': await apiTypes(product),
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

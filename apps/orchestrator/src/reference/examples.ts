import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { type LoadedDossier, loadDossier } from '@riverworthy/intake';

// The built app lies in dist/orchestrator.
const FOLDER = join(import.meta.dirname, '..', '..', 'examples');

async function loadAll(): Promise<Map<string, LoadedDossier>> {
  const examples = new Map<string, LoadedDossier>();
  const files = await readdir(FOLDER).catch(() => []);
  for (const file of files.filter((name) => name.endsWith('.yaml')).sort())
    examples.set(file.slice(0, -'.yaml'.length), await loadDossier(join(FOLDER, file)));
  return examples;
}

let loaded: ReturnType<typeof loadAll> | undefined;

/** The example vessels, by name. */
export const examples = (): ReturnType<typeof loadAll> => (loaded ??= loadAll());

import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { loadDossier } from '@riverworthy/intake';
import type { Outcome } from '@riverworthy/rulebook';
import type { Connection } from '../client/api';
import { assessOnServer } from '../client/jobs';

export interface AssessedExample {
  id: string;
  file: string;
  vessel: string;
  outcome: Outcome;
}

export async function assessExamples(folder: string, connection: Connection): Promise<AssessedExample[]> {
  const files = (await readdir(folder).catch(() => [])).filter((name) => name.endsWith('.yaml')).sort();
  return Promise.all(
    files.map(async (file) => {
      const loaded = await loadDossier(join(folder, file));
      const { id, outcome } = await assessOnServer(loaded, connection);
      return { id, file, vessel: loaded.dossier.vessel.name, outcome };
    }),
  );
}

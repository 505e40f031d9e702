// Written by release 1.0. Every later release must open it, so never make it anew.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

const SAMPLE = join(__dirname, '..', 'fixtures', 'format-1');

export const SAMPLE_BACKUP = join(SAMPLE, 'backup.jsonl.gz');

/**
 * `answers` has what the API answered from the backup's data. `dossiers` has the example dossiers' files, what was
 * read from them, and the JSON Schema.
 */
export const sampleOf = (name: 'answers' | 'dossiers') =>
  JSON.parse(gunzipSync(readFileSync(join(SAMPLE, `${name}.json.gz`))).toString());

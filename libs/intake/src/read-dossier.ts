import { readFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import type { Files } from '@riverworthy/assessment';
import { type Dossier, namedFiles, parseDossier } from '@riverworthy/dossier';
import { parse } from 'yaml';

/** A valid dossier, with the files that it names. */
export interface LoadedDossier {
  dossier: Dossier;
  files: Files;
}

/** Reads a dossier as it was saved or uploaded. `open` gives a file that it names, or nothing. */
export async function readDossier(
  source: { name: string; content: Uint8Array },
  open: (name: string) => Promise<Uint8Array | undefined>,
): Promise<LoadedDossier> {
  const dossier = parseDossier(parse(new TextDecoder().decode(source.content)));
  const files = new Map<string, Uint8Array>();
  for (const { name } of namedFiles(dossier)) {
    const content = await open(name);
    if (content) files.set(name, content);
  }
  return { dossier, files };
}

/** Reads a dossier from disk, with the files that it names beside it. */
export async function loadDossier(path: string): Promise<LoadedDossier> {
  return readDossier({ name: path, content: await readFile(path) }, (name) =>
    readFile(resolve(dirname(path), name)),
  );
}

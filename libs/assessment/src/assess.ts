import { type Dossier, type Edition, namedFiles } from '@riverworthy/dossier';
import { InputError } from '@riverworthy/input';
import {
  type Assessment,
  type ReadFile,
  type Resources,
  SERVICES,
  type Service,
  asSent,
  inlineSweep,
} from '@riverworthy/rulebook';
import { assemble } from './assemble';
import { sha256 } from './hash';
import { SECTIONS } from './sections';

/** The content of the files that a dossier names, by those names. */
export type Files = ReadonlyMap<string, Uint8Array>;

export interface AssessOptions extends Partial<Omit<Resources, 'readFile'>> {
  /** The assessment date, as YYYY-MM-DD. */
  date: string;
  edition?: Edition;
  services?: readonly Service[];
  files?: Files;
}

function contentOf(files: Files, name: string, path?: string): Uint8Array {
  const content = files.get(name);
  if (!content) throw new InputError({ path, message: `The file "${name}" did not come with the dossier` });
  return content;
}

export const fileReader =
  (files: Files): ReadFile =>
  (name) =>
    Promise.resolve().then(() => contentOf(files, name));

export const fileHashes = (dossier: Dossier, files: Files): Record<string, string> =>
  Object.fromEntries(
    namedFiles(dossier).map(({ name, path }) => [name, sha256(contentOf(files, name, path))]),
  );

/** Assesses a dossier in this process, with the rules that the services run. */
export async function assess(dossier: Dossier, options: AssessOptions): Promise<Assessment> {
  const { date, edition = '2011', services = SERVICES, files = new Map(), lookUpEni } = options;
  const hashes = fileHashes(dossier, files);
  const readFile = fileReader(files);
  const resources = { readFile, sweep: options.sweep ?? inlineSweep(readFile), lookUpEni };
  const submission = { dossier, edition, date };
  const ends = await Promise.all(
    services.map(async (service) => ({
      service,
      result: asSent(await SECTIONS[service].assess(submission, resources)),
    })),
  );
  return assemble(submission, hashes, ends);
}

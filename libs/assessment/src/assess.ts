import { type Dossier, EDITIONS, type Edition, namedFiles } from '@riverworthy/dossier';
import { InputError } from '@riverworthy/input';
import type { Assessment, Files, Resources, Service, Submission } from '@riverworthy/rulebook';
import { SERVICES, fileNamed, fileReader } from '@riverworthy/rulebook';
import { asSent, inlineSweep } from '@riverworthy/working';
import { z } from 'zod';
import { assemble } from './assemble';
import { sha256 } from './hash';
import { SECTIONS } from './sections';

export { type Files, fileReader };

export interface AssessOptions extends Partial<Omit<Resources, 'readFile'>> {
  /** The assessment date, as YYYY-MM-DD. */
  date: string;
  edition?: Edition;
  services?: readonly Service[];
  files?: Files;
}

export const fileHashes = (dossier: Dossier, files: Files): Record<string, string> =>
  Object.fromEntries(
    namedFiles(dossier).map(({ name, path }) => [name, sha256(fileNamed(files, name, path))]),
  );

/** A date in another form would compare wrongly with a certificate's, so callers without types are checked too. */
export function submissionOf(dossier: Dossier, { date, edition = '2011' }: AssessOptions): Submission {
  if (!z.iso.date().safeParse(date).success)
    throw new InputError({ path: 'date', message: 'Expected a date as YYYY-MM-DD' });
  if (!EDITIONS.includes(edition))
    throw new InputError({ path: 'edition', message: `Expected ${EDITIONS.join(' or ')}` });
  return { dossier, edition, date };
}

export function resourcesOf({ files = new Map(), sweep, lookUpEni }: AssessOptions): Resources {
  const readFile = fileReader(files);
  return { readFile, sweep: sweep ?? inlineSweep(readFile), lookUpEni };
}

/** Assesses a dossier in this process, with the rules that the services run. */
export async function assess(dossier: Dossier, options: AssessOptions): Promise<Assessment> {
  const { services = SERVICES, files = new Map() } = options;
  const [submission, resources] = [submissionOf(dossier, options), resourcesOf(options)];
  const hashes = fileHashes(dossier, files);
  const ends = await Promise.all(
    services.map(async (service) => ({
      service,
      result: asSent(await SECTIONS[service].assess(submission, resources)),
    })),
  );
  return assemble(submission, hashes, ends);
}

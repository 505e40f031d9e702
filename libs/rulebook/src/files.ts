import { InputError } from '@riverworthy/input';
import type { ReadFile } from '@riverworthy/working';

/** The content of the files that a dossier names, by those names. */
export type Files = ReadonlyMap<string, Uint8Array>;

/** `path` is the place in the dossier that names the file. */
export function fileNamed<Content>(
  files: ReadonlyMap<string, Content>,
  name: string,
  path?: string,
): Content {
  const content = files.get(name);
  if (!content) throw new InputError({ path, message: `The file "${name}" did not come with the dossier` });
  return content;
}

export const fileReader =
  (files: Files): ReadFile =>
  (name) =>
    Promise.resolve().then(() => fileNamed(files, name));

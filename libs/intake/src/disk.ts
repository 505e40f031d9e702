import { readFile, readdir, stat } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { InputError, nearest } from '@riverworthy/input';
import { mebibytes } from '@riverworthy/tables';
import { DOSSIER_LIMITS } from './limits';
import type { OpenFile } from './named-files';

async function whyUnreadable(path: string, { code, message }: NodeJS.ErrnoException): Promise<string> {
  if (code === 'EACCES' || code === 'EPERM') return 'There is no permission to read it';
  if (code !== 'ENOENT' && code !== 'ENOTDIR') return message;
  const meant = nearest(basename(path), await readdir(dirname(path)).catch(() => []));
  return `There is no such file${meant ? `. Did you mean "${meant}"?` : ''}`;
}

/** Reads a file that the user named. One that is missing, unreadable or too large is bad input. */
export async function readInputFile(path: string, mostBytes = DOSSIER_LIMITS.fileBytes): Promise<Uint8Array> {
  let message;
  try {
    const entry = await stat(path);
    // A device or a pipe may never end.
    if (!entry.isFile())
      message = `Expected a file, not a ${entry.isDirectory() ? 'folder' : 'device or pipe'}`;
    else if (entry.size > mostBytes) message = `The file is larger than ${mebibytes(mostBytes)}`;
    else return await readFile(path);
  } catch (error) {
    message = await whyUnreadable(path, error as NodeJS.ErrnoException);
  }
  throw new InputError({ file: path, message });
}

/** Opens files by their names from the folder of `path`, with either kind of slash. */
export const filesBeside =
  (path: string): OpenFile =>
  (name) =>
    readInputFile(resolve(dirname(path), name.replaceAll('\\', '/')));

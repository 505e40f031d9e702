import { access, constants, lstat, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import { InputError } from '@riverworthy/input';
import { type Sheet, streamCsv, streamXlsx } from '@riverworthy/tables';
import type { Command } from 'commander';

export interface SaveOptions {
  out?: string;
  force?: boolean;
}

export const withSaveOptions = (command: Command, description: string): Command =>
  command.option('--out <file>', description).option('--force', 'replace that file if it exists');

function cannotWrite(file: string, error: unknown): unknown {
  const { syscall, message } = error as NodeJS.ErrnoException;
  if (!syscall) return error;
  return new InputError({
    file,
    message: `Cannot write the file: ${message.replace(/^\w+: |, .*/g, '')}`,
  });
}

/** Checked before the work starts. A file that exists may hold someone's answers. */
export async function checkTarget(
  { out, force }: SaveOptions,
  extensions?: readonly string[],
): Promise<void> {
  if (out === undefined) return;
  if (extensions && !extensions.includes(extname(out).toLowerCase()))
    throw new InputError({ file: out, message: `Expected a name that ends in ${extensions.join(' or ')}` });
  if (!force && (await lstat(out).catch(() => undefined)))
    throw new InputError({
      file: out,
      message: 'The file exists. Choose another name, or add --force to replace it',
    });
  await access(dirname(out), constants.W_OK).catch((error: unknown) => {
    throw cannotWrite(out, error);
  });
}

/** What was at the path stays whole until the new file is. */
export async function save(
  path: string,
  content: string | Uint8Array | AsyncIterable<Uint8Array>,
): Promise<void> {
  const partial = `${path}.${process.pid}.part`;
  await writeFile(partial, content)
    .then(() => rename(partial, path))
    .catch(async (error: unknown) => {
      await rm(partial, { force: true }).catch(() => undefined);
      throw cannotWrite(path, error);
    });
}

export const SPREADSHEETS = ['.xlsx', '.csv'];

/** CSV takes the first sheet alone. */
export const saveSheets = (path: string, sheets: readonly Sheet[]): Promise<void> =>
  save(path, extname(path).toLowerCase() === '.csv' ? streamCsv(sheets[0]) : streamXlsx(sheets));

import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { type Readable, pipeline as startPipeline } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { createGunzip, createGzip } from 'node:zlib';
import { InputError } from '@riverworthy/input';
import { z } from 'zod';
import type { BackupRecord } from './collection';

/** The latest format of the file and of any collection in it. Raise it with either. */
const BACKUP_FORMAT = 2;
const MARK = 'riverworthy-backup';

const headSchema = z.object({ file: z.literal(MARK), format: z.int() });
const tailSchema = z.strictObject({ sha256: z.string() });
const recordSchema = z.strictObject({
  collection: z.string().regex(/^[a-z]\w*$/),
  id: z.string(),
  format: z.int(),
  version: z.int(),
  body: z.string(),
  keys: z.record(z.string(), z.union([z.string(), z.array(z.string())])),
});

async function* backupLines(records: AsyncIterable<BackupRecord>): AsyncGenerator<string> {
  const hash = createHash('sha256');
  yield `${JSON.stringify({ file: MARK, format: BACKUP_FORMAT, createdAt: new Date() })}\n`;
  for await (const record of records) {
    const line = JSON.stringify(record);
    hash.update(line);
    yield `${line}\n`;
  }
  yield `${JSON.stringify({ sha256: hash.digest('hex') })}\n`;
}

/** Gzipped JSON lines: a head, a line for each document, and their hash. */
export const backupOf = (records: AsyncIterable<BackupRecord>): Readable =>
  startPipeline(backupLines(records), createGzip(), () => undefined);

/** Browsers and archivers unpack a `.gz` unasked, so the bytes decide, not the name. */
async function textOf(path: string): Promise<AsyncIterable<string>> {
  const start = await buffer(createReadStream(path, { end: 1 }));
  const bytes = createReadStream(path);
  const isPacked = start[0] === 0x1f && start[1] === 0x8b;
  return (isPacked ? startPipeline(bytes, createGunzip(), () => undefined) : bytes).setEncoding('utf8');
}

// Not `readline`, which also breaks at separators that JSON leaves unescaped.
async function* linesOf(path: string): AsyncGenerator<string> {
  // Trimming drops a byte-order mark and carriage returns, which the hash does not cover.
  const filled = (lines: string[]) => lines.map((line) => line.trim()).filter(Boolean);
  let begun = '';
  for await (const piece of await textOf(path)) {
    const lines = piece.split('\n');
    lines[0] = begun + lines[0];
    begun = lines.pop() ?? '';
    yield* filled(lines);
  }
  yield* filled([begun]);
}

function requireKnown({ format }: { format: number }, file: string): void {
  const message = `Holds format ${format}, and this release reads format ${BACKUP_FORMAT}. Import it with the later release that wrote it`;
  if (format > BACKUP_FORMAT) throw new InputError({ file, message });
}

async function* recordsOf(path: string): AsyncGenerator<BackupRecord, string> {
  const hash = createHash('sha256');
  let [isHead, stated] = [true, ''];
  for await (const line of linesOf(path)) {
    const parsed: unknown = JSON.parse(line);
    if (isHead) requireKnown(headSchema.parse(parsed), path);
    else if (line.startsWith('{"sha256"')) stated = tailSchema.parse(parsed).sha256;
    else {
      const record = recordSchema.parse(parsed);
      requireKnown(record, path);
      hash.update(line);
      yield record;
    }
    isHead = false;
  }
  if (stated !== hash.digest('hex'))
    throw new Error('its hash is missing or wrong, so it was cut short or edited');
  return stated;
}

/** Gives the documents, and returns their hash. Damage may show only at the end, so read it through before use. */
export async function* readBackup(path: string): AsyncGenerator<BackupRecord, string> {
  try {
    return yield* recordsOf(path);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { syscall, message } = error as NodeJS.ErrnoException;
    if (syscall) throw new InputError({ file: path, message: `Cannot be read: ${message}` });
    const isMisshapen = error instanceof z.ZodError || error instanceof SyntaxError;
    const reason = isMisshapen ? 'a line is not as `riverworthy export` writes it, in UTF-8' : message;
    throw new InputError({ file: path, message: `Is not a whole Riverworthy backup: ${reason}` });
  }
}

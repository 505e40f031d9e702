import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { Readable, pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { type AisLog, readAisLog } from '@riverworthy/eni/ais';
import { InputError } from '@riverworthy/input';
import { type OutputOptions, print } from '../../output';

const isSentence = (source: string): boolean => /VD[MO],|^!/.test(source);

function open(file: string): Readable {
  if (file === '-') return process.stdin;
  return file.endsWith('.gz')
    ? pipeline(createReadStream(file), createGunzip(), () => {})
    : createReadStream(file);
}

/** Sentences are ASCII, so dropping zero bytes reads UTF-16 as well as any code page. */
async function* asciiOf(file: string): AsyncGenerator<string> {
  try {
    for await (const chunk of open(file)) yield (chunk as Buffer).toString('latin1').replaceAll('\0', '');
  } catch (error) {
    const isAbsent = (error as NodeJS.ErrnoException).code === 'ENOENT';
    const message = isAbsent ? 'There is no such file, and it is no AIS sentence' : (error as Error).message;
    throw new InputError({ file, message });
  }
}

async function* linesOf(sources: string[]): AsyncGenerator<string> {
  for (const source of sources)
    yield* isSentence(source)
      ? [source]
      : createInterface({ input: Readable.from(asciiOf(source)), crlfDelay: Infinity });
}

function refuseEmpty({ vessels, faults, otherMessages }: AisLog, file?: string): void {
  if (vessels.length || (file && otherMessages)) return;
  if (faults.length)
    throw new InputError(
      faults.map(({ line, reason }) => ({ ...(file && { file, line }), message: reason })),
    );
  const message = otherMessages
    ? 'This is sound AIS, but not inland vessel data (message 8, DAC 200, FI 10)'
    : 'Expected AIS sentences, such as !AIVDM,1,1,,A,…*02';
  throw new InputError({ file, message });
}

export async function decodeAis(sources: string[], options: OutputOptions): Promise<void> {
  const file = sources.find((source) => !isSentence(source));
  const log = await readAisLog(linesOf(sources));
  refuseEmpty(log, file);
  const { heard, ...single } = log.vessels[0] ?? {};
  print(options, !file && log.vessels.length === 1 && !log.faultCount ? single : log, () =>
    JSON.stringify(log),
  );
}

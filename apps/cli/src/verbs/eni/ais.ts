import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { Readable, pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { type AisLog, readAisLog } from '@riverworthy/eni/ais';
import { InputError } from '@riverworthy/input';
import { EXIT, print } from '../../output';
import { printable, table } from '../../view/text';
import { type Comparison, compareWithRegister } from './ais-comparison';
import type { ServerOptions } from './input';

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

type Heard = AisLog['vessels'][number] & { register?: Comparison };

const cell = (value: number | null): string => String(value ?? '');

function describe({ vessels, otherMessages, faults, faultCount }: AisLog): string {
  const rows = vessels.map(({ mmsi, eni, length, breadth, draught, eriType, eriTypeName, heard }) => [
    ...[mmsi, eni ?? 'none', cell(length), cell(breadth), cell(draught)],
    ...[`${cell(eriType)} ${eriTypeName ?? ''}`, String(heard)],
  ]);
  const remarks = (vessels as Heard[]).flatMap(({ mmsi, eniAsSent, eniNote, outOfRange, register }) => [
    ...(eniNote ? [`${mmsi} sends the ENI "${eniAsSent}". ${eniNote}`] : []),
    ...(outOfRange
      ? [`${mmsi} sends values out of range, which are left out: ${outOfRange.join(', ')}.`]
      : []),
    ...(register ? [`${mmsi} ${register.summary}`] : []),
  ]);
  return [
    table(['MMSI', 'ENI', 'Length m', 'Breadth m', 'Draught m', 'ERI type', 'Heard'], rows),
    ...remarks.map(printable),
    ...faults.map(({ line, reason }) => `Line ${line}: ${reason}`),
    ...(faultCount > faults.length ? [`Further faulty sentences: ${faultCount - faults.length}`] : []),
    ...(otherMessages ? [`Messages of other kinds: ${otherMessages}`] : []),
  ].join('\n');
}

export interface AisOptions extends ServerOptions {
  compare?: boolean;
}

export async function decodeAis(sources: string[], options: AisOptions): Promise<void> {
  const file = sources.find((source) => !isSentence(source));
  const log = await readAisLog(linesOf(sources));
  refuseEmpty(log, file);
  const vessels: Heard[] = log.vessels;
  if (options.compare)
    for (const vessel of vessels) vessel.register = await compareWithRegister(vessel, options);
  const isOneMessage = !file && vessels.length === 1 && !log.faultCount;
  print(options, isOneMessage ? { ...vessels[0], heard: undefined } : log, () => describe(log));
  const results = new Set(vessels.map(({ register }) => register?.result));
  if (results.has('differs')) process.exitCode = EXIT.refused;
  else if (results.has('not-compared')) process.exitCode = EXIT.incomplete;
}

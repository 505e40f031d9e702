import { createGunzip } from 'node:zlib';
import { InputError } from '@riverworthy/input';
import { mebibytes } from '@riverworthy/tables';
import { HULL_LIMITS } from '../limits';

// Deflate expands a byte at most this many times.
const GREATEST_RATIO = 1032;
const SLICE = 2 ** 16;

const tooLarge = (state: string) =>
  new InputError(
    `The file is larger than ${mebibytes(HULL_LIMITS.fileBytes)}${state}. Export it as binary STL, or with a coarser mesh`,
  );

/**
 * Gives chunks, so the size is known before the memory is spent. Unlike `DecompressionStream`,
 * zlib reads a file that was zipped in parts on every version of Node.
 */
async function inflate(zipped: Uint8Array, onChunk: (chunk: Uint8Array) => void): Promise<void> {
  try {
    for await (const chunk of createGunzip({ chunkSize: SLICE }).end(zipped)) onChunk(chunk as Uint8Array);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('The gzip file is damaged or cut short');
  }
}

async function gunzip(zipped: Uint8Array): Promise<Uint8Array> {
  // The last four bytes give the size, unless the file is damaged or was zipped in parts.
  const stated = new DataView(zipped.buffer, zipped.byteOffset).getUint32(zipped.length - 4, true);
  const isCredible = stated <= Math.min(HULL_LIMITS.fileBytes, GREATEST_RATIO * zipped.length);
  let content = new Uint8Array(isCredible ? stated : 0);
  let length = 0;
  const append = (chunk: Uint8Array) => {
    if (length + chunk.length <= content.length) content.set(chunk, length);
    if ((length += chunk.length) > HULL_LIMITS.fileBytes) throw tooLarge(' when unzipped');
  };
  await inflate(zipped, append);
  if (length > content.length) {
    [content, length] = [new Uint8Array(length), 0];
    await inflate(zipped, append);
  }
  return content.subarray(0, length);
}

/** The content, unzipped if it is gzip. */
export async function unzipped(content: Uint8Array): Promise<Uint8Array> {
  if (content.length > HULL_LIMITS.fileBytes) throw tooLarge('');
  return content.length > 3 && content[0] === 0x1f && content[1] === 0x8b ? gunzip(content) : content;
}

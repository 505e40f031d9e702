import type { HullFileOptions } from '@riverworthy/dossier';
import { InputError } from '@riverworthy/input';
import { decodeText, mebibytes, TABLE_LIMITS, type TableFile } from '@riverworthy/tables';
import type { CadFormat } from '../cad/model';
import type { Report } from '../repairs';
import type { Drawing } from './drawing';
import { readGhs } from './ghs';
import { readObj } from './obj';
import { readOffsets } from './offsets';
import { formatOf, type HullFormat, refusalByName } from './recognise';
import { fitsBinaryStl, readAsciiStl, readBinaryStl } from './stl';
import { unzipped } from './unzip';

/** Text in UTF-16 starts with a byte-order mark, or with a zero in every other byte. */
function isWide(bytes: Uint8Array): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, 9));
  return /^(\xff\xfe|\xfe\xff|\0?([^\0]\0){4})/.test(start);
}

function wholeText(bytes: Uint8Array): string {
  if (bytes.length > TABLE_LIMITS.fileBytes)
    throw new InputError(
      `The file is larger than ${mebibytes(TABLE_LIMITS.fileBytes)}, the limit for GHS files and for text in UTF-16`,
    );
  return decodeText(bytes, { lenient: true });
}

/** Bytes in which ASCII stands for itself, without byte-order marks. */
function narrowed(bytes: Uint8Array): Uint8Array {
  if (isWide(bytes)) return new TextEncoder().encode(wholeText(bytes));
  let start = 0;
  while (bytes[start] === 0xef && bytes[start + 1] === 0xbb && bytes[start + 2] === 0xbf) start += 3;
  return bytes.subarray(start);
}

export async function readDrawing(
  file: TableFile,
  options: HullFileOptions,
  report: Report,
): Promise<Drawing & { format: HullFormat }> {
  const content = await unzipped(file.content);
  const isBinaryStl = fitsBinaryStl(content);
  const bytes = isBinaryStl ? content : narrowed(content);
  const name = file.name.replace(/\.gz$/i, '');
  const format = isBinaryStl ? 'binary-stl' : formatOf(name, bytes);
  const cad = (kind: CadFormat) => async () =>
    (await import('../cad/read-cad')).readCad(kind, { name: file.name, content: bytes }, options, report);
  const readers: Record<HullFormat, () => Drawing | Promise<Drawing>> = {
    'binary-stl': () => readBinaryStl(bytes),
    'ascii-stl': () => readAsciiStl(bytes, options, report),
    obj: () => readObj(bytes, options, report),
    ghs: () => readGhs(wholeText(bytes), options, report),
    // Whatever shows no other format is tried as a table.
    offsets: () =>
      readOffsets({ name: file.name, content }, options, report).catch((error: unknown) => {
        throw (error instanceof InputError && refusalByName(name)) || error;
      }),
    iges: cad('iges'),
    step: cad('step'),
    '3dm': cad('3dm'),
  };
  const drawing = await readers[format]();
  if (drawing.bodies[0].surface.triangles.length === 0) throw new InputError('The file holds no surface');
  if (!drawing.parts && (options.include ?? options.exclude))
    throw new InputError(
      'The file has no layers or named bodies to choose from. Leave out include and exclude',
    );
  return { ...drawing, format };
}

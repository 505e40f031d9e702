import type { HullFileOptions } from '@riverworthy/dossier';
import { InputError } from '@riverworthy/input';
import { decodeText, isWorkbook, mebibytes, TABLE_LIMITS, type TableFile } from '@riverworthy/tables';
import type { Report } from '../repairs';
import type { Drawing } from './drawing';
import { readGhs } from './ghs';
import { readObj } from './obj';
import { readOffsets } from './offsets';
import { fitsBinaryStl, readAsciiStl, readBinaryStl } from './stl';
import { unzipped } from './unzip';

export type HullFormat = 'binary-stl' | 'ascii-stl' | 'obj' | 'ghs' | 'offsets';

const HEAD = 2 ** 16;
const EXPECTED = 'STL, OBJ, a GHS geometry file, or a table of offsets in CSV or XLSX';

const OTHER_FORMATS: [RegExp, string][] = [
  [/^ISO-10303/, 'a STEP file'],
  [/^.{72}S[ 0]{6}1/, 'an IGES file'],
  [/^3D Geometry File Format/, 'a Rhino model'],
  [/^ply\s/, 'a PLY file'],
  [/^\s*(0\s+SECTION|AC10\d\d)/, 'an AutoCAD drawing'],
  [/^%PDF/, 'a PDF file'],
  [/^\s*<(!doctype|html|\?xml)/i, 'a web page or an XML file'],
];

const TEXT_FORMATS: [HullFormat, content: RegExp, name: RegExp][] = [
  ['ascii-stl', /^[ \t]*(facet\s+(normal|outer)|endsolid)\b/im, /\.stla?$/i],
  ['ghs', /^[ \t]*\*[ \t]*$/m, /\.gf\w?$/i],
  ['obj', /^[ \t]*v[ \t]+[-+.\d]/m, /\.obj$/i],
];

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

/** The content decides. The name helps only with a file that is too broken to show its format. */
function formatOf(name: string, bytes: Uint8Array): HullFormat {
  const head = new TextDecoder().decode(bytes.subarray(0, HEAD));
  if (head.trim() === '' && bytes.length < HEAD) throw new InputError('The file is empty');
  const other = OTHER_FORMATS.find(([signature]) => signature.test(head));
  if (other) throw new InputError(`This is ${other[1]}. Export the hull as ${EXPECTED}`);
  if (isWorkbook(bytes) && /\.(zip|3mf)$/i.test(name))
    throw new InputError(`This is a ZIP archive. Expected ${EXPECTED}`);
  if (isWorkbook(bytes) || /\.xlsx?$/i.test(name)) return 'offsets';
  if (bytes.subarray(0, 200).includes(0)) {
    if (/\.stl[ab]?$/i.test(name)) return 'binary-stl';
    throw new InputError(`The format of the file is not known. Expected ${EXPECTED}`);
  }
  const known =
    TEXT_FORMATS.find(([, content]) => content.test(head)) ??
    TEXT_FORMATS.find(([, , ending]) => ending.test(name));
  return known?.[0] ?? 'offsets';
}

export async function readDrawing(
  file: TableFile,
  options: HullFileOptions,
  report: Report,
): Promise<Drawing & { format: HullFormat }> {
  const content = await unzipped(file.content);
  const isBinaryStl = fitsBinaryStl(content);
  const bytes = isBinaryStl ? content : narrowed(content);
  const format = isBinaryStl ? 'binary-stl' : formatOf(file.name.replace(/\.gz$/i, ''), bytes);
  const readers: Record<HullFormat, () => Drawing | Promise<Drawing>> = {
    'binary-stl': () => readBinaryStl(bytes),
    'ascii-stl': () => readAsciiStl(bytes),
    obj: () => readObj(bytes, report),
    ghs: () => readGhs(wholeText(bytes)),
    offsets: () => readOffsets({ name: file.name, content }, options, report),
  };
  const drawing = await readers[format]();
  if (drawing.surface.triangles.length === 0) throw new InputError('The file holds no surface');
  return { ...drawing, format };
}

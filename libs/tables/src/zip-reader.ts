import { crc32 } from 'node:zlib';
import { InputError } from '@riverworthy/input';
import { Inflate } from 'fflate';
import yauzl from 'yauzl';
import { TABLE_LIMITS, type TableFile, mebibytes } from './cell';

// Deflate expands about a thousandfold at most, so one step gives no more than 4 MiB.
const STEP_BYTES = 4096;
const DEFLATED = 8;

interface Entry {
  isDeflated: boolean;
  size: number;
  checksum: number;
  packed: Uint8Array;
}

/** Only the directory comes from yauzl. Entries are unpacked below, a step at a time and with their checksums. */
async function directory({ name, content }: TableFile): Promise<Map<string, Entry>> {
  const zip = await yauzl.fromBufferPromise(Buffer.from(content.buffer, content.byteOffset, content.length));
  if (zip.entryCount > TABLE_LIMITS.zippedFiles)
    throw new InputError({
      file: name,
      message: `The workbook holds more than ${TABLE_LIMITS.zippedFiles} files`,
    });
  const entries = new Map<string, Entry>();
  for await (const entry of zip.eachEntry()) {
    const { fileDataStart: start } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
    entries.set(entry.fileName.toLowerCase(), {
      isDeflated: entry.compressionMethod === DEFLATED,
      size: entry.uncompressedSize,
      checksum: entry.crc32,
      packed: content.subarray(start, start + entry.compressedSize),
    });
  }
  return entries;
}

export const damagedWorkbook = (file: string): InputError =>
  new InputError({ file, message: 'The workbook is damaged or incomplete. Save it again as XLSX or CSV' });

/** A ZIP archive whose entries are unpacked a piece at a time. */
export class Archive {
  private constructor(
    readonly file: string,
    private readonly entries: Map<string, Entry>,
  ) {}

  static async open(file: TableFile): Promise<Archive> {
    try {
      return new Archive(file.name, await directory(file));
    } catch (error) {
      throw error instanceof InputError ? error : damagedWorkbook(file.name);
    }
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  *text(path: string, mostBytes: number): Generator<string> {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw damagedWorkbook(this.file);
    if (entry.size > mostBytes)
      throw new InputError({
        file: this.file,
        message: `${path} unzips to more than ${mebibytes(mostBytes)}`,
      });

    const pieces: Uint8Array[] = [];
    const inflate = new Inflate((piece) => pieces.push(piece));
    const decoder = new TextDecoder();
    let size = 0;
    let checksum = 0;
    for (let at = 0; at < entry.packed.length; at += STEP_BYTES) {
      const step = entry.packed.subarray(at, at + STEP_BYTES);
      if (entry.isDeflated) inflate.push(step, at + STEP_BYTES >= entry.packed.length);
      else pieces.push(step);
      for (const piece of pieces.splice(0)) {
        if ((size += piece.length) > entry.size) throw damagedWorkbook(this.file);
        if (piece.length > 0) checksum = crc32(piece, checksum);
        yield decoder.decode(piece, { stream: true });
      }
    }
    if (size !== entry.size || checksum !== entry.checksum) throw damagedWorkbook(this.file);
  }
}

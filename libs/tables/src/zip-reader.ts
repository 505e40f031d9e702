import { crc32 } from 'node:zlib';
import { InputError } from '@riverworthy/input';
import { Inflate } from 'fflate';
import { type TableFile, mebibytes } from './cell';

// Deflate expands about a thousandfold at most, so one step gives no more than 4 MiB.
const STEP_BYTES = 4096;
const END_OF_DIRECTORY = 0x06054b50;
const IN_ZIP64_FIELD = 0xffffffff;

interface Entry {
  isDeflated: boolean;
  size: number;
  checksum: number;
  packed: Uint8Array;
}

/** fflate unpacks an entry whole, or streams an archive without its directory. Neither bounds memory. */
function directory(bytes: Uint8Array): Map<string, Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number) => view.getUint16(at, true);
  const u32 = (at: number) => view.getUint32(at, true);
  let end = bytes.length - 22;
  while (u32(end) !== END_OF_DIRECTORY) end--;
  let at = u32(end + 16) === IN_ZIP64_FIELD ? u32(u32(end - 12) + 48) : u32(end + 16);

  const entries = new Map<string, Entry>();
  for (let left = u16(end + 10); left > 0; left--) {
    const extras = at + 46 + u16(at + 28);
    let wide = extras;
    while (wide < extras + u16(at + 30) && u16(wide) !== 1) wide += 4 + u16(wide + 2);
    const field = (offset: number) =>
      u32(at + offset) === IN_ZIP64_FIELD ? u32((wide += 8) - 4) : u32(at + offset);
    const [size, packedSize, header] = [field(24), field(20), field(42)];
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extras)).replaceAll('\\', '/');
    entries.set(name.toLowerCase(), {
      isDeflated: u16(at + 10) === 8,
      size,
      checksum: u32(at + 16),
      packed: bytes.subarray(start, start + packedSize),
    });
    at = extras + u16(at + 30) + u16(at + 32);
  }
  return entries;
}

export const damagedWorkbook = (file: string): InputError =>
  new InputError({ file, message: 'The workbook is damaged or incomplete. Save it again as XLSX or CSV' });

/** A ZIP archive whose entries are unpacked a piece at a time. */
export class Archive {
  private readonly entries: Map<string, Entry>;
  readonly file: string;

  constructor({ name, content }: TableFile) {
    this.file = name;
    try {
      this.entries = directory(content);
    } catch {
      throw damagedWorkbook(name);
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

import type { IndexLayout, Span } from './driver';
import type { Key, KeyPart, KeyRange } from './store';

// Keys are encoded as text whose byte order is the order of their parts.
const END = '\u0001';
const ESCAPE = '\u0002';
const LAST = '\u{10FFFF}';

function encodeNumber(value: number): string {
  const bytes = Buffer.alloc(8);
  bytes.writeDoubleBE(value + 0);
  if (value < 0) return Buffer.from(bytes.map((byte) => ~byte)).toString('hex');
  bytes[0] |= 0x80;
  return bytes.toString('hex');
}

// Controls would clash with END, and neither database can hold half of a surrogate pair.
const encodeText = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}]/gu, (char) => ESCAPE + char.charCodeAt(0).toString(16).padStart(4, '0'));

const encodePart = (part: KeyPart): string =>
  typeof part === 'number' ? encodeNumber(part) : encodeText(part);

export const encodeKey = (key: Key): string =>
  [key]
    .flat()
    .map((part) => encodePart(part) + END)
    .join('');

const inByteOrder = (a: string, b: string): number => Buffer.compare(Buffer.from(a), Buffer.from(b));

export function spanOf({ equals = [], prefix = '', from, to }: KeyRange, index: IndexLayout): Span {
  const lead = encodeKey(equals);
  const start = lead + encodeText(prefix);
  const lows = [start, ...(from === undefined ? [] : [lead + encodePart(from)])];
  const highs = [start + LAST, ...(to === undefined ? [] : [lead + encodePart(to) + ESCAPE])];
  return { index, low: lows.sort(inByteOrder)[lows.length - 1], high: highs.sort(inByteOrder)[0] };
}

/** The range of all texts that start so, for a condition on a field. */
export const startingWith = (start: string): { from: string; to: string } => ({
  from: start,
  to: start + LAST,
});

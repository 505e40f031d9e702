import { InputError, quoted } from '@riverworthy/input';
import { CODE_PAGES, readsAsLanguage } from './code-pages';
import { rivalEncodings } from './other-scripts';

export interface DecodeOptions {
  /** Such as `windows-1250`. A byte-order mark, or text that is valid UTF-8, takes precedence. */
  encoding?: string;
  /** How the user can state the encoding, for the error that asks for it: "--encoding". */
  stateWith?: string;
  /** Named in errors. */
  file?: string;
  /** Where only ASCII matters: letters of an unknown code page become U+FFFD instead of an error. */
  lenient?: boolean;
}

const MEND = 'Save the file as UTF-8, or state its encoding';
const WORDS_JUDGED = 20_000;
const LONGEST_WORD = 100;

function decode(bytes: Uint8Array, encoding: string): string | undefined {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    if (encoding === 'utf-8') return decoder.decode(bytes);
    // Unless it streams, Node reads windows-1252 as Latin-1 and loses the dashes and quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** UTF-16 shows in its byte-order mark, or else in the zero half of each ASCII character. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 512);
  const zeros = [0, 0];
  head.forEach((byte, i) => (zeros[i % 2] += byte === 0 ? 1 : 0));
  if (zeros[1] > head.length / 8 && zeros[0] === 0) return 'utf-16le';
  if (zeros[0] > head.length / 8 && zeros[1] === 0) return 'utf-16be';
  return undefined;
}

/** A comment such as `# encoding: windows-1250` in the first lines. */
const declaredEncoding = (bytes: Uint8Array): string | undefined =>
  /^#.*coding[:=]\s*([\w-]+)/m.exec(String.fromCharCode(...bytes.subarray(0, 512)))?.[1];

function decodeAs(bytes: Uint8Array, encoding: string, file?: string): string {
  let text;
  try {
    text = decode(bytes, encoding.replace(/^(?:cp|win|windows)?[-_ ]?(125\d)$/i, 'windows-$1'));
  } catch {
    const message = `Unknown encoding "${encoding}". Expected one such as utf-8, ${CODE_PAGES.join(', ')}`;
    throw new InputError({ file, message });
  }
  if (text === undefined)
    throw new InputError({ file, message: `The text is not valid ${encoding}. ${MEND}` });
  return text;
}

const isWordByte = (byte: number) => byte > 0x7f || ((byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a);

interface ForeignWord {
  bytes: Uint8Array;
  /** Where it first stands. */
  line: number;
  /** As each of our code pages reads it. */
  readings: string[];
}

/** The distinct words that go beyond ASCII. */
function foreignWords(bytes: Uint8Array): ForeignWord[] {
  const words = new Map<string, ForeignWord>();
  for (let at = 0, start = 0, line = 1; at < bytes.length && words.size < WORDS_JUDGED; at++) {
    if (bytes[at] === 0x0a) line++;
    if (!isWordByte(bytes[at])) start = at + 1;
    if (bytes[at] <= 0x7f) continue;
    while (isWordByte(bytes[at + 1])) at++;
    const word = bytes.subarray(start, Math.min(at + 1, start + LONGEST_WORD));
    const key = String.fromCharCode(...word);
    if (!words.has(key))
      words.set(key, {
        bytes: word,
        line,
        readings: CODE_PAGES.map((page) => decode(word, page) ?? '\uFFFD'),
      });
  }
  return [...words.values()];
}

function decodeLegacy(bytes: Uint8Array, { file, lenient, stateWith }: DecodeOptions): string {
  const words = foreignWords(bytes);
  const all = [...CODE_PAGES.keys()];
  const plausible = all.filter((page) => words.every(({ readings }) => readsAsLanguage(readings[page])));
  const rivals = plausible.length > 0 ? plausible : all;
  const disputed = words.find(({ readings }) =>
    rivals.some((page) => readings[page] !== readings[rivals[0]]),
  );
  const isCyrillic = plausible.some((page) => CODE_PAGES[page] === 'windows-1251');
  const others = rivalEncodings(
    bytes,
    words.map((word) => word.bytes),
    isCyrillic,
  );
  if (plausible.length > 0 && !disputed && others.length === 0)
    return decodeAs(bytes, CODE_PAGES[plausible[0]], file);
  if (lenient)
    return new TextDecoder().decode(Uint8Array.from(bytes).map((byte) => (byte > 0x7f ? 0xff : byte)));

  const { line, readings, bytes: word } = disputed ?? words[0];
  const shown = [
    ...rivals.map((page) => `${quoted(readings[page])} in ${CODE_PAGES[page]}`),
    ...others.map((other) => `${quoted(new TextDecoder(other).decode(word))} in ${other}`),
  ].join(', ');
  const mend = stateWith ? `${MEND} with ${stateWith}` : MEND;
  throw new InputError({
    file,
    line,
    message: `The file is not UTF-8, and its encoding is unclear: it reads ${shown}. ${mend}`,
  });
}

/**
 * Text from UTF-8, UTF-16 or a Windows code page, without its byte-order mark.
 * An unstated code page is taken only when no other gives different words that a language could have.
 */
export function decodeText(bytes: Uint8Array, options: DecodeOptions = {}): string {
  const { file } = options;
  const wide = wideEncoding(bytes);
  const text = wide ? decodeAs(bytes, wide, file) : decode(bytes, 'utf-8');
  if (text === undefined ? bytes.includes(0) : text.includes('\0'))
    throw new InputError({
      file,
      message: 'Expected text in UTF-8 or UTF-16, but the file holds binary data',
    });
  if (text !== undefined) return text.replace(/^\uFEFF+/, '');
  const isMarkedUtf8 = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const stated = isMarkedUtf8 ? 'utf-8' : (options.encoding ?? declaredEncoding(bytes));
  return stated ? decodeAs(bytes, stated, file) : decodeLegacy(bytes, options);
}

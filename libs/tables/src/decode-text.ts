import { InputError } from '@riverworthy/input';
import { CODE_PAGES, readsAsLanguage } from './code-pages';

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
const BEYOND_ASCII = /[\u0080-\uFFFF]/;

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

function undecided(
  readings: readonly { encoding: string; text: string }[],
  { file, stateWith }: DecodeOptions,
): InputError {
  const [{ text: first }] = readings;
  let at = 0;
  while (at < first.length && readings.every(({ text }) => text[at] === first[at])) at++;
  if (at === first.length) at = first.search(BEYOND_ASCII);
  const from = Math.max(0, at - 20);
  const start = from + first.slice(from, at).search(/[^\s,;"']*$/);
  const words = readings.map(
    ({ encoding, text }) => `"${/^[^\s,;"']*/.exec(text.slice(start, at + 20))?.[0]}" in ${encoding}`,
  );
  return new InputError({
    file,
    line: first.slice(0, at).split('\n').length,
    message: `The file is not UTF-8, and its encoding is unclear: it reads ${words.join(', ')}. ${MEND}${stateWith ? ` with ${stateWith}` : ''}`,
  });
}

function decodeLegacy(bytes: Uint8Array, options: DecodeOptions): string {
  const readings = CODE_PAGES.map((encoding) => ({ encoding, text: decode(bytes, encoding) ?? '' }));
  const plausible = readings.filter(({ text }) => text !== '' && readsAsLanguage(text));
  if (plausible.length > 0 && plausible.every(({ text }) => text === plausible[0].text))
    return plausible[0].text;
  if (options.lenient) return readings[0].text.replace(new RegExp(BEYOND_ASCII, 'g'), '\uFFFD');
  throw undecided(plausible.length > 0 ? plausible : readings, options);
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

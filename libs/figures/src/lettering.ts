export const FONT_SIZE = 11;

// A figure takes the font of its page, so widths are reckoned for a wide sans-serif one.
function emsOf(letter: string): number {
  if (/[ijlI.,:;'|! ]/.test(letter)) return 0.33;
  if (/[frt()[\]/-]/.test(letter)) return 0.42;
  if (/[mwMW@%&#<>=+−…ЖФШЩЫЮжфшщю\u2190-\u{10FFFF}]/u.test(letter)) return 1.05;
  return /\p{Lu}/u.test(letter) ? 0.76 : 0.64;
}

export const textWidth = (text: string, size = FONT_SIZE): number =>
  [...text].reduce((sum, letter) => sum + emsOf(letter), 0) * size;

function fitting(letters: string[], width: number, size: number): string[] {
  let used = 0;
  return letters.filter((letter) => (used += emsOf(letter) * size) <= width);
}

/** Cuts the middle out of a text that is too wide: names in a series differ at their ends. */
export function shorten(text: string, width: number, size = FONT_SIZE): string {
  if (textWidth(text, size) <= width) return text;
  const half = (width - textWidth('…', size)) / 2;
  const end = fitting([...text].reverse(), half, size).reverse();
  return [...fitting([...text], half, size), '…', ...end].join('');
}

const MOST_LINES = 7;

export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/[ \t\r\n]+/)) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length === MOST_LINES || (lines.length && textWidth(joined) <= width))
      lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines.map((line) => shorten(line, width));
}

/** A, B, … Z, AA, AB. */
export const letterFor = (index: number): string =>
  (index >= 26 ? letterFor(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

import { typeset } from './typst';
import { FONTS } from './typst-template';

const MOST_NAMED = 12;

const SAMPLER = `
#set document(date: datetime(year: 2000, month: 1, day: 1))
#set text(font: ${FONTS})
#for letter in json(bytes(sys.inputs.data)) [#box(letter) ]`;

const hexOf = (letter: string): string => (letter.codePointAt(0) ?? 0).toString(16);

/** The letters of a text that a font might lack, each once. */
export const lettersOf = (text: string): string[] => [...new Set(text.match(/\P{ASCII}/gu))];

/** Those that no font on this machine has. */
export function missingLetters(candidates: string[]): string[] {
  const letters = new Set(candidates);
  try {
    // Typst prints an empty box without a word, except for PDF/A, where it names each letter that it lacks.
    typeset(SAMPLER, JSON.stringify([...letters]), 'a-2b');
    return [];
  } catch (error) {
    const named =
      String(error)
        .match(/(?<=the text `).*?(?=` could not be displayed)/g)
        ?.join() ?? '';
    return [...letters].filter((letter) => named.includes(letter) || named.includes(`u{${hexOf(letter)}}`));
  }
}

/** Names them by their codes, since the warning is printed with the same fonts. */
export function warningOf(letters: string[]): string {
  const codes = letters
    .slice(0, MOST_NAMED)
    .map((letter) => `U+${hexOf(letter).toUpperCase().padStart(4, '0')}`);
  const more = letters.length > MOST_NAMED ? ` and ${letters.length - MOST_NAMED} more` : '';
  return `Some letters print as empty boxes, because the machine that made this PDF has no font for them: ${codes.join(', ')}${more}. Install one and make the PDF again, or read the HTML report.`;
}

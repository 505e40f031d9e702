import { distance } from 'fastest-levenshtein';

const LONGEST_WORD = 200;

/** The known word that `typed` most likely meant, if any is close. */
export function nearest(typed: string, known: Iterable<string>): string | undefined {
  if (typed.length > LONGEST_WORD) return undefined;
  const lower = typed.toLowerCase();
  let best: string | undefined;
  let least = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const word of known) {
    const candidate = word.toLowerCase();
    // `mass` for `massKg`: a forgotten unit is as near as a slip of one letter.
    const isStem = lower.length > 2 && candidate.startsWith(lower);
    const edits = Math.min(distance(lower, candidate), isStem ? 1 : Infinity);
    if (edits < least) [best, least] = [word, edits];
  }
  return best;
}

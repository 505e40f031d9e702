import { type Cell, type Parsed, tidy } from './cell';

// Spreadsheets write TRUE and FALSE in the language of their menus.
const YES =
  'yes y true on 1 ja wahr waar oui vrai да так истина da tak prawda ano áno pravda igen igaz'.split(' ');
const NO =
  'no n false off 0 nein falsch nee onwaar non faux нет ні не ложь ne nie nu fałsz nepravda nem hamis'.split(
    ' ',
  );

export function parseYesNo(cell: Cell): Parsed<boolean> {
  const word = tidy(String(cell)).toLowerCase();
  if (YES.includes(word)) return { value: true };
  if (NO.includes(word)) return { value: false };
  return { problem: `Expected yes or no, not "${cell}"` };
}

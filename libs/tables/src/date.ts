import { type Cell, type Parsed, tidy } from './cell';

export type DateOrder = 'day-first' | 'month-first';

const LANGUAGES = 'en de fr nl ru uk bg sr sr-Latn hr pl cs sk hu ro it'.split(' ');
const TIME = /(?:T|,? +)\d{1,2}:\d{2}(?::\d{2}(?:[.,]\d+)?)? ?(?:[ap]m|Z|UTC|[-+]\d{2}:?\d{2})?$/i;
const YEAR_FIRST = /^(\d{4})(?:[-/.] ?(\d{1,2})[-/.] ?(\d{1,2})\.?|(\d{2})(\d{2}))$/;
const YEAR_LAST = /^(\d{1,2})([-/.]) ?(\d{1,2})\2 ?(\d{4}|\d{2})\.?$/;

let monthNames: [name: string, month: number][] | undefined;

/** Alone and within a date, as many languages inflect them. */
const namesOfMonths = () =>
  (monthNames ??= LANGUAGES.flatMap((language) =>
    [undefined, 'numeric' as const].flatMap((day) => {
      const format = new Intl.DateTimeFormat(language, { month: 'long', day, timeZone: 'UTC' });
      return Array.from({ length: 12 }, (_, i): [string, number] => [
        format
          .formatToParts(Date.UTC(2001, i, 15))
          .find(({ type }) => type === 'month')
          ?.value.toLowerCase() ?? '',
        i + 1,
      ]);
    }),
  ));

/** Nothing where languages disagree: `listopad` is October in Croatian and November in Polish. */
function monthNamed(word: string): number | undefined {
  const exact = namesOfMonths().filter(([name]) => name === word);
  const matches = exact.length > 0 ? exact : namesOfMonths().filter(([name]) => name.startsWith(word));
  const months = new Set(matches.map(([, month]) => month));
  return months.size === 1 ? matches[0][1] : undefined;
}

function isoDate(year: number, month: number, day: number): string | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists =
    date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists && year >= 1800 && year < 3000 ? date.toISOString().slice(0, 10) : undefined;
}

function spelledOut(text: string): string | undefined {
  const words = text.toLowerCase().match(/\p{L}{3,}/gu) ?? [];
  const numbers = text.match(/\d+/g) ?? [];
  const year = numbers.find((digits) => digits.length === 4);
  const day = numbers.find((digits) => digits.length <= 2);
  if (words.length !== 1 || numbers.length !== 2 || !year || !day) return undefined;
  const month = monthNamed(words[0]);
  return month ? isoDate(+year, month, +day) : undefined;
}

const dateText = (cell: Cell) =>
  tidy(String(cell))
    .replace(/[‐-―−]/g, '-')
    .replace(TIME, '')
    .replace(/ ?(?:г|р|r|года)\.?$/, '');

/** What one cell proves about the order of day and month: `25/03/2024` does, `01/02/2024` does not. */
export function dateEvidence(text: string): DateOrder | undefined {
  const [, first, , second] = YEAR_LAST.exec(dateText(text)) ?? [];
  if (+first > 12 === +second > 12) return undefined;
  return +first > 12 ? 'day-first' : 'month-first';
}

/**
 * Reads a date in a local spelling as `YYYY-MM-DD`. With dots, the day comes first unless the column shows otherwise.
 * `01/02/2024` needs the order to be settled, and a year needs its four digits.
 */
export function parseDate(cell: Cell, { dateOrder }: { dateOrder?: DateOrder } = {}): Parsed<string> {
  const text = dateText(cell);
  const found = (value: string | undefined): Parsed<string> =>
    value ? { value } : { problem: `Expected a date that exists, such as 2024-03-25, not "${cell}"` };

  // Workbooks count days from 1900 or from 1904, and the number does not say which.
  if (/^\d{5}$/.test(text))
    return { problem: `"${cell}" is a spreadsheet's count of days. Format the cell as a date` };
  const iso = YEAR_FIRST.exec(text);
  if (iso) return found(isoDate(+iso[1], +(iso[2] ?? iso[4]), +(iso[3] ?? iso[5])));
  const local = YEAR_LAST.exec(text);
  if (!local) return found(spelledOut(text));

  const [, first, separator, second, year] = local;
  if (year.length === 2)
    return { problem: `"${cell}" has a year of two digits. Write the date as YYYY-MM-DD` };
  const dayFirst = isoDate(+year, +second, +first);
  const monthFirst = isoDate(+year, +first, +second);
  if (!dayFirst || !monthFirst || dayFirst === monthFirst) return found(dayFirst ?? monthFirst);
  const order = dateOrder ?? (separator === '.' ? 'day-first' : undefined);
  if (order) return { value: order === 'day-first' ? dayFirst : monthFirst };
  return {
    problem: `"${cell}" may mean ${dayFirst} or ${monthFirst}. Write the one that is meant in that form`,
  };
}

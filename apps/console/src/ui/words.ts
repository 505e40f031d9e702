import { capitalised, quantityInWords } from '@riverworthy/figures';

const ABBREVIATIONS = /\b(ais|atis|cog|colreg|eri|imo)\b/g;
const TIME = new Intl.DateTimeFormat('sv', { dateStyle: 'short', timeStyle: 'short' });

/** Local time, as 2025-03-01 14:05. */
export const timeOf = (instant: string | number): string => TIME.format(new Date(instant));

/** `motor-cargo` or `bowAnchors` as a label. */
export const labelOf = (name: string): string =>
  capitalised(
    quantityInWords(name)
      .replace(/(?<=[a-z])-(?=[a-z])/gi, ' ')
      .replace(ABBREVIATIONS, (letters) => letters.toUpperCase()),
  );

/** Any value of a dossier or a record, on one line. */
export function valueInWords(value: unknown): string {
  if (value === undefined || value === null) return 'not stated';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  if (Array.isArray(value)) return value.length ? `[${value.map(valueInWords).join('; ')}]` : 'none';
  return Object.entries(value)
    .map(([key, each]) => `${quantityInWords(key)}: ${valueInWords(each)}`)
    .join(', ');
}

/** Whether a text holds every word that is sought, in any case. */
export function matcher(sought = ''): (text: string) => boolean {
  const words = sought.toLowerCase().split(/\s+/);
  return (text) => {
    const lower = text.toLowerCase();
    return words.every((word) => lower.includes(word));
  };
}

import type { Cell } from './cell';

const SPELLINGS: [unit: string, written: RegExp][] = [
  ['m', /^(m|м|met(re|er)s?)$/],
  ['m³', /^(m3|м3|cbm)$/],
  ['t', /^(t|т|tonnes?|tonnen)$/],
];
const OTHER_UNITS =
  /^([cdkm]m|[сдм]м|ft|feet|in|inch(es)?|m2|ft[23]|l|kg|кг|lbs?|lt|tons?|k?n|k?w|hp|ps|km\/h|m\/s|°|deg|%|(t|kg)\/m3)$/;
/** What such a row has over a column without a unit. */
const NO_UNIT = /^([-–—]*|text|date|[dmyjt]{2,4}([-./][dmyjt]{2,4}){2})$/;

/**
 * The units by column, if the values are those of a row of units under a header. Metres, cubic metres and tonnes
 * come as `m`, `m³` and `t` however they are written, and any other unit in lower case.
 */
export function unitsIn<Key extends string>(
  values: Partial<Record<Key, Cell>>,
): Map<Key, string> | undefined {
  const units = new Map<Key, string>();
  const cells = (Object.entries(values) as [Key, Cell | undefined][]).filter(
    ([, cell]) => cell !== undefined,
  );
  for (const [key, cell] of cells) {
    if (typeof cell !== 'string') return undefined;
    const text = cell
      .normalize('NFKC')
      .toLowerCase()
      .replace(/^[([]|[)\]]$|[\s^]/g, '');
    const unit = SPELLINGS.find(([, written]) => written.test(text))?.[0] ?? OTHER_UNITS.exec(text)?.[0];
    if (unit) units.set(key, unit);
    else if (!NO_UNIT.test(text)) return undefined;
  }
  return cells.length > 0 ? units : undefined;
}

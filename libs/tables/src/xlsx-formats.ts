import type { Cell } from './cell';

const DAY_MS = 86_400_000;
const BUILT_IN_DATES = [14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 57, 58];
const BUILT_IN_PERCENTAGES = [9, 10];

/** Turns the number stored in a cell into what its author saw, where that is more than a number. */
export type NumberFormat = (stored: number) => Cell;

export function numberFormat(
  id: number,
  code: string | undefined,
  from1904: boolean,
): NumberFormat | undefined {
  const pattern = code?.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  if (
    pattern === undefined ? BUILT_IN_DATES.includes(id) : /[dy]/i.test(pattern) && !/standard/i.test(pattern)
  ) {
    const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
    return (days) =>
      days >= 0 && days < 2e6
        ? new Date(epoch + Math.floor(days + 1e-8) * DAY_MS).toISOString().slice(0, 10)
        : days;
  }
  // The stored 0.95 would be misread in a column of percentages.
  if (pattern === undefined ? BUILT_IN_PERCENTAGES.includes(id) : pattern.includes('%'))
    return (share) => `${Number((share * 100).toPrecision(15))}%`;
  if (pattern && /^0{2,}$/.test(pattern))
    return (number) =>
      Number.isInteger(number) && number >= 0 ? String(number).padStart(pattern.length, '0') : number;
  return undefined;
}

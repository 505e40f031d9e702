import { type Shape, expectation } from '@riverworthy/dossier';
import { quoted } from '@riverworthy/input';
import { type Parsed, parseDate, parseNumber, parseYesNo } from '@riverworthy/tables';
import { choiceOf } from './spelling';
import type { WrittenValue } from './written';

const plainUnit = (unit: string): string =>
  unit
    .normalize('NFKC')
    .replace(/[\s^]/g, '')
    .replace(/^deg(rees)?/, '°');

export const isSameUnit = (typed: string, unit = ''): boolean => plainUnit(typed) === plainUnit(unit);

/** A number may carry the field's own unit, and a ratio may be a percentage. No other unit is converted. */
function numberOf({ cell, notation }: WrittenValue, shape: Shape): Parsed<number> {
  const [, figure = cell, unit] =
    /^([-+−–]?[\d., '’]*\d) ?(?!e[-+]?\d)([%°\p{L}].*)$/iu.exec(String(cell)) ?? [];
  const parsed = parseNumber(figure, notation);
  if (parsed.value !== undefined && unit === '%' && shape.unit === '1')
    return { value: Number(`${parsed.value.toFixed(13)}e-2`) };
  const isForeign =
    (unit !== undefined && !isSameUnit(unit, shape.unit)) || parsed.problem?.startsWith('Expected');
  return isForeign ? { problem: `Expected ${expectation(shape)}, not ${quoted(String(cell))}` } : parsed;
}

/** What a single value means in a field. One that has no meaning there is passed on for the schema to refuse. */
export function valueOf(written: WrittenValue, shape: Shape): Parsed<unknown> {
  const { cell, notation } = written;
  switch (shape.kind) {
    case 'number':
      return numberOf(written, shape);
    case 'flag':
      return parseYesNo(cell);
    case 'date':
      return parseDate(cell, notation);
    case 'choice':
      return { value: choiceOf(String(cell), shape.values) ?? String(cell) };
    default:
      return { value: String(cell) };
  }
}

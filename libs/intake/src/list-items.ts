import type { ShapeOf } from '@riverworthy/dossier';
import { quoted } from '@riverworthy/input';
import type { Parsed } from '@riverworthy/tables';
import type { Written, WrittenList, WrittenValue } from './written';

type ListShape = ShapeOf<'list' | 'tuple'>;

const itemShape = (shape: ListShape) => (shape.kind === 'list' ? shape.item : shape.items[0]);
const isValue = (written: Written): written is WrittenValue => written.kind === 'value';

/** In `[RS 3,5]` the comma is part of the zone. */
function rejoinedZones(items: Written[]): Written[] {
  const joined: Written[] = [];
  for (const item of items) {
    const last = joined.at(-1);
    const isTenths = isValue(item) && (item.isAttached || /^[05]$/.test(String(item.cell)));
    if (isTenths && last && isValue(last) && /rs[-–_\s]*\d$/i.test(String(last.cell)))
      joined[joined.length - 1] = { ...last, cell: `${last.cell},${item.cell}` };
    else joined.push(item);
  }
  return joined;
}

const itemsFrom = (written: WrittenValue, parts: string[]): WrittenValue[] =>
  parts.map((part) => ({ ...written, cell: part.trim(), isAttached: false }));

/** A comma between digits may be a decimal comma, so any other separator goes first. */
function numbers(written: WrittenValue, text: string, shape: ListShape): Parsed<Written[]> {
  const separator = [/[;|\n]/, /,\s/].find((each) => each.test(text));
  if (separator) return { value: itemsFrom(written, text.split(separator)) };
  if (shape.kind === 'tuple') return { value: itemsFrom(written, text.split(/\s/.test(text) ? /\s+/ : ',')) };
  if (!text.includes(',')) return { value: itemsFrom(written, [text]) };
  return {
    problem: `The commas in ${quoted(text)} may be decimal commas or part the numbers. Write decimal points, and a space after each comma`,
  };
}

/** The items of a list that was typed as one value, such as `2, 3` or `12,5; 0; 3`. */
export function splitValue(written: WrittenValue, shape: ListShape): Parsed<Written[]> {
  const text = String(written.cell);
  const item = itemShape(shape);
  if (/^none$/i.test(text) && !(item.kind === 'choice' && item.values.includes('none'))) return { value: [] };
  if (item.kind === 'number') return numbers(written, text, shape);
  if (item.kind === 'group' || item.kind === 'tuple')
    return { problem: `Expected a list, or the name of a CSV or XLSX file, not ${quoted(text)}` };
  // Names may hold commas, so a quoted one stays whole.
  const keepsCommas = item.kind === 'text' && (written.isQuoted || /[;|\n]/.test(text));
  const parts = text.split(keepsCommas ? /[;|\n]/ : item.kind === 'choice' ? /[;|\n,+/]| and / : /[;|\n,]/);
  return { value: rejoinedZones(itemsFrom(written, parts)) };
}

/** The items of a list, with those put together again that YAML parted at a decimal comma. */
export function mendedItems({ items }: WrittenList, shape: ListShape): Parsed<Written[]> {
  const { kind } = itemShape(shape);
  if (kind === 'choice') return { value: rejoinedZones(items) };
  if (kind !== 'number' || !items.every(isValue) || !items.some(({ isAttached }) => isAttached))
    return { value: items };

  const text = items
    .map(({ cell, isAttached }, i) => (i === 0 ? '' : isAttached ? ',' : ', ') + String(cell))
    .join('');
  const isPlainYaml =
    shape.kind === 'tuple'
      ? items.length === shape.items.length && !text.includes(';')
      : text.includes('.') || (!/[ ;]/.test(text) && items[0].notation.decimal !== ',');
  if (isPlainYaml) return { value: items };
  // Only a tuple's length, or semicolons, can tell `[10,20, 30]` from `[10.2, 30]`.
  return numbers(
    items[0],
    shape.kind === 'tuple' || text.includes(';') ? text : text.replaceAll(' ', ''),
    shape,
  );
}

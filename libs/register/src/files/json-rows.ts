import { InputError } from '@riverworthy/input';
import { fold } from '@riverworthy/tables';
import { JSONParser } from '@streamparser/json';
import type { RawRow } from './cells';
import type { ColumnSource } from './columns';

const CHUNK = 2 ** 16;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The value under a dotted path. */
export const valueAt = (root: unknown, path?: string): unknown =>
  (path ? path.split('.') : []).reduce(
    (value, key) =>
      typeof value === 'object' && value && Object.hasOwn(value, key)
        ? (value as Record<string, unknown>)[key]
        : undefined,
    root,
  );

/** Picks the fields out of JSON records, and remembers the keys that stand for none. */
export class RecordReader {
  readonly ignored = new Set<string>();
  private readonly mapped: ColumnSource[];
  private readonly usual: Map<string, ColumnSource>;
  private readonly seenKeys = new Map<string, ColumnSource | undefined>();

  constructor(sources: ColumnSource[]) {
    this.mapped = sources.filter(({ isMapped }) => isMapped);
    this.usual = new Map(
      sources.flatMap((source) => (source.isMapped ? [] : source.names.map((name) => [fold(name), source]))),
    );
  }

  read(record: unknown, row: number): RawRow {
    if (!isObject(record)) return { row, values: {}, problem: 'Expected an object' };
    const values: RawRow['values'] = {};
    // The API gives the particulars under a key of their own.
    const { particulars, ...outer } = record;
    for (const [key, value] of Object.entries(
      isObject(particulars) ? { ...outer, ...particulars } : record,
    )) {
      const source = this.sourceOf(key);
      if (source && source.column in values)
        return { row, values, problem: `Two keys stand for ${source.column}` };
      if (source) values[source.column] = value;
    }
    for (const { column, names } of this.mapped)
      values[column] = Object.hasOwn(record, names[0]) ? record[names[0]] : valueAt(record, names[0]);
    return { row, values };
  }

  private sourceOf(key: string): ColumnSource | undefined {
    if (this.seenKeys.has(key)) return this.seenKeys.get(key);
    const isTaken = this.mapped.some(({ names: [path] }) => path === key || path.startsWith(`${key}.`));
    const source = isTaken ? undefined : this.usual.get(fold(key));
    if (this.seenKeys.size > 1000) return source;
    if (!isTaken && !source) this.ignored.add(key);
    this.seenKeys.set(key, source);
    return source;
  }
}

function selectorFor(text: string, items?: string): string {
  if (items) return `$.${items}.*`;
  if (/^\s*\[/.test(text)) return '$.*';
  return /"vessels"\s*:\s*\[/.test(text) ? '$.vessels.*' : '$';
}

/** The items of a JSON list, of the list under `items` or "vessels", or of JSON Lines, parsed as they are asked for. */
export function* jsonItems(file: string, text: string, items?: string): Generator<unknown> {
  const parser = new JSONParser({ paths: [selectorFor(text, items)], keepStack: false, separator: '' });
  const ready: unknown[] = [];
  let count = 0;
  parser.onValue = ({ value }) => void (count++, ready.push(value));
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length + CHUNK; at += CHUNK) {
    try {
      if (at < bytes.length) parser.write(bytes.subarray(at, at + CHUNK));
      else parser.end();
    } catch (error) {
      const cause = at < bytes.length ? (error as Error).message.slice(0, 100) : 'The file ends too early';
      throw new InputError({
        file,
        message: `This is not valid JSON after its first ${count} items. ${cause}`,
      });
    }
    yield* ready.splice(0);
  }
}

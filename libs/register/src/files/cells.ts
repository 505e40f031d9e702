import { FIELDS, type Particulars, isNumberField, describeField, folded, readEni } from '@riverworthy/eni';
import { type Cell, type Notation, type Parsed, parseDate, parseNumber, tidy } from '@riverworthy/tables';
import type { Column } from '../api';
import type { ColumnSource } from './columns';

/** One vessel as a file or another register gives it. */
export interface RawRow {
  row: number;
  values: Partial<Record<Column, unknown>>;
  problem?: string;
}

export type Notations = Partial<Record<Column, Notation>>;

export interface ReadRow {
  row: number;
  typedEni?: string;
  /** Set when nothing is wrong with the number itself. */
  eni?: string;
  isMended: boolean;
  stated: Partial<Particulars>;
  formerNames: string[];
  problems: string[];
}

const NOTHING = /^(?:[-–—?]*|n\/a|null|#n\/a)$/i;
/** The fields that hold numbers, each with its unit. */
export const UNITS = new Map<Column, string | undefined>(
  FIELDS.filter(isNumberField).map((field) => [field, describeField(field).unit]),
);
// Most cells, and the same in every notation. Reading them directly shortens a large import.
const UNMISTAKABLE = /^\d+(\.\d\d?)?$/;
const IDENTIFIERS = new Set<Column>(['imo', 'mmsi', 'atis', 'nationalNumber']);
const HULL_WORDS = {
  single: /^(?:single|einhull|enkel|simple)/,
  double: /^(?:double|doppel|dubbel|zweihull)/,
};
const CERTIFICATE_PARTS = ['type', 'number', 'issuingAuthority', 'expires'] as const;

const isCell = (value: unknown): value is Cell => typeof value !== 'object';

/** A list in one cell: JSON, or items between semicolons. */
function listIn(value: unknown): unknown[] {
  if (typeof value !== 'string') return [value].flat();
  try {
    if (value.startsWith('[')) return JSON.parse(value) as unknown[];
  } catch {
    // A name may start with a bracket.
  }
  return value.split(/[;\n]/).map(tidy).filter(Boolean);
}

/** The reverse of `listIn`. */
export function listCell(items: readonly (string | Record<string, string | undefined>)[]): string {
  const parts = items.map((item) =>
    typeof item === 'string' ? [item] : CERTIFICATE_PARTS.map((part) => item[part] ?? ''),
  );
  if (parts.flat().some((part) => /[;|\n]|^\[/.test(part))) return JSON.stringify(items);
  return parts.map((each) => each.join(' | ').replace(/[ |]+$/, '')).join('; ');
}

function certificateIn(item: unknown, notation?: Notation): unknown {
  if (typeof item !== 'string') return item;
  const parts = item.split('|').map(tidy);
  if (parts[3]) parts[3] = parseDate(parts[3], notation).value ?? parts[3];
  // A fifth part gets a key of its own, which the schema refuses.
  return Object.fromEntries(parts.flatMap((part, i) => (part ? [[CERTIFICATE_PARTS[i] ?? part, part]] : [])));
}

function numberIn(
  cell: Cell,
  { column, scale }: ColumnSource,
  notation?: Notation,
): Parsed<number | undefined> {
  const unit = scale ? undefined : UNITS.get(column);
  const bare =
    unit && typeof cell === 'string' && cell.endsWith(unit) ? cell.slice(0, -unit.length) || cell : cell;
  const parsed = parseNumber(UNMISTAKABLE.test(String(bare)) ? Number(bare) : bare, notation);
  if (parsed.problem !== undefined) return parsed;
  // Registers write 0 for "not known".
  return { value: (scale ? Number((parsed.value * scale).toPrecision(12)) : parsed.value) || undefined };
}

function valueIn(raw: unknown, source: ColumnSource, notation?: Notation): Parsed<unknown> {
  const { column, values } = source;
  const tidied = typeof raw === 'string' ? tidy(raw) : raw;
  const value =
    values && isCell(tidied) && Object.hasOwn(values, String(tidied)) ? values[String(tidied)] : tidied;
  if (value === null || (typeof value === 'string' && NOTHING.test(value))) return { value: undefined };
  if (column === 'formerNames')
    return { value: listIn(value).map((name) => (typeof name === 'string' ? tidy(name) : name)) };
  if (column === 'otherCertificates')
    return { value: listIn(value).map((item) => certificateIn(item, notation)) };
  if (!isCell(value)) return { problem: 'Expected a single value, not a list or an object' };
  if (UNITS.has(column)) return numberIn(value, source, notation);
  if (column === 'certificateExpiry' || column === 'withdrawn') return parseDate(value, notation);
  const word = String(value);
  if (column === 'hullType')
    return { value: Object.entries(HULL_WORDS).find(([, start]) => start.test(folded(word)))?.[0] ?? word };
  return { value: IDENTIFIERS.has(column) && /^0+$/.test(word) ? undefined : word };
}

/** Turns cells into typed values. Whether those make sound particulars is for the schema to say. */
export function readRow(
  { row, values, problem }: RawRow,
  sources: ColumnSource[],
  notations: Notations = {},
): ReadRow {
  const problems = problem ? [problem] : [];
  const read: Partial<Record<Column, unknown>> = {};
  for (const source of problem ? sources.slice(0, 1) : sources) {
    const { column } = source;
    if (values[column] === undefined) continue;
    const parsed = valueIn(values[column], source, notations[column]);
    if (parsed.problem !== undefined) problems.push(`${column}: ${parsed.problem}`);
    else if (parsed.value !== undefined) read[column] = parsed.value;
  }
  const {
    eni: typedEni,
    formerNames = [],
    ...stated
  } = read as Partial<Particulars> & { eni?: string; formerNames?: string[] };
  if (!formerNames.every((name) => typeof name === 'string' && name.length <= 200))
    problems.push('formerNames: Expected names of up to 200 characters');
  const reading = readEni(typedEni ?? '');
  if (!reading.valid && !problem) problems.unshift(`eni: ${reading.reason}`);
  const number = reading.valid
    ? { eni: reading.eni, isMended: reading.notes.length > 0 }
    : { isMended: false };
  return { row, typedEni: typedEni?.slice(0, 40), ...number, stated, formerNames, problems };
}

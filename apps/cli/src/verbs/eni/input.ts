import { FIELDS, type Field, eniSchema, isNumberField } from '@riverworthy/eni';
import { InputError, nearest } from '@riverworthy/input';
import { readInputFile } from '@riverworthy/intake';
import { decodeText, parseNumber } from '@riverworthy/tables';
import { parseDocument } from 'yaml';
import type { Connection } from '../../client/api';
import type { OutputOptions } from '../../output';

export type ServerOptions = Connection & OutputOptions;

export const REGISTER = '/v1/register';

export function vesselPath(typed: string): string {
  const { data, error } = eniSchema.safeParse(typed);
  if (error) throw new InputError(error.issues[0].message);
  return `${REGISTER}/vessels/${data}`;
}

/** The object in a YAML or JSON file. With `asTyped` every value is text, so that `007` keeps its zeros. */
export async function readSettings(file: string, { asTyped = false } = {}): Promise<Record<string, unknown>> {
  const text = decodeText(await readInputFile(file), { file });
  const document = parseDocument(text, asTyped ? { schema: 'failsafe', customTags: ['null'] } : {});
  const problems = document.errors.map(({ message, linePos }) => ({
    file,
    line: linePos?.[0].line,
    message: message.split(' at line')[0],
  }));
  if (problems.length) throw new InputError(problems);
  const settings: unknown = document.toJS();
  if (typeof settings === 'object' && settings && !Array.isArray(settings))
    return settings as Record<string, unknown>;
  throw new InputError({ file, message: 'Expected keys with values, in YAML or JSON' });
}

function splitPair(pair: string): [string, unknown] {
  const [, field, value] = /^(\w+)=(.*)$/s.exec(pair) ?? [];
  if (!field) throw new InputError(`Expected FIELD=VALUE, such as lengthOverall=110, not "${pair}"`);
  return [field, value || null];
}

function typedValue(field: string, value: unknown, decimal?: '.'): unknown {
  if (!FIELDS.includes(field as Field)) {
    const meant = nearest(field, FIELDS);
    throw new InputError({
      path: field,
      message: `Unknown field. ${meant ? `Did you mean ${meant}?` : `Expected one of ${FIELDS.join(', ')}`}`,
    });
  }
  if (typeof value !== 'string' || !isNumberField(field as Field)) return value;
  const { value: number, problem } = parseNumber(value, { decimal });
  if (problem !== undefined) throw new InputError({ path: field, message: problem });
  return number;
}

/** Particulars from a file and from FIELD=VALUE arguments, which come last. An empty value is null. */
export async function readParticulars(pairs: string[], file?: string): Promise<Record<string, unknown>> {
  const saved = Object.entries(file ? await readSettings(file, { asTyped: true }) : {});
  return Object.fromEntries([
    ...saved.map(([field, value]) => [field, typedValue(field, value, '.')] as const),
    ...pairs.map(splitPair).map(([field, value]) => [field, typedValue(field, value)] as const),
  ]);
}

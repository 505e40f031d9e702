import { nearest, quoted } from '@riverworthy/input';
import type { z } from 'zod';
import { dossierFields, expectation, fieldsOf, shapeAt, unitOf } from './shape';

/** One thing wrong in plain data, and the keys that lead to it. */
export interface DossierIssue {
  keys: readonly PropertyKey[];
  message: string;
}

/** Words of the trade, and the ones that the dossier uses for them. */
export const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ['draft', 'draught'],
  ['beam', 'breadth'],
  ['weight', 'mass'],
  ['color', 'colour'],
  ['zone', 'zones'],
  ['loa', 'lengthOverall'],
  ['lwl', 'lengthWaterline'],
  ['boa', 'breadthOverall'],
  ['bwl', 'breadthWaterline'],
  ['dwt', 'deadweight'],
]);

function unknownKey(key: string, owner: readonly PropertyKey[]): string {
  const shape = shapeAt(owner);
  const known = shape ? [...fieldsOf(shape).keys()] : [];
  const meant = nearest(key, known) ?? nearest(SYNONYMS.get(key.toLowerCase()) ?? key, known);
  const homes = [...dossierFields().keys()].filter((path) => `.${path}`.endsWith(`.${key}`));
  const hints = [
    meant && `Did you mean "${meant}"?`,
    homes.length === 1 && `It is known as ${homes[0]}; check the indentation.`,
  ].filter(Boolean);
  return `Unknown key ${quoted(key)}. ${hints.join(' ') || `Expected one of ${known.join(', ')}`}`;
}

function shown(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return typeof value === 'object' && value !== null ? 'keys with values' : String(value);
}

const BOUNDS = { too_small: ['more than', 'at least'], too_big: ['less than', 'at most'] };

function outOfBounds(issue: z.core.$ZodIssueTooBig | z.core.$ZodIssueTooSmall, unit?: string): string {
  const limit = issue.code === 'too_big' ? issue.maximum : issue.minimum;
  const bound = `Expected ${BOUNDS[issue.code][Number(issue.inclusive ?? true)]} ${limit}`;
  const { input } = issue;
  if (Array.isArray(input)) return `${bound} ${limit === 1 ? 'item' : 'items'}, not ${input.length}`;
  if (typeof input === 'string')
    return input === '' ? 'Expected some text' : `${bound} characters, not ${input.length}`;
  return `${bound}${unit ? ` ${unit}` : ''}, not ${shown(input)}`;
}

function messageOf(issue: z.core.$ZodIssue, keys: readonly PropertyKey[]): string {
  const shape = shapeAt(keys);
  if (!shape || issue.code === 'custom' || (issue.code === 'invalid_format' && shape.kind !== 'date'))
    return issue.message;
  if ((issue.code === 'too_big' || issue.code === 'too_small') && shape.kind !== 'tuple')
    return outOfBounds(issue, unitOf(shape));
  if (issue.input === undefined) return `Missing. Expected ${expectation(shape)}`;
  const meant =
    shape.kind === 'choice' &&
    typeof issue.input === 'string' &&
    issue.input.length > 2 &&
    nearest(issue.input, shape.values.map(String));
  return `Expected ${expectation(shape)}, not ${shown(issue.input)}${meant ? `. Did you mean "${meant}"?` : ''}`;
}

const isOtherKind = ({ path, code }: z.core.$ZodIssue) =>
  path.length === 0 && ['invalid_type', 'invalid_value'].includes(code);

/** Puts zod's issues in the words of someone who writes dossiers, each only when it is asked for. */
export function* explainIssues(
  issues: readonly z.core.$ZodIssue[],
  under: readonly PropertyKey[] = [],
): Generator<DossierIssue> {
  for (const issue of issues) {
    const keys = [...under, ...issue.path];
    // Of several allowed forms, speak of the one that was attempted.
    const attempted =
      issue.code === 'invalid_union' && issue.errors.find((errors) => !errors.some(isOtherKind));
    if (attempted) yield* explainIssues(attempted, keys);
    else if (issue.code !== 'unrecognized_keys') yield { keys, message: messageOf(issue, keys) };
    else for (const key of issue.keys) yield { keys: [...keys, key], message: unknownKey(key, keys) };
  }
}

import { z } from 'zod';
import { dossierSchema } from './dossier';

type Form =
  | { kind: 'group'; fields: ReadonlyMap<string, Shape> }
  | { kind: 'list'; item: Shape }
  | { kind: 'tuple'; items: readonly Shape[] }
  | { kind: 'record'; value: Shape }
  | { kind: 'either'; options: readonly Shape[] }
  | { kind: 'choice'; values: readonly (string | number | boolean)[] }
  | { kind: 'number'; isWhole: boolean }
  | { kind: 'text' | 'date' | 'flag' };

/** A plain view of the schema, for whatever reads, writes or documents dossiers field by field. */
export type Shape = Form & { description?: string; unit?: string; isOptional: boolean };
export type ShapeOf<Kind extends Shape['kind']> = Extract<Shape, { kind: Kind }>;

function formOf(schema: z.core.$ZodType): Form {
  if (schema instanceof z.ZodObject) {
    const fields = Object.entries<z.core.$ZodType>(schema.shape);
    return { kind: 'group', fields: new Map(fields.map(([key, field]) => [key, shapeOf(field)])) };
  }
  if (schema instanceof z.ZodArray) return { kind: 'list', item: shapeOf(schema.element) };
  if (schema instanceof z.ZodTuple) return { kind: 'tuple', items: schema.def.items.map(shapeOf) };
  if (schema instanceof z.ZodRecord) return { kind: 'record', value: shapeOf(schema.valueType) };
  if (schema instanceof z.ZodUnion) return { kind: 'either', options: schema.options.map(shapeOf) };
  if (schema instanceof z.ZodEnum) return { kind: 'choice', values: schema.options };
  if (schema instanceof z.ZodLiteral) return { kind: 'choice', values: [...schema.values] as string[] };
  if (schema instanceof z.ZodNumber) return { kind: 'number', isWhole: schema.format === 'safeint' };
  if (schema instanceof z.ZodBoolean) return { kind: 'flag' };
  return { kind: schema instanceof z.ZodISODate ? 'date' : 'text' };
}

function shapeOf(schema: z.core.$ZodType): Shape {
  const notes = z.globalRegistry.get(schema) as Pick<Shape, 'description' | 'unit'> | undefined;
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodPrefault || schema instanceof z.ZodDefault)
    return { ...shapeOf(schema.unwrap()), ...notes, isOptional: true };
  if (schema instanceof z.ZodPipe) return { ...shapeOf(schema.in), ...notes };
  return { ...formOf(schema), ...notes, isOptional: false };
}

let root: Shape | undefined;
export const dossierShape = () => (root ??= shapeOf(dossierSchema)) as ShapeOf<'group'>;

/** The fields of a group, or of the groups that a list or a record holds. */
export function fieldsOf(shape: Shape): ReadonlyMap<string, Shape> {
  if (shape.kind === 'group') return shape.fields;
  if (shape.kind === 'list') return fieldsOf(shape.item);
  if (shape.kind === 'record') return fieldsOf(shape.value);
  return new Map(shape.kind === 'either' ? shape.options.flatMap((option) => [...fieldsOf(option)]) : []);
}

const fieldsUnder = (shape: Shape, prefix: string): [string, Shape][] =>
  [...fieldsOf(shape)].flatMap(([key, field]) => [
    [prefix + key, field],
    ...fieldsUnder(field, `${prefix}${key}.`),
  ]);

let fields: Map<string, Shape> | undefined;

/** Every field in the schema's order, by its path without list indices: `loading.tanks.density`. */
export const dossierFields = (): ReadonlyMap<string, Shape> =>
  (fields ??= new Map(fieldsUnder(dossierShape(), '')));

/** What the schema wants at these keys. */
export function shapeAt(keys: readonly PropertyKey[], shape: Shape = dossierShape()): Shape | undefined {
  if (keys.length === 0) return shape;
  const [key, ...rest] = keys;
  if (shape.kind === 'either') return shape.options.map((option) => shapeAt(keys, option)).find(Boolean);
  let child;
  if (typeof key === 'number')
    child = shape.kind === 'list' ? shape.item : shape.kind === 'tuple' && shape.items[key];
  else
    child = shape.kind === 'record' ? shape.value : shape.kind === 'group' && shape.fields.get(String(key));
  return child ? shapeAt(rest, child) : undefined;
}

/** Whether a CSV or XLSX table may stand for this: records by provision, or a list of groups or points. */
export const takesTable = (shape: Shape): boolean =>
  shape.kind === 'record' || (shape.kind === 'list' && ['group', 'tuple'].includes(shape.item.kind));

/** The unit to show; a pure ratio has none. */
export const unitOf = ({ unit }: Shape): string | undefined => (unit === '1' ? undefined : unit);

/** What is expected, in words that follow "Expected". */
export function expectation(shape: Shape): string {
  const unit = unitOf(shape) ? ` in ${shape.unit}` : '';
  switch (shape.kind) {
    case 'group':
      return `keys with values, such as ${[...shape.fields.keys()].slice(0, 3).join(', ')}`;
    case 'list':
      return 'a list';
    case 'tuple':
      return `a list of ${shape.items.length} ${shape.items.every(({ kind }) => kind === 'number') ? 'numbers' : 'values'}${unit}`;
    case 'record':
      return 'records keyed by provision';
    case 'either':
      return shape.options.map(expectation).join(' or ');
    case 'choice': {
      const values = shape.values.map(String);
      const separator = values.some((value) => value.includes(',')) ? '; ' : ', ';
      return values.length === 1 ? values[0] : `one of ${values.join(separator)}`;
    }
    case 'number':
      return `a ${shape.isWhole ? 'whole ' : ''}number${unit}`;
    case 'date':
      return 'a date, such as 2024-03-25';
    case 'flag':
      return 'yes or no';
    case 'text':
      return 'text';
  }
}

import { z } from 'zod';
import { dossierSchema } from './dossier';
import { type Shape, dossierShape, takesTable, unitOf } from './shape';

export type JsonSchema = z.core.JSONSchema.BaseSchema;

const TABLE: JsonSchema = {
  description: 'A CSV or XLSX file that comes with the dossier',
  anyOf: [
    { type: 'string', pattern: '\\.[A-Za-z]{3,4}$' },
    {
      type: 'object',
      properties: {
        file: { type: 'string', description: 'Name of the file' },
        sheet: { type: 'string', description: 'The sheet of a workbook' },
        encoding: { type: 'string', description: 'The encoding of a CSV file, such as windows-1250' },
      },
      required: ['file'],
      additionalProperties: false,
    },
  ],
};
const table: JsonSchema = { $ref: '#/$defs/table' };

/** Editors show the description alone, so the unit goes there too. */
function described(schema: JsonSchema, shape: Shape): JsonSchema {
  const { description, unit } = shape;
  return {
    ...schema,
    description: description && unitOf(shape) ? `${description} (${unit})` : description,
    unit,
  };
}

function orBlank(schema: JsonSchema): JsonSchema {
  const { description, unit, ...form } = schema;
  if (form.anyOf) return { ...schema, anyOf: [...form.anyOf, { type: 'null' }] };
  if (form.enum) return { ...schema, type: undefined, enum: [...form.enum, null] };
  return { description, unit, anyOf: [form, { type: 'null' }] };
}

/** Widens the schema of the plain data to what may be written. `mayBeBlank` holds within anything optional. */
function asWritten(schema: JsonSchema, shape: Shape, mayBeBlank: boolean): JsonSchema {
  const inner = (part: unknown, partShape: Shape) => asWritten(part as JsonSchema, partShape, false);
  const written = { ...schema };
  if (shape.kind === 'group')
    written.properties = Object.fromEntries(
      [...shape.fields].map(([key, field]) => {
        const isBlankable = mayBeBlank || field.isOptional;
        const property = asWritten(schema.properties?.[key] as JsonSchema, field, isBlankable);
        return [key, isBlankable ? orBlank(property) : property];
      }),
    );
  if (shape.kind === 'list') written.items = inner(schema.items, shape.item);
  if (shape.kind === 'record' && schema.additionalProperties)
    written.additionalProperties = inner(schema.additionalProperties, shape.value);
  if (shape.kind === 'either' && schema.anyOf)
    written.anyOf = schema.anyOf.map((option, i) => inner(option, shape.options[i]));
  // YAML takes an unquoted zone 2 for a number.
  const numerals =
    shape.kind === 'choice'
      ? (schema.enum ?? []).filter((value) => typeof value === 'string' && /^\d+$/.test(value))
      : [];
  if (numerals.length > 0)
    Object.assign(written, { type: undefined, enum: [...(schema.enum ?? []), ...numerals.map(Number)] });
  if (!takesTable(shape)) return described(written, shape);

  const { description, default: _, ...form } = written;
  const forms =
    shape.kind === 'list'
      ? [{ ...form, minItems: undefined, items: { anyOf: [form.items as JsonSchema, table] } }]
      : [form, { type: 'array' as const, items: { anyOf: [form, table] } }];
  return { description, anyOf: [...forms, table] };
}

/**
 * The dossier as JSON Schema 2020-12, with descriptions and a `unit` on each quantity. It allows table references and
 * blank values, as a file may hold them; `plain` gives the data as they are after intake.
 */
export function dossierJsonSchema({ plain = false } = {}): JsonSchema {
  const schema = { title: 'Riverworthy dossier', ...z.toJSONSchema(dossierSchema, { io: 'input' }) };
  if (plain) return schema;
  const written = asWritten(schema, dossierShape(), false);
  written.properties = {
    $schema: { type: 'string', description: 'Where an editor finds this schema' },
    ...written.properties,
  };
  // The round trip drops what was set to undefined.
  return JSON.parse(JSON.stringify({ ...written, $defs: { table: TABLE } })) as JsonSchema;
}

import type { JsonSchema, Shape } from '@riverworthy/dossier';

/** The shape of a JSON Schema of groups, lists and single values, as calculations and the register have. */
export function shapeOfJson(schema: JsonSchema, isOptional = false): Shape {
  const { type, properties = {}, required = [], format } = schema;
  const usual = schema.default === undefined ? '' : `. ${JSON.stringify(schema.default)} unless stated`;
  const notes = {
    description: (schema.description ?? '') + usual,
    unit: schema.unit as string | undefined,
    isOptional,
  };
  if (schema.enum) return { ...notes, kind: 'choice', values: schema.enum as string[] };
  switch (type) {
    case 'object': {
      const fields = Object.entries(properties).map(
        ([key, field]) => [key, shapeOfJson(field as JsonSchema, !required.includes(key))] as const,
      );
      return { ...notes, kind: 'group', fields: new Map(fields) };
    }
    case 'array':
      return { ...notes, kind: 'list', item: shapeOfJson(schema.items as JsonSchema) };
    case 'number':
    case 'integer':
      return { ...notes, kind: 'number', isWhole: type === 'integer' };
    case 'boolean':
      return { ...notes, kind: 'flag' };
    default:
      return { ...notes, kind: format === 'date' ? 'date' : 'text' };
  }
}

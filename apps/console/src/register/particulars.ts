import { particularsFields } from '@riverworthy/eni';
import { toJSONSchema } from 'zod';
import type { ShapeOf } from '@riverworthy/dossier';
import { shapeOfJson } from '../form/shape-of-json';

/** The register's fields. Those in `required` are marked so, beside the name. */
export function particularsShape(required: string[] = []) {
  const schema = toJSONSchema(particularsFields, { io: 'input' });
  return shapeOfJson({ ...schema, required: ['name', ...required] }) as ShapeOf<'group'>;
}

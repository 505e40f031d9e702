import { z } from 'zod';

/** The schemas that the OpenAPI document lists by name. */
export const components = z.registry<{ id: string }>();

export function named<Schema extends z.ZodType>(id: string, schema: Schema): Schema {
  components.add(schema, { id });
  return schema;
}

/** What a route answers with: a JSON schema by its name, the media types of a file, or nothing. */
export type Answers = Record<string, z.ZodType | string[]>;

export const FILE = ['application/octet-stream'];
export const [text, number, count, flag] = [z.string(), z.number(), z.int(), z.boolean()];
export const time = z.iso.datetime();
export const texts = z.array(text);
export const anyObject = z.record(text, z.unknown());
export const actor = named('Actor', z.object({ id: text, name: text }));

export const page = (id: string, item: z.ZodType) =>
  named(id, z.object({ items: z.array(item), next: text.optional() }));

export const inputProblem = named(
  'InputProblem',
  z.object({
    message: text,
    file: text.optional(),
    line: count.optional(),
    column: count.optional(),
    path: text.optional(),
  }),
);

named(
  'Problem',
  z.looseObject({
    type: text,
    title: text,
    status: count,
    detail: text,
    problems: z.array(inputProblem).optional(),
  }),
);

/** Stands for the dossier's own JSON Schema, which takes its place in the document. */
export const dossier = named('Dossier', z.looseObject({}));

import { z } from 'zod';

// The bounds lie far above any real vessel. They catch a wrong unit and keep arithmetic finite.
const LARGEST = 1e9;
const LONGEST = 1000;
export const LONGEST_LIST = 10_000;

const described = <T extends z.ZodType>(schema: T, description: string, unit?: string): T =>
  schema.meta(unit ? { description, unit } : { description });

/** A quantity above zero. */
export const positive = (unit: string, description: string, most = LARGEST) =>
  described(z.number().positive().max(most), description, unit);

/** A quantity of zero or more. */
export const amount = (unit: string, description: string, most = LARGEST) =>
  described(z.number().nonnegative().max(most), description, unit);

/** A quantity of either sign. */
export const signed = (unit: string, description: string, most = LARGEST) =>
  described(z.number().min(-most).max(most), description, unit);

export const metres = (description: string) => positive('m', description, LONGEST);
export const coordinate = (description: string) => signed('m', description, LONGEST);
export const squareMetres = (description: string) => amount('m²', description);
export const tonnes = (description: string) => amount('t', description, 1e6);
export const count = (description: string) => described(z.int().nonnegative().max(1e6), description);
export const flag = (description: string) => described(z.boolean(), description);
export const text = (description: string) => described(z.string().trim().min(1).max(2000), description);
export const date = (description: string) => described(z.iso.date(), description);

export const oneOf = <const T extends readonly string[]>(values: T, description: string) =>
  described(z.enum(values), description);

export const point = (description: string) =>
  described(z.tuple([coordinate('x'), coordinate('y'), coordinate('z')]), description, 'm');

export const range = (description: string) =>
  described(
    z
      .tuple([coordinate('From'), coordinate('To')])
      .refine(([from, to]) => from < to, 'Expected [from, to], with the smaller number first'),
    description,
    'm',
  );

/** An object that refuses unknown keys. */
export const group = <Shape extends z.ZodRawShape>(description: string, shape: Shape) =>
  described(z.strictObject(shape), description);

/** Empty means "there are none"; absent means "not stated". */
export const list = <T extends z.ZodType>(description: string, item: T) =>
  described(z.array(item).max(LONGEST_LIST), description);

/** A list whose items are told apart by name, in findings and in references. */
export const namedList = <T extends z.ZodType<{ name?: string }>>(description: string, item: T) =>
  list(description, item).superRefine((items, context) => {
    const seen = new Set<string>();
    items.forEach(({ name }, index) => {
      if (name === undefined) return;
      if (seen.has(name))
        context.addIssue({
          code: 'custom',
          path: [index, 'name'],
          message: `"${name}" is used twice in this list`,
        });
      seen.add(name);
    });
  });

/** The name of a file that comes with the dossier. Every such field has the key `file`. */
export const fileName = (description: string) => text(description);

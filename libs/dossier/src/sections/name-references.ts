import { nearest } from '@riverworthy/input';
import type { z } from 'zod';

/** A check that a field names one of `names`, which suggests the nearest where it does not. */
export const referenceTo =
  (names: readonly string[], what: string, context: z.RefinementCtx) =>
  (name: string | undefined, path: (string | number)[]): void => {
    if (name === undefined || names.includes(name)) return;
    const near = nearest(name, names);
    const message = `"${name}" is not the name of ${what}${near ? `. Did you mean "${near}"?` : ''}`;
    context.addIssue({ code: 'custom', path, message });
  };

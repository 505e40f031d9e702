import type { Dossier } from '@riverworthy/dossier';
import { InputError } from '@riverworthy/input';
import { type Calculation, Undecided, calculation, pathFinder } from '@riverworthy/rulebook';
import type { z } from 'zod';

function refusal({ gaps, reason }: Undecided, dossier: Dossier): InputError {
  const paths = [...new Set(gaps.map(pathFinder(dossier)))];
  return new InputError([
    ...(reason ? [{ message: reason }] : []),
    ...paths.map((path) => ({ path, message: 'The answer needs this, and the dossier does not state it' })),
  ]);
}

/** A calculation that reads the dossier as rules do. What would leave a rule undecided is refused as bad input. */
export const fromDossier = <Schema extends z.ZodObject>(
  declaration: Calculation<z.output<Schema>> & { parameters: Schema },
): Calculation =>
  calculation<Schema>({
    ...declaration,
    async answer(submission, parameters, resources) {
      try {
        return await declaration.answer(submission, parameters, resources);
      } catch (error) {
        throw error instanceof Undecided ? refusal(error, submission.dossier) : error;
      }
    },
  });

import { type Dossier, joinPath } from '@riverworthy/dossier';
import { InputError } from '@riverworthy/input';
import type { Answer } from '@riverworthy/rulebook';
import { type AssessOptions, resourcesOf, submissionOf } from './assess';
import { CALCULATIONS } from './catalogue';

export interface CalculateOptions extends Pick<AssessOptions, 'date' | 'edition' | 'files' | 'sweep'> {
  parameters?: unknown;
}

/** Answers one of the calculations, such as `limiting-kg`, in this process. */
export async function calculate(name: string, dossier: Dossier, options: CalculateOptions): Promise<Answer> {
  const calculation = CALCULATIONS.find((each) => each.name === name);
  if (!calculation)
    throw new InputError(
      `Expected one of ${CALCULATIONS.map((each) => each.name).join(', ')}, not "${name}"`,
    );
  const parsed = calculation.parameters.safeParse(options.parameters ?? {});
  if (!parsed.success)
    throw new InputError(
      parsed.error.issues.map(({ path, message }) => ({ path: joinPath(['parameters', ...path]), message })),
    );
  return calculation.answer(submissionOf(dossier, options), parsed.data as never, resourcesOf(options));
}

import { InputError } from '@riverworthy/input';
import { type Dossier, dossierSchema } from './dossier';
import { joinPath } from './paths';

/** Validates plain data as a dossier, and reports every problem at once. */
export function parseDossier(data: unknown): Dossier {
  const parsed = dossierSchema.safeParse(data);
  if (parsed.success) return parsed.data;
  throw new InputError(parsed.error.issues.map(({ path, message }) => ({ path: joinPath(path), message })));
}

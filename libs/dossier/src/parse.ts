import { InputError } from '@riverworthy/input';
import { type Dossier, dossierSchema } from './dossier';
import { type DossierIssue, explainIssues } from './issues';
import { joinPath } from './paths';

/** Validates plain data: the dossier, or all that is wrong with it. */
export function validateDossier(data: unknown): { dossier?: Dossier; issues: DossierIssue[] } {
  const parsed = dossierSchema.safeParse(data, { reportInput: true });
  return parsed.success
    ? { dossier: parsed.data, issues: [] }
    : { issues: explainIssues(parsed.error.issues) };
}

/** Validates plain data as a dossier, and reports every problem at once. */
export function parseDossier(data: unknown): Dossier {
  const { dossier, issues } = validateDossier(data);
  if (dossier) return dossier;
  throw new InputError(issues.map(({ keys, message }) => ({ path: joinPath(keys), message })));
}

import { InputError } from '@riverworthy/input';
import { type Dossier, dossierSchema } from './dossier';
import { type DossierIssue, explainIssues } from './issues';
import { joinPath } from './paths';

const MOST_ISSUES = 1000;

/** Validates plain data: the dossier, or all that is wrong with it. */
export function validateDossier(data: unknown): { dossier?: Dossier; issues: DossierIssue[] } {
  const parsed = dossierSchema.safeParse(data, { reportInput: true });
  if (parsed.success) return { dossier: parsed.data, issues: [] };
  const issues: DossierIssue[] = [];
  for (const issue of explainIssues(parsed.error.issues)) if (issues.push(issue) === MOST_ISSUES) break;
  return { issues };
}

/** Validates plain data as a dossier, and reports every problem at once. */
export function parseDossier(data: unknown): Dossier {
  const { dossier, issues } = validateDossier(data);
  if (dossier) return dossier;
  throw new InputError(issues.map(({ keys, message }) => ({ path: joinPath(keys), message })));
}

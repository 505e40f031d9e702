import {
  type StoredAssessment,
  dossierHash,
  storedAssessmentSchema,
  withRuleIds,
} from '@riverworthy/assessment';
import { dossierSchema, joinPath } from '@riverworthy/dossier';
import { InputError, type Problem } from '@riverworthy/input';
import { type Assessment, assessmentSchema, outcomeOf, servicesNotAssessed } from '@riverworthy/rulebook';
import { decodeText } from '@riverworthy/tables';
import { z } from 'zod';

// A report reads no more of the dossier than this, so one from an older version still prints.
const dossier = z.object({ vessel: dossierSchema.shape.vessel, navigation: dossierSchema.shape.navigation });
const [withRulebook, ofFirstRelease] = [
  assessmentSchema.extend({ dossier }),
  storedAssessmentSchema.extend({ dossier }),
];

const MOST_PROBLEMS = 10;

function contradictions({
  outcome,
  notAssessed,
  findings,
  sections,
  dossier,
  files,
  dossierHash: hash,
}: StoredAssessment): Problem[] {
  const found = outcomeOf(findings);
  const isWhole = sections.length > 0 && sections.every(({ state }) => state === 'done');
  const due = found === 'compliant' && !isWhole ? 'incomplete' : found;
  return [
    ...findings.flatMap(({ margin, required, actual }, i) =>
      margin !== undefined && [required, actual].some((each) => typeof each === 'string')
        ? {
            path: `findings[${i}]`,
            message: 'Has a margin, so its required and actual values must be numbers',
          }
        : [],
    ),
    ...(outcome === due
      ? []
      : [{ path: 'outcome', message: `Says ${outcome}, but the findings and sections make it ${due}` }]),
    ...(String(notAssessed) === String(servicesNotAssessed(sections))
      ? []
      : [{ path: 'notAssessed', message: 'Does not match the sections' }]),
    ...(hash === dossierHash(dossier, files)
      ? []
      : [{ path: 'dossier', message: 'Does not match dossierHash. Assess the changed dossier again' }]),
  ];
}

const MEND = 'Save an assessment with `riverworthy assess DOSSIER --json`';

function parseJson(source: string, file: string): unknown {
  try {
    return JSON.parse(source);
  } catch (error) {
    throw new InputError({ file, message: `Not JSON, or cut short (${(error as Error).message}). ${MEND}` });
  }
}

function problemsOf(data: unknown): Problem[] {
  if (!z.object({ outcome: z.string(), findings: z.array(z.unknown()) }).safeParse(data).success)
    return [{ message: `Not an assessment. ${MEND}` }];
  const { error } = ('rulebook' in (data as object) ? withRulebook : ofFirstRelease).safeParse(data);
  return (
    error?.issues.map(({ path, message }) => ({ path: joinPath(path), message })) ??
    contradictions(data as StoredAssessment)
  );
}

/** Checks what `assess --json` wrote. A file that contradicts itself never becomes a report to sign. */
export function parseSavedAssessment(content: Uint8Array, file: string): Assessment {
  // PowerShell redirects output as UTF-16.
  const source = decodeText(content, { file });
  const data = parseJson(source, file);
  const problems = problemsOf(data);
  if (!problems.length) return withRuleIds(data as StoredAssessment);
  // Accents that were stored apart from their letters change the dossier's hash, but not its meaning.
  const composed = parseJson(source.normalize(), file);
  if (!problemsOf(composed).length) return withRuleIds(composed as StoredAssessment);
  throw new InputError(problems.slice(0, MOST_PROBLEMS).map((problem) => ({ file, ...problem })));
}

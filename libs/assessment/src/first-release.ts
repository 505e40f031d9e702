// Release 1.0 knew one rulebook, and its rules by their numbers alone.
import type { Edition } from '@riverworthy/dossier';
import type { Assessment, Finding } from '@riverworthy/rulebook';
import { catalogue } from './catalogue';
import { RULEBOOK, RULEBOOK_SUMMARY } from './sections';

type StoredFinding = Omit<Finding, 'rule' | 'chapter'> & Partial<Finding>;

/** An assessment as any release saved it. */
export type StoredAssessment = Omit<Assessment, 'rulebook' | 'findings'> &
  Partial<Pick<Assessment, 'rulebook'>> & { findings: StoredFinding[] };

export function findingWithRuleId(edition: Edition): (finding: StoredFinding) => Finding {
  let ids: Map<string, string> | undefined;
  const idOf = (number: string) =>
    (ids ??= new Map(catalogue(edition).map(({ id, provision }) => [provision, id]))).get(number) ?? number;
  return (finding) => ({
    rule: finding.rule ?? idOf(finding.provision),
    ...finding,
    chapter: finding.chapter ?? RULEBOOK.chapterOf(finding.provision),
  });
}

/** Adds the rulebook, ids and codes that release 1.0 did not store. It changes nothing that is there. */
export function withRuleIds(stored: StoredAssessment): Assessment {
  if (stored.rulebook) return stored as Assessment;
  return {
    ...stored,
    rulebook: RULEBOOK_SUMMARY,
    findings: stored.findings.map(findingWithRuleId(stored.edition)),
  };
}

import {
  OUTCOME_LABELS,
  OUTCOME_VERDICTS,
  SERVICE_LABELS,
  VERDICT_LABELS,
  countVerdicts,
  counted,
} from '@riverworthy/figures';
import { type Assessment, SERVICES, type Service, VERDICTS } from '@riverworthy/rulebook';
import type { ReportDocument } from '../document';
import { sentences, verdictLine } from './blocks';

/** The services that failed or were not asked. */
export const unassessed = ({ sections }: Assessment): Service[] =>
  SERVICES.filter((service) => !sections.some((each) => each.service === service && each.state === 'done'));

/** A pass of some services' rules must not read as a pass of the vessel. */
export const outcomeInWords = (assessment: Assessment): string =>
  sentences(
    OUTCOME_LABELS[assessment.outcome],
    assessment.outcome === 'compliant' && unassessed(assessment).length > 0 && 'in the part assessed',
  );

export function outcomeBanner(assessment: Assessment): ReportDocument['outcome'] {
  const { outcome, findings } = assessment;
  const counts = countVerdicts(findings);
  const open = counts['needs-review'] + counts['missing-data'];
  const left = unassessed(assessment).map((service) => SERVICE_LABELS[service]);
  return {
    line: verdictLine(OUTCOME_VERDICTS[outcome], outcomeInWords(assessment)),
    summary: sentences(
      counts.fail > 0 && `${counted(counts.fail, 'finding fails', 'findings fail')}.`,
      open > 0 && `${counted(open, 'finding is', 'findings are')} still open.`,
      outcome === 'compliant' &&
        `Every requirement assessed is met${counts.waived ? ' or waived' : ''}, or does not apply.`,
      left.length > 0 && `Not assessed: ${left.join('; ')}.`,
    ),
    counts: VERDICTS.map((verdict) => verdictLine(verdict, `${VERDICT_LABELS[verdict]} ${counts[verdict]}`)),
  };
}

import { VERDICT_LABELS, countVerdicts, counted, outcomeShown, servicesInWords } from '@riverworthy/figures';
import { type Assessment, VERDICTS } from '@riverworthy/rulebook';
import type { ReportDocument } from '../document';
import { sentences, verdictLine } from './blocks';

export function outcomeBanner(assessment: Assessment): ReportDocument['outcome'] {
  const { outcome, findings, notAssessed } = assessment;
  const counts = countVerdicts(findings);
  const open = counts['needs-review'] + counts['missing-data'];
  const shown = outcomeShown(assessment);
  return {
    line: verdictLine(shown.verdict, shown.words),
    summary: sentences(
      counts.fail > 0 && `${counted(counts.fail, 'finding fails', 'findings fail')}.`,
      open > 0 && `${counted(open, 'finding is', 'findings are')} still open.`,
      outcome === 'compliant' &&
        `Every requirement assessed is met${counts.waived ? ' or waived' : ''}, or does not apply.`,
      notAssessed.length > 0 && `Not assessed: ${servicesInWords(notAssessed)}.`,
    ),
    counts: VERDICTS.map((verdict) => verdictLine(verdict, `${VERDICT_LABELS[verdict]} ${counts[verdict]}`)),
  };
}

import { VERDICT_LABELS, VERDICT_MARKS, capitalised, outcomeShown } from '@riverworthy/figures';
import { SERVICES, type Verdict } from '@riverworthy/rulebook';
import type { AssessmentSummary } from '../api/answers';

/** A verdict by mark, word and colour. */
export function Badge({ verdict, children }: { verdict: Verdict; children?: string }) {
  return (
    <span className="badge" data-tone={verdict}>
      <span aria-hidden>{VERDICT_MARKS[verdict]}</span> {children ?? VERDICT_LABELS[verdict]}
    </span>
  );
}

export function OutcomeBadge({ of: { outcome, state, only } }: { of: AssessmentSummary }) {
  if (!outcome) return <Badge verdict="not-applicable">{capitalised(state)}</Badge>;
  const notAssessed = only ? SERVICES.filter((service) => service !== only) : [];
  const { verdict, words } = outcomeShown({ outcome, notAssessed });
  return <Badge verdict={verdict}>{words}</Badge>;
}

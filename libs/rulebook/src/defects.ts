import { cause } from '@riverworthy/working';
import { type Check, forReview } from './checks';
import type { Finding } from './finding';
import { withParents } from './provision';
import { isLifted, recordsInForce, speaksOf } from './records';
import type { Context, Rule } from './rule';

/**
 * Defects that a surveyor recorded and no finding shows, as on a computed rule or under a mistyped subject.
 * They cannot override a finding, so each stands beside the first finding of its provision, for review.
 */
export function unshownDefects(rule: Rule<never>, findings: readonly Finding[], context: Context): Check[] {
  const records = recordsInForce(context.attestations, withParents(rule.provision), { rule, context });
  return records
    .filter((record) => record.met === false && !isLifted(record, records))
    .filter((defect) => {
      const concerned = findings.filter(
        ({ provision, verdict }) =>
          verdict !== 'not-applicable' && withParents(provision).includes(defect.provision),
      );
      const shows = (finding: Finding) =>
        speaksOf(defect, finding) &&
        (finding.basis?.kind === 'attestation' || finding.verdict === 'fail' || finding.verdict === 'waived');
      return concerned.at(0)?.rule === rule.id && !concerned.some(shows);
    })
    .map(({ provision, subject, by, date, evidence }) => {
      const text = `${by} recorded a defect on ${provision} on ${date} (${evidence}), which no other finding shows. Correct the data, or record that it has been mended.`;
      return forReview(cause('unshown-defect', text, by, provision, date, evidence), {
        subject,
        quantity: 'recordedDefect',
      });
    });
}

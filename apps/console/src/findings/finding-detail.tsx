import { annexTitle, basisInWords, capitalised, comparisonInWords, stepInWords } from '@riverworthy/figures';
import { type Annex, type Finding, withParents } from '@riverworthy/rulebook';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { address } from '../api/client';
import { useCurrent } from '../assessments/current';
import { FieldLink } from '../assessments/field-link';
import { useCatalogue } from '../rules/rulebook';
import { Facts } from '../ui/page';
import { ACTIONS, type Intent } from './record-dialog';
import { awaitsAttestation, missingFields, recordBehind, recordsOffered } from './records';

const MOST_LINKS = 12;

function supports(annex: Annex, finding: Finding): boolean {
  if (annex.subject) return annex.subject === finding.subject;
  const rules = [annex.rule, ...(annex.kind === 'damage-cases' ? (annex.rules ?? []) : [])];
  // An annex may also serve a whole paragraph.
  return rules.includes(finding.rule) || withParents(finding.provision).includes(annex.provision ?? '');
}

function listOf(items: ReactNode[], className = 'links') {
  if (!items.length) return undefined;
  const most = className === 'links' ? MOST_LINKS : Infinity;
  return (
    <ul className={className}>
      {items.slice(0, most).map((item, i) => (
        <li key={i}>{item}</li>
      ))}
      {items.length > most && <li>and {items.length - most} more</li>}
    </ul>
  );
}

export function FindingDetail({
  finding,
  onRecord,
}: {
  finding: Finding;
  onRecord?: (intent: Intent) => void;
}) {
  const { assessment, home } = useCurrent();
  const catalogue = useCatalogue(assessment.edition).data;
  const { provision, formerProvision, method, working = [], note, basis, waivableUnder } = finding;
  const reading = assessment.readings.find(({ rules }) => rules.includes(finding.rule))?.reading;
  const figures = assessment.annexes.flatMap((annex, i) =>
    supports(annex, finding) ? <Link to={`${home}/figures/${i + 1}`}>{annexTitle(annex)}</Link> : [],
  );
  const actions: Intent['action'][] = recordsOffered(finding);
  if (recordBehind(finding, assessment, catalogue)) actions.push('withdrawal');
  const rule = address('/rules', { q: provision, edition: assessment.edition });
  return (
    <div className="finding-detail stack">
      <Facts
        facts={[
          ['Result', capitalised(comparisonInWords(finding))],
          ['Working', listOf(working.map(stepInWords), 'working')],
          // A finding's note ends with its rule's reading.
          ['Note', reading ? note?.replace(reading, '').trim() : note],
          ['Reading', reading],
          ['To fill in', listOf(missingFields(finding).map((path) => <FieldLink path={path} />))],
          ['Waits for', awaitsAttestation(finding) && 'A surveyor’s attestation'],
          ['Basis', basis && basisInWords(basis)],
          ['May be waived', waivableUnder && `Under ${waivableUnder.join(' or ')}`],
          ['Figures', listOf(figures)],
          [
            'Rule',
            <>
              <Link to={rule}>{provision}</Link>
              {formerProvision && ` (formerly ${formerProvision})`}, {method}, <code>{finding.rule}</code>
            </>,
          ],
        ]}
      />
      {onRecord && actions.length > 0 && (
        <div className="row">
          {actions.map((action) => (
            <button key={action} onClick={() => onRecord({ action, findings: [finding] })}>
              {ACTIONS[action].title}…
            </button>
          ))}
        </div>
      )}
    </div>
  );
}

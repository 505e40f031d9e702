import { aspectOf, comparisonOf, damageMarginInWords } from '@riverworthy/figures';
import { type Finding, relativeMargin } from '@riverworthy/rulebook';
import type { ReactNode } from 'react';
import { Badge } from '../ui/badges';
import { awaitsAttestation } from './records';

interface Props {
  finding: Finding;
  isOpen: boolean;
  onToggle: () => void;
  isTicked: boolean;
  /** Given when the finding can be selected. */
  onTick?: () => void;
  /** What it opens to. */
  children: ReactNode;
}

function Figure({ name, children }: { name: string; children: ReactNode }) {
  return (
    <span className="number">
      {children && <span className="unseen">{name} </span>}
      {children}
    </span>
  );
}

export function FindingRow({ finding, isOpen, onToggle, isTicked, onTick, children }: Props) {
  const { verdict, provision, title, basis } = finding;
  const { required, actual, margin } = comparisonOf(finding);
  const share = relativeMargin(finding);
  const aspect = aspectOf(finding);
  const state = awaitsAttestation(finding) ? 'to attest' : basis && `${basis.kind} by ${basis.by}`;
  return (
    <div className="finding" data-tone={verdict}>
      {onTick && (
        <input
          type="checkbox"
          aria-label={`Select ${provision} ${aspect}`}
          checked={isTicked}
          onChange={onTick}
        />
      )}
      <button className="finding-head" aria-expanded={isOpen} onClick={onToggle}>
        <span>
          <Badge verdict={verdict} />
        </span>
        <span className="provision">{provision}</span>
        <span>
          {title}
          <small>{[aspect, state].filter(Boolean).join(' · ')}</small>
        </span>
        <Figure name="Required">{required}</Figure>
        <Figure name="Actual">{actual}</Figure>
        <Figure name="Margin">
          {margin && (
            <>
              {margin} <small>{share !== undefined && damageMarginInWords({ margin: share, verdict })}</small>
            </>
          )}
        </Figure>
      </button>
      {isOpen && children}
    </div>
  );
}

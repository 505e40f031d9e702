import { aspectOf, basisInWords, comparisonInWords } from '@riverworthy/figures';
import type { Finding } from '@riverworthy/rulebook';
import { useMutation } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import { Link, useNavigate } from 'react-router';
import { refusalOf, send } from '../api/client';
import type { AssessmentSummary } from '../api/answers';
import { apiPathOf, useCurrent } from '../assessments/current';
import { useCatalogue } from '../rules/rulebook';
import { useMe } from '../session/me';
import { Dialog, DialogButtons, Form } from '../ui/controls';
import { Failure, Notice } from '../ui/states';
import { type RecordKind, alsoCovered, recordBehind, recordOn } from './records';

export interface Intent {
  action: RecordKind | 'withdrawal';
  findings: Finding[];
}

export const ACTIONS: Record<Intent['action'], { title: string; about: string; answers?: [string, string] }> =
  {
    attestation: { title: 'Attest', about: 'You state what you found.', answers: ['Met', 'Not met'] },
    decision: {
      title: 'Settle the review',
      about:
        'The decision lapses if the figures shown here change or, where there are none, the reason for the review.',
      answers: ['Pass', 'Fail'],
    },
    derogation: { title: 'Record a derogation', about: 'The certificate will list it.' },
    withdrawal: {
      title: 'Withdraw the record',
      about: 'Every finding that rests on it is judged without it.',
    },
  };

function Listed({ label, findings }: { label: string; findings: Finding[] }) {
  return (
    <ul className="listed" aria-label={label} tabIndex={0}>
      {findings.map((finding, i) => (
        <li key={i}>
          <b>{finding.provision}</b> {finding.title}
          <small>{[aspectOf(finding), comparisonInWords(finding)].filter(Boolean).join(': ')}</small>
          <small>{finding.basis && basisInWords(finding.basis)}</small>
        </li>
      ))}
    </ul>
  );
}

export function RecordDialog({ action, findings, onClose }: Intent & { onClose: () => void }) {
  const { assessment } = useCurrent();
  const catalogue = useCatalogue(assessment.edition).data;
  const { name } = useMe();
  const navigate = useNavigate();
  const { title, about, answers } = ACTIONS[action];
  const [evidence, setEvidence] = useState('');
  // No answer is chosen for the surveyor.
  const [holds, setHolds] = useState<boolean>();
  const others = useMemo(() => {
    // A decision to pass reaches no finding but its own.
    if (action === 'withdrawal' || (action === 'decision' && holds !== false)) return [];
    return alsoCovered(findings, assessment.findings, action);
  }, [action, holds, findings, assessment]);
  const record = useMutation({
    mutationFn: () =>
      send<AssessmentSummary>(`${apiPathOf(assessment.id)}/records`, {
        body:
          action === 'withdrawal'
            ? { withdraw: findings.map((finding) => recordBehind(finding, assessment, catalogue)) }
            : {
                add: findings.map((finding) =>
                  recordOn(finding, { kind: action, evidence, holds: holds === true }),
                ),
              },
      }),
    onSuccess: ({ id }) => navigate(`/assessments/${id}${location.search}`),
  });
  const { latest } = refusalOf(record.error);
  return (
    <Dialog title={title} onClose={onClose}>
      <Form onSubmit={() => record.mutate()}>
        <Listed label="Chosen findings" findings={findings} />
        {others.length > 0 && (
          <Notice tone="needs-review">
            The record also covers these:
            <Listed label="Other findings covered" findings={others} />
          </Notice>
        )}
        {action === 'derogation' && <p>Allowed under {findings[0].waivableUnder?.join(' or ')}.</p>}
        {answers && (
          <div className="row" role="radiogroup" aria-label="Your answer">
            {answers.map((answer, i) => (
              <label key={answer} className="inline">
                <input type="radio" name="answer" required onChange={() => setHolds(i === 0)} /> {answer}
              </label>
            ))}
          </div>
        )}
        {action !== 'withdrawal' && (
          <label className="labelled">
            Evidence: a survey, drawing, certificate or letter
            <textarea
              required
              rows={3}
              maxLength={2000}
              onChange={({ target }) => setEvidence(target.value)}
            />
          </label>
        )}
        <p className="quiet">
          {about} This makes revision {assessment.revision + 1}, under the name <b>{name}</b> and today’s
          date.
        </p>
        <Failure error={record.error} />
        {latest && <Link to={`/assessments/${latest}${location.search}`}>Open the latest revision</Link>}
        <DialogButtons
          label={action === 'withdrawal' ? 'Withdraw' : 'Sign and record'}
          isBusy={record.isPending}
          onCancel={onClose}
        />
      </Form>
    </Dialog>
  );
}

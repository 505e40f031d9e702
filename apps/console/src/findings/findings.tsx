import { VERDICT_LABELS, VERDICT_MARKS, chapterHeading, counted, distinct } from '@riverworthy/figures';
import { type Finding, VERDICTS } from '@riverworthy/rulebook';
import { useMemo, useState } from 'react';
import { useCurrent } from '../assessments/current';
import { useRole } from '../session/me';
import { SearchBox, Select } from '../ui/controls';
import { Empty } from '../ui/states';
import { useAddress } from '../ui/use-address';
import { type Entry, ORDERS, arranged, entriesOf, isShown, narrowed } from './arrange';
import { FindingDetail } from './finding-detail';
import { FindingList } from './finding-list';
import { FindingRow } from './finding-row';
import { type Intent, RecordDialog } from './record-dialog';
import { awaitsAttestation } from './records';

const VIEWS = [
  { show: '', label: 'All that apply', mark: '' },
  ...VERDICTS.map((show) => ({ show, label: VERDICT_LABELS[show], mark: VERDICT_MARKS[show] })),
  { show: 'to-attest', label: 'To attest', mark: '' },
];

function VerdictFilter({ entries }: { entries: Entry[] }) {
  const [{ show: chosen = '' }, change] = useAddress();
  return (
    <div className="row chips" role="group" aria-label="Verdict">
      {VIEWS.map(({ show, label, mark }) => (
        <button key={show} data-tone={show} aria-pressed={show === chosen} onClick={() => change({ show })}>
          {mark && <span aria-hidden>{mark}</span>} {label}{' '}
          <b>{entries.filter(({ finding }) => isShown(finding, show)).length}</b>
        </button>
      ))}
    </div>
  );
}

export function Findings() {
  const { assessment, isLatest } = useCurrent();
  const [{ show, chapter, q, order, open }, change] = useAddress();
  const mayRecord = useRole('surveyor') && isLatest;
  const [ticked, setTicked] = useState<ReadonlySet<Finding>>(new Set());
  const [intent, setIntent] = useState<Intent>();

  const entries = useMemo(() => entriesOf(assessment.findings), [assessment]);
  const chapters = useMemo(() => distinct(entries.map(({ finding }) => finding.chapter)), [entries]);
  const found = useMemo(() => narrowed(entries, { chapter, q }), [entries, chapter, q]);
  const shown = useMemo(() => found.filter(({ finding }) => isShown(finding, show)), [found, show]);
  const lines = useMemo(() => arranged(shown, order), [shown, order]);
  const attestable = mayRecord ? shown.map(({ finding }) => finding).filter(awaitsAttestation) : [];

  function tick(finding: Finding) {
    const next = new Set(ticked);
    if (!next.delete(finding)) next.add(finding);
    setTicked(next);
  }

  return (
    <>
      <VerdictFilter entries={found} />
      <div className="row">
        <SearchBox label="Search the findings" value={q} onChange={(text) => change({ q: text })} />
        <Select
          label="Chapter"
          value={chapter}
          options={[
            ['', 'All'],
            ...chapters.map((each): [string, string] => [each, chapterHeading(assessment.rulebook, each)]),
          ]}
          onChange={(chosen) => change({ chapter: chosen })}
        />
        <Select
          label="Order"
          value={order}
          options={Object.entries(ORDERS)}
          onChange={(chosen) => change({ order: chosen })}
        />
        <span className="quiet pushed" role="status">
          {counted(shown.length, 'finding')}
        </span>
        {attestable.length > 0 && (
          <button onClick={() => setTicked(new Set([...ticked, ...attestable]))}>
            Select {attestable.length} to attest
          </button>
        )}
      </div>
      {lines.length === 0 ? (
        <Empty>No finding matches.</Empty>
      ) : (
        <FindingList lines={lines} startAt={open}>
          {({ key, finding }) => (
            <FindingRow
              finding={finding}
              isOpen={key === open}
              onToggle={() => change({ open: key === open ? undefined : key })}
              isTicked={ticked.has(finding)}
              onTick={mayRecord && awaitsAttestation(finding) ? () => tick(finding) : undefined}
            >
              <FindingDetail finding={finding} onRecord={mayRecord ? setIntent : undefined} />
            </FindingRow>
          )}
        </FindingList>
      )}
      {ticked.size > 0 && (
        <div className="action-bar">
          <button
            className="primary"
            onClick={() => setIntent({ action: 'attestation', findings: [...ticked] })}
          >
            Attest {counted(ticked.size, 'finding')}…
          </button>
          <button onClick={() => setTicked(new Set())}>Clear the selection</button>
        </div>
      )}
      {intent && <RecordDialog {...intent} onClose={() => setIntent(undefined)} />}
    </>
  );
}

import { joinPath } from '@riverworthy/dossier';
import { counted } from '@riverworthy/figures';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useEffect, useMemo, useState } from 'react';
import { Link, useLocation, useNavigate, useParams } from 'react-router';
import { address, get, refusalOf, saveFile, send } from '../api/client';
import type { AssessmentSummary } from '../api/answers';
import { apiPathOf } from '../assessments/current';
import { EditorContext, type Issue, issuesOf } from '../form/editor';
import { keysOf, valueAt } from '../form/tree';
import { useRole } from '../session/me';
import { FilePicker } from '../ui/controls';
import { Page } from '../ui/page';
import { Empty, Failure, Loaded, Notice } from '../ui/states';
import { useAddress } from '../ui/use-address';
import { type Draft, nameOf, useDrafts } from './drafts';
import { focusField } from './focus-field';
import { Section, SectionList, fieldAddress, recordCount, sectionOf } from './sections';
import { contentOfFiles, formOf } from './uploads';
import { type Update, issuesIn, useDraft } from './use-draft';

const MOST_LISTED = 8;

function IssueList({ issues }: { issues: Issue[] }) {
  if (!issues.length) return null;
  return (
    <Notice tone="fail">
      {counted(issues.length, 'error')} to mend before the dossier can be assessed:
      <ul>
        {issues.slice(0, MOST_LISTED).map(({ keys, message }, i) => (
          <li key={i}>
            {keys.length > 0 && <Link to={fieldAddress(joinPath(keys))}>{joinPath(keys)}</Link>} {message}
          </li>
        ))}
      </ul>
    </Notice>
  );
}

function Superseded({ latest, update }: { latest: string; update: Update }) {
  const follow = useMutation({
    mutationFn: () => get<AssessmentSummary>(`${apiPathOf(latest)}/progress`),
    onSuccess: ({ id, revision }) => update(() => ({ follows: { id, revision }, ownRecords: false })),
  });
  return (
    <Notice tone="needs-review">
      A later revision was made while you wrote.{' '}
      <Link to={`/assessments/${latest}/revisions`}>See what it changed</Link>. If this draft follows it, its
      records carry over and its other changes are replaced by yours.{' '}
      <button onClick={() => follow.mutate()}>Follow the latest revision</button>
      <Failure error={follow.error} />
    </Notice>
  );
}

function DraftTools({ draft, update }: { draft: Draft; update: Update }) {
  const drafts = useDrafts();
  const navigate = useNavigate();
  const replace = useMutation({
    mutationFn: (files: File[]) => contentOfFiles(files, draft.follows),
    onSuccess: (content) => update(() => content),
  });
  async function discard() {
    if (!confirm('Discard this draft?')) return;
    await drafts.discard(draft.id);
    await navigate(draft.follows ? `/assessments/${draft.follows.id}` : '/new');
  }
  return (
    <>
      <FilePicker multiple onPick={replace.mutate}>
        Replace from files…
      </FilePicker>
      <button
        onClick={() => saveFile(new Blob([JSON.stringify(draft.dossier, null, 2)]), `${nameOf(draft)}.json`)}
      >
        Save as a file
      </button>
      <button onClick={() => void discard()}>Discard</button>
      <Failure error={replace.error} />
    </>
  );
}

function DraftEditor({ opened }: { opened: Draft }) {
  const { draft, update, undo, editor, issues: found, fault } = useDraft(opened);
  const [{ section = 'vessel', field }] = useAddress();
  const { key: visit } = useLocation();
  const [hasTried, setHasTried] = useState(false);
  const drafts = useDrafts();
  const navigate = useNavigate();
  const isSurveyor = useRole('surveyor');
  const submit = useMutation({
    mutationFn(sent: Draft) {
      const records = sent.ownRecords && isSurveyor ? undefined : 'inherit';
      const path = address('/v1/assessments', { ...sent.options, follows: sent.follows?.id, records });
      return send<AssessmentSummary>(path, { body: formOf(sent), key: sent.version });
    },
    onSuccess: ({ id }) =>
      drafts.discard(draft.id).finally(() => void navigate(`/assessments/${id}`, { replace: true })),
    onError: () => scrollTo(0, 0),
  });
  // The server's refusal holds until the draft changes.
  const error = submit.variables === draft ? submit.error : undefined;
  const { problems, latest } = refusalOf(error);
  const unsent = hasTried ? found : found.filter(({ keys }) => valueAt(draft.dossier, keys) !== undefined);
  const issues = [...unsent, ...issuesOf(problems)];

  // A second click on the same link goes to the field again.
  const target = useMemo(() => (visit && field ? keysOf(field) : undefined), [field, visit]);
  useEffect(() => target && focusField(target), [target]);
  const shown = sectionOf(target?.[0] ?? section);

  function assess() {
    setHasTried(true);
    if (issuesIn(draft.dossier).length) scrollTo(0, 0);
    else submit.mutate(draft);
  }
  const leftOut = draft.ownRecords && !isSurveyor ? recordCount(draft) : 0;
  return (
    <Page
      title={nameOf(draft)}
      about={`Draft of revision ${(draft.follows?.revision ?? 0) + 1}, kept in this browser until it is assessed`}
      actions={<DraftTools draft={draft} update={update} />}
    >
      {hasTried && <IssueList issues={issues} />}
      {latest ? (
        <Superseded latest={latest} update={update} />
      ) : (
        <Failure error={fault ?? (!problems && error)} />
      )}
      {leftOut > 0 && (
        <Notice>
          The dossier’s {counted(leftOut, 'record')} will be left out: only a surveyor may attest, waive or
          decide.
        </Notice>
      )}
      <EditorContext value={{ ...editor, issues, target }}>
        <div className="sided">
          <SectionList shown={shown} issues={issues} />
          <Section key={shown} name={shown} draft={draft} update={update} />
        </div>
      </EditorContext>
      <div className="action-bar">
        <button className="primary" disabled={submit.isPending} onClick={assess}>
          {submit.isPending ? 'Submitting…' : 'Assess'}
        </button>
        <button disabled={!undo} onClick={undo}>
          Undo
        </button>
        <span className={issues.length ? 'error' : 'quiet'} role="status">
          {issues.length ? counted(issues.length, 'error') : 'Every change is saved as you type'}
        </span>
      </div>
    </Page>
  );
}

export function DraftPage() {
  const { id = '' } = useParams();
  const drafts = useDrafts();
  const query = useQuery({
    queryKey: ['draft', id],
    queryFn: () => drafts.open(id),
    staleTime: Infinity,
    gcTime: 0,
  });
  return (
    <Loaded query={query}>
      {(draft) =>
        draft ? (
          <DraftEditor key={id} opened={draft} />
        ) : (
          <Page title="No such draft">
            <Empty>
              It was assessed or discarded, or is in another browser. <Link to="/new">Start a new one</Link>
            </Empty>
          </Page>
        )
      }
    </Loaded>
  );
}

import { SERVICE_LABELS, editionName } from '@riverworthy/figures';
import { useMutation, useQuery } from '@tanstack/react-query';
import { Suspense } from 'react';
import { Link, NavLink, Outlet, useParams } from 'react-router';
import { download } from '../api/client';
import { fixed, resource } from '../api/queries';
import type { AssessmentSummary } from '../api/answers';
import type { Paged } from '../api/types';
import { useProgress } from '../api/use-progress';
import { revisionAddress } from '../drafts/drafts';
import { useRulebook } from '../rules/rulebook';
import { useMaySubmit } from '../session/me';
import { OutcomeBadge } from '../ui/badges';
import { Page } from '../ui/page';
import { Failure, Loaded, Loading, Notice } from '../ui/states';
import { labelOf } from '../ui/words';
import { type Current, apiPathOf } from './current';
import { JobProgress } from './job-progress';

const VIEWS = {
  '': 'Findings',
  '/missing': 'Missing data',
  '/figures': 'Figures',
  '/hull': 'Hull',
  '/calculations': 'Calculations',
  '/certificate': 'Certificate',
  '/revisions': 'Revisions',
};

function Reports({ id }: { id: string }) {
  const report = useMutation({
    mutationFn: (format: string) => download(`${apiPathOf(id)}/report?format=${format.toLowerCase()}`),
  });
  return (
    <>
      <div className="row reports" role="group" aria-label="Download the report">
        <span className="quiet" role="status">
          {report.isPending ? `Preparing the ${report.variables}…` : 'Report'}
        </span>
        {['PDF', 'HTML', 'XLSX', 'CSV'].map((format) => (
          <button key={format} onClick={() => report.mutate(format)}>
            {format}
          </button>
        ))}
      </div>
      <Failure error={report.error} />
    </>
  );
}

function Result({ summary, isLatest }: { summary: AssessmentSummary; isLatest: boolean }) {
  const query = useQuery(fixed<Current['assessment']>(apiPathOf(summary.id)));
  const home = `/assessments/${summary.id}`;
  return (
    <Loaded query={query}>
      {(assessment) => (
        <>
          <section className="outcome card" aria-label="Outcome">
            <OutcomeBadge of={summary} />
            <p className="quiet">{assessment.scope}</p>
            <Reports id={summary.id} />
          </section>
          {assessment.sections.map(
            (section) =>
              section.state === 'failed' && (
                <Notice key={section.service} tone="fail">
                  {SERVICE_LABELS[section.service]} could not be assessed: {section.reason}
                </Notice>
              ),
          )}
          <nav className="tabs" aria-label="Assessment">
            {Object.entries(VIEWS).map(([path, label]) => (
              <NavLink key={path} to={home + path} end={!path}>
                {label}
              </NavLink>
            ))}
          </nav>
          <Suspense fallback={<Loading />}>
            <Outlet context={{ assessment, home, isLatest } satisfies Current} />
          </Suspense>
        </>
      )}
    </Loaded>
  );
}

function Revision({ summary }: { summary: AssessmentSummary }) {
  const { id, vessel, revision, edition, date, createdBy, outcome, state, follows } = summary;
  const latest = useQuery(resource<Paged<AssessmentSummary>>(`${apiPathOf(id)}/revisions?limit=1`)).data
    ?.items[0];
  const isLatest = !latest || latest.id === id;
  const maySubmit = useMaySubmit();
  const rulebook = useRulebook();
  const about = [
    labelOf(vessel.type),
    vessel.eni && `ENI ${vessel.eni}`,
    `Revision ${revision}`,
    editionName(rulebook, edition),
    `Assessed as of ${date}`,
    createdBy.name,
  ];
  const revise = maySubmit && isLatest && (
    <Link className="button" to={revisionAddress(id)}>
      Edit the dossier
    </Link>
  );
  return (
    <Page title={vessel.name} about={about.filter(Boolean).join(' · ')} actions={revise}>
      {!isLatest && (
        <Notice tone="needs-review">
          This revision has been superseded.{' '}
          <Link to={`/assessments/${latest.id}`}>Open revision {latest.revision}</Link>
        </Notice>
      )}
      {outcome ? (
        <Result summary={summary} isLatest={isLatest} />
      ) : (
        <JobProgress job={apiPathOf(id)} summary={summary} />
      )}
      {state === 'cancelled' && (
        <p>
          This revision has no findings. Edit its dossier to assess it again.{' '}
          {follows && <Link to={`/assessments/${follows}`}>Open the revision before</Link>}
        </p>
      )}
    </Page>
  );
}

export function AssessmentPage() {
  const { id = '' } = useParams();
  return (
    <Loaded query={useProgress<AssessmentSummary>(apiPathOf(id))}>
      {(summary) => <Revision key={id} summary={summary} />}
    </Loaded>
  );
}

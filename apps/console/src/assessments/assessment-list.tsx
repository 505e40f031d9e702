import { OUTCOME_LABELS, VERDICT_LABELS } from '@riverworthy/figures';
import { Link } from 'react-router';
import { usePages } from '../api/queries';
import type { AssessmentSummary } from '../api/answers';
import { isOpen } from '../api/types';
import { useMaySubmit } from '../session/me';
import { OutcomeBadge } from '../ui/badges';
import { MorePages, SearchBox, Select } from '../ui/controls';
import { Page } from '../ui/page';
import { Empty, Loaded } from '../ui/states';
import { type Column, Table } from '../ui/table';
import { useAddress } from '../ui/use-address';
import { labelOf, timeOf } from '../ui/words';

export const SUMMARY_COLUMNS: Column<AssessmentSummary>[] = [
  { head: 'Outcome', cell: (summary) => <OutcomeBadge of={summary} /> },
  ...(['fail', 'needs-review', 'missing-data'] as const).map((verdict) => ({
    head: VERDICT_LABELS[verdict],
    isNumeric: true,
    cell: ({ counts }: AssessmentSummary) => counts?.[verdict],
  })),
  {
    head: 'Submitted',
    cell: ({ createdAt, createdBy }) => (
      <>
        <time>{timeOf(createdAt)}</time>
        <small>{createdBy.name}</small>
      </>
    ),
  },
];

const COLUMNS: Column<AssessmentSummary>[] = [
  {
    head: 'Vessel',
    cell: ({ id, vessel }) => (
      <>
        <Link to={`/assessments/${id}`}>{vessel.name}</Link>
        <small>{[labelOf(vessel.type), vessel.eni].filter(Boolean).join(' · ')}</small>
      </>
    ),
  },
  { head: 'Revision', isNumeric: true, cell: ({ revision }) => revision },
  ...SUMMARY_COLUMNS,
];

export function AssessmentList() {
  const [{ vessel, outcome }, change] = useAddress();
  const query = usePages<AssessmentSummary>('/v1/assessments', { vessel, outcome }, isOpen);
  const maySubmit = useMaySubmit();
  const start = maySubmit && (
    <Link className="button primary" to="/new">
      New assessment
    </Link>
  );
  return (
    <Page title="Assessments" actions={start}>
      <div className="row">
        <SearchBox label="Vessel name or ENI" value={vessel} onChange={(text) => change({ vessel: text })} />
        <Select
          label="Outcome"
          value={outcome}
          options={[['', 'Any'], ...Object.entries(OUTCOME_LABELS)]}
          onChange={(chosen) => change({ outcome: chosen })}
        />
      </div>
      <Loaded query={query}>
        {(rows) =>
          rows.length ? (
            <Table label="Assessments" columns={COLUMNS} rows={rows} rowsAtOnce={Infinity} />
          ) : vessel || outcome ? (
            <Empty>No assessment matches.</Empty>
          ) : (
            <Empty>
              There are no assessments yet.{' '}
              {maySubmit && <Link to="/new">Start from an example or your own files</Link>}
            </Empty>
          )
        }
      </Loaded>
      <MorePages query={query} />
    </Page>
  );
}

import { Link } from 'react-router';
import { usePages } from '../api/queries';
import type { AssessmentSummary } from '../api/answers';
import { isOpen } from '../api/types';
import { MorePages, Select } from '../ui/controls';
import { Card } from '../ui/page';
import { Empty, Loaded } from '../ui/states';
import { type Column, Table } from '../ui/table';
import { useAddress } from '../ui/use-address';
import { SUMMARY_COLUMNS } from './assessment-list';
import { Changes } from './changes';
import { apiPathOf, useCurrent } from './current';

function Compared({ revisions }: { revisions: AssessmentSummary[] }) {
  const { assessment } = useCurrent();
  const earlier = revisions.filter(({ revision, outcome }) => outcome && revision < assessment.revision);
  const [{ since = earlier.at(0)?.id }, change] = useAddress();
  if (!since) return <Empty>There is no earlier revision to compare with.</Empty>;
  return (
    <Card title={`What changed in revision ${assessment.revision}`}>
      <Select
        label="Since"
        value={since}
        options={earlier.map(({ id, revision }) => [id, `Revision ${revision}`])}
        onChange={(id) => change({ since: id })}
      />
      <Changes path={`${apiPathOf(assessment.id)}/changes-since/${encodeURIComponent(since)}`} />
    </Card>
  );
}

export function Revisions() {
  const { id: shown } = useCurrent().assessment;
  const query = usePages<AssessmentSummary>(`${apiPathOf(shown)}/revisions`, {}, isOpen);
  const name: Column<AssessmentSummary> = {
    head: 'Revision',
    cell: ({ id, revision }) =>
      id === shown ? (
        <b>Revision {revision} (shown)</b>
      ) : (
        <Link to={`/assessments/${id}/revisions`}>Revision {revision}</Link>
      ),
  };
  return (
    <Loaded query={query}>
      {(revisions) => (
        <>
          <Table label="Revisions" rows={revisions} columns={[name, ...SUMMARY_COLUMNS]} rowsAtOnce={10} />
          <MorePages query={query} />
          <Compared revisions={revisions} />
        </>
      )}
    </Loaded>
  );
}

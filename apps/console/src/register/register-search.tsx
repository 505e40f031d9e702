import type { Vessel } from '@riverworthy/register/api';
import { Link } from 'react-router';
import { usePages } from '../api/queries';
import { useRole } from '../session/me';
import { MorePages, SearchBox } from '../ui/controls';
import { Page } from '../ui/page';
import { Empty, Loaded } from '../ui/states';
import { type Column, Table } from '../ui/table';
import { useAddress } from '../ui/use-address';

const COLUMNS: Column<Vessel>[] = [
  { head: 'ENI', cell: ({ eni }) => <Link to={`/register/${eni}`}>{eni}</Link> },
  {
    head: 'Name',
    cell: ({ particulars: { name, withdrawn }, formerNames }) => (
      <>
        {name} {withdrawn && '(withdrawn)'}
        {formerNames.length > 0 && <small>formerly {formerNames.join(', ')}</small>}
      </>
    ),
  },
  { head: 'Type', cell: ({ particulars }) => particulars.type },
  { head: 'Length (m)', isNumeric: true, cell: ({ particulars }) => particulars.lengthOverall },
  { head: 'Breadth (m)', isNumeric: true, cell: ({ particulars }) => particulars.breadthOverall },
  { head: 'Assigned in', cell: ({ state }) => state },
  { head: 'Certificate expires', cell: ({ particulars }) => particulars.certificateExpiry },
];

export function RegisterSearch() {
  const [{ q, expiresTo }, change] = useAddress();
  const query = usePages<Vessel>('/v1/register/vessels', { q, expiresTo });
  const assign = useRole('registrar') && (
    <Link className="button primary" to="/register/assign">
      Assign a number
    </Link>
  );
  return (
    <Page title="ENI register" actions={assign}>
      <div className="row">
        <SearchBox label="Number, name or former name" value={q} onChange={(text) => change({ q: text })} />
        <label className="inline">
          Certificate expires by
          <input
            type="date"
            defaultValue={expiresTo}
            onChange={({ target }) => change({ expiresTo: target.value })}
          />
        </label>
      </div>
      <Loaded query={query}>
        {(rows) =>
          rows.length ? (
            <Table label="Vessels" columns={COLUMNS} rows={rows} rowsAtOnce={Infinity} />
          ) : (
            <Empty>
              {(q ?? expiresTo) ? 'No vessel here matches.' : 'The register is empty.'}{' '}
              {q && /^\d{8}$/.test(q) && <Link to={`/register/${q}`}>Ask the authority of {q}</Link>}
            </Empty>
          )
        }
      </Loaded>
      <MorePages query={query} />
    </Page>
  );
}

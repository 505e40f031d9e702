import { shapeAt } from '@riverworthy/dossier';
import { counted, distinct, groupBy } from '@riverworthy/figures';
import { Link } from 'react-router';
import { address } from '../api/client';
import { awaitsAttestation, missingFields } from '../findings/records';
import { keysOf } from '../form/tree';
import { Empty, Notice } from '../ui/states';
import { Table } from '../ui/table';
import { useCurrent } from './current';
import { FieldLink } from './field-link';

export function MissingData() {
  const { assessment, home } = useCurrent();
  const open = assessment.findings.filter(({ verdict }) => verdict === 'missing-data');
  const gaps = open.flatMap((finding) => missingFields(finding).map((path) => ({ path, finding })));
  const fields = [...groupBy(gaps, ({ path }) => path)]
    .map(([path, all]) => ({
      path,
      count: all.length,
      provisions: distinct(all.map(({ finding }) => finding.provision)),
    }))
    .sort((a, b) => b.count - a.count);
  const toAttest = open.filter(awaitsAttestation).length;
  return (
    <>
      {toAttest > 0 && (
        <Notice>
          <Link to={address(home, { show: 'to-attest' })}>{counted(toAttest, 'finding')} to attest</Link>,
          which takes a surveyor.
        </Notice>
      )}
      {fields.length === 0 ? (
        <Empty>No finding waits for a field of the dossier.</Empty>
      ) : (
        <Table
          label="Fields to fill in"
          rows={fields}
          columns={[
            { head: 'Field to fill in', cell: ({ path }) => <FieldLink path={path} /> },
            { head: 'What it is', cell: ({ path }) => shapeAt(keysOf(path))?.description },
            {
              head: 'Findings that wait',
              isNumeric: true,
              cell: ({ path, count }) => (
                <Link className="whole" to={address(home, { q: path })}>
                  {counted(count, 'finding')}
                </Link>
              ),
            },
            {
              head: 'Provisions',
              cell: ({ provisions }) => (
                <span className="whole">
                  {provisions[0]}
                  {provisions.length > 1 && ` and ${provisions.length - 1} more`}
                </span>
              ),
            },
          ]}
        />
      )}
    </>
  );
}

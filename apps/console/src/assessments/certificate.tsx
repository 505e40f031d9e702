import { aspectOf, basisInWords, isWhollyCompliant } from '@riverworthy/figures';
import { formatNumber, withUnit } from '@riverworthy/working';
import { Card, Facts } from '../ui/page';
import { Empty, Notice } from '../ui/states';
import { Table } from '../ui/table';
import { labelOf } from '../ui/words';
import { useCurrent } from './current';

export function Certificate() {
  const { assessment } = useCurrent();
  const { entries, findings, dossierHash, files, programVersion } = assessment;
  const waived = findings.filter(({ verdict }) => verdict === 'waived');
  return (
    <>
      <Card title="Entries for the certificate">
        {!isWhollyCompliant(assessment) && (
          <Notice tone="needs-review">
            These are provisional until the vessel is compliant under every service’s rules.
          </Notice>
        )}
        {entries.length === 0 ? (
          <Empty>The dossier does not yet hold enough for any entry.</Empty>
        ) : (
          <Table
            label="Entries"
            rows={entries}
            columns={[
              { head: 'Entry', cell: ({ name }) => labelOf(name) },
              {
                head: 'Value',
                cell: ({ value, unit }) =>
                  withUnit(typeof value === 'number' ? formatNumber(value) : value, unit),
              },
              { head: 'Provision', cell: ({ provision }) => provision },
            ]}
          />
        )}
      </Card>
      {waived.length > 0 && (
        <Card title="Derogations">
          <Table
            label="Derogations"
            rows={waived}
            columns={[
              { head: 'Provision', cell: ({ provision }) => provision },
              {
                head: 'Requirement',
                cell: (finding) => [finding.title, aspectOf(finding)].filter(Boolean).join(': '),
              },
              { head: 'Basis', cell: ({ basis }) => basis && basisInWords(basis) },
            ]}
          />
        </Card>
      )}
      <Card title="What was assessed">
        <Facts
          facts={[
            ['Program version', programVersion],
            ...Object.entries({ Dossier: dossierHash, ...files }).map(([name, hash]): [string, string] => [
              `${name}, SHA-256`,
              hash,
            ]),
          ]}
        />
      </Card>
    </>
  );
}

import {
  aspectOf,
  basisInWords,
  comparisonInWords,
  counted,
  editionName,
  outcomeShown,
  servicesInWords,
} from '@riverworthy/figures';
import type { Finding } from '@riverworthy/rulebook';
import { useQuery } from '@tanstack/react-query';
import type { Comparison } from '../api/answers';
import { fixed } from '../api/queries';
import { Badge } from '../ui/badges';
import { Facts } from '../ui/page';
import { Loaded } from '../ui/states';
import { type Column, Table } from '../ui/table';
import { valueInWords } from '../ui/words';
import { useCurrent } from './current';

const EFFECTS = { worse: '▼ Worse', better: '▲ Better', neutral: 'Neither' };
const WORST_FIRST = Object.keys(EFFECTS);

function Side({ finding }: { finding?: Finding }) {
  if (!finding) return <span className="quiet">No such finding</span>;
  return (
    <>
      <Badge verdict={finding.verdict} />
      <small>{comparisonInWords(finding)}</small>
      <small>{finding.basis && basisInWords(finding.basis)}</small>
    </>
  );
}

const FINDING_COLUMNS: Column<Comparison['findings'][number]>[] = [
  { head: 'Effect', cell: ({ effect }) => <span className="whole">{EFFECTS[effect]}</span> },
  { head: 'Provision', cell: ({ provision }) => <span className="whole">{provision}</span> },
  {
    head: 'Requirement',
    cell: (change) => (
      <>
        {change.title}
        <small>{aspectOf(change)}</small>
      </>
    ),
  },
  { head: 'Before', cell: ({ before }) => <Side finding={before} /> },
  { head: 'After', cell: ({ after }) => <Side finding={after} /> },
];

function Values({ label, changes }: { label: string; changes: Comparison['dossier'] }) {
  if (!changes.length) return null;
  const columns: Column<Comparison['dossier'][number]>[] = [
    { head: label, cell: ({ path }) => <code>{path}</code> },
    { head: 'Before', cell: ({ before }) => valueInWords(before) },
    { head: 'After', cell: ({ after }) => valueInWords(after) },
  ];
  return <Table label={label} rows={changes} columns={columns} rowsAtOnce={25} />;
}

const shift = (before: string, after: string) => before !== after && `${before} → ${after}`;

export function Changes({ path }: { path: string }) {
  const { rulebook } = useCurrent().assessment;
  return (
    <Loaded query={useQuery(fixed<Comparison>(path))}>
      {({ before, after, dossier, files, findings, entries, unchanged }) => (
        <>
          <Facts
            facts={[
              ['Outcome', shift(outcomeShown(before).words, outcomeShown(after).words) || 'The same'],
              ['Not compared', servicesInWords([...new Set([...before.notAssessed, ...after.notAssessed])])],
              ['Findings', `${findings.length} changed, ${unchanged} the same`],
              ['Dossier', counted(dossier.length, 'change')],
              ['Files with new content', files.join(', ')],
              ['Edition', shift(editionName(rulebook, before.edition), editionName(rulebook, after.edition))],
              ['Assessment date', shift(before.date, after.date)],
              ['Program version', shift(before.programVersion, after.programVersion)],
            ]}
          />
          <Values label="Dossier field" changes={dossier} />
          <Values label="Certificate entry" changes={entries} />
          {findings.length > 0 && (
            <Table
              label="Changed findings"
              columns={FINDING_COLUMNS}
              rows={findings.toSorted(
                (a, b) => WORST_FIRST.indexOf(a.effect) - WORST_FIRST.indexOf(b.effect),
              )}
            />
          )}
        </>
      )}
    </Loaded>
  );
}

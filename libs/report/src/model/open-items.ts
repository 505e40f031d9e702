import { SERVICE_LABELS, counted, groupBy } from '@riverworthy/figures';
import type { Assessment, Finding, Verdict } from '@riverworthy/rulebook';
import type { Block, Line } from '../document';
import { code, column, headed, lines, paragraph, quiet, row, strong, table, working } from './blocks';
import { findingTable, isAttestationPath, stepsOf } from './finding-table';
import { type References, provisionsOf } from './references';

// A yes or a no means little without the statement that it answers.
const workingOf = (finding: Finding): Line[] =>
  typeof finding.required === 'string' ? lines(...stepsOf(finding).map(working)) : [];

/** One row for all the fields that the same provisions wait for. */
function dataToAdd(findings: Finding[]): Block[] {
  const gaps = findings.flatMap((finding) =>
    (finding.missing ?? []).filter((path) => !isAttestationPath(path)).map((path) => ({ path, finding })),
  );
  const inOrder = gaps.toSorted((a, b) => a.path.localeCompare(b.path, 'en', { numeric: true }));
  const fields = [...groupBy(inOrder, ({ path }) => path)].map(([path, some]) => ({
    path,
    provisions: provisionsOf(some.map(({ finding }) => finding)),
  }));
  const rows = [...groupBy(fields, ({ provisions }) => provisions)].map(([provisions, some]) =>
    row(code(some.map(({ path }) => path).join(', ')), quiet(provisions)),
  );
  return headed(
    'Data to add',
    table([column('Dossier fields', 50), column('Needed for', 50)], rows),
    counted(fields.length, 'field'),
  );
}

/** All that stands between the vessel and a compliant outcome. */
export function openItemBlocks({ findings, sections }: Assessment, references: References): Block[] {
  const having = (verdict: Verdict) => findings.filter((finding) => finding.verdict === verdict);
  const group = (
    title: string,
    some: Finding[],
    blocks = findingTable(some, { references, all: findings, workingOf }),
  ) => headed(title, some.length ? blocks : [], counted(some.length, 'finding'));
  const failed = sections.flatMap((section) =>
    section.state === 'failed' ? row(strong(SERVICE_LABELS[section.service]), section.reason) : [],
  );
  const missing = having('missing-data');
  const unattested = missing.filter((finding) => finding.missing?.some(isAttestationPath));
  const blocks = [
    ...headed('Rules that could not be applied', table([column('Rules', 25), column('Why', 75)], failed)),
    ...group('Failures', having('fail')),
    ...group('To be reviewed', having('needs-review')),
    ...dataToAdd(missing),
    ...group('To be attested', unattested, table([column('Provisions', 1)], [row(provisionsOf(unattested))])),
    ...group(
      'Otherwise undecided',
      missing.filter((finding) => !finding.missing?.length),
    ),
  ];
  return blocks.length ? blocks : paragraph('No finding fails, and none is open.');
}

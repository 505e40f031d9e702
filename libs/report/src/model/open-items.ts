import { SERVICE_LABELS, counted, groupBy } from '@riverworthy/figures';
import type { Assessment, Finding, Verdict } from '@riverworthy/rulebook';
import type { Block } from '../document';
import { code, column, headed, paragraph, quiet, row, strong, table } from './blocks';
import { FINDING_COLUMNS, findingRow, isAttestationPath, remarks, workingOf } from './findings';
import { type References, provisionsOf } from './references';

const listed = (findings: Finding[], references: References): Block[] =>
  table(
    FINDING_COLUMNS,
    findings.map((finding, i) => ({
      ...findingRow(finding, references, findings[i - 1]),
      // A yes or a no means little without the statement that it answers.
      detail: [
        ...(typeof finding.required === 'string' ? workingOf(finding) : []),
        ...remarks(finding, references),
      ],
    })),
  );

/** One row for all the fields that the same provisions wait for. */
function dataToAdd(findings: Finding[]): Block[] {
  const gaps = findings.flatMap((finding) =>
    (finding.missing ?? []).filter((path) => !isAttestationPath(path)).map((path) => ({ path, finding })),
  );
  const fields = [...groupBy(gaps, ({ path }) => path)].map(([path, some]) => ({
    path,
    provisions: provisionsOf(some.map(({ finding }) => finding)),
  }));
  const rows = [...groupBy(fields, ({ provisions }) => provisions)].map(([provisions, some]) =>
    row(code(some.map(({ path }) => path).join(', ')), quiet(provisions)),
  );
  return headed(
    'Data to add',
    table([column('Dossier fields', 55), column('Needed for', 45)], rows),
    counted(fields.length, 'field'),
  );
}

/** All that stands between the vessel and a compliant outcome. */
export function openItemBlocks({ findings, sections }: Assessment, references: References): Block[] {
  const having = (verdict: Verdict) => findings.filter((finding) => finding.verdict === verdict);
  const group = (title: string, some: Finding[], blocks = listed(some, references)) =>
    headed(title, some.length ? blocks : [], counted(some.length, 'finding'));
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
    ...group('To be attested', unattested, paragraph(provisionsOf(unattested))),
    ...group(
      'Otherwise undecided',
      missing.filter((finding) => !finding.missing?.length),
    ),
  ];
  return blocks.length ? blocks : paragraph('No finding fails, and none is open.');
}

import {
  aspectOf,
  basisInWords,
  capitalised,
  comparisonOf,
  counted,
  groupBy,
  quantityInWords,
  stepInWords,
} from '@riverworthy/figures';
import { CHAPTERS, type Finding, chapterOf } from '@riverworthy/rulebook';
import type { Block, Cell, Line, Row } from '../document';
import {
  cell,
  column,
  figureColumn,
  headed,
  lines,
  quiet,
  row,
  sentences,
  strong,
  table,
  verdictLine,
  working,
} from './blocks';
import { type References, provisionsOf } from './references';

export const FINDING_COLUMNS = [
  column('Provision', 13),
  column('Requirement', 36),
  figureColumn('Required', 13),
  figureColumn('Actual', 12),
  figureColumn('Margin', 11),
  column('Verdict', 15),
];

export const isAttestationPath = (path: string): boolean => path.startsWith('attestations.');

function figureCells(finding: Finding, references: References): Cell[] {
  const { basis, missing = [] } = finding;
  const { required, actual, margin } = comparisonOf(finding);
  if (required !== undefined || actual !== undefined) return [cell(required), cell(actual), cell(margin)];
  const awaited = missing.some(isAttestationPath) ? 'To be attested' : undefined;
  return [
    { ...cell(quiet(basis?.kind === 'attestation' ? references.attestation(basis) : awaited)), span: 3 },
  ];
}

/** The quantity is left out where the title says it already. */
function aspectBeyondTitle({ title, quantity, subject }: Finding): string {
  const said = title.toLowerCase().split(/\W+/);
  const isSaid = quantityInWords(quantity ?? '')
    .toLowerCase()
    .split(' ')
    .every((word) => said.includes(word) || said.includes(`${word}s`));
  return isSaid ? (subject ?? '') : capitalised(aspectOf({ quantity, subject }));
}

/** A finding on one row. One that continues the rule above it does not repeat the title. */
export function findingRow(finding: Finding, references: References, above?: Finding): Row {
  const { provision, formerProvision, title, verdict } = finding;
  const aspect = aspectBeyondTitle(finding);
  const continues = above?.provision === provision && above.title === title && aspect !== '';
  const place = continues
    ? cell(quiet(provision))
    : cell(strong(provision), quiet(formerProvision && `was ${formerProvision}`));
  const heading = finding.method === 'computed' ? strong(title) : title;
  const requirement = continues ? cell(aspect) : cell(heading, aspect);
  return { ...row(place, requirement, ...figureCells(finding, references), verdictLine(verdict)), continues };
}

/** What a reader needs beside the figures: the note, who decided, and what would settle the finding. */
export function remarks(finding: Finding, references: References): Line[] {
  const { basis, verdict, missing = [], waivableUnder, required, actual } = finding;
  const data = missing.filter((path) => !isAttestationPath(path));
  const isCitedInRow =
    basis?.kind === 'attestation' && verdict === 'pass' && (required ?? actual) === undefined;
  return lines(
    basis && !isCitedInRow ? basisInWords(basis) : undefined,
    quiet(
      sentences(
        references.note(finding),
        data.length > 0 && `Missing: ${data.join(', ')}.`,
        waivableUnder && `The authority may waive this under ${waivableUnder.join(' or ')}.`,
      ),
    ),
  );
}

export const workingOf = (finding: Finding): Line[] =>
  lines(...(finding.working ?? []).map((step) => working(stepInWords(step))));

function notApplicable(findings: Finding[]): Block[] {
  const rows = [...groupBy(findings, ({ note }) => note)].map(([note, some]) =>
    row(note ?? 'No reason is given.', quiet(provisionsOf(some))),
  );
  const blocks = table([column('Why', 40), column('Provisions', 60)], rows);
  return rows.length
    ? [{ kind: 'folded', summary: `Not applicable: ${counted(findings.length, 'finding')}`, blocks }]
    : [];
}

const chapterHeading = (chapter: string): string =>
  [chapter.startsWith('A') ? `Appendix ${chapter.slice(1)}` : `Chapter ${chapter}`, CHAPTERS[chapter]]
    .filter(Boolean)
    .join(': ');

/** Every finding with its working, by chapter. */
export function findingBlocks(findings: Finding[], references: References): Block[] {
  return [...groupBy(findings, ({ provision }) => chapterOf(provision))].flatMap(([chapter, all]) => {
    const applied = all.filter(({ verdict }) => verdict !== 'not-applicable');
    const rows = applied.map((finding, i) => ({
      ...findingRow(finding, references, applied[i - 1]),
      detail: [...workingOf(finding), ...remarks(finding, references)],
    }));
    return headed(chapterHeading(chapter), [
      ...table(FINDING_COLUMNS, rows),
      ...notApplicable(all.filter(({ verdict }) => verdict === 'not-applicable')),
    ]);
  });
}

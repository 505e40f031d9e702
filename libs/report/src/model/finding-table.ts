import {
  aspectOf,
  basisInWords,
  capitalised,
  comparisonOf,
  distinct,
  groupBy,
  quantityInWords,
  stepInWords,
} from '@riverworthy/figures';
import type { Finding } from '@riverworthy/rulebook';
import type { Block, Cell, Line, Row } from '../document';
import {
  cell,
  column,
  figureColumn,
  lines,
  quiet,
  row,
  sentences,
  strong,
  table,
  verdictLine,
} from './blocks';
import type { References } from './references';

const COLUMNS = [
  column('Provision', 12.5),
  column('Requirement', 35),
  figureColumn('Required', 13),
  figureColumn('Actual', 12),
  figureColumn('Margin', 13.5),
  column('Verdict', 14),
];

export const isAttestationPath = (path: string): boolean => path.startsWith('attestations.');

/** The requirement and its figures. Without figures, the requirement takes their room. */
function middleCells(finding: Finding, requirement: Cell, references: References): Cell[] {
  const { basis, missing = [] } = finding;
  const { required, actual, margin } = comparisonOf(finding);
  if (required !== undefined || actual !== undefined)
    return [requirement, cell(required), cell(actual), cell(margin)];
  const awaited = missing.some(isAttestationPath) ? 'To be attested' : undefined;
  const cited = basis?.kind === 'attestation' ? references.attestation(basis) : awaited;
  return cited
    ? [
        { ...requirement, span: 2 },
        { ...cell(quiet(cited)), span: 2 },
      ]
    : [{ ...requirement, span: 4 }];
}

export function titleNamesQuantity({ title, quantity = '' }: Finding): boolean {
  const said = title.toLowerCase().replace('over all', 'overall').split(/\W+/);
  return quantityInWords(quantity)
    .toLowerCase()
    .split(/\W+/)
    .every((word) => said.includes(word) || said.includes(`${word}s`));
}

/** What a reader needs beside the figures: who decided, the note, and what the finding still needs. */
function remarks(finding: Finding, note: string): Line[] {
  const { basis, verdict, missing = [], waivableUnder, required, actual } = finding;
  const data = missing.filter((path) => !isAttestationPath(path));
  const isCitedInRow =
    basis?.kind === 'attestation' && verdict === 'pass' && (required ?? actual) === undefined;
  return lines(
    basis && !isCitedInRow ? basisInWords(basis) : undefined,
    quiet(
      sentences(
        note,
        data.length > 0 && `Missing: ${data.join(', ')}.`,
        waivableUnder && `The authority may waive this under ${waivableUnder.join(' or ')}.`,
      ),
    ),
  );
}

/** A step that only repeats the required word adds nothing to the row. */
export const stepsOf = ({ working = [], required }: Finding): string[] =>
  working.filter(({ formula }) => formula !== `Required: ${required}`).map(stepInWords);

interface Listing {
  references: References;
  /** Holds every finding of the rules listed, shown or not. */
  all: Finding[];
  workingOf: (finding: Finding) => Line[];
}

/** A row for each finding. One that continues the rule above it repeats neither title nor reading. */
export function findingTable(findings: Finding[], { references, all, workingOf }: Listing): Block[] {
  const quantities = new Map(
    [...groupBy(all, ({ rule }) => rule)].map(([rule, some]) => [
      rule,
      distinct(some.map(({ quantity }) => quantity)).length,
    ]),
  );
  const rows = findings.map((finding, i): Row => {
    const { rule, provision, formerProvision, title, subject = '', method, verdict } = finding;
    const isPlain = quantities.get(rule) === 1 && titleNamesQuantity(finding);
    const aspect = isPlain || !finding.quantity ? subject : capitalised(aspectOf(finding));
    const continues = i > 0 && findings[i - 1].rule === rule && aspect !== '';
    const place = continues
      ? cell(quiet(provision))
      : cell(strong(provision), quiet(formerProvision && `was ${formerProvision}`));
    const requirement = continues
      ? cell(aspect)
      : cell(method === 'computed' ? strong(title) : title, aspect);
    const note = sentences(references.noteOn(finding), !continues && references.readingsCited(finding));
    return {
      ...row(place, ...middleCells(finding, requirement, references), verdictLine(verdict)),
      detail: [...workingOf(finding), ...remarks(finding, note)],
      continues,
    };
  });
  return table(COLUMNS, rows);
}

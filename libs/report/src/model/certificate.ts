import {
  aspectOf,
  capitalised,
  comparisonInWords,
  isWhollyCompliant,
  quantityInWords,
} from '@riverworthy/figures';
import type { Assessment, CertificateEntry } from '@riverworthy/rulebook';
import { formatNumber, withUnit } from '@riverworthy/working';
import type { Block } from '../document';
import { cell, column, headed, paragraph, quiet, row, strong, table } from './blocks';
import { titleNamesQuantity } from './finding-table';

const entryRow = ({ name, value, unit, provision, upperLimit }: CertificateEntry) => {
  const figure = withUnit(typeof value === 'number' ? formatNumber(value) : value, unit);
  const words = /\s/.test(name) ? name : quantityInWords(name);
  return row(capitalised(words), strong(upperLimit ? `at most ${figure}` : figure), provision);
};

export function caveatOn(assessment: Assessment): string | undefined {
  const { outcome } = assessment;
  if (isWhollyCompliant(assessment)) return undefined;
  const why = outcome === 'compliant' ? 'Some rules were not applied' : `The outcome is ${outcome}`;
  return `${why}, so these entries are provisional.`;
}

export function certificateBlocks(assessment: Assessment): Block[] {
  const { entries, findings } = assessment;
  const derogations = findings
    .filter(({ verdict }) => verdict === 'waived')
    .map((finding) => {
      const { provision, title, basis } = finding;
      const granted = cell(basis && `${basis.by}, ${basis.date}`, quiet(basis?.evidence));
      const waived = cell(
        title,
        quiet(titleNamesQuantity(finding) ? finding.subject : capitalised(aspectOf(finding))),
        quiet(capitalised(comparisonInWords(finding))),
      );
      return row(strong(provision), waived, basis?.under, granted);
    });
  return [
    ...paragraph(
      entries.length ? strong(caveatOn(assessment)) : 'The findings give no figures for the certificate.',
    ),
    ...table([column('Entry', 42), column('Value', 43), column('Provision', 15)], entries.map(entryRow)),
    ...headed('Derogations', [
      ...paragraph(derogations.length ? undefined : 'No finding rests on a derogation.'),
      ...table(
        [
          column('Provision', 13),
          column('Requirement waived', 40),
          column('Under', 12),
          column('Granted by', 35),
        ],
        derogations,
      ),
    ]),
  ];
}

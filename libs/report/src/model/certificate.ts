import { aspectOf, capitalised, comparisonInWords, quantityInWords } from '@riverworthy/figures';
import { type Assessment, type CertificateEntry, formatNumber, withUnit } from '@riverworthy/rulebook';
import type { Block } from '../document';
import { cell, column, headed, paragraph, quiet, row, strong, table } from './blocks';

const entryRow = ({ name, value, unit, provision, upperLimit }: CertificateEntry) => {
  const figure = withUnit(typeof value === 'number' ? formatNumber(value) : value, unit);
  const words = /\s/.test(name) ? name : quantityInWords(name);
  return row(capitalised(words), strong(upperLimit ? `at most ${figure}` : figure), provision);
};

export function certificateBlocks({ entries, findings, outcome }: Assessment): Block[] {
  const derogations = findings
    .filter(({ verdict }) => verdict === 'waived')
    .map((finding) => {
      const { provision, title, basis } = finding;
      const granted = cell(basis && `${basis.by}, ${basis.date}`, quiet(basis?.evidence));
      const waived = cell(
        title,
        quiet(capitalised(aspectOf(finding))),
        quiet(capitalised(comparisonInWords(finding))),
      );
      return row(strong(provision), waived, basis?.under, granted);
    });
  const caveat = `The outcome is ${outcome}, so these entries are provisional.`;
  return [
    ...paragraph(entries.length && outcome !== 'compliant' ? strong(caveat) : undefined),
    ...paragraph(entries.length ? undefined : 'The findings give no figures for the certificate.'),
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

import { basisInWords, distinct, groupBy } from '@riverworthy/figures';
import type { Assessment, Basis, Finding } from '@riverworthy/rulebook';
import type { Block } from '../document';
import { cell, column, quiet, row, sentences, strong, table } from './blocks';

export const provisionsOf = (findings: readonly Finding[]): string =>
  distinct(findings.map(({ provision }) => provision)).join(', ');

/** Readings and attestations each serve many findings, so a report gives them once and cites them by number. */
export class References {
  private readonly records: Map<string, { number: string; findings: Finding[] }>;
  private readonly readings: (Assessment['readings'][number] & { number: string })[];

  constructor({ findings, readings }: Assessment) {
    const attested = groupBy(findings, ({ basis }) => basis?.kind === 'attestation' && basisInWords(basis));
    const groups = [...attested].flatMap(([words, some]) => (words ? { words, some } : []));
    this.records = new Map(
      groups.map(({ words, some }, i) => [words, { number: `A${i + 1}`, findings: some }]),
    );
    this.readings = readings.map((reading, i) => ({ ...reading, number: `R${i + 1}` }));
  }

  attestation(basis: Basis): string {
    return `Attestation ${this.records.get(basisInWords(basis))?.number}`;
  }

  private readingsOf({ rule }: Finding) {
    return this.readings.filter(({ rules }) => rules.includes(rule));
  }

  /** The note, less the readings, which the report gives in their own place. */
  noteOn(finding: Finding): string {
    return this.readingsOf(finding)
      .reduce((rest, { reading }) => rest.replace(reading, ''), finding.note ?? '')
      .trim();
  }

  readingsCited(finding: Finding): string {
    return sentences(...this.readingsOf(finding).map(({ number }) => `See reading ${number}.`));
  }

  attestationTable(): Block[] {
    return table(
      [
        column('No.', 6),
        column('By', 20),
        column('Date', 11),
        column('Evidence, and the provisions that rest on it', 63),
      ],
      [...this.records.values()].map(({ number, findings }) => {
        const { basis } = findings[0];
        return row(
          strong(number),
          basis?.by,
          basis?.date,
          cell(basis?.evidence, quiet(provisionsOf(findings))),
        );
      }),
    );
  }

  readingTable(): Block[] {
    return table(
      [column('No.', 6), column('Provisions', 20), column('How Riverworthy reads the text', 74)],
      this.readings.map(({ number, provisions, reading }) =>
        row(strong(number), provisions.join(', '), reading),
      ),
    );
  }
}

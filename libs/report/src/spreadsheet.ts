import { basisInWords, editionName, outcomeShown, stepInWords } from '@riverworthy/figures';
import type { Assessment, Finding } from '@riverworthy/rulebook';
import { type Sheet, type SheetColumn, type SheetRow, writeCsv, writeXlsx } from '@riverworthy/tables';
import { caveatOn } from './model/certificate';

const FIELDS: (SheetColumn & { of: (finding: Finding) => SheetRow[number] })[] = [
  { header: 'Provision', width: 14, text: true, of: ({ provision }) => provision },
  { header: 'Title', width: 44, of: ({ title }) => title },
  { header: 'Subject', width: 22, of: ({ subject }) => subject },
  { header: 'Quantity', width: 22, of: ({ quantity }) => quantity },
  { header: 'Verdict', width: 14, of: ({ verdict }) => verdict },
  { header: 'Relation', width: 10, of: ({ relation }) => relation },
  { header: 'Required', width: 12, of: ({ required }) => required },
  { header: 'Actual', width: 12, of: ({ actual }) => actual },
  { header: 'Margin', width: 12, of: ({ margin }) => margin },
  { header: 'Unit', width: 8, of: ({ unit }) => unit },
  { header: 'Method', width: 11, of: ({ method }) => method },
  { header: 'Working', width: 60, of: ({ working }) => working?.map(stepInWords).join('\n') },
  { header: 'Note', width: 50, of: ({ note }) => note },
  { header: 'Missing', width: 32, of: ({ missing }) => missing?.join(', ') },
  { header: 'Basis', width: 40, of: ({ basis }) => basis && basisInWords(basis) },
  { header: 'Waivable under', width: 16, text: true, of: ({ waivableUnder }) => waivableUnder?.join(', ') },
  { header: 'Former provision', width: 16, text: true, of: ({ formerProvision }) => formerProvision },
  { header: 'Service', width: 20, of: ({ service }) => service },
];

/** A row for every finding, with its numbers unrounded. */
const findingsSheet = ({ findings }: Assessment): Sheet => ({
  name: 'Findings',
  columns: FIELDS,
  rows: findings.map((finding) => FIELDS.map(({ of }) => of(finding))),
});

const summarySheet = (assessment: Assessment): Sheet => ({
  name: 'Assessment',
  columns: [
    { header: 'Item', width: 28 },
    { header: 'Value', width: 100, text: true },
  ],
  rows: [
    ['Vessel', assessment.dossier.vessel.name],
    ['ENI', assessment.dossier.vessel.eni],
    ['Outcome', outcomeShown(assessment).words],
    ['Scope', assessment.scope],
    ...assessment.sections.flatMap((section) =>
      section.state === 'failed' ? [[`Not assessed: ${section.service}`, section.reason]] : [],
    ),
    ['Edition', editionName(assessment.rulebook, assessment.edition)],
    ['Assessed as of', assessment.date],
    ['Program', `Riverworthy ${assessment.programVersion}`],
    ['Dossier, SHA-256', assessment.dossierHash],
  ],
});

const certificateSheet = (assessment: Assessment): Sheet => ({
  name: 'Certificate entries',
  columns: [
    { header: 'Entry', width: 44 },
    { header: 'Value', width: 30 },
    { header: 'Unit' },
    { header: 'Provision', width: 14, text: true },
    { header: 'Note', width: 60 },
  ],
  rows: assessment.entries.map(({ name, value, unit, provision }) => [
    name,
    value,
    unit,
    provision,
    caveatOn(assessment),
  ]),
});

export const renderCsv = (assessment: Assessment): Promise<Uint8Array> => writeCsv(findingsSheet(assessment));

export const renderXlsx = (assessment: Assessment): Promise<Uint8Array> =>
  writeXlsx([findingsSheet, summarySheet, certificateSheet].map((sheet) => sheet(assessment)));

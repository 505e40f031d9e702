import { RULEBOOK } from '@riverworthy/assessment';
import type { Edition } from '@riverworthy/dossier';
import { type Assessment, type Finding, withParents } from '@riverworthy/rulebook';
import type { Sheet, SheetColumn } from '@riverworthy/tables';

export interface ChecklistItem extends Pick<
  Finding,
  | 'rule'
  | 'provision'
  | 'title'
  | 'subject'
  | 'quantity'
  | 'required'
  | 'actual'
  | 'unit'
  | 'reviewCode'
  | 'note'
> {
  /** Other open items that a record on this one answers too, being narrower cases of it. Of decisions, only a fail does so. */
  alsoCovers?: string[];
}

export interface Checklist {
  vessel: string;
  edition: Edition;
  /** What a surveyor has yet to attest. */
  attestations: ChecklistItem[];
  /** What the authority has yet to decide. */
  decisions: ChecklistItem[];
  /** The dossier paths still to fill in. They may bring more to attest. */
  missing: { path: string; provisions: string[] }[];
}

const isRecordPath = (path: string) => path.startsWith('attestations.');

const covers = (wide: Finding, narrow: Finding): boolean =>
  (narrow.verdict === 'needs-review'
    ? wide.rule === narrow.rule
    : withParents(narrow.provision).includes(wide.provision)) &&
  (wide.subject ?? narrow.subject) === narrow.subject &&
  (wide.quantity ?? narrow.quantity) === narrow.quantity;

const labelOf = ({ provision, quantity, subject }: Finding) =>
  [provision, quantity, subject].filter(Boolean).join(' ');

function itemsOf(findings: readonly Finding[]): ChecklistItem[] {
  return findings.map((finding) => {
    const { rule, provision, title, subject, quantity, required, actual, unit, reviewCode, note } = finding;
    const others = findings.filter((other) => other !== finding && covers(finding, other)).map(labelOf);
    return {
      rule,
      provision,
      title,
      subject,
      quantity,
      required,
      actual,
      unit,
      reviewCode,
      note,
      alsoCovers: others.length > 0 ? others : undefined,
    };
  });
}

export function checklistOf({ dossier, edition, findings }: Assessment): Checklist {
  const open = findings.filter(({ verdict }) => verdict === 'missing-data');
  const waiting = new Map<string, Set<string>>();
  for (const { provision, missing = [] } of open)
    for (const path of missing.filter((each) => !isRecordPath(each)))
      waiting.set(path, (waiting.get(path) ?? new Set<string>()).add(provision));
  return {
    vessel: dossier.vessel.name,
    edition,
    attestations: itemsOf(open.filter(({ missing }) => missing?.some(isRecordPath))),
    decisions: itemsOf(findings.filter(({ verdict }) => verdict === 'needs-review')),
    missing: [...waiting].map(([path, provisions]) => ({ path, provisions: [...provisions] })),
  };
}

const ITEM: SheetColumn[] = [
  { header: 'Provision', text: true, width: 15 },
  { header: 'Requirement', width: 55 },
  { header: 'Subject', text: true, width: 18 },
  { header: 'Quantity', width: 18 },
];
const SIGNATURE: SheetColumn[] = [
  { header: 'By', input: true, width: 22 },
  { header: 'Date', input: true, text: true, width: 13 },
  { header: 'Evidence', input: true, text: true, width: 36 },
  { header: 'Edition', text: true },
  { header: 'Guidance', width: 70 },
];

const INSTRUCTIONS = [
  'Fill in the shaded cells of each row that you can answer. Write dates as YYYY-MM-DD. A row without an answer stays open.',
  'Name this file in the dossier: `attestations: FILE.xlsx` for the sheet Attestations, and `decisions: FILE.xlsx` for the sheet Decisions.',
  'A later checklist holds only what is still open, so keep this one and name both: `attestations: [FIRST.xlsx, SECOND.xlsx]`.',
  'Leave the other cells as they are. A decision lapses when its Required, Actual or Review code changes.',
];

/** The sheets of a workbook that a dossier can name once it is filled in. The first alone serves as CSV. */
export function checklistSheets({ vessel, edition, attestations, decisions, missing }: Checklist): Sheet[] {
  const rowOf = (item: ChecklistItem, reach: string, between: (string | number | undefined)[] = []) => {
    const covered = item.alsoCovers && `. ${reach} ${item.alsoCovers.join('; ')}`;
    // A record without an edition holds for the default edition, and for the rules that the editions share.
    return [
      item.provision,
      item.title + (covered ?? ''),
      item.subject,
      item.quantity,
      ...between,
      '',
      '',
      '',
      '',
      edition === RULEBOOK.editions[0].id ? '' : edition,
      item.note,
    ];
  };
  return [
    {
      name: 'Attestations',
      columns: [...ITEM, { header: 'Met', input: true, choices: ['yes', 'no'], width: 8 }, ...SIGNATURE],
      rows: attestations.map((item) =>
        rowOf(item, 'Unless you answer them with no, your answer here also stands for'),
      ),
    },
    {
      name: 'Decisions',
      columns: [
        ...ITEM,
        { header: 'Required' },
        { header: 'Actual' },
        { header: '# Unit' },
        { header: 'Review code', text: true, width: 30 },
        { header: 'Verdict', input: true, choices: ['pass', 'fail'] },
        ...SIGNATURE,
      ],
      rows: decisions.map((item) =>
        rowOf(item, 'A fail here also stands for', [item.required, item.actual, item.unit, item.reviewCode]),
      ),
    },
    {
      name: 'Missing data',
      columns: [
        { header: 'Dossier field', width: 55 },
        { header: 'Needed for', text: true, width: 70 },
      ],
      rows: missing.map(({ path, provisions }) => [path, provisions.join(', ')]),
    },
    {
      name: 'How to use',
      columns: [{ header: `Checklist for ${vessel}`, width: 120 }],
      rows: INSTRUCTIONS.map((line) => [line]),
    },
  ];
}

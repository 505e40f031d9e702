import { aspectOf, groupBy } from '@riverworthy/figures';
import { type Finding, VERDICTS, marginRank } from '@riverworthy/rulebook';
import { matcher } from '../ui/words';
import { awaitsAttestation } from './records';

export interface Entry {
  /** The same in every revision, so that an address keeps its meaning. */
  key: string;
  finding: Finding;
  text: string;
}

export type Line = Entry | { key: string; chapter: string; count: number };

export function entriesOf(findings: Finding[]): Entry[] {
  const seen = new Map<string, number>();
  return findings.map((finding) => {
    const { provision, formerProvision, title, subject, quantity, missing = [], note, basis } = finding;
    const name = [provision, quantity, subject].filter(Boolean).join('~');
    const twins = seen.get(name) ?? 0;
    seen.set(name, twins + 1);
    const text = [
      finding.rule,
      provision,
      formerProvision,
      title,
      aspectOf(finding),
      ...missing,
      note,
      basis?.by,
      basis?.evidence,
    ];
    return { key: twins ? `${name}~${twins}` : name, finding, text: text.join(' ') };
  });
}

interface Filter {
  /** A verdict or `to-attest`. Without it, all that apply. */
  show?: string;
  chapter?: string;
  q?: string;
}

export function isShown(finding: Finding, show?: string): boolean {
  if (show === 'to-attest') return awaitsAttestation(finding);
  return show ? finding.verdict === show : finding.verdict !== 'not-applicable';
}

export function narrowed(entries: Entry[], { chapter, q }: Filter): Entry[] {
  const matches = matcher(q);
  return entries.filter(({ finding, text }) => (!chapter || finding.chapter === chapter) && matches(text));
}

// "No case is lost" stands exactly at its limit, and yet is no narrow pass.
const countsNoFault = ({ required, actual, unit }: Finding) => required === 0 && actual === 0 && !unit;

const marginOf = (finding: Finding) =>
  (countsNoFault(finding) ? undefined : marginRank(finding)) ?? Number.MAX_VALUE;

const leastMarginFirst = ({ finding: a }: Entry, { finding: b }: Entry) =>
  VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict) || marginOf(a) - marginOf(b);

export const ORDERS = {
  '': 'By chapter, least margin first',
  margin: 'Least margin first',
  provision: 'As in the regulation',
};

/** Takes entries in the regulation's order. By default the chapter with the worst finding leads, so no failure is buried. */
export function arranged(entries: Entry[], order?: string): Line[] {
  const sorted = order === 'provision' ? entries : entries.toSorted(leastMarginFirst);
  if (order === 'margin') return sorted;
  return [...groupBy(sorted, ({ finding }) => finding.chapter)].flatMap(([chapter, all]) => [
    { key: `chapter ${chapter}`, chapter, count: all.length },
    ...all,
  ]);
}

import {
  VERDICT_LABELS,
  aspectOf,
  basisInWords,
  comparisonInWords,
  counted,
  outcomeShown,
  servicesInWords,
} from '@riverworthy/figures';
import type { Comparison, FindingChange, ValueChange } from '@riverworthy/intake';
import type { Finding } from '@riverworthy/rulebook';
import { bold, dim, wrap } from '../../view/text';

const LONGEST_VALUE = 90;

function shown(value: unknown): string {
  const text = value === undefined ? 'not stated' : typeof value === 'string' ? value : JSON.stringify(value);
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

const valueLine = ({ path, before, after }: ValueChange): string =>
  wrap(`${path}: ${shown(before)} → ${shown(after)}`, 2);

function stateInWords(finding: Finding | undefined, provision: string): string {
  if (!finding) return 'no such finding';
  const number = finding.provision === provision ? '' : ` (as ${finding.provision})`;
  const grounds = [comparisonInWords(finding), finding.basis && basisInWords(finding.basis)];
  return [VERDICT_LABELS[finding.verdict] + number, ...grounds].filter(Boolean).join('; ');
}

function findingLines(change: FindingChange): string {
  const { provision, title, before, after } = change;
  const aspect = aspectOf(change);
  return [
    wrap(`${provision} ${title}${aspect && ` (${aspect})`}`, 2),
    dim(wrap(`was: ${stateInWords(before, provision)}`, 6)),
    wrap(`now: ${stateInWords(after, provision)}`, 6),
  ].join('\n');
}

/** The outcomes, then what got worse, and last the changes to the dossier that caused it. */
export function comparisonView({
  before,
  after,
  dossier,
  files,
  findings,
  entries,
  unchanged,
}: Comparison): string {
  const terms = (['edition', 'date', 'programVersion'] as const).filter((key) => before[key] !== after[key]);
  // A new verdict matters more than a new margin.
  const having = (effect: FindingChange['effect']) =>
    findings
      .filter((each) => each.effect === effect)
      .sort((a, b) => Number(b.change === 'verdict') - Number(a.change === 'verdict'))
      .map(findingLines);
  const left = servicesInWords([...new Set([...before.notAssessed, ...after.notAssessed])]);
  const parts = {
    'Not compared, as not assessed in both': left ? [wrap(left, 2)] : [],
    'Assessed differently': terms.map((path) =>
      valueLine({ path, before: before[path], after: after[path] }),
    ),
    Worse: having('worse'),
    Better: having('better'),
    'Otherwise changed': having('neutral'),
    'For the certificate': entries.map(valueLine),
    Dossier: [...dossier.map(valueLine), ...files.map((name) => wrap(`${name}: the content differs`, 2))],
  };
  return [
    `${bold(`${outcomeShown(before).words} → ${outcomeShown(after).words}`)}\n${counted(findings.length, 'finding')} changed, ${unchanged} unchanged`,
    ...Object.entries(parts).flatMap(([heading, lines]) =>
      lines.length > 0 ? [bold(heading), ...lines].join('\n') : [],
    ),
  ].join('\n\n');
}

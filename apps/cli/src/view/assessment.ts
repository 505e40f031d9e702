import {
  VERDICT_LABELS,
  VERDICT_MARKS,
  aspectOf,
  basisInWords,
  comparisonInWords,
  comparisonOf,
  countVerdicts,
  counted,
  editionName,
  isWhollyCompliant,
  outcomeShown,
  servicesInWords,
  stepInWords,
} from '@riverworthy/figures';
import { type Assessment, type Finding, VERDICTS, type Verdict } from '@riverworthy/rulebook';
import { formatNumber, withUnit } from '@riverworthy/working';
import { bold, dim, green, printable, red, wrap, yellow } from './text';

const COLOURS: Record<Verdict, (text: string) => string> = {
  fail: red,
  'needs-review': yellow,
  'missing-data': yellow,
  waived: dim,
  pass: green,
  'not-applicable': dim,
};

// More than this of what is missing would push the failures off the screen.
const MISSING_SHOWN = 12;

const part = (heading: string, lines: string[]): string[] =>
  lines.length ? [[bold(heading), ...lines].join('\n')] : [];

function headline(assessment: Assessment): string {
  const { notAssessed, dossier, findings, rulebook, edition, date } = assessment;
  const { verdict, words } = outcomeShown(assessment);
  const counts = countVerdicts(findings);
  const tally = VERDICTS.filter((each) => counts[each]).map(
    (each) => `${counts[each]} ${VERDICT_LABELS[each].toLowerCase()}`,
  );
  return [
    bold(`${COLOURS[verdict](`${VERDICT_MARKS[verdict]} ${words}`)}: ${printable(dossier.vessel.name)}`),
    ...(notAssessed.length ? [wrap(`Not assessed: ${servicesInWords(notAssessed)}`)] : []),
    tally.join(' · '),
    dim(`${editionName(rulebook, edition)}, assessed for ${date}`),
  ].join('\n');
}

function findingLines(finding: Finding, withWorking: boolean): string {
  const { verdict, provision, title, working = [], note, basis } = finding;
  const aspect = aspectOf(finding);
  const details = [
    comparisonInWords(finding),
    ...(withWorking ? working.map(stepInWords) : []),
    basis && basisInWords(basis),
    withWorking && finding.missing && `Add ${finding.missing.join(', ')}`,
  ];
  const explains = withWorking || verdict === 'needs-review' || (finding.margin === undefined && !basis);
  return [
    `  ${COLOURS[verdict](VERDICT_MARKS[verdict])} ${bold(provision)} ${title}${aspect && ` (${printable(aspect)})`}`,
    ...details.flatMap((line) => (line ? wrap(line, 6) : [])),
    ...(note && explains ? [dim(wrap(note, 6))] : []),
  ].join('\n');
}

/** One line for each path to fill in, with the provisions that wait for it and what they will ask. */
function missingLines(findings: Finding[]): string[] {
  const waiting = new Map<string, Finding[]>();
  for (const finding of findings)
    for (const path of finding.missing ?? []) waiting.set(path, [...(waiting.get(path) ?? []), finding]);
  const attestations = [...waiting.keys()].filter((path) => path.startsWith('attestations.'));
  const paths = [...waiting]
    .filter(([path]) => !attestations.includes(path))
    .sort(([, a], [, b]) => b.length - a.length);
  const lines = paths.slice(0, MISSING_SHOWN).map(([path, held]) => {
    const asks = (finding: Finding) =>
      finding.relation && finding.required !== undefined ? ` (${comparisonOf(finding).required})` : '';
    const provisions = [
      ...new Set(held.map((finding) => finding.provision + (held.length < 3 ? asks(finding) : ''))),
    ];
    const more = provisions.length > 3 ? ` and ${provisions.length - 3} more` : '';
    return `  ${yellow('?')} ${printable(path)} ${dim(`for ${provisions.slice(0, 3).join(', ')}${more}`)}`;
  });
  if (paths.length > MISSING_SHOWN)
    lines.push(`  … and ${counted(paths.length - MISSING_SHOWN, 'more field')}; --all shows every finding`);
  if (attestations.length)
    lines.push(
      `  ${yellow('?')} ${counted(attestations.length, 'provision')} to attest; \`riverworthy checklist\` lists them`,
    );
  return lines;
}

/** The outcome, then what fails and by how much, then what is open. `all` adds every finding with its working. */
export function assessmentView(assessment: Assessment, { all = false }: { all?: boolean }): string {
  const { findings, sections, entries, scope } = assessment;
  const having = (verdict: Verdict) => findings.filter((finding) => finding.verdict === verdict);
  const listed = (verdict: Verdict) => having(verdict).map((finding) => findingLines(finding, all));
  const failedSections = sections.flatMap((each) =>
    each.state === 'failed' ? wrap(`${each.service}: ${each.reason}`, 2) : [],
  );
  const entryLines = entries.map(({ name, value, unit }) =>
    wrap(`${name}: ${withUnit(typeof value === 'number' ? formatNumber(value) : value, unit)}`, 2),
  );
  return [
    headline(assessment),
    ...part('Sections that could not be assessed', failedSections),
    ...part('Failures', listed('fail')),
    ...part('Missing', all ? listed('missing-data') : missingLines(having('missing-data'))),
    ...part('For review', listed('needs-review')),
    ...part('Waived', listed('waived')),
    ...part('Passed', all ? listed('pass') : []),
    ...part('For the certificate', isWhollyCompliant(assessment) ? entryLines : []),
    dim(wrap(scope)),
  ].join('\n\n');
}

import { VESSEL_TYPES, ZONES } from '@riverworthy/dossier';
import {
  SERVICE_LABELS,
  VERDICT_LABELS,
  aspectOf,
  basisInWords,
  comparisonInWords,
  namedFigureInWords,
  stepInWords,
} from '@riverworthy/figures';
import { type Explanation, explainProvision, loadDossier } from '@riverworthy/intake';
import type { Finding } from '@riverworthy/rulebook';
import type { Command } from 'commander';
import { verb } from '../../options';
import { print } from '../../output';
import { bold, dim, wrap } from '../../view/text';
import { type AssessingOptions, assessLoaded, withAssessingOptions } from './assessing';

const METHODS: Record<Explanation['method'], string> = {
  computed: 'Computed from the dossier',
  attested: 'Attested by a surveyor',
  informs: 'Informs only, and gives no finding',
};

const reachInWords = ({ types, zones }: Explanation['appliesTo'][number]): string =>
  `${types.length === VESSEL_TYPES.length ? 'Any type' : types.join(', ')}: ${zones.length === ZONES.length ? 'any zone' : `zone ${zones.join('; ')}`}`;

const inputInWords = ({ path, description, expects }: Explanation['inputs'][number]): string =>
  `${path}: ${description ?? ''}${expects ? ` (${expects})` : ''}`;

function findingInWords(finding: Finding, reading = ''): string[] {
  const { verdict, working = [], basis, missing, note } = finding;
  const details = [
    ...working.map(stepInWords),
    basis && basisInWords(basis),
    missing && `Add ${missing.join(', ')}`,
    note?.replace(reading, ''),
  ];
  return [
    wrap(
      [VERDICT_LABELS[verdict], aspectOf(finding), comparisonInWords(finding)].filter(Boolean).join(': '),
      4,
    ),
    ...details.flatMap((line) => (line ? wrap(line, 6) : [])),
  ];
}

function explanationView(rule: Explanation & { findings?: Finding[] }): string {
  const {
    id,
    figures,
    provision,
    formerProvision,
    title,
    method,
    service,
    appliesTo,
    inputs,
    reading,
    waivableUnder,
    findings = [],
  } = rule;
  const indented = (lines: string[]) => lines.map((line) => wrap(line, 4));
  const parts: Record<string, string[]> = {
    'Can apply to': indented(appliesTo.map(reachInWords)),
    Figures: indented(figures.map(namedFigureInWords)),
    Reads: indented(inputs.map(inputInWords)),
    Reading: indented(reading ? [reading] : []),
    'May be waived under': indented(waivableUnder.length > 0 ? [waivableUnder.join(', ')] : []),
    'For this vessel': findings.flatMap((finding) => findingInWords(finding, reading)),
  };
  return [
    bold(wrap(`${provision} ${title}`)),
    dim(
      wrap(
        [id, METHODS[method], SERVICE_LABELS[service], formerProvision && `formerly ${formerProvision}`]
          .filter(Boolean)
          .join(' · '),
        2,
      ),
    ),
    ...Object.entries(parts).flatMap(([heading, lines]) =>
      lines.length > 0 ? [`  ${bold(heading)}`, ...lines] : [],
    ),
  ].join('\n');
}

export function addExplainVerb(program: Command): void {
  withAssessingOptions(
    verb(
      program,
      'explain <provision>',
      'show a rule, named by its provision or id, with its figures, inputs and reading',
    ),
  )
    .option('--dossier <file>', 'also show its working for this vessel')
    .action(async (provision: string, options: AssessingOptions & { dossier?: string }) => {
      const rules = await explainProvision(provision, options.edition);
      const services = [...new Set(rules.map(({ service }) => service))];
      const assessment =
        options.dossier === undefined
          ? undefined
          : await assessLoaded(await loadDossier(options.dossier), options, services);
      const explained = rules.map((rule) => ({
        ...rule,
        findings: assessment?.findings.filter((finding) => finding.rule === rule.id),
      }));
      print(options, explained, () => explained.map(explanationView).join('\n\n'));
    });
}

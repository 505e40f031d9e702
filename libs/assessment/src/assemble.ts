import {
  ASSESSMENT_FORMAT,
  type Assessment,
  type CertificateEntry,
  type Finding,
  SERVICES,
  type SectionResult,
  type SectionState,
  type Service,
  type Submission,
  compareProvisions,
  outcomeOf,
  servicesNotAssessed,
} from '@riverworthy/rulebook';
import { catalogue } from './catalogue';
import { resultWithRuleIds } from './first-release';
import { dossierHash } from './hash';
import { RULEBOOK, RULEBOOK_SUMMARY } from './sections';
import { PROGRAM_VERSION } from './version';

/** How one service's job ended. */
export type SectionEnd = { service: Service; result: SectionResult } | { service: Service; failure: string };

/** Of several upper limits on one entry, the certificate takes the least. */
function leastEntries(entries: CertificateEntry[]): CertificateEntry[] {
  const least = new Map<string, CertificateEntry>();
  for (const entry of entries.filter(({ upperLimit }) => upperLimit)) {
    const held = least.get(entry.code);
    if (!held || entry.value < held.value) least.set(entry.code, entry);
  }
  return entries.filter((entry) => !entry.upperLimit || least.get(entry.code) === entry);
}

function readingsBehind(findings: Finding[], { edition }: Submission): Assessment['readings'] {
  const applied = new Set(
    findings.filter(({ verdict }) => verdict !== 'not-applicable').map(({ rule }) => rule),
  );
  const readings = new Map<string, Assessment['readings'][number]>();
  for (const { id, provision, reading } of catalogue(edition)) {
    if (!reading || !applied.has(id)) continue;
    const { rules = [], provisions = [] } = readings.get(reading) ?? {};
    readings.set(reading, { rules: [...rules, id], provisions: [...provisions, provision], reading });
  }
  return [...readings.values()];
}

const scopeWithout = (left: readonly Service[]): string =>
  left.length ? `${RULEBOOK.scope} It also leaves out the rules of: ${left.join(', ')}.` : RULEBOOK.scope;

const stateOf = (end: SectionEnd): SectionState =>
  'result' in end
    ? { service: end.service, state: 'done' }
    : { service: end.service, state: 'failed', reason: end.failure };

/** Puts the sections together. The order in which they ended makes no difference. */
export function assemble(
  submission: Submission,
  files: Record<string, string>,
  ended: readonly SectionEnd[],
): Assessment {
  const ends = SERVICES.flatMap((service) => ended.find((end) => end.service === service) ?? []);
  const results = ends.flatMap((end) =>
    'result' in end ? resultWithRuleIds(end.result, submission.edition) : [],
  );
  const findings = results
    .flatMap((each) => each.findings)
    .sort((a, b) => compareProvisions(a.provision, b.provision));
  const outcome = outcomeOf(findings);
  const isWhole = results.length > 0 && results.length === ends.length;
  const sections = ends.map(stateOf);
  const notAssessed = servicesNotAssessed(sections);
  return {
    format: ASSESSMENT_FORMAT,
    outcome: outcome === 'compliant' && !isWhole ? 'incomplete' : outcome,
    notAssessed,
    rulebook: RULEBOOK_SUMMARY,
    edition: submission.edition,
    date: submission.date,
    programVersion: PROGRAM_VERSION,
    scope: scopeWithout(notAssessed),
    sections,
    findings,
    entries: leastEntries(results.flatMap((each) => each.entries)),
    readings: readingsBehind(findings, submission),
    annexes: results.flatMap((each) => each.annexes),
    dossier: submission.dossier,
    dossierHash: dossierHash(submission.dossier, files),
    files,
  };
}

import type { Dossier, Edition } from '@riverworthy/dossier';
import { type Basis, type Finding, withParents } from '@riverworthy/rulebook';

export type RecordKind = Basis['kind'];
type Topic = Pick<Finding, 'subject' | 'quantity'>;

const isAttestationPath = (path: string) => path.startsWith('attestations.');

export const awaitsAttestation = ({ verdict, missing = [] }: Finding): boolean =>
  verdict === 'missing-data' && missing.some(isAttestationPath);

export const missingFields = ({ missing = [] }: Finding): string[] =>
  missing.filter((path) => !isAttestationPath(path));

/** The records that would have an effect on a finding. */
export function recordsOffered(finding: Finding): RecordKind[] {
  const offered = {
    attestation: awaitsAttestation(finding) || finding.basis?.kind === 'attestation',
    decision: finding.verdict === 'needs-review',
    derogation: Boolean(finding.waivableUnder?.length),
  };
  return (Object.keys(offered) as RecordKind[]).filter((kind) => offered[kind]);
}

interface Statement {
  kind: RecordKind;
  evidence: string;
  /** Whether the provision is met, or the review passed. */
  holds: boolean;
}

const LONGEST_REASON = 2000;

/** An assessment stored by release 1.0 has no review codes, so a decision on it quotes the note. */
const causeOf = ({ reviewCode, actual, note }: Finding) =>
  reviewCode === undefined && actual === undefined
    ? { reason: note?.slice(0, LONGEST_REASON) }
    : { reviewCode };

/** A record as narrow as the finding allows. A decision repeats the values or the review code, so that it lapses when they change. */
export function recordOn(finding: Finding, { kind, evidence, holds }: Statement) {
  const { provision, subject, quantity, required, actual } = finding;
  const particular = {
    attestation: { met: holds },
    decision: { verdict: holds ? 'pass' : 'fail', required, actual, ...causeOf(finding) },
    derogation: {},
  };
  return { kind, provision, subject, quantity, evidence, ...particular[kind] };
}

const speaksOf = (record: Topic, { subject, quantity }: Topic): boolean =>
  (record.subject ?? subject) === subject && (record.quantity ?? quantity) === quantity;

/** A decision stays with its rule. Other records reach the items of their paragraph too. */
const covers = (chosen: Finding, finding: Finding, kind: RecordKind): boolean =>
  speaksOf(chosen, finding) &&
  (kind === 'decision'
    ? chosen.rule === finding.rule
    : withParents(finding.provision).includes(chosen.provision));

/** Findings that were not chosen and that the records would reach too, since they name no subject or no quantity. */
export const alsoCovered = (chosen: Finding[], all: Finding[], kind: RecordKind): Finding[] =>
  all.filter(
    (finding) =>
      recordsOffered(finding).includes(kind) &&
      !chosen.includes(finding) &&
      chosen.some((each) => covers(each, finding, kind)),
  );

/** The stored record that a finding rests on, as the API names it for withdrawal. */
export function recordBehind(
  finding: Finding,
  { dossier, edition }: { dossier: Dossier; edition: Edition },
  catalogue: readonly { id: string; provision: string }[] = [],
): (Topic & { kind: RecordKind; provision: string }) | undefined {
  if (!finding.basis) return undefined;
  const { kind, by, date, evidence, under } = finding.basis;
  for (const provision of [finding.provision, under ?? []].flat().flatMap(withParents)) {
    const ids = catalogue.filter((rule) => rule.provision === provision).map(({ id }) => id);
    const record = [provision, ...ids]
      .flatMap((key) => dossier[`${kind}s`][key] ?? [])
      .filter((each) => each.by === by && each.date === date && each.evidence === evidence)
      .filter((each) => (each.edition ?? edition) === edition)
      .find((each) => speaksOf(each, finding));
    if (record) return { kind, provision, subject: record.subject, quantity: record.quantity };
  }
  return undefined;
}

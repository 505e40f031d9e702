import type { Dossier, Edition } from '@riverworthy/dossier';
import { type Basis, type Finding, reasonToQuote, withParents } from '@riverworthy/rulebook';

export type RecordKind = Basis['kind'];
type Scope = Pick<Finding, 'provision' | 'subject' | 'quantity'>;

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

/** A record as narrow as the finding allows. A decision pins the figures or the reason, so that it lapses when they change. */
export function recordOn(finding: Finding, { kind, evidence, holds }: Statement) {
  const { provision, subject, quantity, required, actual } = finding;
  const particular = {
    attestation: { met: holds },
    decision: { verdict: holds ? 'pass' : 'fail', required, actual, reason: reasonToQuote(finding) },
    derogation: {},
  };
  return { kind, provision, subject, quantity, evidence, ...particular[kind] };
}

function covers(scope: Scope, finding: Finding, kind: RecordKind): boolean {
  const { provision, subject = finding.subject, quantity = finding.quantity } = scope;
  const provisions = kind === 'decision' ? [finding.provision] : withParents(finding.provision);
  return provisions.includes(provision) && subject === finding.subject && quantity === finding.quantity;
}

/** Findings that were not chosen and that the records would reach too, since they name no subject or no quantity. */
export const alsoCovered = (chosen: Finding[], all: Finding[], kind: RecordKind): Finding[] =>
  all.filter(
    (finding) =>
      recordsOffered(finding).includes(kind) &&
      !chosen.includes(finding) &&
      chosen.some((scope) => covers(scope, finding, kind)),
  );

/** The stored record that a finding rests on, as the API names it for withdrawal. */
export function recordBehind(
  finding: Finding,
  { dossier, edition }: { dossier: Dossier; edition: Edition },
): (Scope & { kind: RecordKind }) | undefined {
  if (!finding.basis) return undefined;
  const { kind, by, date, evidence, under } = finding.basis;
  for (const provision of [finding.provision, under ?? []].flat().flatMap(withParents)) {
    const record = [dossier[`${kind}s`][provision] ?? []]
      .flat()
      .filter((each) => each.by === by && each.date === date && each.evidence === evidence)
      .filter((each) => (each.edition ?? edition) === edition)
      .find((each) => covers({ ...each, provision: finding.provision }, finding, kind));
    if (record) return { kind, provision, subject: record.subject, quantity: record.quantity };
  }
  return undefined;
}

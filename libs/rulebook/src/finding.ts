import type { Step } from '@riverworthy/working';

export const SERVICES = [
  'hull-stability',
  'anchoring-mooring',
  'lifesaving-fire',
  'floating-equipment',
  'vessel-identification',
  'ship-systems',
] as const;
export type Service = (typeof SERVICES)[number];

export const VERDICTS = ['fail', 'needs-review', 'missing-data', 'waived', 'pass', 'not-applicable'] as const;
export type Verdict = (typeof VERDICTS)[number];

export type Outcome = 'compliant' | 'non-compliant' | 'incomplete';

/** How `actual` must stand to `required`. */
export type Relation = '>=' | '>' | '<=' | '<' | '=';

/** The attestation, derogation or decision that a finding rests on. */
export interface Basis {
  kind: 'attestation' | 'derogation' | 'decision';
  by: string;
  date: string;
  evidence: string;
  /** For a derogation, the provision that allows it. */
  under?: string;
}

export interface Finding {
  /** The id of the rule, which is the same in every edition and release. */
  rule: string;
  provision: string;
  /** The number of the provision in an older text, where the source uses that. */
  formerProvision?: string;
  /** The id of one of the rulebook's chapters. */
  chapter: string;
  title: string;
  service: Service;
  verdict: Verdict;
  method: 'computed' | 'attested';
  /** The loading condition, zone or named item. */
  subject?: string;
  quantity?: string;
  relation?: Relation;
  required?: number | string;
  actual?: number | string;
  unit?: string;
  /** What is to spare, in `unit`; negative for a shortfall. */
  margin?: number;
  working?: Step[];
  /** Dossier paths to fill in. */
  missing?: string[];
  note?: string;
  /** Why a finding with no actual value needs review. A decision to pass it repeats this. */
  reviewCode?: string;
  /** Provisions under which the authority may waive a finding that does not pass. */
  waivableUnder?: string[];
  basis?: Basis;
}

export function outcomeOf(findings: readonly Pick<Finding, 'verdict'>[]): Outcome {
  const verdicts = new Set(findings.map(({ verdict }) => verdict));
  if (verdicts.has('fail')) return 'non-compliant';
  return verdicts.has('missing-data') || verdicts.has('needs-review') ? 'incomplete' : 'compliant';
}

type Margined = Pick<Finding, 'margin' | 'required'>;

/** The margin as a share of the limit. A limit of zero has no share. */
export const relativeMargin = ({ margin, required }: Margined): number | undefined =>
  margin !== undefined && typeof required === 'number' && required !== 0
    ? margin / Math.abs(required)
    : undefined;

/** For sorting findings in different units, never for show: a margin over a limit of zero counts in its own unit. */
export const marginRank = (finding: Margined): number | undefined =>
  finding.required === 0 ? finding.margin : relativeMargin(finding);

import type { Step } from '@riverworthy/working';
import { z } from 'zod';
import { number, numberOrText, text, texts } from './schema-parts';

export const SERVICES = [
  'hull-stability',
  'anchoring-mooring',
  'lifesaving-fire',
  'floating-equipment',
  'vessel-identification',
  'ship-systems',
] as const;
export const serviceSchema = z.enum(SERVICES);
export type Service = (typeof SERVICES)[number];

export const VERDICTS = ['fail', 'needs-review', 'missing-data', 'waived', 'pass', 'not-applicable'] as const;
export const verdictSchema = z.enum(VERDICTS);
export type Verdict = (typeof VERDICTS)[number];

export const outcomeSchema = z.enum(['compliant', 'non-compliant', 'incomplete']);
export type Outcome = z.output<typeof outcomeSchema>;

const relation = z.enum(['>=', '>', '<=', '<', '=']);
/** How `actual` must stand to `required`. */
export type Relation = z.output<typeof relation>;

const basis = z.object({
  kind: z.enum(['attestation', 'derogation', 'decision']),
  by: text,
  date: text,
  evidence: text,
  /** For a derogation, the provision that allows it. */
  under: text.optional(),
});
/** The attestation, derogation or decision that a finding rests on. */
export type Basis = z.output<typeof basis>;

const step: z.ZodType<Step> = z.object({ formula: text, numbers: text.optional(), result: text });

const findingFields = {
  /** The id of the rule, which is the same in every edition and release. */
  rule: text,
  provision: text,
  /** The number of the provision in an older text, where the source uses that. */
  formerProvision: text.optional(),
  /** The id of one of the rulebook's chapters. */
  chapter: text,
  title: text,
  service: serviceSchema,
  verdict: verdictSchema,
  method: z.enum(['computed', 'attested']),
  /** The loading condition, zone or named item. */
  subject: text.optional(),
  quantity: text.optional(),
  relation: relation.optional(),
  required: numberOrText.optional(),
  actual: numberOrText.optional(),
  unit: text.optional(),
  /** What is to spare, in `unit`; negative for a shortfall. */
  margin: number.optional(),
  working: z.array(step).optional(),
  /** Dossier paths to fill in. */
  missing: texts.optional(),
  note: text.optional(),
  /** Why a finding with no actual value needs review. A decision to pass it repeats this. */
  reviewCode: text.optional(),
  /** Provisions under which the authority may waive a finding that does not pass. */
  waivableUnder: texts.optional(),
  basis: basis.optional(),
};
// Typed by its fields, so that their comments reach the package's declarations.
export const findingSchema: z.ZodObject<typeof findingFields> = z.object(findingFields);
export type Finding = z.output<typeof findingSchema>;

export function outcomeOf(findings: readonly Pick<Finding, 'verdict'>[]): Outcome {
  const verdicts = new Set(findings.map(({ verdict }) => verdict));
  if (verdicts.has('fail')) return 'non-compliant';
  return verdicts.has('missing-data') || verdicts.has('needs-review') ? 'incomplete' : 'compliant';
}

type Margined = Pick<Finding, 'margin' | 'required'>;

/** The margin as a fraction of the limit. There is none where the limit is zero. */
export const relativeMargin = ({ margin, required }: Margined): number | undefined =>
  margin !== undefined && typeof required === 'number' && required !== 0
    ? margin / Math.abs(required)
    : undefined;

/** For sorting findings in different units, never for show: a margin over a limit of zero counts in its own unit. */
export const marginRank = (finding: Margined): number | undefined =>
  finding.required === 0 ? finding.margin : relativeMargin(finding);

import { z } from 'zod';
import { date, flag, group, list, oneOf, text } from '../fields';

export const EDITIONS = ['2011', 'early-draft'] as const;
export type Edition = (typeof EDITIONS)[number];

const signature = {
  by: text('Who says so'),
  date: date('When'),
  evidence: text('On what evidence: a survey, drawing, certificate or letter'),
  subject: text('Limits the record to the findings on this subject').optional(),
  quantity: text('Limits the record to the findings on this quantity').optional(),
  edition: oneOf(
    EDITIONS,
    'Limits the record to one edition. Needed where the early draft has a provision of its own',
  ).optional(),
};

const figure = (description: string) => z.union([z.number(), z.string()]).meta({ description });

const attestation = group("A surveyor's statement on a provision", {
  ...signature,
  met: flag('False records that the provision is not met. True unless stated').optional(),
});

const derogation = group("The authority's waiver of a provision", signature);

const decision = group(
  "The authority's decision on a finding that needs review. A pass must name the finding's subject and quantity",
  {
    ...signature,
    verdict: oneOf(['pass', 'fail'], 'What was decided'),
    required: figure(
      'The required value that was reviewed. A pass needs it if the finding has one, and lapses if it changes',
    ).optional(),
    actual: figure(
      'The actual value that was reviewed. A pass needs it if the finding has one, and lapses if it changes',
    ).optional(),
    reviewCode: text(
      "The finding's review code. A pass needs it if the finding has no actual value, and lapses if it changes",
    ).optional(),
    reason: text("The finding's note, which may stand in place of its review code").optional(),
  },
);

const byProvision = <T extends z.ZodType>(description: string, record: T) =>
  z
    .record(z.string(), z.union([record, list('Several records on one provision', record)]))
    .meta({ description });

export const attestations = byProvision('Attestations, keyed by provision or by rule id', attestation);
export const derogations = byProvision('Derogations, keyed by provision or by rule id', derogation);
export const decisions = byProvision(
  'Decisions on findings that need review, keyed by provision or by rule id',
  decision,
);

export type Attestation = z.output<typeof attestation>;
export type Derogation = z.output<typeof derogation>;
export type Decision = z.output<typeof decision>;

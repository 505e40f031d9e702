import type { Comparison } from '@riverworthy/intake';
import {
  annexSchema,
  assessmentSchema,
  editionSchema,
  entrySchema,
  findingSchema,
  outcomeSchema,
  rulebookSummarySchema,
  serviceSchema,
  verdictSchema,
} from '@riverworthy/rulebook';
import { z } from 'zod';
import { count, dossier, named, number, text, texts } from './components';

export const service = named('Service', serviceSchema);
export const verdict = named('Verdict', verdictSchema);
export const edition = named('Edition', editionSchema);
export const outcome = named('Outcome', outcomeSchema);
export const rulebook = named('RulebookSummary', rulebookSummarySchema);
export const finding = named('Finding', findingSchema);
export const annex = named('Annex', annexSchema);
named('CertificateEntry', entrySchema);
export const figure = z.union([number, text]);

const assessment = assessmentSchema.extend({
  notAssessed: assessmentSchema.shape.notAssessed.meta({
    description:
      "The services that failed or were not asked. The outcome is the vessel's only when there are none",
  }),
  dossier,
});

/** What an assessment holds once it has ended, beyond its summary and its findings. */
export const result = assessment.omit({
  outcome: true,
  edition: true,
  date: true,
  dossierHash: true,
  files: true,
  findings: true,
});

const side = assessment.pick({
  outcome: true,
  notAssessed: true,
  edition: true,
  date: true,
  programVersion: true,
  dossierHash: true,
});
const about = finding.pick({ rule: true, provision: true, title: true, subject: true, quantity: true });
const changes = z.array(
  z.object({ path: text, before: z.unknown().optional(), after: z.unknown().optional() }),
);

export const comparison = named(
  'Comparison',
  z.object({
    before: side,
    after: side,
    dossier: changes,
    files: texts,
    findings: z.array(
      about.extend({
        change: z.enum(['added', 'removed', 'verdict', 'figures']),
        effect: z.enum(['worse', 'better', 'neutral']),
        before: finding.optional(),
        after: finding.optional(),
      }),
    ),
    entries: changes,
    unchanged: count,
  }),
) satisfies z.ZodType<Comparison>;

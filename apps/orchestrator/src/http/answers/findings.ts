import { EDITIONS } from '@riverworthy/dossier';
import type { Comparison } from '@riverworthy/intake';
import { type CertificateEntry, type Finding, SERVICES, VERDICTS } from '@riverworthy/rulebook';
import { z } from 'zod';
import { count, dossier, flag, named, number, text, texts } from './components';

export const service = named('Service', z.enum(SERVICES));
export const verdict = named('Verdict', z.enum(VERDICTS));
export const edition = named('Edition', z.enum(EDITIONS));
export const outcome = named('Outcome', z.enum(['compliant', 'non-compliant', 'incomplete']));
export const figure = z.union([number, text]);

const about = z.object({ provision: text, title: text, subject: text.optional(), quantity: text.optional() });

export const finding = named(
  'Finding',
  about.extend({
    rule: text,
    chapter: text,
    reviewCode: text.optional(),
    formerProvision: text.optional(),
    service,
    verdict,
    method: z.enum(['computed', 'attested']),
    relation: z.enum(['>=', '>', '<=', '<', '=']).optional(),
    required: figure.optional(),
    actual: figure.optional(),
    unit: text.optional(),
    margin: number.optional(),
    working: z.array(z.object({ formula: text, numbers: text.optional(), result: text })).optional(),
    missing: texts.optional(),
    note: text.optional(),
    waivableUnder: texts.optional(),
    basis: z
      .object({
        kind: z.enum(['attestation', 'derogation', 'decision']),
        by: text,
        date: text,
        evidence: text,
        under: text.optional(),
      })
      .optional(),
  }),
) satisfies z.ZodType<Finding>;

export const annex = named(
  'Annex',
  z
    .looseObject({ kind: text, title: text, subject: text.optional(), provision: text.optional() })
    .meta({ description: 'Data for a table or figure. Its further members depend on `kind`' }),
);

const entry = named(
  'CertificateEntry',
  z.object({
    name: text,
    value: figure,
    unit: text.optional(),
    provision: text,
    upperLimit: flag.optional(),
  }),
) satisfies z.ZodType<CertificateEntry>;

const notAssessed = z.array(service).meta({
  description:
    "The services that failed or were not asked. The outcome is the vessel's only when there are none",
});

/** What an assessment holds once it has ended. */
export const result = z.object({
  format: count,
  notAssessed,
  rulebook: z.looseObject({ id: text, name: text }).optional(),
  programVersion: text,
  scope: text,
  sections: z.array(z.object({ service, state: z.enum(['done', 'failed']), reason: text.optional() })),
  entries: z.array(entry),
  readings: z.array(z.object({ provisions: texts, reading: text })),
  annexes: z.array(annex),
  dossier,
});

const side = z.object({ outcome, notAssessed, edition, date: text, programVersion: text, dossierHash: text });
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

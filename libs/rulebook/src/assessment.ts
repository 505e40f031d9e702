import { type Dossier, dossierSchema } from '@riverworthy/dossier';
import { z } from 'zod';
import { annexSchema, entrySchema } from './annex';
import { SERVICES, type Service, findingSchema, outcomeSchema, serviceSchema } from './finding';
import { editionSchema, rulebookSummarySchema } from './rulebook';
import { text, texts } from './schema-parts';

export const ASSESSMENT_FORMAT = 1;

const sectionState = z.discriminatedUnion('state', [
  z.object({ service: serviceSchema, state: z.literal('done') }),
  z.object({ service: serviceSchema, state: z.literal('failed'), reason: text }),
]);
export type SectionState = z.output<typeof sectionState>;

export const servicesNotAssessed = (sections: readonly SectionState[]): Service[] =>
  SERVICES.filter((service) => !sections.some((each) => each.service === service && each.state === 'done'));

export const readingSchema = z.object({
  /** The ids of the rules that are read so, and their numbers. */
  rules: texts,
  provisions: texts,
  reading: text,
});

const dossier: z.ZodType<Dossier> = dossierSchema;

const assessmentFields = {
  format: z.literal(ASSESSMENT_FORMAT),
  outcome: outcomeSchema,
  /** The services that failed or were not asked. The outcome is the vessel's only when there are none. */
  notAssessed: z.array(serviceSchema),
  rulebook: rulebookSummarySchema,
  edition: editionSchema,
  date: z.iso.date(),
  programVersion: text,
  /** What the outcome speaks for. */
  scope: text,
  sections: z.array(sectionState),
  findings: z.array(findingSchema),
  entries: z.array(entrySchema),
  /** Our readings of the text behind the findings that apply. */
  readings: z.array(readingSchema),
  annexes: z.array(annexSchema),
  dossier,
  /** SHA-256 of the dossier and of the files that it names. */
  dossierHash: text,
  /** SHA-256 of each file, by the name that the dossier gives it. */
  files: z.record(text, text),
};
// Typed by its fields, so that their comments reach the package's declarations.
export const assessmentSchema: z.ZodObject<typeof assessmentFields> = z.object(assessmentFields);
/** The finished result. It holds all that a report needs, and never changes. */
export type Assessment = z.output<typeof assessmentSchema>;

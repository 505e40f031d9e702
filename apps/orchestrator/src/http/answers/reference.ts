import type { CatalogueEntry } from '@riverworthy/assessment';
import { z } from 'zod';
import { type Answers, FILE, dossier, flag, named, number, text, texts } from './components';
import { rulebook, service } from './findings';

const health = named('Health', z.object({ status: text }));

const rule = named(
  'CatalogueEntry',
  z.object({
    id: text,
    provision: text,
    formerProvision: text.optional(),
    chapter: text,
    title: text,
    service,
    method: z.enum(['computed', 'attested', 'informs']),
    reading: text.optional(),
    figures: z.array(z.object({ name: text, value: number, unit: text.optional() })),
    inputs: texts,
    waivableUnder: texts,
  }),
) satisfies z.ZodType<CatalogueEntry>;

export const referenceAnswers: Answers = {
  'GET /health/live': health,
  'GET /health/ready': health,
  'GET /metrics': ['text/plain'],
  'GET /v1/rules': named('Rules', z.array(rule)),
  'GET /v1/rulebooks': named('Rulebooks', z.array(rulebook)),
  'GET /v1/schema': named('JsonSchema', z.looseObject({ $schema: text })),
  'GET /v1/status': named(
    'Status',
    z.object({ programVersion: text, services: z.array(z.object({ service, up: flag })) }),
  ),
  'GET /v1/examples': named(
    'Examples',
    z.array(z.looseObject({ name: text, vessel: z.object({ name: text, type: text }), zones: texts })),
  ),
  'GET /v1/examples/{example}': named('Example', z.object({ name: text, dossier, files: texts })),
  'GET /v1/examples/{example}/files/{name}': FILE,
};

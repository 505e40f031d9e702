import { z } from 'zod';
import { type Answers, FILE, dossier, flag, named, text, texts } from './components';
import { service } from './findings';

const health = named('Health', z.object({ status: text }));

const rule = z.looseObject({
  provision: text,
  title: text,
  service,
  method: z.enum(['computed', 'attested', 'informs']),
  reading: text.optional(),
  inputs: texts,
  waivableUnder: texts,
});

export const referenceAnswers: Answers = {
  'GET /health/live': health,
  'GET /health/ready': health,
  'GET /metrics': ['text/plain'],
  'GET /v1/rules': named('Rules', z.array(rule)),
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

import { z } from 'zod';
import { STATES } from '../../jobs/job';
import {
  type Answers,
  FILE,
  actor,
  anyObject,
  count,
  dossier,
  inputProblem,
  named,
  number,
  page,
  text,
  texts,
  time,
} from './components';
import { annex, comparison, edition, figure, finding, outcome, result, service, verdict } from './findings';

const state = named('State', z.enum(STATES));
const hashes = z.record(text, text);
const repairs = z.array(z.looseObject({ kind: text, message: text }));
const span = z.tuple([number, number]);
const spaces = z.array(
  z.looseObject({ name: text, bounds: z.object({ x: span, y: span, z: span }), facets: z.array(number) }),
);

const job = z.object({
  id: text,
  state,
  createdAt: time,
  createdBy: actor,
  finishedAt: time.optional(),
  vessel: z.object({ name: text, type: text, eni: text.optional() }),
  edition,
  date: z.iso.date(),
  dossierHash: text,
  files: hashes,
  progress: z.array(
    z.object({ service, state, done: count.optional(), total: count.optional(), reason: text.optional() }),
  ),
  problems: z.array(inputProblem).optional(),
});

const assessment = named(
  'AssessmentSummary',
  job.extend({
    outcome: outcome.nullable(),
    counts: z.record(verdict, count).optional(),
    only: service
      .optional()
      .meta({ description: "The outcome speaks for this service's rules alone, not for the vessel" }),
    series: text,
    revision: count,
    follows: text.optional(),
    recordsBy: actor.optional(),
    archived: z.literal(true).optional(),
  }),
);
const assessments = page('AssessmentPage', assessment);

const calculation = named(
  'CalculationSummary',
  job.extend({ calculation: z.object({ name: text, parameters: anyObject }) }),
);
const answer = z.looseObject({
  summary: text,
  values: z.record(text, figure.nullable()).optional(),
  table: annex,
  annexes: z.array(annex).optional(),
});

const shared = (kind: string, summary: z.ZodType): Answers => ({
  [`GET /v1/${kind}/{id}/progress`]: summary,
  [`GET /v1/${kind}/{id}/events`]: ['text/event-stream'],
  [`POST /v1/${kind}/{id}/cancel`]: summary,
});

export const jobAnswers: Answers = {
  ...shared('assessments', assessment),
  'POST /v1/assessments': assessment,
  'POST /v1/assessments/validate': named(
    'Validation',
    z.object({ dossier, files: hashes, repairs, changedRecords: texts }),
  ),
  'GET /v1/assessments': assessments,
  'GET /v1/assessments/{id}': named(
    'Assessment',
    assessment.extend({ findings: z.array(finding), ...result.partial().shape }),
  ),
  'GET /v1/assessments/{id}/revisions': assessments,
  'GET /v1/assessments/{id}/changes-since/{earlier}': comparison,
  'POST /v1/assessments/{id}/records': assessment,
  'GET /v1/assessments/{id}/dossier': dossier,
  'GET /v1/assessments/{id}/files/{name}': FILE,
  'GET /v1/assessments/{id}/hull': named(
    'HullMesh',
    z.object({ positions: z.array(number), triangles: z.array(count), repairs }),
  ),
  'GET /v1/assessments/{id}/spaces': named('Spaces', z.object({ compartments: spaces, tanks: spaces })),
  'GET /v1/assessments/{id}/report': [
    'application/pdf',
    'text/html',
    'text/csv',
    'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  ],
  ...shared('calculations', calculation),
  'GET /v1/calculations': named(
    'CalculationKinds',
    z.array(z.object({ name: text, title: text, service, parameters: anyObject })),
  ),
  'POST /v1/calculations/{name}': calculation,
  'GET /v1/calculations/{id}': named('Calculation', calculation.extend({ answer: answer.optional() })),
};

import { z } from 'zod';
import type { Vessel } from '../../fleet/search';
import { type Answers, anyObject, count, flag, named, page, text, time } from './components';
import { edition, finding, outcome, service } from './findings';

const vessel = named(
  'FleetVessel',
  z.object({
    id: text.meta({ description: 'The `series` of its assessments' }),
    name: text,
    type: text,
    eni: text.optional(),
    particulars: anyObject,
    assessment: text.meta({ description: 'Its latest revision that has a result' }),
    revision: count,
    rulebook: text,
    edition,
    date: z.iso.date(),
    outcome,
    notAssessed: z.array(service),
    archived: flag,
    archivedAt: time.optional(),
    findings: z
      .array(finding)
      .optional()
      .meta({ description: 'Those that match the rule or provision asked for, without their working' }),
  }),
) satisfies z.ZodType<Vessel>;

export const fleetAnswers: Answers = {
  'GET /v1/vessels': page('FleetPage', vessel),
  'GET /v1/vessels/{id}': vessel,
  'POST /v1/vessels/{id}/archive': vessel,
  'POST /v1/vessels/{id}/restore': vessel,
};

import { particularsFields } from '@riverworthy/eni';
import {
  EXPORT_TYPES,
  type ErasureReport,
  type ImportReport,
  type LinkStatus,
  type Vessel,
} from '@riverworthy/register/api';
import { z } from 'zod';
import { type Answers, actor, count, flag, named, page, text, texts } from './components';

const particulars = named('Particulars', particularsFields.extend({}));
const entry = z.object({ eni: text, particulars, formerNames: texts, revision: count });

const vessel = named(
  'RegisteredVessel',
  entry.extend({
    state: text,
    authority: z.object(actor.shape).optional(),
    changedAt: text,
    lacking: z.array(particularsFields.keyof()),
    copy: z.object({ asOf: text, warning: text.optional() }).optional(),
  }),
) satisfies z.ZodType<Vessel>;

const revision = z.object({
  revision: count,
  at: text,
  by: text,
  action: z.enum(['assigned', 'imported', 'amended', 'received', 'erased']),
  reason: text.optional(),
  changes: z.array(z.object({ field: text, from: z.unknown().optional(), to: z.unknown().optional() })),
});

const lookUp = z.object({
  state: z.enum(['found', 'not-found', 'unreachable', 'no-register']),
  register: text.optional(),
  reason: text.optional(),
  record: z.object({ eni: text, particulars, asOf: text }).optional(),
});

const importReport = z.object({
  dryRun: flag,
  rows: count,
  added: count,
  changed: count,
  unchanged: count,
  mended: count,
  refused: z.array(z.object({ row: count, eni: text.optional(), reasons: texts })),
  ignoredColumns: texts,
}) satisfies z.ZodType<ImportReport>;

const status = named(
  'LinkStatus',
  z.object({
    pausedUntil: text.optional(),
    lastError: text.optional(),
    sync: z
      .object({ at: text, asOf: text, received: count, refused: count, firstRefused: text.optional() })
      .optional(),
    outbox: z
      .object({ waiting: count, deliveredAt: text.optional(), lastRefused: text.optional() })
      .optional(),
  }),
) satisfies z.ZodType<LinkStatus>;

const authority = named(
  'Authority',
  z.object({
    id: text,
    name: text,
    ranges: texts,
    ours: flag,
    connector: z.looseObject({ type: text }).optional(),
    status: status.optional(),
  }),
);

const signed = named('SignedMessage', z.object({ message: text }));

export const registerAnswers: Answers = {
  'GET /v1/register/vessels': page('RegisteredVesselPage', vessel),
  'POST /v1/register/vessels': named('AssignedVessel', vessel.extend({ assignedAt: text, repeated: flag })),
  'GET /v1/register/vessels/{eni}': vessel,
  'PATCH /v1/register/vessels/{eni}': vessel,
  'GET /v1/register/vessels/{eni}/history': named('VesselHistory', z.array(revision)),
  'GET /v1/register/look-up/{eni}': named('EniLookUp', lookUp),
  'GET /v1/register/changes': named(
    'ChangeFeed',
    z.object({
      vessels: z.array(entry.extend({ operatorErasedAt: text.optional() })),
      cursor: text,
      more: flag,
    }),
  ),
  'POST /v1/register/erasures': named(
    'ErasureReport',
    z.object({ dryRun: flag, erased: texts, left: texts }) satisfies z.ZodType<ErasureReport>,
  ),
  'POST /v1/register/import': named('ImportReport', importReport),
  'GET /v1/register/export': Object.values(EXPORT_TYPES),
  'GET /v1/register/authorities': named('Authorities', z.array(authority)),
  'PUT /v1/register/authorities/{id}': authority,
  'DELETE /v1/register/authorities/{id}': [],
  'POST /v1/register/authorities/{id}/sync': status,
  'POST /peer/v1/look-up': signed,
  'POST /peer/v1/changes': signed,
  'POST /peer/v1/notices': signed,
};

import { z } from 'zod';
import type { AuditEntry } from '../../access/audit';
import { organisationSchema } from '../../access/organisations';
import { ROLES } from '../../access/principal';
import type { Token } from '../../access/tokens';
import { type Answers, actor, anyObject, named, page, text, time } from './components';

const organisation = named('Organisation', organisationSchema.extend({}));
const holder = actor.extend({
  organisation: text,
  roles: z.array(z.enum(ROLES)),
  expiresAt: time.optional(),
});
const token = named(
  'Token',
  holder.extend({ createdAt: time, revokedAt: time.optional() }),
) satisfies z.ZodType<Token>;

const auditEntry = named(
  'AuditEntry',
  z.object({
    id: text,
    at: time,
    organisation: text,
    actor,
    action: text,
    target: text,
    details: anyObject.optional(),
  }),
) satisfies z.ZodType<AuditEntry>;

export const accessAnswers: Answers = {
  'GET /auth/config': named(
    'SignInConfig',
    z.object({ oidc: z.object({ issuer: text, clientId: text, audience: text, scope: text }).optional() }),
  ),
  'GET /v1/me': named(
    'Caller',
    holder.extend({ organisation, actsAs: z.array(z.enum([...ROLES, 'operator'])) }),
  ),
  'POST /v1/tokens': named('IssuedToken', token.extend({ token: text })),
  'GET /v1/tokens': page('TokenPage', token),
  'DELETE /v1/tokens/{id}': token,
  'GET /v1/audit': page('AuditPage', auditEntry),
  'POST /v1/organisations': organisation,
  'GET /v1/organisations': page('OrganisationPage', organisation),
  'PATCH /v1/organisations/{id}': organisation,
  'GET /v1/organisations/{id}/export': ['application/gzip'],
  'DELETE /v1/organisations/{id}': [],
};

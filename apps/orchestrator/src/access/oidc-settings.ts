import { z } from 'zod';
import { ROLES, type Role } from './principal';

const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];

// Whoever can alter the keys on their way here can sign in as anyone.
const safeAddress = z
  .url({ protocol: /^https?$/, error: 'Expected an https address', abort: true })
  .refine(
    (url) => url.startsWith('https:') || LOOPBACK.includes(new URL(url).hostname),
    'Expected an https address. Plain http is for loopback only',
  );

const rolePair = z.tuple([z.string().min(1), z.enum(ROLES)]);

const roleMap = z.string().transform((text, context): [string, Role][] => {
  const pairs = text.split(',').map((pair) => pair.split(/=(?=[^=]*$)/).map((side) => side.trim()));
  const parsed = z.array(rolePair).safeParse(pairs);
  if (parsed.success) return parsed.data;
  context.addIssue(`Expected VALUE=ROLE with commas between, each role one of ${ROLES.join(', ')}`);
  return z.NEVER;
});

export const oidcSettings = {
  RIVERWORTHY_OIDC_ISSUER: safeAddress.optional(),
  RIVERWORTHY_OIDC_AUDIENCE: z.string().optional(),
  RIVERWORTHY_OIDC_JWKS_URL: safeAddress.optional(),
  RIVERWORTHY_OIDC_CLIENT_ID: z.string().optional(),
  RIVERWORTHY_OIDC_SCOPE: z.string().default('openid profile'),
  RIVERWORTHY_OIDC_NAME_CLAIM: z.string().default('name'),
  RIVERWORTHY_OIDC_ROLES_CLAIM: z.string().default('roles'),
  RIVERWORTHY_OIDC_ROLE_MAP: roleMap.optional(),
  RIVERWORTHY_OIDC_ORGANISATION_CLAIM: z.string().default('organisation'),
  RIVERWORTHY_OIDC_ORGANISATION: z.string().optional(),
};

export type OidcSettings = z.output<z.ZodObject<typeof oidcSettings>>;

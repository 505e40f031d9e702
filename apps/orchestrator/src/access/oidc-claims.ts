import { Refusal } from '@riverworthy/bus/errors';
import type { JWTPayload } from 'jose';
import type { OidcSettings } from './oidc-settings';
import { type Principal, ROLES, type Role } from './principal';

const MOST_ORGANISATIONS = 100;

/** A claim by its very name, which may be an address with dots, or else by a dotted path. */
const claimAt = (claims: JWTPayload, path: string): unknown =>
  claims[path] ??
  path.split('.').reduce<unknown>((held, step) => (held as JWTPayload | undefined)?.[step], claims);

const textOf = (value: unknown): string | undefined =>
  (typeof value === 'string' && value.trim()) || undefined;

function rolesOf(claims: JWTPayload, settings: OidcSettings): Role[] {
  const claim = claimAt(claims, settings.RIVERWORTHY_OIDC_ROLES_CLAIM);
  const values: unknown[] = typeof claim === 'string' ? claim.split(' ') : [claim].flat();
  // With a map, a group that happens to be called "administrator" grants nothing.
  const map = settings.RIVERWORTHY_OIDC_ROLE_MAP ?? ROLES.map((role) => [role, role]);
  return ROLES.filter((role) => map.some(([value, granted]) => granted === role && values.includes(value)));
}

const isMap = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** One name, a list of names, or a map from each name to its details, as Keycloak sends; or a list of such maps. */
const namesIn = (claim: unknown): string[] =>
  [claim]
    .flat()
    .flatMap((item) =>
      isMap(item)
        ? Object.entries(item).flatMap(([name, details]) => (isMap(details) ? name : []))
        : (textOf(item) ?? []),
    );

type Exists = (organisation: string) => Promise<boolean>;

/** Of the organisations that a token names, exactly one must exist here. Choosing among several would be a guess. */
async function organisationOf(claims: JWTPayload, settings: OidcSettings, exists: Exists): Promise<string> {
  const { RIVERWORTHY_OIDC_ORGANISATION: fixed, RIVERWORTHY_OIDC_ORGANISATION_CLAIM: claim } = settings;
  const named = fixed ? [fixed] : [...new Set(namesIn(claimAt(claims, claim)))];
  if (!named.length) throw new Refusal(403, `The token names no organisation in its claim "${claim}"`);
  if (named.length > MOST_ORGANISATIONS)
    throw new Refusal(
      403,
      `The token names more than ${MOST_ORGANISATIONS} organisations. Sign in for one of them`,
    );
  const found = await Promise.all(named.map(exists));
  const known = named.filter((_, i) => found[i]);
  if (known.length === 1) return known[0];
  const quoted = (names: string[]) => names.map((name) => `"${name}"`);
  throw new Refusal(
    403,
    known.length
      ? `The token names several organisations: ${quoted(known).join(', ')}. Sign in for one of them`
      : `There is no organisation ${quoted(named).join(' or ')}`,
  );
}

/** The caller that a verified token's claims describe. */
export async function principalOf(
  claims: JWTPayload,
  settings: OidcSettings,
  exists: Exists,
): Promise<Principal> {
  const { sub = '', exp = 0 } = claims;
  const organisation = await organisationOf(claims, settings, exists);
  const roles = rolesOf(claims, settings);
  if (!roles.length)
    throw new Refusal(
      403,
      `The token grants no role in its claim "${settings.RIVERWORTHY_OIDC_ROLES_CLAIM}"`,
    );
  const names = [
    claimAt(claims, settings.RIVERWORTHY_OIDC_NAME_CLAIM),
    claims.preferred_username,
    claims.email,
  ];
  const name = names.map(textOf).find(Boolean) ?? sub;
  return { id: `oidc:${sub}`, name, organisation, roles, expiresAt: new Date(exp * 1000).toISOString() };
}

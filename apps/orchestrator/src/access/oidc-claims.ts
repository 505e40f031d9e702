import { Refusal } from '@riverworthy/bus/errors';
import type { JWTPayload } from 'jose';
import type { OidcSettings } from './oidc-settings';
import { type Principal, ROLES, type Role } from './principal';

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

/** The caller that a verified token's claims describe. */
export function principalOf(claims: JWTPayload, settings: OidcSettings): Principal {
  const { RIVERWORTHY_OIDC_ORGANISATION: fixed, RIVERWORTHY_OIDC_ORGANISATION_CLAIM: claim } = settings;
  const { sub = '', exp = 0 } = claims;
  const organisation = fixed ?? textOf(claimAt(claims, claim));
  if (!organisation) throw new Refusal(403, `The token names no organisation in its claim "${claim}"`);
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

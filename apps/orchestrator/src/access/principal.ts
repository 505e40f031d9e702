export const ROLES = ['viewer', 'engineer', 'surveyor', 'registrar', 'administrator'] as const;
export type Role = (typeof ROLES)[number];

/** The organisation that runs the installation. Its administrators are the operators. */
export const HOME_ORGANISATION = 'home';

/** Who makes a request. */
export interface Principal {
  /** The token's id, or whatever else tells this caller from all others. */
  id: string;
  name: string;
  organisation: string;
  roles: readonly Role[];
  expiresAt?: string;
}

export type Actor = Pick<Principal, 'id' | 'name'>;
export const actorOf = ({ id, name }: Actor): Actor => ({ id, name });

/** Every role may read, and an administrator holds every role within the organisation. */
export function holds({ roles, organisation }: Principal, role: Role | 'operator'): boolean {
  const isAdministrator = roles.includes('administrator');
  if (role === 'operator') return isAdministrator && organisation === HOME_ORGANISATION;
  return isAdministrator || roles.includes(role) || (role === 'viewer' && roles.length > 0);
}

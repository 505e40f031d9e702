// Sign-in at the organisation's OpenID Connect provider, by authorization code with PKCE.
import { type User, UserManager } from 'oidc-client-ts';
import { RETURN_PATH, authConfig } from './auth-config';

const RENEW_WITHIN_SECONDS = 30;

async function connect(): Promise<UserManager> {
  const { oidc } = await authConfig();
  if (!oidc) throw new Error('This server has no identity provider');
  return new UserManager({
    authority: oidc.issuer,
    client_id: oidc.clientId,
    scope: oidc.scope,
    redirect_uri: location.origin + RETURN_PATH,
    extraQueryParams: oidc.audience ? { audience: oidc.audience } : {},
    // That would open the provider in a frame, which the content security policy forbids.
    automaticSilentRenew: false,
  });
}

let connected: UserManager | undefined;
const manager = async () => (connected ??= await connect());

export async function beginSignIn(): Promise<void> {
  await (await manager()).signinRedirect({ state: location.pathname + location.search });
}

/** Gives the address of the view from which signing in began. */
export async function finishSignIn(): Promise<string> {
  const { state } = await (await manager()).signinRedirectCallback();
  return typeof state === 'string' ? state : '/';
}

// A refresh token may be good for one use, so requests share a renewal.
let renewal: Promise<User | null> | undefined;

export async function accessToken(): Promise<string | undefined> {
  const users = await manager();
  const user = await users.getUser();
  if (!user?.refresh_token || (user.expires_in ?? Infinity) > RENEW_WITHIN_SECONDS) return user?.access_token;
  renewal ??= users
    .signinSilent()
    .catch(() => user)
    .finally(() => (renewal = undefined));
  return (await renewal)?.access_token;
}

export async function forget(): Promise<void> {
  await connected?.removeUser();
}

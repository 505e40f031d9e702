import type { SignInConfig } from '../api/answers';

/** Where the identity provider sends the browser back to. */
export const RETURN_PATH = '/signed-in';

export async function authConfig(): Promise<SignInConfig> {
  const response = await fetch('/auth/config');
  return response.ok ? (response.json() as Promise<SignInConfig>) : {};
}
